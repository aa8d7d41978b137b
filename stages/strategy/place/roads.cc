#include "stages/strategy/place/roads.h"

#include <algorithm>

#include "stages/core/search.h"

namespace mapwright::strategy {
namespace {

constexpr int kUnpaved =
    Ground::kWall | Ground::kBody | Ground::kDoor | Ground::kWater | Ground::kNoRoad;

void Pave(Ground& ground, int cell) {
  const Plan& plan = ground.land().plan;
  bool in_plot = false;
  for (int turn = 0; turn < plan.turns; ++turn)
    in_plot = in_plot || ground.Has(plan.TurnCell(cell, turn), Ground::kApron);
  for (int turn = 0; turn < (in_plot ? 1 : plan.turns); ++turn)
    ground.Mark(plan.TurnCell(cell, turn), Ground::kRoad | Ground::kReserved);
}

int Toll(const Ground& ground, int cell) {
  if (ground.Has(cell, Ground::kRoad)) return 4;
  return (ground.Has(cell, Ground::kReserved) ? 10 : 16) +
         static_cast<int>(14 * ground.Roughness(cell)) +
         (ground.Has(cell, Ground::kWatched) ? 60 : 0);
}

}  // namespace

void BuildRoads(Ground& ground, int zone, std::vector<int> ends) {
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
    return usable(b) && Toll(ground, b) < Toll(ground, a) ? b : a;
  };
  Flood tree(shape.cells());
  const int root = ends[0];
  Pave(ground, root);
  while (true) {
    std::vector<int> starts = tree.Run({root}, [&](int cell, auto visit) {
      shape.ForSides(cell, [&](int next) {
        if (ground.Has(next, Ground::kRoad) && usable(next)) visit(next);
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
              visit(next, Toll(ground, next) + (via == next ? 0 : Toll(ground, via) * 2 / 5));
          });
        },
        [&](int cell) { return Holds(ends, cell); });
    if (routes.goal == kUnreached) return;
    const std::vector<int> way = routes.WayBack(routes.goal);
    for (int i = 0; i + 1 < Count(way); ++i) {
      Pave(ground, corner(way[i + 1], way[i]));
      Pave(ground, way[i]);
    }
  }
}

}  // namespace mapwright::strategy
