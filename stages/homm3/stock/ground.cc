#include "stages/homm3/stock/ground.h"

#include <map>
#include <vector>

#include "stages/strategy/model/topology.h"

namespace mapwright::homm3 {
namespace {

namespace symbol = strategy::symbol;

// The box between two steps from an entrance.
void AddBox(Area& area, Point entrance, Point low, Point high) {
  strategy::ForBox(area.shape(), entrance + low, entrance + high,
                   [&](int cell) { area.Add(cell); });
}

}  // namespace

void MarkGround(const strategy::Land& land, const strategy::PlacedPieces& placed, Draft& draft) {
  const Shape& shape = draft.shape();
  const auto planned = [&](char symbol) {
    return Area::Where(placed.cells, [&](char held) { return held == symbol; });
  };
  draft.Mark(planned(symbol::kWall), Draft::kBlocked | Draft::kSolid);
  draft.Mark(planned(symbol::kBuilding), Draft::kBuilding);
  draft.Mark(planned(symbol::kReserved), Draft::kReserved);
  draft.Mark(planned(symbol::kRoad), Draft::kReserved | Draft::kRoad);

  Area doors(shape);
  Area doorsteps(shape);
  Area plots(shape);
  Area hidden(shape);  // By a picture.
  Area slipways(shape);
  for (const strategy::Piece& piece : placed.pieces) {
    const Point at = shape.At(piece.entrance);
    const strategy::Footprint& footprint = piece.footprint;
    (piece.message->kind() == "marker" ? doorsteps : doors).Add(at);
    AddBox(doorsteps, at, {-1, 1}, {1, 1});
    AddBox(plots, at, footprint.low - Point{2, 2}, footprint.high + Point{2, 2});
    AddBox(hidden, at, footprint.low - Point{0, 2}, {footprint.high.x, -1});
    if (piece.message->kind() == "shipyard") AddBox(slipways, at, {-2, -1}, {2, 1});
  }
  const Area obstacles = draft.Where(Draft::kBlocked);
  const Area water = draft.Where(Draft::kWater);
  const Area seas = Area::Where(
      land.zones, [&](int zone) { return zone != strategy::kNone && land.plan.zones[zone].water; });
  // A boat lands only on an empty cell, and is launched only onto one.
  const Area shores = seas - water;
  const Area berths = slipways & water;
  draft.Mark(doors, Draft::kDoor);
  draft.Mark(plots, Draft::kPlot);
  draft.Mark(hidden & obstacles, Draft::kSolid);
  draft.Mark(doorsteps | shores | berths | (hidden - obstacles), Draft::kDoorstep);
}

void SetAsidePockets(Draft& draft) {
  struct Part {
    std::vector<int> cells;
    bool on_a_way = false;
  };
  std::vector<Part> parts;
  std::map<int, int> largest;  // By zone, the part that is its heart if no way shows that.
  Area rest = ~draft.Where(Draft::kNotFree);
  Flood flood(draft.shape().cells());
  for (const int first : rest) {
    Part& part = parts.emplace_back();
    part.cells = flood.Run({first}, [&](int cell, auto visit) {
      rest.Remove(cell);
      draft.shape().ForSides(cell, [&](int next) {
        if (draft.IsFree(next)) visit(next);
      });
    });
    int zone = strategy::kNone;
    for (const int cell : part.cells) {
      part.on_a_way = part.on_a_way || draft.Has(cell, Draft::kReserved);
      if (draft.ZoneAt(cell) == zone) continue;
      zone = draft.ZoneAt(cell);
      int& best = largest.try_emplace(zone, Count(parts) - 1).first->second;
      if (part.cells.size() > parts[best].cells.size()) best = Count(parts) - 1;
    }
  }
  for (const auto& [zone, part] : largest) parts[part].on_a_way = true;
  Area pockets(draft.shape());
  for (const Part& part : parts) {
    if (!part.on_a_way) pockets |= Area::Of(draft.shape(), part.cells);
  }
  draft.Mark(pockets, Draft::kReserved | Draft::kDoorstep);
}

}  // namespace mapwright::homm3
