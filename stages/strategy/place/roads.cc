#include "stages/strategy/place/roads.h"

#include <algorithm>

#include "stages/geometry/search.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {
namespace {

constexpr int kUnpaved =
    Ground::kWall | Ground::kBody | Ground::kDoor | Ground::kWater | Ground::kNoRoad;

// The first copy of a zone lays the roads of all. The others only join up their own buildings.
void Pave(Ground& ground, int zone, int cell) {
  const ZonePlan& plan = ground.land().plan;
  const bool alone = plan.zones[zone].seat > 0 || ground.AnyImageHas(cell, Ground::kApron);
  for (int turn = 0; turn < (alone ? 1 : plan.turns); ++turn)
    ground.Mark(plan.TurnCell(cell, turn), Ground::kRoad | Ground::kReserved);
}

int Toll(const Ground& ground, int cell, bool direct) {
  if (direct)
    return (ground.Has(cell, Ground::kRoad) ? 17 : 20) +
           (ground.Has(cell, Ground::kWatched) ? 20 : 0);
  if (ground.Has(cell, Ground::kRoad)) return 4;
  return (ground.Has(cell, Ground::kReserved) ? 10 : 16) +
         static_cast<int>(14 * ground.Roughness(cell)) +
         (ground.Has(cell, Ground::kWatched) ? 60 : 0);
}

void Join(Ground& ground, int zone, std::vector<int> ends, bool direct) {
  if (ends.empty()) return;
  const Shape& shape = ground.shape();
  const Land& land = ground.land();
  const std::vector<int> all_ends = ends;
  const auto usable = [&](int cell) {
    return !ground.Has(cell, kUnpaved) &&
           (land.cells[cell] == 'G' ? Holds(all_ends, cell) : land.zones[cell] == zone);
  };
  // The cheaper cell by which a diagonal step becomes two straight ones.
  const auto corner = [&](int from, int to) {
    const int across = to % shape.width - from % shape.width;
    if (across == 0 || to - from == across) return to;
    const int a = from + across;
    const int b = to - across;
    if (!usable(a)) return usable(b) ? b : kNone;
    return usable(b) && Toll(ground, b, direct) < Toll(ground, a, direct) ? b : a;
  };
  Flood tree(shape.cells());
  const int root = ends[0];
  Pave(ground, zone, root);
  while (true) {
    std::vector<int> starts = tree.Run({root}, [&](int cell, auto visit) {
      shape.ForSides(cell, [&](int next) {
        if (!direct && ground.Has(next, Ground::kRoad) && usable(next)) visit(next);
      });
    });
    std::erase_if(ends, [&](int end) { return tree.Reached(end); });
    if (ends.empty()) return;
    // A road that began at a guard's side would lead past the guard.
    const auto watched = [&](int cell) { return ground.Has(cell, Ground::kWatched); };
    if (!std::all_of(starts.begin(), starts.end(), watched)) std::erase_if(starts, watched);
    const Routes routes = CheapestRoutes(
        shape.cells(), starts,
        [&](int cell, auto visit) {
          shape.ForAround(cell, [&](int next) {
            const int via = usable(next) ? corner(cell, next) : kNone;
            if (via != kNone)
              visit(next, Toll(ground, next, direct) +
                              (via == next ? 0 : Toll(ground, via, direct) * 2 / 5));
          });
        },
        [&](int cell) { return Holds(ends, cell); });
    if (routes.goal == kUnreached) return;
    const std::vector<int> way = routes.WayBack(routes.goal);
    for (int i = 0; i + 1 < Count(way); ++i) {
      Pave(ground, zone, corner(way[i + 1], way[i]));
      Pave(ground, zone, way[i]);
    }
    if (direct) return;
  }
}

}  // namespace

void BuildRoads(Ground& ground, int zone, std::vector<int> ends) {
  Join(ground, zone, std::move(ends), false);
}

void BuildDirectRoad(Ground& ground, int zone, int from, int to) {
  Join(ground, zone, {from, to}, true);
}

void UntieKnots(Ground& ground) {
  const Shape& shape = ground.shape();
  const ZonePlan& plan = ground.land().plan;
  const auto is_road = [&](int cell) { return ground.Has(cell, Ground::kRoad); };
  const auto is_spare = [&](int cell) {
    const Point at = shape.At(cell);
    bool in_knot = false;
    for (const Point corner : {Point{-1, -1}, Point{0, -1}, Point{-1, 0}, Point{0, 0}}) {
      in_knot = in_knot || AllInBox(shape, at + corner, at + corner + Point{1, 1}, is_road);
    }
    const bool doorstep = at.y > 0 && ground.Has(cell - shape.width, Ground::kDoor);
    return in_knot && !doorstep && CanLeave(shape, cell, is_road);
  };
  for (int cell = 0; cell < shape.cells(); ++cell) {
    bool spare = is_road(cell);
    for (int turn = 0; turn < plan.turns && spare; ++turn)
      spare = !is_road(plan.TurnCell(cell, turn)) || is_spare(plan.TurnCell(cell, turn));
    for (int turn = 0; turn < plan.turns && spare; ++turn)
      ground.Unmark(plan.TurnCell(cell, turn), Ground::kRoad);
  }
}

}  // namespace mapwright::strategy
