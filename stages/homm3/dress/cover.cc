#include "stages/homm3/dress/cover.h"

#include <algorithm>
#include <bit>
#include <vector>

#include "stages/homm3/dress/mask_plane.h"

namespace mapwright::homm3 {
namespace {

// Each pass only places pieces that cover at least this many bare cells.
constexpr int kPoolPasses[] = {12, 6, 4};
constexpr int kPasses[] = {10, 7, 5, 4, 3, 2, 1};
constexpr int kCellsBetweenPools = 3;
constexpr int kFarthest = 255;  // A file has one byte for a coordinate.

struct Fit {
  const Mould* mould = nullptr;
  Point anchor = {};
  int worth = 0;
};

class Coverer {
 public:
  Coverer(World& world, Grid<Region>& regions, Random& random)
      : world_(world),
        regions_(regions),
        random_(random),
        inside_(world.shape()),
        bare_(world.shape()),
        dry_(world.shape()),
        ranges_(world.shape()),
        ground_(kTerrainCount, MaskPlane(world.shape())) {
    for (int cell = 0; cell < regions.size(); ++cell) {
      const Point at = world.shape().At(cell);
      inside_.Set(at, true);
      if (!world.tiles[cell].blocked) continue;
      todo_.push_back(at);
      bare_.Set(at, true);
      GroundAt(at).Set(at, true);
      if (regions[cell].role == Role::kRange) ranges_.Set(at, true);
    }
    random.Shuffle(todo_);
  }

  void LayPools(int least) {
    for (const Point at : todo_) {
      if (!regions_[at].wet || !world_.tiles[at].blocked) continue;
      const auto worth = [&](const Mould& mould, Point anchor) {
        return (mould.cells & (dry_.Window(anchor) | ~bare_.Window(anchor))) == 0 ? mould.size : 0;
      };
      const Fit fit = BestFit(at, LandscapeOf(world_.tiles[at].terrain).pools, least, worth);
      if (fit.mould == nullptr) continue;
      Place(fit);
      for (const Point offset : Offsets(fit.mould->cells)) KeepAsPool(fit.anchor + offset);
    }
  }

  void Cover(int least) {
    for (const Point at : todo_) {
      if (!world_.tiles[at].blocked) continue;
      const Region& region = regions_[at];
      const auto worth = [&](const Mould& mould, Point anchor) {
        const int gain = std::popcount(mould.cells & bare_.Window(anchor));
        if (gain < least) return 0;
        const int cells = std::popcount(mould.cells & inside_.Window(anchor));
        const int in_range = std::popcount(mould.cells & ranges_.Window(anchor));
        const int strays = region.role == Role::kRange ? cells - in_range : in_range;
        // Overlap knits a range or forest together, but a piece must not be mostly hidden.
        return 3 * strays > cells || 4 * gain < cells ? 0 : 2 * gain + cells;
      };
      Fit fit = BestFit(at, *region.theme, least, worth);
      if (fit.mould == nullptr && least == 1) fit = FillGap(at);
      if (fit.mould != nullptr) Place(fit);
    }
    std::erase_if(todo_, [&](Point at) { return !world_.tiles[at].blocked; });
  }

 private:
  MaskPlane& GroundAt(Point at) { return ground_[static_cast<int>(world_.tiles[at].terrain)]; }

  bool StandsOnItsGround(const Mould& mould, Point anchor) const {
    Mask unsupported = mould.cells & inside_.Window(anchor);
    for (unsigned rest = mould.terrains; rest != 0; rest &= rest - 1) {
      unsupported &= ~ground_[std::countr_zero(rest)].Window(anchor);
    }
    return unsupported == 0;
  }

  // The best way to put one of the theme's pieces over a cell. A worth of 0 rules a way out, and
  // chance decides between ways of about equal worth.
  template <typename Worth>
  Fit BestFit(Point at, const Theme& theme, int least, Worth worth) {
    constexpr int kGrain = 16;
    Fit best;
    for (const Mould& mould : theme.moulds) {
      if (mould.size < least) break;
      for (const Point offset : Offsets(mould.cells)) {
        const Point anchor = at - offset;
        if (!StandsOnItsGround(mould, anchor) || std::max(anchor.x, anchor.y) > kFarthest) continue;
        const int plain = worth(mould, anchor);
        if (plain == 0) continue;
        const int shaken = kGrain * plain + random_.Below(2 * kGrain);
        if (shaken > best.worth) best = {&mould, anchor, shaken};
      }
    }
    return best;
  }

  // Trees grow in the gaps of a range. Litter fits anywhere.
  Fit FillGap(Point at) {
    const auto worth = [&](const Mould& mould, Point anchor) {
      return (mould.cells & ~bare_.Window(anchor)) == 0 ? mould.size : 0;
    };
    const Fit fit = BestFit(at, *regions_[at].wood, 1, worth);
    if (fit.mould != nullptr) return fit;
    return BestFit(at, LandscapeOf(world_.tiles[at].terrain).litter, 1, worth);
  }

  void Place(const Fit& fit) {
    world_.objects.push_back({random_.Pick(fit.mould->pictures), fit.anchor});
    for (const Point offset : Offsets(fit.mould->cells & bare_.Window(fit.anchor))) {
      bare_.Set(fit.anchor + offset, false);
      world_.tiles[fit.anchor + offset].blocked = false;
    }
  }

  // Nothing may overlap a pool, and no other pool may come close.
  void KeepAsPool(Point at) {
    regions_[at].role = Role::kPool;
    GroundAt(at).Set(at, false);
    for (int y = -kCellsBetweenPools; y <= kCellsBetweenPools; ++y) {
      for (int x = -kCellsBetweenPools; x <= kCellsBetweenPools; ++x) {
        if (const Point near = at + Point{x, y}; regions_.Contains(near)) dry_.Set(near, true);
      }
    }
  }

  World& world_;
  Grid<Region>& regions_;
  Random& random_;
  std::vector<Point> todo_;
  MaskPlane inside_;
  MaskPlane bare_;  // Blocked, and not covered yet.
  MaskPlane dry_;   // Too near a pool for another.
  MaskPlane ranges_;
  std::vector<MaskPlane> ground_;  // By terrain, the cells that a piece may cover.
};

}  // namespace

void CoverBlockedCells(World& world, Grid<Region>& regions, Random& random) {
  Coverer coverer(world, regions, random);
  for (const int least : kPoolPasses) coverer.LayPools(least);
  for (const int least : kPasses) coverer.Cover(least);
}

}  // namespace mapwright::homm3
