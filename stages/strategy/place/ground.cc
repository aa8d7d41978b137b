#include "stages/strategy/place/ground.h"

#include <algorithm>

#include "stages/geometry/search.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {

Ground::Ground(const Land& land, uint64_t seed) : land_(&land), flags_(land.shape()) {
  constexpr double kPatch = 4.5;
  Grid<uint8_t> roughness(shape());
  for (int cell = 0; cell < flags_.size(); ++cell) {
    flags_[cell] = (land.cells[cell] == '#' || land.cells[cell] == 'X' ? kWall : 0) |
                   (land.water[cell] != 0 ? kWater : 0);
    if (Has(cell, kWall)) continue;
    const Point at = shape().At(cell);
    const auto value = static_cast<uint8_t>(127 + 127 * Noise(seed, at.x / kPatch, at.y / kPatch));
    for (int turn = 0; turn < land.plan.turns; ++turn)
      roughness[land.plan.TurnCell(cell, turn)] = value;
  }
  roughness_ = std::make_shared<const Grid<uint8_t>>(std::move(roughness));
}

bool Ground::AnyImageHas(int cell, int flags) const {
  for (int turn = 0; turn < land_->plan.turns; ++turn) {
    if (Has(land_->plan.TurnCell(cell, turn), flags)) return true;
  }
  return false;
}

void Ground::Watch(int post) {
  Mark(post, kReserved);
  ForNear(shape(), shape().At(post), 1, [&](int cell) { Mark(cell, kWatched); });
}

void Ground::AddJump(int from, int to) {
  Mark(from, kJump);
  if (from != to && !Holds(jumps_[from], to)) jumps_[from].push_back(to);
}

bool Ground::Fits(const Building& building, int entrance, bool guardable) const {
  const Point at = shape().At(entrance);
  const Footprint& footprint = building.footprint;
  return AllInBox(shape(), at + footprint.low, at + footprint.high,
                  [&](int cell) { return !Has(cell, kWall | kApron | kReserved); }) &&
         AllInBox(shape(), at + footprint.low - Point{1, 1}, at + footprint.high + Point{1, 1},
                  [&](int cell) {
                    return !Has(cell, kWall | kBody | kDoor | kWater) &&
                           land_->zones[cell] == building.zone;
                  }) &&
         AllInBox(shape(), at - Point{1, 0}, at + Point{1, 1},
                  [&](int cell) { return !Has(cell, kWatched); }) &&
         (!guardable || building.role->exact() ||
          AllInBox(shape(), at, at + kPostStep + Point{1, 1},
                   [&](int cell) { return !Has(cell, kWall | kReserved | kWatched); }));
}

void Ground::Stand(const Building& building, int entrance) {
  const Point at = shape().At(entrance);
  ForBox(shape(), at + building.footprint.low - Point{1, 1},
         at + building.footprint.high + Point{1, 1}, [&](int cell) { Mark(cell, kApron); });
  for (const Point step : building.footprint.body) Mark(shape().Index(at + step), kBody);
  Mark(entrance, kDoor | (building.IsMarker() ? kMarker : 0));
  ForBox(shape(), at + Point{-1, 1}, at + Point{1, 1}, [&](int cell) { Mark(cell, kReserved); });
  if (building.link != kNone || building.role->exact() ||
      (building.kind->major() && !building.IsMarker()))
    return;
  Watch(shape().Index(at + kPostStep));
  for (const int dx : {-1, 1}) Mark(shape().Index(at + Point{dx, 1}), kNoRoad);
}

inline bool Ground::CanStep(int from, int to) const {
  if (Has(to, kWall | kBody)) return false;
  if (((flags_[from] | flags_[to]) & (kDoor | kWater)) == 0) return true;
  if ((to < from - 1 && Has(from, kDoor)) || (to > from + 1 && Has(to, kDoor))) return false;
  if (!Has(to, kWater)) return !Has(from, kWater) || !Has(to, kDoor);
  if (!Has(from, kWater)) return Has(to, kBoat);
  const int across = to % shape().width - from % shape().width;
  return Has(from + across, kWater) && Has(to - across, kWater);
}

Field Ground::StepsFrom(int start, int limit) const {
  Flood flood(flags_.size());
  const auto step_from = [&](int cell, auto& visit) {
    shape().ForAround(cell, [&](int next) {
      if (!flood.Reached(next) && CanStep(cell, next)) visit(next);
    });
  };
  flood.Run({start}, [&](int cell, auto visit) {
    if (flood.steps()[cell] >= limit) return;
    step_from(cell, visit);
    if (!Has(cell, kJump)) return;
    for (const int beyond : jumps_.at(cell)) step_from(beyond, visit);
  });
  Field field = flood.steps();
  for (const auto& [cell, partners] : jumps_) {
    for (const int partner : partners) {
      if (flood.Reached(partner) &&
          (field[cell] == kUnreached || flood.steps()[partner] < field[cell]))
        field[cell] = flood.steps()[partner];
    }
  }
  return field;
}

Field Ground::StepsWithin(int start, int zone) const {
  return mapwright::StepsFrom(flags_.size(), {start}, [&](int cell, auto visit) {
    shape().ForAround(cell, [&](int next) {
      if (land_->zones[next] == zone && CanStep(cell, next)) visit(next);
    });
  });
}

Field Ground::LengthsWithin(int start, int zone) const {
  const auto neighbours = [&](int cell, auto visit) {
    shape().ForAround(cell, [&](int next) {
      const int apart = std::abs(next - cell);
      if (land_->zones[next] == zone && CanStep(cell, next))
        visit(next, apart == 1 || apart == shape().width ? kStraight : kDiagonal);
    });
  };
  return CheapestRoutes(flags_.size(), {start}, neighbours).cost;
}

int Ground::StepsTo(const Field& field, const Building& building, int entrance, int unit) const {
  const auto at = [&](Point step) {
    const int steps = field[entrance + step.y * shape().width + step.x];
    return steps == kUnreached ? kFar : steps;
  };
  // A cell that is no farther than the building's nearest cannot lie in its shadow.
  int nearest = at({});
  for (const Point step : building.footprint.body) nearest = std::min(nearest, at(step));
  int best = kFar;
  for (const auto& [step, to_entrance] : building.ring) {
    if (at(step) <= nearest) best = std::min(best, at(step) + unit * to_entrance);
  }
  return best;
}

void Ground::ReserveWay(const Field& field, int cell) {
  while (field[cell] > 0) {
    int best = kNone;
    double least = 1e9;
    const auto look_back = [&](int end) {
      shape().ForAround(end, [&](int before) {
        if (field[before] != field[cell] - 1 || !CanStep(before, end)) return;
        const int apart = std::abs(before - end);
        const double cost = Roughness(before) + (AnyImageHas(before, kReserved) ? 0 : 2) +
                            (Has(before, kWatched) ? 3 : 0) +
                            (apart == 1 || apart == shape().width ? 0 : 0.25);
        best = cost < least ? before : best;
        least = std::min(least, cost);
      });
    };
    look_back(cell);
    if (Has(cell, kJump)) {
      for (const int partner : jumps_.at(cell)) look_back(partner);
    }
    if (best == kNone) return;
    cell = best;
    Mark(cell, kReserved);
  }
}

Grid<char> Ground::ToCells() const {
  Grid<char> cells(shape());
  for (int cell = 0; cell < cells.size(); ++cell) {
    const bool reserved = AnyImageHas(cell, kReserved | kBody | kDoor | kBoat);
    const bool built = Has(cell, kBody | kDoor | kBoat) && !Has(cell, kMarker);
    cells[cell] = Has(cell, kWall)   ? '#'
                  : built            ? 'B'
                  : Has(cell, kRoad) ? '='
                  : reserved         ? '+'
                                     : '.';
  }
  return cells;
}

}  // namespace mapwright::strategy
