#include "stages/strategy/project/borders.h"

#include <tuple>

#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {
namespace {

// A quick test that clears most cells. It takes no notice of the grid's edges, so only its "yes"
// can be relied on.
bool IsLikeAllAround(const Grid<int>& grid, int cell) {
  if (cell <= grid.width() || cell + grid.width() + 1 >= grid.size()) return false;
  int unlike = 0;
  for (const int row : {cell - grid.width(), cell, cell + grid.width()})
    unlike |=
        (grid[row - 1] ^ grid[cell]) | (grid[row] ^ grid[cell]) | (grid[row + 1] ^ grid[cell]);
  return unlike == 0;
}

// Which of two zones bears the border between them. Copies take turns, so that they lose as much.
bool GivesWay(const ZonePlan& plan, const Zone& own, const Zone& other, int cell) {
  const auto rank = [](const Zone& zone) {
    return std::tuple(zone.water, zone.start, -zone.group);
  };
  if (own.group != other.group) return rank(own) < rank(other);
  const int copies = Count(plan.zone_groups[own.group]);
  const int ahead = (other.seat - own.seat + copies) % copies;
  if (2 * ahead != copies) return 2 * ahead < copies;
  return (own.seat < other.seat) == (plan.shape.At(cell).y < plan.shape.height / 2);
}

}  // namespace

Grid<int> OpenCells(const Regions& regions) {
  const ZonePlan& plan = regions.plan();
  const Shape& shape = plan.shape;
  Grid<int> open(shape);
  for (int cell = 0; cell < open.size(); ++cell) open[cell] = regions.zone(cell);
  const auto shut = [&](int cell) {
    for (int turn = 0; turn < plan.turns; ++turn) open[plan.TurnCell(cell, turn)] = kNone;
  };
  std::vector<int> touching;
  for (int cell = 0; cell < open.size(); ++cell) {
    if (open[cell] != kNone && !IsLikeAllAround(open, cell) &&
        CountAround(shape, cell, [&](int next) { return open[next] != open[cell]; }) > 0)
      touching.push_back(cell);
  }
  // The second pass closes what the first leaves where the border changes sides.
  for (const bool any_side : {false, true}) {
    for (const int cell : touching) {
      const int own = open[cell];
      const auto outranks = [&](int next) {
        return open[next] != kNone && open[next] != own &&
               (any_side || GivesWay(plan, plan.zones[own], plan.zones[open[next]], cell));
      };
      if (own != kNone && CountAround(shape, cell, outranks) > 0) shut(cell);
    }
  }
  // First the water alone, since a boat cannot cross a shore; then each zone as a whole.
  for (const bool water_only : {true, false}) {
    Grid<int> labels = open;
    bool any = false;
    for (int cell = 0; cell < open.size(); ++cell) {
      if (water_only && !regions.IsWater(cell)) labels[cell] = kNone;
      any = any || labels[cell] != kNone;
    }
    if (!any) continue;
    const Grid<uint8_t> kept = InLargestPiece(labels, Count(plan.zones));
    for (int cell = 0; cell < open.size(); ++cell) {
      if (labels[cell] != kNone && kept[cell] == 0) shut(cell);
    }
  }
  return open;
}

Area Inland(const Shape& shape, int margin) {
  Area area(shape);
  for (int z = 0; z < shape.levels; ++z) {
    for (int y = margin; y < shape.height - margin; ++y) {
      for (int x = margin; x < shape.width - margin; ++x) area.Add(Point{x, y, z});
    }
  }
  return area;
}

Area Clearings(const Grid<int>& open, int reach) {
  const Area closed = Area::Where(open, [](int zone) { return zone == kNone; });
  return Inland(open.shape(), reach) - closed.Grown(reach);
}

}  // namespace mapwright::strategy
