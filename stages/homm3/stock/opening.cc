#include "stages/homm3/stock/opening.h"

#include <algorithm>
#include <cmath>
#include <map>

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
// On a mirror map: the cells that are tried for a pickup, and how far from it.
constexpr int kCellsTried = 24;
constexpr int kFarthestCell = 7;
// Beyond this spread, an even opening matters more than exact images.
constexpr double kMostMirrorSpread = 0.08;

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
        Credit(TheTreasureTable().mine_value(object.shape->subclass),
               world.Cell(object.Entrance()));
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

  // A town cannot be turned, so a cell and its images are not equally near to their players. Moves
  // each set of images to where that helps the poorer ones.
  void ShiftImages(const strategy::ZonePlan& plan, const std::vector<int>& peers, Random& random) {
    std::map<int, std::vector<int>> by_origin;
    for (int index = 0; index < Count(draft_.things()); ++index) {
      const Thing& thing = draft_.things()[index];
      const auto is_near = [&](int player) { return Nearness(points_[player][thing.cell]) > 0; };
      if (thing.loose && std::any_of(peers.begin(), peers.end(), is_near))
        by_origin[thing.origin].push_back(index);
    }
    for (const auto& [origin, images] : by_origin) {
      if (Count(images) != plan.turns) continue;
      const int from = draft_.things()[images[0]].cell;
      const auto credit_all = [&, value = draft_.things()[images[0]].value](int sign, int cell) {
        for (int turn = 0; turn < plan.turns; ++turn)
          Credit(sign * value, plan.TurnCell(cell, turn));
      };
      double least = Unevenness(peers);
      if (least <= kTolerance * kTolerance) return;
      int best = from;
      credit_all(-1, from);
      for (int i = 0; i < kCellsTried; ++i) {
        Point at = draft_.shape().At(from);
        at.x += random.Between(-kFarthestCell, kFarthestCell);
        at.y += random.Between(-kFarthestCell, kFarthestCell);
        const int cell = draft_.bare().Cell(at);
        bool suits = cell != kNoCell && draft_.ZoneAt(cell) == draft_.ZoneAt(from);
        for (int turn = 0; turn < plan.turns && suits; ++turn)
          suits = SuitsLoosePickup(draft_, plan.TurnCell(cell, turn));
        if (!suits) continue;
        credit_all(1, cell);
        if (const double unevenness = Unevenness(peers); unevenness < least) {
          least = unevenness;
          best = cell;
        }
        credit_all(-1, cell);
      }
      credit_all(1, best);
      for (int turn = 0; turn < plan.turns && best != from; ++turn)
        draft_.Move(images[turn], plan.TurnCell(best, turn));
    }
  }

 private:
  // The variance over the squared mean.
  double Unevenness(const std::vector<int>& players) const {
    double sum = 0;
    double squares = 0;
    for (const int player : players) {
      sum += worths_[player];
      squares += worths_[player] * worths_[player];
    }
    return sum <= 0 ? 0 : squares * Count(players) / (sum * sum) - 1;
  }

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
    const bool mirror = plan.turns > 1;
    for (int pass = 0; pass < kMostPasses && mirror; ++pass)
      openings.ShiftImages(plan, peers, random);
    for (int pass = 0; pass < kMostPasses; ++pass) {
      if (mirror && Spread(openings.WorthsOf(peers)) <= kMostMirrorSpread) break;
      double mean = 0;
      for (const double worth : openings.WorthsOf(peers)) mean += worth / Count(peers);
      for (const int player : peers) openings.Approach(player, mean, random);
    }
    spread = std::max(spread, Spread(openings.WorthsOf(peers)));
  }
  return spread;
}

}  // namespace mapwright::homm3
