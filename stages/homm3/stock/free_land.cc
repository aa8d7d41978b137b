#include "stages/homm3/stock/free_land.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "stages/homm3/stock/kept_steps.h"
#include "stages/homm3/stock/peers.h"
#include "stages/homm3/world/board.h"
#include "stages/homm3/world/measure.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::homm3 {
namespace {

// Of all the start zone's cells, with its obstacles.
constexpr double kLeastFreeShare = 0.42;
constexpr int kMostRounds = 2;
constexpr int kMostTargets = 3;
// A cell changes if this many of its neighbours are unlike it, and in each further pass one fewer.
constexpr int kMostUnlike = 6;
constexpr int kMostPasses = 10;
// How deep into obstacles the land may grow.
constexpr int kDeepest = 4;

using strategy::CountAround;

// One player's free land.
class Leveller {
 public:
  Leveller(Draft& draft, int player, Area free, const Area& changeable, KeptSteps* steps)
      : draft_(draft),
        player_(player),
        free_(std::move(free)),
        count_(free_.size()),
        cells_((free_.Grown(kDeepest) & changeable).Cells()),
        steps_(steps) {}

  int count() const { return count_; }

  // The cells with the most unlike neighbours change first, which rounds the obstacles off.
  void Reach(int target, Random& random) {
    if (count_ != target) random.Shuffle(cells_);
    const bool grow = count_ < target;
    const auto is_unlike = [&](int next) { return free_.Contains(next) == grow; };
    for (int pass = 0; pass < kMostPasses && count_ != target; ++pass) {
      for (const int cell : cells_) {
        if (count_ == target) break;
        if (!is_unlike(cell) && (grow ? MayOpen(cell) : MayBlock(cell)) &&
            CountAround(draft_.shape(), cell, is_unlike) >= std::max(kMostUnlike - pass, 1) &&
            (grow ? LeadsNowhereNew(cell) : CutsNoWay(cell)))
          Change(cell, grow);
      }
    }
  }

 private:
  bool MayOpen(int cell) const {
    return draft_.Has(cell, Draft::kBlocked) && !draft_.Has(cell, Draft::kSolid | Draft::kWatched);
  }

  bool MayBlock(int cell) const {
    return !draft_.Has(cell, Draft::kShut | Draft::kReserved | Draft::kDoorstep | Draft::kTaken);
  }

  // Not even round a guard.
  bool LeadsNowhereNew(int cell) const {
    bool beside_free = false;
    draft_.shape().ForSides(cell, [&](int next) {
      beside_free = beside_free || (free_.Contains(next) && draft_.IsFree(next));
    });
    return beside_free && CountAround(draft_.shape(), cell, [&](int next) {
                            return !free_.Contains(next) && draft_.IsFree(next);
                          }) == 0;
  }

  bool CutsNoWay(int cell) const {
    const auto is_open_and_watched = [&](int next) {
      return draft_.Has(next, Draft::kWatched) && !draft_.Has(next, Draft::kShut);
    };
    return CountAround(draft_.shape(), cell, is_open_and_watched) == 0 &&
           strategy::CanLeave(draft_.shape(), cell, [&](int next) { return draft_.IsFree(next); });
  }

  void Change(int cell, bool open) {
    const Draft::Moment before = draft_.Now();
    draft_.Change(cell, open ? 0 : Draft::kBlocked, Draft::kBlocked);
    if (steps_ != nullptr && !steps_->Allows(draft_, player_, before)) {
      draft_.GoBack(before);
    } else if (open) {
      free_.Add(cell);
      ++count_;
    } else {
      free_.Remove(cell);
      --count_;
    }
  }

  Draft& draft_;
  int player_;
  Area free_;
  int count_;
  std::vector<int> cells_;
  KeptSteps* steps_;
};

// If one land cannot grow or shrink enough, the others come to meet it.
void Level(std::vector<Leveller>& lands, int least, Random& random) {
  int sum = 0;
  for (const Leveller& land : lands) sum += land.count();
  int target = std::max(sum / std::max(Count(lands), 1), least);
  for (int pass = 0; pass < kMostTargets; ++pass) {
    int stuck = target;
    for (Leveller& land : lands) {
      land.Reach(target, random);
      if (std::abs(land.count() - target) > std::abs(stuck - target)) stuck = land.count();
    }
    if (stuck == target) return;
    target = stuck;
  }
}

}  // namespace

void EvenOutFreeLand(const strategy::ZonePlan& plan, Draft& draft, Random& random) {
  const Shape& shape = draft.shape();
  std::vector<int> zone_cells(plan.zones.size());
  for (int cell = 0; cell < shape.cells(); ++cell) {
    if (draft.ZoneAt(cell) != strategy::kNone) ++zone_cells[draft.ZoneAt(cell)];
  }
  std::optional<KeptSteps> steps;
  if (plan.turns > 1) steps.emplace(draft);
  const Area changeable = (steps ? draft.Where(Draft::kPlot) : ~Area(shape)) -
                          draft.Where(Draft::kSolid | Draft::kWater);
  for (int round = 0; round < kMostRounds; ++round) {
    const int changes = draft.Now().changes;
    const World world = draft.ToWorld();
    const Board board(world);
    // Nothing here has an army inside, so all players meet the same fights.
    const std::vector<uint8_t> fights = board.Fights(0);
    std::vector<int> homes;
    for (const Player& player : world.players) homes.push_back(StartOf(world, player));
    for (const std::vector<int>& peers : PeersOf(plan, AlikeIn::kLand)) {
      std::vector<Leveller> lands;
      int least = 0;
      for (const int player : peers) {
        const std::vector<int> peaceful = board.Distances(homes[player], {.walls = fights});
        Area free = Area::Where(shape, [&](int cell) { return peaceful[cell] != kUnreached; });
        // A template may leave players in one land.
        if ((free & Area::Of(shape, homes)).size() > 1) continue;
        lands.emplace_back(draft, player, std::move(free), changeable, steps ? &*steps : nullptr);
        least = std::max(
            least, static_cast<int>(std::ceil(kLeastFreeShare * zone_cells[plan.starts[player]])));
      }
      Level(lands, steps ? 0 : least, random);
    }
    if (draft.Now().changes == changes) return;
  }
}

}  // namespace mapwright::homm3
