#include "stages/homm3/stock/free_land.h"

#include <algorithm>
#include <cmath>

#include "stages/homm3/world/board.h"
#include "stages/homm3/world/measure.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::homm3 {
namespace {

// Of all the start zone's cells, with its obstacles.
constexpr double kLeastFreeShare = 0.42;
constexpr int kMostRounds = 2;
constexpr int kMostPasses = 10;

using strategy::CountAround;

class Leveller {
 public:
  Leveller(Yard& yard, int zone, const std::vector<int>& peaceful_steps)
      : yard_(yard), free_(peaceful_steps.size()) {
    for (int cell = 0; cell < Count(free_); ++cell) {
      free_[cell] = peaceful_steps[cell] != kUnreached ? 1 : 0;
      count_ += free_[cell];
      if (yard.land().zones[cell] == zone) cells_.push_back(cell);
    }
  }

  int count() const { return count_; }
  int zone_cells() const { return Count(cells_); }

  // The cells with the most unlike neighbours change first, which rounds the obstacles off.
  void Reach(int target, Random& random) {
    random.Shuffle(cells_);
    const bool grow = count_ < target;
    for (int pass = 0; pass < kMostPasses && count_ != target; ++pass) {
      const int least_unlike = std::max(6 - pass, 1);
      for (const int cell : cells_) {
        if (count_ == target || (free_[cell] == 0) != grow ||
            (yard_.land().plan.turns > 1 && !yard_.Has(cell, Yard::kPlot)))
          continue;
        if (CountAround(yard_.shape(), cell, [&](int next) { return free_[next] != free_[cell]; }) <
                least_unlike ||
            !(grow ? CanOpen(cell) : CanBlock(cell)))
          continue;
        yard_.Change(cell, grow ? 0 : Yard::kBlocked, Yard::kBlocked);
        free_[cell] = grow ? 1 : 0;
        count_ += grow ? 1 : -1;
      }
    }
  }

 private:
  // It must lead nowhere new, not even round a guard.
  bool CanOpen(int cell) const {
    bool beside_free = false;
    yard_.shape().ForSides(cell, [&](int next) {
      beside_free = beside_free || (free_[next] != 0 && yard_.IsFree(next));
    });
    return beside_free && yard_.Has(cell, Yard::kBlocked) &&
           !yard_.Has(cell, Yard::kSolid | Yard::kWatched) &&
           CountAround(yard_.shape(), cell,
                       [&](int next) { return free_[next] == 0 && yard_.IsFree(next); }) == 0;
  }

  bool CanBlock(int cell) const {
    return !yard_.Has(cell, Yard::kShut | Yard::kReserved | Yard::kDoorstep | Yard::kTaken) &&
           CountAround(yard_.shape(), cell,
                       [&](int next) {
                         return yard_.Has(next, Yard::kWatched) && !yard_.Has(next, Yard::kShut);
                       }) == 0 &&
           strategy::CanLeave(yard_.shape(), cell, [&](int next) { return yard_.IsFree(next); });
  }

  Yard& yard_;
  std::vector<uint8_t> free_;
  std::vector<int> cells_;
  int count_ = 0;
};

}  // namespace

void EvenOutFreeLand(Yard& yard, Random& random) {
  for (int round = 0; round < kMostRounds; ++round) {
    const int changes = yard.Now().changes;
    const World world = yard.ToWorld();
    const Board board(world);
    std::vector<Leveller> lands;
    double mean = 0;
    double least = 0;
    for (const Player& player : world.players) {
      const std::vector<uint8_t> fights = board.Fights(player.colour);
      const Leveller& land =
          lands.emplace_back(yard, yard.land().plan.starts[player.colour],
                             board.Distances(StartOf(world, player), {.walls = fights}));
      mean += static_cast<double>(land.count()) / Count(world.players);
      least = std::max(least, std::ceil(kLeastFreeShare * land.zone_cells()));
    }
    int target = static_cast<int>(std::max(mean, least));
    // If one land cannot grow or shrink enough, the others come to meet it.
    for (int pass = 0; pass < 3; ++pass) {
      int stuck = target;
      for (Leveller& land : lands) {
        land.Reach(target, random);
        stuck = std::abs(land.count() - target) > std::abs(stuck - target) ? land.count() : stuck;
      }
      if (stuck == target) break;
      target = stuck;
    }
    if (yard.Now().changes == changes) return;
  }
}

}  // namespace mapwright::homm3
