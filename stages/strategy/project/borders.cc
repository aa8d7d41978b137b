#include "stages/strategy/project/borders.h"

#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {
namespace {

// Of two zones that touch, the one of lower rank bears the border.
int Rank(const Zone& zone) { return zone.water ? 2 : zone.start ? 1 : 0; }

}  // namespace

Grid<int> OpenCells(const Regions& regions) {
  const Plan& plan = regions.plan();
  const Shape& shape = plan.shape;
  Grid<int> open(shape);
  for (int cell = 0; cell < open.size(); ++cell) open[cell] = regions.zone(cell);
  const auto shut = [&](int cell) {
    for (int turn = 0; turn < plan.turns; ++turn) open[plan.TurnCell(cell, turn)] = kNone;
  };
  std::vector<int> touching;
  for (int cell = 0; cell < open.size(); ++cell) {
    if (open[cell] != kNone &&
        CountAround(shape, cell, [&](int next) { return open[next] != open[cell]; }) > 0)
      touching.push_back(cell);
  }
  for (const int margin : {1, 0}) {
    for (const int cell : touching) {
      const int own = open[cell];
      const auto outranks = [&](int next) {
        return open[next] != kNone && open[next] != own &&
               Rank(plan.zones[open[next]]) >= Rank(plan.zones[own]) + margin;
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

}  // namespace mapwright::strategy
