#include "stages/strategy/twins/twins.h"

#include "stages/core/status.h"
#include "stages/geometry/raster.h"

namespace mapwright::strategy {
namespace {

bool AreZonesTwins(const ZonePlan& plan) {
  const int half = Count(plan.zones) / 2;
  for (int zone = 0; zone < half; ++zone) {
    const auto& above = plan.graph->nodes(zone).features();
    const auto& below = plan.graph->nodes(zone + half).features();
    const auto same = [](const v1::Graph::Feature& a, const v1::Graph::Feature& b) {
      return a.kind() == b.kind() && a.origin() == b.origin();
    };
    if (plan.zones[zone].z != 0 || plan.zones[zone + half].z != 1 ||
        plan.zones[zone].group != plan.zones[zone + half].group ||
        !std::equal(above.begin(), above.end(), below.begin(), below.end(), same))
      return false;
  }
  return Count(plan.zones) == 2 * half;
}

bool AreEdgesTwins(const ZonePlan& plan) {
  const int half = Count(plan.zones) / 2;
  const auto is_first = [&](const Edge& edge) { return edge.from < half; };
  const auto end = std::find_if_not(plan.edges.begin(), plan.edges.end(), is_first);
  auto copy = end;
  for (auto edge = plan.edges.begin(); edge != end; ++edge) {
    if (edge->to == edge->from + half) continue;
    if (edge->to >= half) {
      const Edge& first = *edge++;
      if (edge == end || edge->from != first.to - half || edge->to != first.from + half ||
          !first.teleport || !edge->teleport)
        return false;
      continue;
    }
    if (copy == plan.edges.end() || edge->from == edge->to || copy->from != edge->from + half ||
        copy->to != edge->to + half || copy->teleport != edge->teleport ||
        copy->group != edge->group)
      return false;
    ++copy;
  }
  return copy == plan.edges.end();
}

}  // namespace

absl::Status CheckTwinLevels(const ZonePlan& plan) {
  if (AreZonesTwins(plan) && AreEdgesTwins(plan)) return absl::OkStatus();
  return BadInput(
      "the zone graph's levels are not copies of each other; mend it or unset twin_levels");
}

absl::Status CopyPlacement(const ZonePlan& plan, v1::Placement& placement) {
  MW_RETURN_IF_ERROR(CheckTwinLevels(plan));
  const int half = Count(plan.zones) / 2;
  // Twin zones list their pieces in the same order.
  std::vector<std::vector<v1::Placement::Piece*>> pieces(plan.zones.size());
  for (v1::Placement::Piece& piece : *placement.mutable_pieces()) {
    if (!piece.has_link()) pieces[piece.zone()].push_back(&piece);
  }
  for (int zone = 0; zone < half; ++zone) {
    for (int i = 0; i < Count(pieces[zone]); ++i) {
      v1::Placement::Piece& below = *pieces[zone + half][i];
      *below.mutable_anchor() = pieces[zone][i]->anchor();
      *below.mutable_entrance() = pieces[zone][i]->entrance();
      below.mutable_anchor()->set_z(1);
      below.mutable_entrance()->set_z(1);
    }
  }
  MW_ASSIGN_OR_RETURN(Grid<char> cells, ReadSymbols(placement.cells(), "placement's cell"));
  CopyFirstLevel(cells);
  *placement.mutable_cells() = WriteSymbols(cells);
  return absl::OkStatus();
}

}  // namespace mapwright::strategy
