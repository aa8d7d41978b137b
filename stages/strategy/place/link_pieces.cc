#include "stages/strategy/place/link_pieces.h"

#include <algorithm>
#include <climits>

#include "stages/core/status.h"
#include "stages/geometry/search.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {
namespace {

constexpr int kShoreReach = 14;
// A shipyard launches onto water that lies at most this far from its entrance.
constexpr Point kBerthReach = {2, 1};

// The steps from somewhere to each cell of the map, or kUnreached.
using Steps = std::vector<int>;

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
}

// The steps from a harbour's gate to the dry cells of the water zone near it, and to the water
// beside those, if the cells of `taken` are blocked.
Steps ShoreSteps(const Ground& ground, int gate, int water, const std::vector<int>& taken) {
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
  const Steps steps = ShoreSteps(ground, gate, water, {});
  int best = kNone;
  int least = INT_MAX;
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
// Harbours may share a shore, so it keeps clear of every gate and of other shipyards.
int FindShipyard(const Ground& ground, const Building& yard, int gate, int boat) {
  const Shape& shape = ground.shape();
  const Steps before = ShoreSteps(ground, gate, yard.zone, {});
  const auto dry = [&](int cell) { return before[cell] > 0 && !ground.Has(cell, Ground::kWater); };
  int found = kNone;
  ForNear(shape, shape.At(gate), kShoreReach, [&](int cell) {
    const Point at = shape.At(cell);
    if (found != kNone ||
        !AllInBox(shape, at + yard.footprint.low, at + yard.footprint.high,
                  [&](int next) {
                    return dry(next) && !ground.Has(next, Ground::kWatched | Ground::kApron);
                  }) ||
        !shape.Contains(at + Point{0, 1}) || !dry(cell + shape.width)) {
      return;
    }
    std::vector<int> taken = {cell};
    for (const Point step : yard.footprint.body) taken.push_back(shape.Index(at + step));
    const Steps after = ShoreSteps(ground, gate, yard.zone, taken);
    bool sound = after[boat] == before[boat];
    ForNear(shape, at, 3, [&](int next) {
      const bool needed = dry(next) || (before[next] > 0 && ground.Has(next, Ground::kBoat));
      sound = sound && (!needed || after[next] > 0 || Holds(taken, next));
    });
    int berths = 0;
    ForBox(shape, at - kBerthReach, at + kBerthReach, [&](int next) {
      if (!ground.Has(next, Ground::kWater)) return;
      berths += next != boat ? 1 : 0;
      // The game launches the boat at any free berth, so one must be able to board at each.
      sound = sound && after[next] > 0;
    });
    if (sound && berths > 0) found = cell;
  });
  return found;
}

struct Harbour {
  int link = 0;
  int water = 0;
  int mooring = 0;
};

// At all of the corresponding harbours, or at none.
void BuildShipyards(const std::vector<Harbour>& harbours, Ground& ground,
                    v1::Placement& placement) {
  const v1::Profile::Kind* kind = Named(ground.land().plan.profile->kinds(), "shipyard");
  if (kind == nullptr || harbours.empty()) return;
  Ground trial = ground;
  std::vector<v1::Placement::Piece> pieces;
  for (const Harbour& harbour : harbours) {
    Building yard(*kind, kind->forms(0), harbour.water);
    yard.link = harbour.link;
    const int cell =
        FindShipyard(trial, yard, ground.land().links[harbour.link].from, harbour.mooring);
    if (cell == kNone) return;
    trial.Stand(yard, cell);
    const Point at = ground.shape().At(cell);
    ForBox(ground.shape(), at - kBerthReach, at + kBerthReach, [&](int berth) {
      if (trial.Has(berth, Ground::kWater)) trial.Mark(berth, Ground::kReserved);
    });
    pieces.push_back(ToPiece(yard, ground.shape().At(cell)));
  }
  ground = std::move(trial);
  placement.mutable_pieces()->Add(pieces.begin(), pieces.end());
}

absl::Status BuildHarbours(const std::vector<int>& group, Ground& ground,
                           v1::Placement& placement) {
  const Land& land = ground.land();
  const ZonePlan& plan = land.plan;
  std::vector<Harbour> harbours;
  for (const int index : group) {
    const Edge& edge = plan.edges[index];
    if (plan.zones[edge.from].water == plan.zones[edge.to].water || !land.links[index].IsGap())
      continue;
    const int water = plan.zones[edge.from].water ? edge.from : edge.to;
    const int gate = land.links[index].from;
    const int mooring = plan.turns > 1 && !harbours.empty()
                            ? plan.TurnCell(harbours[0].mooring, edge.seat)
                            : FindMooring(ground, gate, water);
    if (mooring == kNone) return Exhausted("the harbour of link ", index, " has no water");

    const v1::Profile::Kind& kind = *Named(plan.profile->kinds(), "boat");
    Building boat(kind, kind.forms(0), water);
    boat.link = index;
    ground.Mark(mooring, Ground::kBoat);
    ForNear(land.shape(), land.shape().At(mooring), 2, [&](int cell) {
      ground.Mark(cell, land.zones[cell] == water ? Ground::kReserved : 0);
    });
    *placement.add_pieces() = ToPiece(boat, land.shape().At(mooring));
    harbours.push_back({index, water, mooring});
  }
  BuildShipyards(harbours, ground, placement);
  return absl::OkStatus();
}

}  // namespace

absl::Status BuildLinks(Ground& ground, v1::Placement& placement) {
  const Land& land = ground.land();
  for (int cell = 0; cell < land.cells.size(); ++cell) {
    if (land.cells[cell] == symbol::kOpen && land.water[cell] == 0 &&
        land.plan.zones[land.zones[cell]].water)
      ground.Mark(cell, Ground::kReserved | Ground::kNoRoad);
  }
  for (int index = 0; index < Count(land.links); ++index) {
    const Link& link = land.links[index];
    if (link.IsGap()) {
      land.shape().ForSides(link.from, [&](int cell) { ground.Mark(cell, Ground::kReserved); });
    } else {
      BuildEnds(index, ground, placement);
    }
    for (const int post : land.PostsOf(link)) ground.Watch(post);
    if (land.plan.graph->edges(index).road() != v1::Graph::Edge::ROAD_NEVER) continue;
    for (const int end : {link.from, link.to})
      ground.Mark(end + (link.IsGap() ? 0 : land.shape().width), Ground::kNoRoad);
  }
  for (const std::vector<int>& group : land.plan.edge_groups)
    MW_RETURN_IF_ERROR(BuildHarbours(group, ground, placement));
  return absl::OkStatus();
}

}  // namespace mapwright::strategy
