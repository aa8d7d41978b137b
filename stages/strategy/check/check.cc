#include "stages/strategy/check/check.h"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/report.h"
#include "stages/core/status.h"
#include "stages/geometry/graph.h"
#include "stages/geometry/search.h"

namespace mapwright::strategy {
namespace {

// More starts than any game has players are not worth a column each.
constexpr size_t kMaxStarts = 16;

void CompareStarts(const v1::Graph& graph, const Adjacency& adjacency, v1::Report& report) {
  std::vector<int> starts;
  for (int node = 0; node < graph.nodes_size(); ++node) {
    if (graph.nodes(node).start()) starts.push_back(node);
  }
  if (starts.size() < 2 || starts.size() > kMaxStarts) return;
  for (const int start : starts) {
    const std::vector<int> hops = HopsFrom(adjacency, start);
    int nearest = graph.nodes_size();
    for (const int other : starts) {
      if (other != start) nearest = std::min(nearest, hops[other]);
    }
    v1::Report::Column& column = *report.add_per_player();
    column.set_name(Cat("start ", report.per_player_size()));
    AddFigure(column, "enemy_links", "links to the nearest other start", nearest);
  }
  AddSpreads(report);
}

}  // namespace

absl::StatusOr<v1::Report> CheckZones(const v1::Map& map) {
  const v1::Graph& graph = map.has_mlml() ? map.mlml().graph() : map.lml().graph();
  MW_RETURN_IF_ERROR(ValidateGraph(graph, "zone"));
  const Adjacency adjacency = AdjacencyOf(graph);

  v1::Report report;
  report.set_family("graph");
  AddFigure(report, "nodes", "zones or rooms", graph.nodes_size());
  AddFigure(report, "edges", "links", graph.edges_size());
  const auto dead_ends = std::count_if(adjacency.begin(), adjacency.end(),
                                       [](const auto& ends) { return ends.size() == 1; });
  AddFigure(report, "dead_ends", "dead ends", static_cast<double>(dead_ends));
  report.add_remarks("Only the graph was checked, since no finished game map is built on it.");

  const std::vector<int> hops = HopsFrom(adjacency, 0);
  const auto cut_off = std::find(hops.begin(), hops.end(), kUnreached);
  if (cut_off == hops.end()) {
    CompareStarts(graph, adjacency, report);
  } else {
    AddFault(report, "unreachable",
             Cat("no way leads from node 0 to node ", cut_off - hops.begin()));
  }
  return report;
}

}  // namespace mapwright::strategy
