#include "stages/homm3/dress/rivers.h"

#include <vector>

#include "stages/geometry/search.h"
#include "stages/homm3/dress/landscape.h"

namespace mapwright::homm3 {
namespace {

constexpr int kCellsForEachRiverTile = 30;
constexpr int kCellsForEachTry = 250;
// Steps as the crow flies: from a spring to its mouth, and from a water wheel to its spring.
constexpr int kShortestRiver = 10;
constexpr int kShortestReach = 5;
constexpr int kElbowRoom = 7;
constexpr double kBendWidth = 3.5;
// The cost of flowing through a cell, on top of up to kRidgeCost for the lie of the land.
constexpr int kRidgeCost = 40;
constexpr int kHiddenCost = 24;
constexpr int kRoadCost = 90;
constexpr int kPickupCost = 40;
constexpr int kBarred = 0;

class Drainage {
 public:
  Drainage(World& world, const Grid<Region>& regions, Random& random)
      : world_(world), regions_(regions), cost_(world.shape()), river_of_(world.shape()) {
    const uint64_t seed = random.Bits();
    for (int cell = 0; cell < cost_.size(); ++cell) {
      const Tile& tile = world.tiles[cell];
      if (LandscapeOf(tile.terrain).river == 0) continue;
      const Point at = world.shape().At(cell);
      const double height = (Noise(seed, at.x / kBendWidth, at.y / kBendWidth) + 1) / 2;
      cost_[cell] = 1 + static_cast<int>(kRidgeCost * height * height) + random.Below(4) +
                    (regions[cell].role == Role::kOpen ? 0 : kHiddenCost) +
                    (tile.road == 0 ? 0 : kRoadCost);
    }
    for (const Object& object : world.objects) {
      if (object.shape->kind == Kind::kScenery) continue;
      world.ForEachCell(object.at, object.shape->blocked, [&](int cell) {
        if (cost_[cell] == kBarred) return;
        cost_[cell] = object.shape->removable ? cost_[cell] + kPickupCost : kBarred;
      });
    }
  }

  int river_tiles() const { return river_tiles_; }

  // Deep in a range, so that the river's first tile is hidden.
  bool IsSpring(int cell) const {
    int rocky = regions_[cell].role == Role::kRange ? 1 : 0;
    world_.shape().ForSides(cell, [&](int near) {
      if (regions_[near].role == Role::kRange) ++rocky;
    });
    return rocky == 5 && cost_[cell] != kBarred;
  }

  // Away from other water and the edge of the map, which a river would otherwise run along.
  bool IsLonely(int cell) const {
    const Point at = world_.shape().At(cell);
    for (int y = -kElbowRoom; y <= kElbowRoom; ++y) {
      for (int x = -kElbowRoom; x <= kElbowRoom; ++x) {
        const Tile tile = world_.tiles.Get(at + Point{x, y}, {.terrain = Terrain::kWater});
        if (tile.river != 0 || tile.terrain == Terrain::kWater) return false;
      }
    }
    return true;
  }

  void DriveWheel(const Object& wheel) {
    constexpr Mask kBottomRow = Mask{0xFF} << (kFrameWidth * (kFrameHeight - 1));
    std::vector<int> race;
    world_.ForEachCell(wheel.at, wheel.shape->blocked & kBottomRow,
                       [&](int cell) { race.push_back(cell); });
    ++river_;
    Lay(race);
    Lay(Trace(race.back(), 0, [&](int cell) { return IsMouth(cell); }));
    Lay(Trace(race.front(), 0, [&](int cell) {
      const int reach = KingDistance(world_.shape().At(cell), wheel.at);
      return IsMouth(cell) || (reach >= kShortestReach && IsSpring(cell));
    }));
  }

  void RiseAt(int spring) {
    ++river_;
    Lay(Trace(spring, kShortestRiver, [&](int cell) { return IsMouth(cell); }));
  }

 private:
  bool IsMouth(int cell) const {
    int sides = 0;
    bool drains = regions_[cell].role == Role::kPool;
    world_.shape().ForSides(cell, [&](int near) {
      ++sides;
      drains = drains || world_.tiles[near].terrain == Terrain::kWater ||
               (river_of_[near] != 0 && river_of_[near] != river_);
    });
    return drains || sides < 4;
  }

  // The cheapest course, or none. It keeps clear of what the same river has laid so far, and of
  // ends that are nearer than `least`.
  template <typename IsEnd>
  std::vector<int> Trace(int start, int least, IsEnd is_end) const {
    const auto is_lava = [&](int cell) { return world_.tiles[cell].terrain == Terrain::kLava; };
    const auto downstream = [&](int from, auto visit) {
      world_.shape().ForSides(from, [&](int to) {
        bool barred = cost_[to] == kBarred || river_of_[to] != 0 || is_lava(to) != is_lava(start);
        world_.shape().ForSides(
            to, [&](int near) { barred = barred || (near != from && river_of_[near] == river_); });
        if (barred) return;
        const int reach = KingDistance(world_.shape().At(to), world_.shape().At(start));
        if (reach >= least || !is_end(to)) visit(to, cost_[to]);
      });
    };
    const Routes routes = CheapestRoutes(cost_.size(), {start}, downstream, is_end);
    return routes.WayBack(routes.goal);
  }

  void Lay(const std::vector<int>& course) {
    for (const int cell : course) {
      Tile& tile = world_.tiles[cell];
      if (tile.river == 0) ++river_tiles_;
      tile.river = LandscapeOf(tile.terrain).river;
      river_of_[cell] = river_;
    }
  }

  World& world_;
  const Grid<Region>& regions_;
  Grid<int> cost_;
  Grid<int> river_of_;  // From 1; 0 where there is none.
  int river_ = 0;       // The one being laid.
  int river_tiles_ = 0;
};

}  // namespace

void AddRivers(World& world, const Grid<Region>& regions, Random& random) {
  Drainage drainage(world, regions, random);
  for (const Object& object : world.objects) {
    if (object.shape->object_class == object_class::kWaterWheel) drainage.DriveWheel(object);
  }
  const int surface = world.size() * world.size();
  std::vector<int> springs;
  int land = 0;
  for (int cell = 0; cell < surface; ++cell) {
    if (world.tiles[cell].terrain < Terrain::kWater) ++land;
    if (regions[cell].role == Role::kRange && drainage.IsSpring(cell)) springs.push_back(cell);
  }
  random.Shuffle(springs);
  int tries = land / kCellsForEachTry;
  for (const int spring : springs) {
    if (tries == 0 || drainage.river_tiles() * kCellsForEachRiverTile >= land) break;
    if (!drainage.IsLonely(spring)) continue;
    --tries;
    drainage.RiseAt(spring);
  }
}

}  // namespace mapwright::homm3
