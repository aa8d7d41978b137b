#include "stages/strategy/fill/automaton.h"

#include <algorithm>
#include <array>

#include "stages/geometry/search.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {
namespace {

// By colour, in tenths. Borders attract obstacles, which makes ranges of them; ways repel them.
constexpr std::array<int8_t, 5> kWeights = {0, 10, -2, 13, 3};
constexpr int8_t kBeyondTheEdge = 8;
constexpr int kThreshold = 45;
constexpr int kSmallPocket = 8;
constexpr double kReefChance = 0.02;
// So many black cells leave about this share of a zone open. The automaton drives a majority
// further, so the sowing leans less than the result should.
constexpr double kUsualBlackShare = 0.44;
constexpr double kUsualOpenShare = 0.55;
constexpr double kLean = 0.55;
// What a step costs a way that is dug to a pocket.
constexpr int kOpenToll = 1;
constexpr int kObstacleToll = 3;
constexpr int kWatchedToll = 20;

}  // namespace

Automaton::Automaton(const Land& land, const PlacedPieces& placed)
    : land_(land), placed_(placed), colours_(land.shape()) {
  for (int cell = 0; cell < colours_.size(); ++cell) {
    const char planned = placed.cells[cell];
    colours_[cell] = planned == symbol::kWall                            ? Colour::kSuperBlack
                     : planned == symbol::kBuilding                      ? Colour::kBuilding
                     : planned == symbol::kOpen && land.water[cell] == 0 ? Colour::kWhite
                                                                         : Colour::kSuperWhite;
  }
}

void Automaton::Set(int cell, Colour colour) {
  for (int turn = 0; turn < land_.plan.turns; ++turn) {
    if (const int image = land_.plan.TurnCell(cell, turn); IsLoose(image)) colours_[image] = colour;
  }
}

std::vector<int> Automaton::OpenCellsByZone() const {
  std::vector<int> counts(land_.plan.zones.size());
  for (int cell = 0; cell < colours_.size(); ++cell) {
    if (IsOpen(cell)) ++counts[land_.zones[cell]];
  }
  return counts;
}

void Automaton::Sow(const std::vector<double>& open_share, Random& random) {
  for (int cell = 0; cell < colours_.size(); ++cell) {
    if (!IsLoose(cell) || !land_.plan.IsFirstImage(cell)) continue;
    const double black =
        kUsualBlackShare + kLean * (kUsualOpenShare - open_share[land_.zones[cell]]);
    Set(cell, random.Chance(black) ? Colour::kBlack : Colour::kWhite);
  }
}

void Automaton::Step() {
  // The weights of one level, with a rim around it.
  const Shape& shape = land_.shape();
  Grid<int8_t> weights({shape.width + 2, shape.height + 2}, kBeyondTheEdge);
  const auto row_sum = [&](int at) { return weights[at - 1] + weights[at] + weights[at + 1]; };
  for (int z = 0; z < shape.levels; ++z) {
    const auto for_each_cell = [&](auto visit) {
      for (int y = 0; y < shape.height; ++y) {
        for (int x = 0; x < shape.width; ++x)
          visit(shape.Index({x, y, z}), weights.shape().Index({x + 1, y + 1}));
      }
    };
    for_each_cell(
        [&](int cell, int at) { weights[at] = kWeights[static_cast<int>(colours_[cell])]; });
    for_each_cell([&](int cell, int at) {
      if (!IsLoose(cell) || !land_.plan.IsFirstImage(cell)) return;
      const int sum = row_sum(at - weights.width()) + row_sum(at) + row_sum(at + weights.width());
      Set(cell, sum >= kThreshold ? Colour::kBlack : Colour::kWhite);
    });
  }
}

void Automaton::AddBackdrops(Random& random) {
  const Shape& shape = land_.shape();
  for (const Piece& piece : placed_.pieces) {
    if (piece.message->has_link() ||
        Named(land_.plan.profile->kinds(), piece.message->kind())->major())
      continue;
    const Point at = shape.At(piece.entrance);
    ForBox(shape, at + piece.footprint.low - Point{1, 2},
           at + Point{piece.footprint.high.x + 1, -1},
           [&](int cell) { Set(cell, Colour::kBlack); });
  }
  for (int cell = 0; cell < colours_.size(); ++cell) {
    if (land_.water[cell] == 0 || !land_.plan.IsFirstImage(cell) || !random.Chance(kReefChance))
      continue;
    const Point at = shape.At(cell);
    // Open water lies all round a reef, so it cuts no way.
    if (!AllInBox(shape, at - Point{1, 1}, at + Point{2, 1}, [&](int next) {
          return land_.water[next] != 0 && placed_.cells[next] == symbol::kOpen && IsOpen(next);
        }))
      continue;
    for (int i = random.Below(2); i >= 0; --i) {
      for (int turn = 0; turn < land_.plan.turns; ++turn)
        colours_[land_.plan.TurnCell(cell + i, turn)] = Colour::kSuperBlack;
    }
  }
}

bool Automaton::Dig(const std::vector<int>& pocket, const std::vector<int>& reached) {
  const Shape& shape = land_.shape();
  const auto is_goal = [&](int cell) {
    return reached[cell] != kUnreached && placed_.watched[cell] == 0;
  };
  const Routes routes = CheapestRoutes(
      shape.cells(), pocket,
      [&](int cell, auto visit) {
        shape.ForSides(cell, [&](int next) {
          if ((IsLoose(next) || IsOpen(next)) && land_.cells[next] != symbol::kGap)
            visit(next, (IsOpen(next) ? kOpenToll : kObstacleToll) +
                            kWatchedToll * placed_.watched[next]);
        });
      },
      is_goal);
  const std::vector<int> way = routes.WayBack(routes.goal);
  const bool needed =
      std::any_of(pocket.begin(), pocket.end(), [&](int cell) { return !IsLoose(cell); });
  if (way.empty() || (!needed && std::any_of(way.begin(), way.end(),
                                             [&](int cell) { return placed_.watched[cell] != 0; })))
    return false;
  for (const int cell : way) Set(cell, needed ? Colour::kSuperWhite : Colour::kWhite);
  return true;
}

int Automaton::OpenPockets() {
  const Shape& shape = land_.shape();
  std::vector<int> posts;
  for (const Link& link : land_.links) {
    for (const int end : {link.from, link.to})
      posts.push_back(link.IsGap() ? end : end + shape.width);
  }
  for (const Piece& piece : placed_.pieces) {
    if (land_.water[piece.entrance] != 0) posts.push_back(piece.entrance);
  }
  Flood flood(shape.cells());
  // Only reserved ways may squeeze between corners, or lead on from where a guard stands.
  const auto walk = [&](int cell, auto visit) {
    shape.ForAround(cell, [&](int next) {
      if (flood.Reached(next) || !IsOpen(next)) return;
      const bool side = std::abs(next - cell) == 1 || std::abs(next - cell) == shape.width;
      const bool reserved = !IsLoose(cell) && !IsLoose(next);
      const bool leaves_a_guard =
          placed_.watched[cell] != 0 && placed_.watched[next] == 0 && IsLoose(next);
      if (reserved || (side && !leaves_a_guard)) visit(next);
    });
  };
  Flood pockets(shape.cells());
  int dug = 0;
  constexpr int kMostRounds = 6;
  for (int round = 0; round < kMostRounds; ++round) {
    flood.Run(posts, walk);
    const std::vector<int>& reached = flood.steps();
    // A way that is dug in this round is no pocket, though it has not been reached yet.
    std::vector<uint8_t> seen(shape.cells());
    for (int cell = 0; cell < shape.cells(); ++cell) seen[cell] = IsOpen(cell) ? 0 : 1;
    bool clean = true;
    for (int cell = 0; cell < shape.cells(); ++cell) {
      if (!IsOpen(cell) || reached[cell] != kUnreached || seen[cell] != 0) continue;
      clean = false;
      const std::vector<int> pocket = pockets.Run({cell}, [&](int from, auto visit) {
        shape.ForSides(from, [&](int next) {
          if (IsOpen(next) && reached[next] == kUnreached) visit(next);
        });
      });
      for (const int member : pocket) seen[member] = 1;
      const bool needed =
          std::any_of(pocket.begin(), pocket.end(), [&](int member) { return !IsLoose(member); });
      if ((needed || (Count(pocket) > kSmallPocket && round < 2)) && Dig(pocket, reached)) {
        ++dug;
      } else {
        for (const int member : pocket) Set(member, Colour::kBlack);
      }
    }
    if (clean) return dug;
  }
  return -1;
}

bool Automaton::CanBlacken(int cell) const {
  for (int turn = 0; turn < land_.plan.turns; ++turn) {
    const int image = land_.plan.TurnCell(cell, turn);
    if (colours_[image] != Colour::kWhite ||
        !CanLeave(land_.shape(), image, [&](int next) { return IsOpen(next); }) ||
        !CanLeave(land_.shape(), image,
                  [&](int next) { return IsOpen(next) && placed_.watched[next] == 0; })) {
      return false;
    }
  }
  return true;
}

bool Automaton::CanWhiten(int cell) const {
  bool beside_open = false;
  land_.shape().ForSides(cell, [&](int next) {
    beside_open = beside_open || (IsOpen(next) && placed_.watched[next] == 0);
  });
  const bool backdrop = cell + land_.shape().width < colours_.size() &&
                        colours_[cell + land_.shape().width] == Colour::kBuilding;
  return colours_[cell] == Colour::kBlack && beside_open && !backdrop;
}

void Automaton::Trim(const std::vector<int>& open_cells, Random& random) {
  constexpr int kMostRounds = 12;
  const ZonePlan& plan = land_.plan;
  const uint64_t seed = random.Bits();
  std::vector<int> open = OpenCellsByZone();
  const auto surplus = [&](int zone) { return (open[zone] - open_cells[zone]) / plan.turns; };
  for (int round = 0, changed = 1; round < kMostRounds && changed > 0; ++round) {
    std::vector<std::pair<double, int>> edge;
    for (int cell = 0; cell < colours_.size(); ++cell) {
      if (!IsLoose(cell) || !plan.IsFirstImage(cell) || surplus(land_.zones[cell]) == 0 ||
          IsOpen(cell) != (surplus(land_.zones[cell]) > 0))
        continue;
      const int unlike =
          CountAround(land_.shape(), cell, [&](int next) { return IsOpen(next) != IsOpen(cell); });
      const Point at = land_.shape().At(cell);
      if (unlike >= 2) edge.emplace_back(-unlike + 2 * Noise(seed, at.x / 3.0, at.y / 3.0), cell);
    }
    std::sort(edge.begin(), edge.end());
    changed = 0;
    for (const auto& [rank, cell] : edge) {
      const int zone = land_.zones[cell];
      const bool blacken = IsOpen(cell);
      if (blacken ? surplus(zone) <= 0 || !CanBlacken(cell)
                  : surplus(zone) >= 0 || !CanWhiten(cell))
        continue;
      Set(cell, blacken ? Colour::kBlack : Colour::kWhite);
      for (int turn = 0; turn < plan.turns; ++turn)
        open[plan.TurnZone(zone, turn)] += blacken ? -1 : 1;
      ++changed;
    }
  }
}

}  // namespace mapwright::strategy
