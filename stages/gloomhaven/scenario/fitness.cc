#include "stages/gloomhaven/scenario/fitness.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "stages/geometry/grid.h"
#include "stages/gloomhaven/scenario/furnish.h"

namespace mapwright::gloomhaven {
namespace {

// A scenario with nothing for a measure to judge gets this, so that it does not pay to leave out
// traps, chests or a second line.
constexpr double kLacking = 0.6;

double Closeness(double value, double ideal) {
  return 1 - std::abs(ideal - value) / (ideal > 0 ? ideal : 1);
}

double Factorial(int number) {
  double product = 1;
  for (int factor = 2; factor <= number; ++factor) product *= factor;
  return product;
}

// The share of the cells with `role` that pass `test`.
template <typename Test>
double ShareOf(const Setup& setup, Role role, Test test) {
  int all = 0;
  int passed = 0;
  for (int cell = 0; cell < setup.board.size(); ++cell) {
    if (!Has(setup.roles[cell], role)) continue;
    ++all;
    passed += test(cell) ? 1 : 0;
  }
  return all == 0 ? kLacking : 1.0 * passed / all;
}

double Patterns(const Setup& setup, const Figures& figures) {
  const double clustered = ShareOf(setup, Role::kObstacle, [&](int cell) {
    const std::array<int, 6>& around = setup.board.next(cell);
    return std::any_of(around.begin(), around.end(), [&](int next) {
      return next != kOffBoard && Has(setup.roles[next], Role::kObstacle);
    });
  });
  const double mirrored = figures.obstacle_symmetry.value_or(0);
  return mirrored + (1 - mirrored) * 0.7 * clustered;
}

double Approach(const Site& site, const Figures& figures) {
  const double first = figures.parties[kFourPlayers].start_to_monster.value_or(0) >= 3 ? 1 : 0.5;
  const double walk = site.rooms[site.goal_room].far / (1.5 * std::sqrt(figures.hexes));
  return (first + std::min(1.0, walk)) / 2;
}

double RangedBehind(const Setup& setup) {
  struct Post {
    int room;
    int steps;
  };
  absl::InlinedVector<Post, 24> ranged;
  absl::InlinedVector<Post, 24> melee;
  for (const Monster& monster : setup.pieces.monsters) {
    const MonsterType& type = monster.Type();
    if (type.boss) continue;
    (type.ranged ? ranged : melee).push_back({setup.RoomOf(monster), setup.StepsTo(monster.hex)});
  }
  double behind = 0;
  int pairs = 0;
  for (const Post& archer : ranged) {
    for (const Post& guard : melee) {
      if (archer.room != guard.room) continue;
      ++pairs;
      behind += archer.steps > guard.steps ? 1 : archer.steps == guard.steps ? 0.5 : 0;
    }
  }
  return pairs == 0 ? (1 + kLacking) / 2 : behind / pairs;
}

double Guarded(const Setup& setup) {
  const std::vector<Monster>& monsters = setup.pieces.monsters;
  return ShareOf(setup, Role::kChest, [&](int cell) {
    return std::any_of(monsters.begin(), monsters.end(), [&](const Monster& monster) {
      return monster.ranks[kTwoPlayers] != kAbsent &&
             setup.RoomOf(monster) == setup.board.RoomOfCell(cell) &&
             HexDistance(monster.hex, setup.board.hex(cell)) <= 2;
    });
  });
}

double Balance(const Site& site, const Setup& setup) {
  std::vector<double> difficulty(site.rooms.size());
  for (const Monster& monster : setup.pieces.monsters) {
    difficulty[setup.RoomOf(monster)] += Rating(monster, kFourPlayers);
  }
  const double total = std::accumulate(difficulty.begin(), difficulty.end(), 0.0);
  double off = 0;
  for (int room = 0; room < Count(difficulty); ++room) {
    off += std::abs(difficulty[room] / total - site.rooms[room].share);
  }
  return std::max(0.0, 1 - off);
}

double Furnished(const Setup& setup) {
  constexpr Roles kScenery = RolesOf(Role::kObstacle, Role::kDifficult, Role::kHazard, Role::kTrap,
                                     Role::kChest, Role::kCoin);
  std::vector<std::array<int, 2>> tiles(setup.board.layout().tiles.size());
  std::array<double, 2> totals = {};  // Of floor and of scenery.
  for (int cell = 0; cell < setup.board.size(); ++cell) {
    const int tile = setup.board.tile(cell);
    if (tile < 0 || Has(setup.roles[cell], Role::kStart)) continue;
    for (int i = 0; i < ((setup.roles[cell] & kScenery) != 0 ? 2 : 1); ++i) {
      ++tiles[tile][i];
      ++totals[i];
    }
  }
  if (totals[1] == 0) return kLacking;
  double off = 0;
  for (const auto& tile : tiles) off += std::abs(tile[0] / totals[0] - tile[1] / totals[1]);
  // Some contrast between rooms is welcome.
  return std::min(1.0, 1.15 - off / 2);
}

// The median official map fills about this much of its rectangle.
double Compact(const Board& board) {
  constexpr double kUsualFill = 0.48;
  const double floor = board.size() * kHexMillimetres * kHexMillimetres * kHexRowHeight;
  return std::min(1.0, floor / board.footprint()[0] / board.footprint()[1] / kUsualFill);
}

}  // namespace

Terms PaperTerms(const Figures& figures, int rules, const Ideals& ideals) {
  const PartyFigures& four = figures.parties[kFourPlayers];
  return {
      .difficulty = Closeness(four.difficulty + four.bosses, ideals.difficulty),
      .size = Closeness(figures.hexes, ideals.size),
      .complexity = Closeness(rules, ideals.complexity),
      .theme = 1 - (Factorial(figures.monster_themes) + Factorial(figures.tile_themes) - 2) / 20,
      .layout = Closeness(figures.OccupiedShare(kTwoPlayers), ideals.layout)};
}

double Weighted(const Terms& terms, const Terms& weights) {
  return weights.difficulty * terms.difficulty + weights.size * terms.size +
         weights.complexity * terms.complexity + weights.theme * terms.theme +
         weights.layout * terms.layout;
}

double Design::Mean() const {
  return std::accumulate(measures.begin(), measures.end(), 0.0) / Count(measures);
}

Design JudgeDesign(const Site& site, const Setup& setup, const Figures& figures) {
  const double chokepoints =
      ShareOf(setup, Role::kTrap, [&](int cell) { return IsChokepoint(site, setup.roles, cell); });
  return {{Patterns(setup, figures), Approach(site, figures), RangedBehind(setup), chokepoints,
           Guarded(setup), Balance(site, setup), Furnished(setup), Compact(site.board)}};
}

}  // namespace mapwright::gloomhaven
