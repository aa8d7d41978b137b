#include "stages/strategy/place/link_pieces.h"

#include <algorithm>
#include <optional>

#include "stages/core/search.h"
#include "stages/core/status.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {
namespace {

constexpr int kShoreReach = 14;

void BuildEnds(int index, Ground& ground, v1::Placement& placement) {
  const Land& land = ground.land();
  const Link& link = land.links[index];
  const v1::Profile::Kind& kind =
      *Named(land.plan.profile->kinds(), link.teleport ? "teleporter" : "stairs");
  for (const int end : {link.from, link.to}) {
    if (ground.Has(end, Ground::kDoor)) continue;
    Building building(kind, kind.forms(link.teleport ? link.channel : 0), land.zones[end]);
    building.link = index;
    ground.Stand(building, end);
    *placement.add_pieces() = ToPiece(building, land.shape().At(end));
  }
  for (const Link& other : land.links) {
    if (&other != &link && !(link.teleport && other.teleport && other.channel == link.channel))
      continue;
    for (const int end : {link.from, link.to}) {
      ground.AddJump(end, other.from);
      ground.AddJump(end, other.to);
    }
  }
}

// The steps from a harbour's gate to the dry cells of the water zone near it, and to the water
// beside those, if the cells of `taken` are blocked.
Field ShoreSteps(const Ground& ground, int gate, int water, const std::vector<int>& taken) {
  Flood flood(ground.shape().cells());
  flood.Run({gate}, [&](int cell, auto visit) {
    if (ground.Has(cell, Ground::kWater) || flood.steps()[cell] >= kShoreReach) return;
    ground.shape().ForAround(cell, [&](int next) {
      if (ground.land().zones[next] == water &&
          !ground.Has(next, Ground::kWall | Ground::kBody | Ground::kDoor) && !Holds(taken, next))
        visit(next);
    });
  });
  return flood.steps();
}

// The nearest water to the gate that is not a nook, so that the boat bars no way and can leave.
int FindMooring(const Ground& ground, int gate, int water) {
  const Field steps = ShoreSteps(ground, gate, water, {});
  int best = kNone;
  int least = kFar;
  ForNear(ground.shape(), ground.shape().At(gate), kShoreReach, [&](int cell) {
    if (steps[cell] <= 0 || !ground.Has(cell, Ground::kWater) || ground.Has(cell, Ground::kBoat))
      return;
    const int cost = steps[cell] * 2 - CountAround(ground.shape(), cell, [&](int next) {
                       return ground.Has(next, Ground::kWater);
                     });
    best = cost < least ? cell : best;
    least = std::min(least, cost);
  });
  return best;
}

// A place on the shore with water at its berths that leaves the whole shore, and the boat, in
// reach.
int FindShipyard(const Ground& ground, const Building& yard, int gate, int boat) {
  const Shape& shape = ground.shape();
  const Field before = ShoreSteps(ground, gate, yard.zone, {});
  const auto dry = [&](int cell) { return before[cell] > 0 && !ground.Has(cell, Ground::kWater); };
  int found = kNone;
  ForNear(shape, shape.At(gate), kShoreReach, [&](int cell) {
    const Point at = shape.At(cell);
    if (found != kNone ||
        !AllInBox(shape, at + yard.footprint.low, at + yard.footprint.high,
                  [&](int next) { return dry(next) && before[next] > 1; }) ||
        !shape.Contains(at + Point{0, 1}) || !dry(cell + shape.width)) {
      return;
    }
    std::vector<int> taken = {cell};
    for (const Point step : yard.footprint.body) taken.push_back(shape.Index(at + step));
    const Field after = ShoreSteps(ground, gate, yard.zone, taken);
    bool sound = after[boat] == before[boat];
    ForNear(shape, at, 3, [&](int next) {
      sound = sound && (!dry(next) || after[next] > 0 || Holds(taken, next));
    });
    int berths = 0;
    ForBox(shape, at - Point{2, 1}, at + Point{2, 1}, [&](int next) {
      if (!ground.Has(next, Ground::kWater)) return;
      berths += next != boat ? 1 : 0;
      // The game launches the boat at any free berth, so one must be able to board at each.
      sound = sound && after[next] > 0;
    });
    if (sound && berths > 0) found = cell;
  });
  return found;
}

absl::Status BuildHarbours(const std::vector<int>& group, Ground& ground,
                           v1::Placement& placement) {
  const Land& land = ground.land();
  const Plan& plan = land.plan;
  const v1::Profile::Kind* shipyard = Named(plan.profile->kinds(), "shipyard");
  std::vector<std::pair<Building, int>> yards;
  int first_mooring = kNone;
  bool all_fit = shipyard != nullptr;
  for (const int index : group) {
    const Edge& edge = plan.edges[index];
    if (plan.zones[edge.from].water == plan.zones[edge.to].water || !land.links[index].IsGap())
      continue;
    const int water = plan.zones[edge.from].water ? edge.from : edge.to;
    const int gate = land.links[index].from;
    const int mooring = plan.turns > 1 && first_mooring != kNone
                            ? plan.TurnCell(first_mooring, edge.seat)
                            : FindMooring(ground, gate, water);
    if (mooring == kNone) return Exhausted("the harbour of link ", index, " has no water");
    if (first_mooring == kNone) first_mooring = mooring;
    const v1::Profile::Kind& kind = *Named(plan.profile->kinds(), "boat");
    Building boat(kind, kind.forms(0), water);
    boat.link = index;
    ground.Mark(mooring, Ground::kBoat);
    ForNear(land.shape(), land.shape().At(mooring), 2, [&](int cell) {
      ground.Mark(cell, land.zones[cell] == water ? Ground::kReserved : 0);
    });
    *placement.add_pieces() = ToPiece(boat, land.shape().At(mooring));
    if (!all_fit) continue;
    Building yard(*shipyard, shipyard->forms(0), water);
    yard.link = index;
    yards.emplace_back(yard, FindShipyard(ground, yard, gate, mooring));
    all_fit = yards.back().second != kNone;
  }
  for (const auto& [yard, cell] : yards) {
    if (!all_fit) break;
    ground.Stand(yard, cell);
    *placement.add_pieces() = ToPiece(yard, land.shape().At(cell));
  }
  return absl::OkStatus();
}

}  // namespace

absl::Status BuildLinks(Ground& ground, v1::Placement& placement) {
  const Land& land = ground.land();
  for (int cell = 0; cell < land.cells.size(); ++cell) {
    if (land.cells[cell] == '.' && land.water[cell] == 0 && land.plan.zones[land.zones[cell]].water)
      ground.Mark(cell, Ground::kReserved);
  }
  for (int index = 0; index < Count(land.links); ++index) {
    const Link& link = land.links[index];
    if (link.IsGap()) {
      land.shape().ForSides(link.from, [&](int cell) { ground.Mark(cell, Ground::kReserved); });
    } else {
      BuildEnds(index, ground, placement);
    }
    for (const int post : land.PostsOf(link)) ground.Watch(post);
  }
  for (const std::vector<int>& group : land.plan.edge_groups)
    MW_RETURN_IF_ERROR(BuildHarbours(group, ground, placement));
  return absl::OkStatus();
}

}  // namespace mapwright::strategy
