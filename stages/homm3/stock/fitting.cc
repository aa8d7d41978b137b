#include "stages/homm3/stock/fitting.h"

#include <array>

#include "stages/strategy/model/topology.h"

namespace mapwright::homm3 {
namespace {

using strategy::AllInBox;
using strategy::CountAround;

// A nook's cells, as steps to the side (x) and forward (y) from its guard.
constexpr std::array<Point, kLargestNook> kNookCells = {
    {{0, 1}, {1, 1}, {0, 2}, {1, 2}, {-1, 1}, {-1, 2}}};

constexpr int kInUse = Yard::kReserved | Yard::kDoorstep | Yard::kTaken | Yard::kNook |
                       Yard::kBuilding | Yard::kWatched;

bool NoneNear(const Yard& yard, int cell, int reach, int flags) {
  bool none = true;
  strategy::ForNear(yard.shape(), yard.shape().At(cell), reach,
                    [&](int near) { none = none && !yard.Has(near, flags); });
  return none;
}

// A guard here would bar no road, and watch nothing that another watches.
bool CanPost(const Yard& yard, Point at, bool choosy) {
  return AllInBox(yard.shape(), at - Point{1, 1}, at + Point{1, 1}, [&](int cell) {
    const int in_the_way = Yard::kRoad | Yard::kDoorstep | Yard::kTaken | Yard::kNook |
                           Yard::kWatched | (choosy ? Yard::kReserved : 0);
    return !yard.Has(cell, yard.Has(cell, Yard::kShut) ? Yard::kDoor : in_the_way);
  });
}

// Keeps a free cell next to the guard's reach, so that later things cannot shut the guard in.
bool KeepApproach(Yard& yard, int post) {
  int approach = kNoCell;
  yard.shape().ForAround(post, [&](int near) {
    if (yard.Has(near, Yard::kShut | Yard::kNook)) return;
    yard.shape().ForSides(near, [&](int next) {
      approach = yard.IsFree(next) && (approach == kNoCell || yard.Has(next, Yard::kRoad))
                     ? next
                     : approach;
    });
  });
  if (approach != kNoCell) yard.Change(approach, Yard::kReserved | Yard::kDoorstep);
  return approach != kNoCell;
}

bool Confirm(Yard& yard, Yard::Moment start, int around, int post) {
  if (yard.KeepsWays(start, around) && (post == kNoCell || KeepApproach(yard, post))) return true;
  yard.GoBack(start);
  return false;
}

}  // namespace

bool PutPickup(Yard& yard, const Thing& pickup, int cell, bool choosy) {
  if (!yard.IsFree(cell) || yard.Has(cell, Yard::kRoad | Yard::kDoorstep | Yard::kTaken))
    return false;
  const bool afloat = yard.land().water[cell] != 0;
  if (choosy &&
      (yard.Has(cell, Yard::kReserved) ||
       !NoneNear(yard, cell, afloat ? 2 : 1, afloat ? Yard::kTaken | Yard::kDoor : Yard::kDoor) ||
       (!afloat && CountAround(yard.shape(), cell,
                               [&](int next) { return yard.Has(next, Yard::kBlocked); }) < 3))) {
    return false;
  }
  yard.Add(pickup, cell);
  return true;
}

bool PutNook(Yard& yard, const Thing& guard, std::span<const Thing> loot, int mouth, int side,
             bool choosy) {
  const Shape& shape = yard.shape();
  const Point forward = kSides[side];
  const Point right = kSides[(side + 1) % 4];
  const Point post = shape.At(mouth) + forward;
  const auto can_dig = [&](Point at) {
    if (!shape.Contains(at)) return false;
    const int cell = shape.Index(at);
    return !yard.Has(cell, kInUse | Yard::kSolid) &&
           yard.land().zones[cell] == yard.land().zones[mouth];
  };
  if (!yard.IsFree(mouth) || !can_dig(post)) return false;
  if (choosy && yard.Has(mouth, Yard::kReserved)) return false;
  std::vector<int> inside;
  for (int i = 0; i < Count(loot); ++i) {
    const Point step = kNookCells[i];
    const Point at =
        post + Point{right.x * step.x + forward.x * step.y, right.y * step.x + forward.y * step.y};
    if (!can_dig(at)) return false;
    inside.push_back(shape.Index(at));
  }
  if (!CanPost(yard, post, choosy)) return false;
  std::vector<int> walls;
  int built = 0;
  bool sound = true;
  for (const int cell : inside) {
    shape.ForAround(cell, [&](int next) {
      if (next == shape.Index(post) || Holds(inside, next) || Holds(walls, next)) return;
      walls.push_back(next);
      built += yard.Has(next, Yard::kShut) ? 0 : 1;
      sound = sound && !yard.Has(next, Yard::kDoor) &&
              (yard.Has(next, Yard::kShut) || !yard.Has(next, kInUse));
    });
  }
  if (!sound || built > (choosy ? 3 : 9)) return false;

  const Yard::Moment start = yard.Now();
  for (const int wall : walls)
    yard.Change(wall, Yard::kSolid | (yard.Has(wall, Yard::kBuilding) ? 0 : Yard::kBlocked));
  for (int i = 0; i < Count(loot); ++i) {
    yard.Change(inside[i], Yard::kNook);
    yard.Add(loot[i], inside[i]);
  }
  Thing keeper = guard;
  keeper.guards = inside;
  yard.Add(std::move(keeper), shape.Index(post));
  return Confirm(yard, start, mouth, shape.Index(post));
}

bool PutBuilding(Yard& yard, const Thing& building, const std::optional<Thing>& guard, int doorstep,
                 bool dig, bool choosy) {
  const Shape& shape = yard.shape();
  const strategy::Land& land = yard.land();
  const Template& look = *building.shape;
  // Only a whirlpool has its first entrance above its last row.
  const Point entrance = shape.At(doorstep) + Point{0, look.Entrance().y - 1};
  if (!yard.IsFree(doorstep) || yard.Has(doorstep, Yard::kTaken) || !shape.Contains(entrance))
    return false;
  const int door = shape.Index(entrance);
  const Point anchor = entrance - look.Entrance();
  if (yard.Has(door, Yard::kSolid | (dig ? 0 : Yard::kBlocked)) || !shape.Contains(anchor))
    return false;
  for (const Point step : Offsets(look.blocked)) {
    if (!shape.Contains(anchor + step)) return false;
    const int cell = shape.Index(anchor + step);
    if (yard.Has(cell, kInUse | Yard::kRock) || land.terrain[cell] != land.terrain[doorstep] ||
        land.zones[cell] != land.zones[doorstep])
      return false;
  }
  if (!NoneNear(yard, door, choosy ? 2 : 1, Yard::kDoor) ||
      (guard && !CanPost(yard, shape.At(doorstep), choosy)))
    return false;
  const bool backed = entrance.y == 0 || yard.Has(door - shape.width, Yard::kBlocked);
  if (choosy && land.water[door] == 0 && (!backed || yard.Has(doorstep, Yard::kRoad))) return false;

  const Yard::Moment start = yard.Now();
  yard.Add(building, door);
  if (guard) {
    Thing keeper = *guard;
    keeper.guards = {door};
    yard.Add(std::move(keeper), doorstep);
  } else {
    yard.Change(doorstep, Yard::kReserved | Yard::kDoorstep);
  }
  return Confirm(yard, start, doorstep, guard ? doorstep : kNoCell);
}

}  // namespace mapwright::homm3
