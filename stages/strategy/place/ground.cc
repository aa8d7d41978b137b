#include "stages/strategy/place/ground.h"

#include <algorithm>

#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {

Ground::Ground(const Land& land, uint64_t seed)
    : land_(&land), flags_(land.shape()), fixed_(std::make_shared<Fixed>()) {
  fixed_->cells.resize(land.plan.zones.size());
  fixed_->seed = seed;
  fixed_->roughness = Grid<int8_t>(shape(), kNone);
  for (int cell = 0; cell < flags_.size(); ++cell) {
    const bool wall = land.cells[cell] == symbol::kWall || land.cells[cell] == symbol::kRock;
    flags_[cell] = (wall ? kWall : 0) | (land.water[cell] != 0 ? kWater : 0);
    if (!wall) fixed_->cells[land.zones[cell]].push_back(cell);
  }
}

int Ground::Roughness(int cell) const {
  constexpr double kPatch = 4.5;
  constexpr int kRim = 4;
  constexpr int kPerCellOfRim = 8;
  if (fixed_->roughness[cell] == kNone) {
    int first = cell;
    for (int turn = 1; turn < plan().turns; ++turn)
      first = std::min(first, plan().TurnCell(cell, turn));
    const Point at = shape().At(first);
    const double noise = (1 + Noise(fixed_->seed, at.x / kPatch, at.y / kPatch)) / 2;
    fixed_->roughness[cell] = static_cast<int8_t>(
        std::clamp(static_cast<int>(kMostRoughness * noise), 0, kMostRoughness) +
        kPerCellOfRim * std::max(0, kRim - MarginOf(shape(), at)));
  }
  return fixed_->roughness[cell];
}

bool Ground::AnyImageHas(int cell, int flags) const {
  for (int turn = 0; turn < plan().turns; ++turn) {
    if (Has(plan().TurnCell(cell, turn), flags)) return true;
  }
  return false;
}

void Ground::Watch(int post) {
  Mark(post, kReserved);
  ForNear(shape(), shape().At(post), 1, [&](int cell) { Mark(cell, kWatched); });
}

bool Ground::Fits(const Building& building, int entrance, bool fussy) const {
  const Point at = shape().At(entrance);
  const Point low = at + building.footprint.low;
  const Point high = at + building.footprint.high;
  const auto none_in = [&](Point from, Point to, int flags) {
    return AllInBox(shape(), from, to, [&](int cell) { return !Has(cell, flags); });
  };
  const auto is_open_ground = [&](int cell) {
    return !Has(cell, kWall | kBody | kDoor | kWater) && land_->zones[cell] == building.zone;
  };
  return none_in(low, high, kWall | kApron | kReserved | (fussy ? kHidden : 0)) &&
         AllInBox(shape(), low - Point{1, 1}, high + Point{1, 1}, is_open_ground) &&
         none_in(at - Point{1, 0}, at + Point{1, 1}, kWatched) &&
         (!fussy || building.role->exact() ||
          none_in(at, at + kPostStep + Point{1, 1}, kWall | kReserved | kWatched));
}

void Ground::Stand(const Building& building, int entrance) {
  constexpr int kHiddenRows = 3;
  const Point at = shape().At(entrance);
  ForBox(shape(), at + building.footprint.low - Point{1, 1},
         at + building.footprint.high + Point{1, 1}, [&](int cell) { Mark(cell, kApron); });
  for (const Point step : building.footprint.body) Mark(shape().Index(at + step), kBody);
  Mark(entrance, kDoor | (building.IsMarker() ? kMarker : 0));
  ForBox(shape(), at + Point{-1, 1}, at + Point{1, 1}, [&](int cell) { Mark(cell, kReserved); });
  if (building.kind->major() && !building.IsMarker()) {
    const Point low = at + building.footprint.low;
    ForBox(shape(), low - Point{0, kHiddenRows}, {at.x + building.footprint.high.x, low.y},
           [&](int cell) { Mark(cell, kHidden); });
  }
  if (building.RoadRunsIn()) return;
  Mark(entrance, kNoRoad);
  if (building.role->exact()) return;
  Watch(shape().Index(at + kPostStep));
  for (const int dx : {-1, 1}) Mark(shape().Index(at + Point{dx, 1}), kNoRoad);
}

bool Ground::CanStepAtDoorOrWater(int from, int to) const {
  if ((to < from - 1 && Has(from, kDoor)) || (to > from + 1 && Has(to, kDoor))) return false;
  if (!Has(to, kWater)) return !Has(from, kWater) || !Has(to, kDoor);
  if (!Has(from, kWater)) return Has(to, kBoat);
  // A boat cuts no corner of the coast.
  const int down = to > from + 1 ? shape().width : to < from - 1 ? -shape().width : 0;
  return Has(from + down, kWater) && Has(to - down, kWater);
}

Grid<char> Ground::ToCells() const {
  Grid<char> cells(shape());
  for (int cell = 0; cell < cells.size(); ++cell) {
    const bool built = Has(cell, kBody | kDoor | kBoat) && !Has(cell, kMarker);
    cells[cell] = Has(cell, kWall)                                       ? symbol::kWall
                  : built                                                ? symbol::kBuilding
                  : Has(cell, kRoad)                                     ? symbol::kRoad
                  : AnyImageHas(cell, kReserved | kBody | kDoor | kBoat) ? symbol::kReserved
                                                                         : symbol::kOpen;
  }
  return cells;
}

}  // namespace mapwright::strategy
