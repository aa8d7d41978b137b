#include "stages/homm3/stock/fitting.h"

#include <algorithm>
#include <span>

#include "stages/strategy/model/topology.h"

namespace mapwright::homm3 {
namespace {

// What each blemish counts.
constexpr int kWallToBuild = 1;
constexpr int kOnReservedWay = 3;
constexpr int kInTheOpen = 3;
constexpr int kDoorOnRoad = 2;
constexpr int kNearADoor = 2;
// Among its eight neighbours, for a pickup that is not in the open.
constexpr int kSnugObstacles = 3;

constexpr int kInUse = Draft::kReserved | Draft::kDoorstep | Draft::kTaken | Draft::kBehindGuard |
                       Draft::kBuilding | Draft::kWatched;
constexpr int kNoPlaceForGuard =
    Draft::kRoad | Draft::kDoorstep | Draft::kTaken | Draft::kBehindGuard | Draft::kWatched;

// The rules for each part of a layout that lies at one mouth.
class Site {
 public:
  Site(const Draft& draft, int mouth)
      : draft_(draft), mouth_(mouth), at_(draft.shape().At(mouth)) {}

  // kNoCell off the map.
  int CellAt(Point step) const { return draft_.bare().Cell(at_ + step); }

  // Each lies in the mouth's zone and terrain, and has none of the flags.
  bool AllClearOf(std::span<const Point> steps, int flags) const {
    return std::all_of(steps.begin(), steps.end(), [&](Point step) {
      const int cell = CellAt(step);
      return cell != kNoCell && !draft_.Has(cell, flags) &&
             draft_.ZoneAt(cell) == draft_.ZoneAt(mouth_) &&
             draft_.TerrainAt(cell) == draft_.TerrainAt(mouth_);
    });
  }

  // Each is off the map, or shut for good, or else has none of the flags.
  bool AllShutOrClearOf(std::span<const Point> steps, int flags) const {
    return std::all_of(steps.begin(), steps.end(), [&](Point step) {
      const int cell = CellAt(step);
      return cell == kNoCell ||
             !draft_.Has(cell, draft_.Has(cell, Draft::kShut) ? int{Draft::kDoor} : flags);
    });
  }

  // Cells off the map count as blocked.
  int CountWith(std::span<const Point> steps, int flags) const {
    return static_cast<int>(std::count_if(steps.begin(), steps.end(), [&](Point step) {
      const int cell = CellAt(step);
      return cell == kNoCell ? (flags & Draft::kBlocked) != 0 : draft_.Has(cell, flags);
    }));
  }

  bool AnyNear(Point step, int reach, int flags) const {
    bool any = false;
    strategy::ForNear(draft_.shape(), at_ + step, reach,
                      [&](int near) { any = any || draft_.Has(near, flags); });
    return any;
  }

 private:
  const Draft& draft_;
  int mouth_;
  Point at_;
};

bool Fits(const Site& site, const Pile& pile, const Layout& layout) {
  if (!layout.post) {
    constexpr int kNotEmpty = Draft::kNotFree | Draft::kTaken;
    if (!site.AllClearOf(layout.floor, kNotEmpty | Draft::kRoad | Draft::kDoorstep) ||
        !site.AllClearOf(layout.doorsteps, kNotEmpty))
      return false;
  } else {
    // A border guard cannot be fought, so it must bar no way.
    const int barred = layout.reach.empty() ? kInUse : kNoPlaceForGuard | Draft::kBuilding;
    if (!site.AllClearOf({&*layout.post, 1}, barred | Draft::kSolid) ||
        !site.AllClearOf(layout.floor, kInUse | Draft::kSolid) ||
        !site.AllShutOrClearOf(layout.reach, kNoPlaceForGuard))
      return false;
  }
  if (pile.building) {
    const int unfit = MayOpen(*pile.building->shape) ? Draft::kSolid : Draft::kRock;
    if (!site.AllClearOf(layout.doors, Draft::kSolid) ||
        !site.AllClearOf(layout.body, kInUse | unfit) ||
        site.AnyNear(layout.doors[0], 1, Draft::kDoor))
      return false;
  }
  return site.AllShutOrClearOf(layout.walls, kInUse);
}

// Keeps a free cell from which the guard can be met, so that later things cannot shut it in.
bool KeepApproach(Draft& draft, int post) {
  int approach = kNoCell;
  draft.shape().ForAround(post, [&](int near) {
    if (draft.Has(near, Draft::kShut | Draft::kBehindGuard)) return;
    draft.shape().ForSides(near, [&](int next) {
      if (draft.IsFree(next) && (approach == kNoCell || draft.Has(next, Draft::kReserved)))
        approach = next;
    });
  });
  if (approach != kNoCell) draft.Change(approach, Draft::kReserved | Draft::kDoorstep);
  return approach != kNoCell;
}

}  // namespace

bool SuitsLoosePickup(const Draft& draft, int cell) {
  return !draft.Has(cell, Draft::kNotFree | Draft::kTaken | Draft::kRoad | Draft::kDoorstep);
}

std::optional<int> Blemishes(const Draft& draft, const Pile& pile, const Layout& layout,
                             int mouth) {
  const Site site(draft, mouth);
  if (!draft.IsFree(mouth) || draft.Has(mouth, Draft::kTaken) || !Fits(site, pile, layout))
    return std::nullopt;
  const bool ashore = !draft.Has(mouth, Draft::kWater);
  int blemishes =
      kWallToBuild * (Count(layout.walls) - site.CountWith(layout.walls, Draft::kShut)) +
      kOnReservedWay * (site.CountWith(layout.reach, Draft::kReserved) +
                        site.CountWith(layout.floor, Draft::kReserved));
  if (pile.building) {
    const Point behind = layout.doors[0] - Point{0, 1};
    if (ashore && site.CountWith({&behind, 1}, Draft::kBlocked) == 0) blemishes += kInTheOpen;
    if (draft.Has(mouth, Draft::kRoad)) blemishes += kDoorOnRoad;
    if (site.AnyNear(layout.doors[0], 2, Draft::kDoor)) blemishes += kNearADoor;
  } else if (!pile.guard) {
    if (ashore && site.CountWith(kAround, Draft::kBlocked) < kSnugObstacles)
      blemishes += kInTheOpen;
    if (site.CountWith(kAround, Draft::kDoor) > 0) blemishes += kNearADoor;
  }
  return blemishes;
}

bool Put(Draft& draft, const Pile& pile, const Layout& layout, int mouth) {
  const Site site(draft, mouth);
  const Draft::Moment start = draft.Now();
  for (const Point step : layout.walls) {
    if (const int wall = site.CellAt(step); wall != kNoCell)
      draft.Change(wall, Draft::kSolid | (draft.Has(wall, Draft::kBuilding) ? 0 : Draft::kBlocked));
  }
  std::vector<int> guarded;
  for (int i = 0; i < Count(layout.floor); ++i) {
    Thing pickup = pile.pickups[i];
    pickup.loose = !pile.guard;
    guarded.push_back(site.CellAt(layout.floor[i]));
    if (pile.guard) draft.Change(guarded.back(), Draft::kBehindGuard);
    draft.Add(std::move(pickup), guarded.back());
  }
  if (!pile.guard && !pile.building) return true;
  if (pile.building) {
    guarded.push_back(site.CellAt(layout.doors[0]));
    draft.Add(*pile.building, guarded.back());
  }
  for (const Point step : layout.doorsteps)
    draft.Change(site.CellAt(step), Draft::kReserved | Draft::kDoorstep);
  if (pile.guard) {
    Thing guard = *pile.guard;
    guard.guards = std::move(guarded);
    draft.Add(std::move(guard), site.CellAt(*layout.post));
    if (layout.reach.empty()) draft.Change(mouth, Draft::kReserved | Draft::kDoorstep);
  }
  if (draft.KeepsWays(start, mouth) &&
      (layout.reach.empty() || KeepApproach(draft, site.CellAt(*layout.post))))
    return true;
  draft.GoBack(start);
  return false;
}

}  // namespace mapwright::homm3
