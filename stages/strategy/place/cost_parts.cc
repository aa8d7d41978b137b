#include "stages/strategy/place/cost_parts.h"

#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {

PlaceTable::PlaceTable(Worksite& site, const Problem& problem) : site_(site), problem_(problem) {
  for (const Building* building : problem.buildings) {
    genes_.push_back({site.survey().ApproachTo(*building),
                      std::vector<int>(site.survey().GridOf(building->zone).size(), kNone),
                      {},
                      {}});
  }
}

PlaceTable::Row PlaceTable::At(int gene, int cell) {
  constexpr int kNear = 3;
  const Building& building = *problem_.buildings[gene];
  const Ground& ground = site_.ground();
  Survey& survey = site_.survey();
  Gene& table = genes_[gene];
  const Point at = ground.shape().At(cell);
  const size_t ends = survey.EndsOf(building.zone).size();
  int& row = table.row_of[survey.GridOf(building.zone).Index(at)];
  if (row == kNone) {
    row = Count(table.walls);
    const bool stands = site_.EntranceOf(problem_.indices[gene]) != kNone;
    for (int end = 0; end < static_cast<int>(ends); ++end) {
      table.rides.push_back(stands ? Ride{survey.FromEnd(building.zone, end, cell, Metric::kSteps),
                                          survey.FromEnd(building.zone, end, cell, Metric::kPoints)}
                                   : survey.IfBuilt(table.approach, end, cell));
    }
    int walls = 0;
    ForBox(ground.shape(), at + building.footprint.low - Point{kNear, kNear},
           at + building.footprint.high + Point{kNear, 0},
           [&](int next) { walls += ground.Has(next, Ground::kWall) ? 1 : 0; });
    table.walls.push_back(walls);
  }
  return {std::span(table.rides).subspan(row * ends, ends), at, table.walls[row]};
}

}  // namespace mapwright::strategy
