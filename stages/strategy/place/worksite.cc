#include "stages/strategy/place/worksite.h"

#include <utility>

namespace mapwright::strategy {
namespace {

// Among equally short ways, these prefer one that exists, in this copy of a mirror map or another.
constexpr int kImageToll = 2;
constexpr int kNewGroundToll = 16;
constexpr int kWatchedToll = 40;

int Toll(const Ground& ground, int cell, Ground::Flag existing) {
  const int guard = ground.Has(cell, Ground::kWatched) ? kWatchedToll : 0;
  if (ground.Has(cell, existing)) return guard;
  return guard + (ground.AnyImageHas(cell, existing) ? kImageToll
                                                     : kNewGroundToll + ground.Roughness(cell));
}

}  // namespace

Worksite::Worksite(Ground ground, const Features& features)
    : ground_(std::move(ground)),
      survey_(ground_),
      features_(&features),
      entrances_(features.buildings.size(), kNone) {}

void Worksite::Stand(int building, int entrance) {
  const Building& built = features_->buildings[building];
  const Point at = ground_.shape().At(entrance);
  entrances_[building] = entrance;
  ground_.Stand(built, entrance);
  survey_.Update(ground_, built.zone, at + built.footprint.low - Point{1, 1},
                 at + built.footprint.high + Point{1, 1});
  if (built.IsHome()) survey_.AddHome(built.player, built.zone, entrance);
}

void Worksite::ForbidRoads(int zone) {
  for (const int cell : ground_.CellsOf(zone)) {
    if (ground_.land().cells[cell] != symbol::kGap) ground_.Mark(cell, Ground::kNoRoad);
  }
  survey_.Update(ground_, zone);
}

void Worksite::ReserveWay(int portal, int zone, int cell, Metric metric) {
  const Shape& shape = ground_.shape();
  const auto toll = [&](Point at) { return Toll(ground_, shape.Index(at), Ground::kReserved); };
  for (const std::vector<Point>& stretch : survey_.Way(portal, zone, cell, metric, toll)) {
    for (const Point at : stretch) ground_.Mark(shape.Index(at), Ground::kReserved);
  }
}

void Worksite::PaveWay(int portal, int zone, int cell) {
  const Shape& shape = ground_.shape();
  const auto toll = [&](Point at) { return Toll(ground_, shape.Index(at), Ground::kRoad); };
  // Roads are joined side to side, so a diagonal step needs one of its two corners.
  const auto pave_corner = [&](Point from, Point to) {
    const Point a = {from.x, to.y, to.z};
    const Point b = {to.x, from.y, to.z};
    const auto price = [&](Point at) { return ground_.CanPave(shape.Index(at)) ? toll(at) : kFar; };
    const Point corner = price(a) <= price(b) ? a : b;
    if (price(corner) < kFar) ground_.Mark(shape.Index(corner), Ground::kRoad | Ground::kReserved);
  };
  for (const std::vector<Point>& stretch : survey_.Way(portal, zone, cell, Metric::kPoints, toll)) {
    for (const Point at : stretch) {
      const int step = shape.Index(at);
      ground_.Mark(step, Ground::kReserved |
                             (ground_.CanPave(step) ? Ground::kRoad | Ground::kMeasured : 0));
    }
    for (int i = 1; i < Count(stretch); ++i) {
      const Point from = stretch[i - 1];
      const Point to = stretch[i];
      if (from.x != to.x && from.y != to.y &&
          (ground_.Has(shape.Index(from), Ground::kRoad) ||
           ground_.Has(shape.Index(to), Ground::kRoad)))
        pave_corner(from, to);
    }
  }
  ReserveWay(portal, zone, cell, Metric::kSteps);
}

}  // namespace mapwright::strategy
