#include "stages/homm3/stock/opening.h"

#include <algorithm>
#include <cmath>

#include "stages/core/scores.h"
#include "stages/homm3/stock/dealer.h"
#include "stages/homm3/stock/fitting.h"
#include "stages/homm3/stock/guards.h"
#include "stages/homm3/stock/peers.h"
#include "stages/homm3/stock/table.h"
#include "stages/homm3/world/board.h"
#include "stages/homm3/world/measure.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::homm3 {
namespace {

constexpr int kMostPasses = 4;
// An opening this near to the mean is left alone.
constexpr double kTolerance = 0.003;
// In movement points: the most by which one move changes a distance, and how near to the wanted one
// a cell must be.
constexpr double kLongestMove = 800;
constexpr int kLeeway = 80;

double Nearness(int points) {
  return points == kUnreached ? 0 : std::max(0.0, 1 - 1.0 * points / kOpeningRide);
}

class Openings {
 public:
  Openings(const strategy::ZonePlan& plan, Draft& draft) : draft_(draft) {
    const World world = draft.ToWorld();
    const Board board(world);
    std::vector<uint8_t> walls(draft.shape().cells());
    for (const Thing& thing : draft.things()) {
      if (thing.shape->kind != Kind::kMonster || thing.value <= GuardValueOnDay(kOpeningDays))
        continue;
      for (const int cell : board.GuardedBy(thing.cell)) walls[cell] = 1;
    }
    for (const Player& player : world.players) {
      points_.push_back(
          board.Distances(StartOf(world, player), {.in_points = true,
                                                   .native = HomeTerrain(plan, player.colour),
                                                   .walls = walls,
                                                   .limit = kOpeningRide + kLeeway}));
    }
    worths_.resize(points_.size());
    for (const Thing& thing : draft.things()) {
      if (thing.shape->kind != Kind::kMonster) Credit(thing.value, thing.cell);
    }
    for (const Object& object : draft.bare().objects) {
      if (object.shape->object_class == object_class::kMine && object.shape->subclass <= kGold)
        Credit(TheStockTable().mine_value(object.shape->subclass), world.Cell(object.Entrance()));
    }
  }

  std::vector<double> WorthsOf(const std::vector<int>& players) const {
    std::vector<double> worths;
    worths.reserve(players.size());
    for (const int player : players) worths.push_back(worths_[player]);
    return worths;
  }

  void Approach(int player, double target, Random& random) {
    const auto is_done = [&] { return std::abs(target - worths_[player]) <= kTolerance * target; };
    if (is_done()) return;
    const std::vector<int>& points = points_[player];
    std::vector<Lot::Place> places;
    for (int cell = 0; cell < Count(points); ++cell) {
      if (points[cell] != kUnreached && points[cell] <= kOpeningRide + kLeeway)
        places.push_back({points[cell], cell});
    }
    std::stable_sort(places.begin(), places.end(),
                     [](const Lot::Place& a, const Lot::Place& b) { return a.points < b.points; });
    std::vector<int> pickups;
    for (int index = 0; index < Count(draft_.things()); ++index) {
      const Thing& thing = draft_.things()[index];
      if (thing.loose && thing.value > 0 && Nearness(points[thing.cell]) > 0)
        pickups.push_back(index);
    }
    random.Shuffle(pickups);
    for (const int index : pickups) {
      if (is_done()) return;
      const Thing& pickup = draft_.things()[index];
      const double nearer = std::clamp((target - worths_[player]) / pickup.value * kOpeningRide,
                                       -kLongestMove, kLongestMove);
      const int cell = SnuggestAt(places, points[pickup.cell] - static_cast<int>(nearer), pickup);
      if (cell == kNoCell) continue;
      Credit(-pickup.value, pickup.cell);
      Credit(pickup.value, cell);
      draft_.Move(index, cell);
    }
  }

 private:
  void Credit(int value, int cell) {
    for (size_t player = 0; player < points_.size(); ++player)
      worths_[player] += value * Nearness(points_[player][cell]);
  }

  // The cell at about this distance with the most obstacles round it, or kNoCell.
  int SnuggestAt(const std::vector<Lot::Place>& places, int points, const Thing& pickup) const {
    int best = kNoCell;
    int most = -1;
    for (auto place = std::partition_point(
             places.begin(), places.end(),
             [&](const Lot::Place& near) { return near.points < points - kLeeway; });
         place != places.end() && place->points <= points + kLeeway; ++place) {
      const int cell = place->cell;
      if (!SuitsLoosePickup(draft_, cell) || draft_.ZoneAt(cell) != draft_.ZoneAt(pickup.cell) ||
          draft_.TerrainAt(cell) != draft_.TerrainAt(pickup.cell))
        continue;
      const int obstacles = strategy::CountAround(
          draft_.shape(), cell, [&](int next) { return draft_.Has(next, Draft::kBlocked); });
      if (obstacles > most) {
        most = obstacles;
        best = cell;
      }
    }
    return best;
  }

  Draft& draft_;
  std::vector<std::vector<int>> points_;  // By player and cell.
  std::vector<double> worths_;
};

}  // namespace

double EvenOutOpenings(const strategy::ZonePlan& plan, Draft& draft, Random& random) {
  Openings openings(plan, draft);
  double spread = 0;
  for (const std::vector<int>& peers : PeersOf(plan, AlikeIn::kWealth)) {
    for (int pass = 0; pass < kMostPasses && plan.turns == 1; ++pass) {
      double mean = 0;
      for (const double worth : openings.WorthsOf(peers)) mean += worth / Count(peers);
      for (const int player : peers) openings.Approach(player, mean, random);
    }
    spread = std::max(spread, Spread(openings.WorthsOf(peers)));
  }
  return spread;
}

}  // namespace mapwright::homm3
