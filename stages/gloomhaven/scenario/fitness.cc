#include "stages/gloomhaven/scenario/fitness.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "stages/gloomhaven/scenario/furnish.h"

namespace mapwright::gloomhaven {
namespace {

double Closeness(double value, double ideal) {
  return 1 - std::abs(ideal - value) / (ideal > 0 ? ideal : 1);
}

// From 1 at the ideal down to 0 at a distance of `span`.
double Within(double value, double ideal, double span) {
  return std::max(0.0, 1 - std::abs(ideal - value) / span);
}

double Factorial(int number) {
  double product = 1;
  for (int factor = 2; factor <= number; ++factor) product *= factor;
  return product;
}

// The share of the cells with `role` that pass `test`; nothing if there are none.
template <typename Test>
std::optional<double> ShareOf(const Setup& setup, Role role, Test test) {
  int all = 0;
  int passed = 0;
  for (int cell = 0; cell < setup.board.size(); ++cell) {
    if (!Has(setup.roles[cell], role)) continue;
    ++all;
    passed += test(cell) ? 1 : 0;
  }
  return all == 0 ? std::nullopt : std::optional(1.0 * passed / all);
}

double Symmetry(std::optional<double> value, double ideal) {
  return Within(value.value_or(ideal), ideal, 0.7);
}

double Walk(const Site& site, const Taste& taste) {
  return Within(site.longest_walk / std::sqrt(site.board.size()), taste.walk, 1);
}

double Approach(const Site& site, const Figures& figures, const Taste& taste) {
  const int first = figures.parties[kFourPlayers].start_to_monster.value_or(0);
  return (Within(first, taste.first_steps, 3) + Walk(site, taste)) / 2;
}

double Chokepoints(const Site& site, const Setup& setup, const Taste& taste) {
  const std::optional<double> in_the_way = ShareOf(setup, Role::kTrap, [&](int cell) {
    return site.cells[cell].on_route || IsChokepoint(site, setup.roles, cell);
  });
  const std::optional<double> by_door =
      ShareOf(setup, Role::kTrap, [&](int cell) { return site.cells[cell].by_door; });
  return by_door ? (*in_the_way + Within(*by_door, taste.traps_by_door, 1)) / 2 : 1;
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
  return pairs == 0 ? 1 : behind / pairs;
}

double Guarded(const Setup& setup) {
  const std::vector<Monster>& monsters = setup.pieces.monsters;
  return ShareOf(setup, Role::kChest,
                 [&](int cell) {
                   return std::any_of(
                       monsters.begin(), monsters.end(), [&](const Monster& monster) {
                         return monster.ranks[kTwoPlayers] != kAbsent &&
                                setup.RoomOf(monster) == setup.board.RoomOfCell(cell) &&
                                HexDistance(monster.hex, setup.board.hex(cell)) <= 2;
                       });
                 })
      .value_or(1);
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

double Furnished(const Figures& figures, const Brief& brief) {
  const Furniture& ideal = brief.taste.furniture;
  const auto like = [&](Role role, int hexes) {
    return Within(figures.Hexes(role), hexes, std::max(2.0, 0.5 * hexes));
  };
  return (like(Role::kObstacle, ideal.obstacles) + like(Role::kTrap, ideal.traps) +
          like(Role::kHazard, ideal.hazards) + like(Role::kDifficult, ideal.difficult) +
          like(Role::kChest, ideal.chests + brief.GoalChests()) + like(Role::kCoin, ideal.coins)) /
         6;
}

double Compact(const Board& board, const Taste& taste) {
  const double floor = board.size() * kHexMillimetres * kHexMillimetres * kHexRowHeight;
  return Within(floor / board.footprint()[0] / board.footprint()[1], taste.fill, 0.4);
}

double ThemeTerm(const Figures& figures, const Ideals& ideals) {
  const auto off = [](int count, int ideal) { return Factorial(1 + std::abs(count - ideal)) - 1; };
  return 1 - (off(figures.monster_themes, ideals.families) +
              off(figures.tile_themes, ideals.terrains)) /
                 20;
}

double LayoutTerm(const Figures& figures, const Ideals& ideals) {
  if (ideals.layout) return Closeness(figures.OccupiedShare(kTwoPlayers), *ideals.layout);
  const PartyFigures& two = figures.parties[kTwoPlayers];
  return Closeness(two.occupied, ideals.scenery + two.monsters);
}

}  // namespace

Terms PaperTerms(const Figures& figures, int rules, const Ideals& ideals) {
  const PartyFigures& four = figures.parties[kFourPlayers];
  return {.difficulty = Closeness(four.difficulty + four.bosses, ideals.difficulty),
          .size = Closeness(figures.hexes, ideals.size),
          .complexity = Closeness(rules, ideals.complexity),
          .theme = ThemeTerm(figures, ideals),
          .layout = LayoutTerm(figures, ideals)};
}

double Weighted(const Terms& terms, const Terms& weights) {
  return weights.difficulty * terms.difficulty + weights.size * terms.size +
         weights.complexity * terms.complexity + weights.theme * terms.theme +
         weights.layout * terms.layout;
}

std::array<std::pair<std::string_view, double>, 9> Design::Named() const {
  return {{{"patterns", patterns},
           {"formation", formation},
           {"approach", approach},
           {"ranged_behind", ranged_behind},
           {"chokepoints", chokepoints},
           {"guarded", guarded},
           {"balance", balance},
           {"furnished", furnished},
           {"compact", compact}}};
}

double Design::Mean() const {
  const auto named = Named();
  double sum = 0;
  for (const auto& measure : named) sum += measure.second;
  return sum / Count(named);
}

Design JudgeDesign(const Site& site, const Setup& setup, const Figures& figures,
                   const Brief& brief) {
  const Taste& taste = brief.taste;
  return {.patterns = Symmetry(figures.obstacle_symmetry, taste.obstacle_symmetry),
          .formation = Symmetry(figures.monster_symmetry, taste.monster_symmetry),
          .approach = Approach(site, figures, taste),
          .ranged_behind = RangedBehind(setup),
          .chokepoints = Chokepoints(site, setup, taste),
          .guarded = Guarded(setup),
          .balance = Balance(site, setup),
          .furnished = Furnished(figures, brief),
          .compact = Compact(site.board, taste)};
}

double Fitness(const Terms& terms, const Design& design, const Wishes& wishes) {
  // The shares of a plan were asked for, so they weigh as much as all else in the design.
  const double looks = wishes.plan ? (design.Mean() + design.balance) / 2 : design.Mean();
  return (Weighted(terms, wishes.weights) + wishes.design_weight * looks) /
         (Weighted({}, wishes.weights) + wishes.design_weight);
}

double BestPossible(const Site& site, const Brief& brief) {
  return Fitness(
      {.size = Closeness(site.board.size(), brief.ideals.size)},
      {.approach = (1 + Walk(site, brief.taste)) / 2, .compact = Compact(site.board, brief.taste)},
      *brief.wishes);
}

}  // namespace mapwright::gloomhaven
