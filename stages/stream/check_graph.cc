#include "stages/stream/check_graph.h"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "stages/core/graph.h"
#include "stages/core/scores.h"
#include "stages/core/search.h"
#include "stages/core/status.h"

namespace mapwright::stream {
namespace {

using google::protobuf::FieldDescriptor;
using google::protobuf::Message;

// More starts than any game has players are not worth a column each.
constexpr size_t kMaxStarts = 16;

const v1::Graph* NewestGraph(const Message& map) {
  std::vector<const FieldDescriptor*> fields;
  map.GetReflection()->ListFields(map, &fields);
  const v1::Graph* newest = nullptr;
  for (const FieldDescriptor* field : fields) {
    const FieldDescriptor* graph = field->message_type()->FindFieldByName("graph");
    if (graph == nullptr || graph->message_type() != v1::Graph::descriptor()) continue;
    const Message& layer = map.GetReflection()->GetMessage(map, field);
    newest = static_cast<const v1::Graph*>(&layer.GetReflection()->GetMessage(layer, graph));
  }
  return newest;
}

v1::Report::Figure Figure(const std::string& name, const std::string& label,
                          std::optional<double> value) {
  v1::Report::Figure figure;
  figure.set_name(name);
  figure.set_label(label);
  if (value) figure.set_value(*value);
  return figure;
}

void CompareStarts(const v1::Graph& graph, const Adjacency& adjacency, v1::Report& report) {
  std::vector<int> starts;
  for (int node = 0; node < graph.nodes_size(); ++node) {
    if (graph.nodes(node).start()) starts.push_back(node);
  }
  if (starts.size() < 2 || starts.size() > kMaxStarts) return;
  const std::string name = "enemy_links";
  const std::string label = "links to the nearest other start";
  std::vector<double> distances;
  for (const int start : starts) {
    const std::vector<int> hops = HopsFrom(adjacency, start);
    int nearest = graph.nodes_size();
    for (const int other : starts) {
      if (other != start) nearest = std::min(nearest, hops[other]);
    }
    distances.push_back(nearest);
    v1::Report::Column& column = *report.add_per_player();
    column.set_name(Cat("start ", report.per_player_size()));
    *column.add_figures() = Figure(name, label, nearest);
  }
  *report.add_spread() = Figure(name, label, Spread(distances));
}

}  // namespace

absl::StatusOr<v1::Report> CheckGraph(const Message& map) {
  const v1::Graph* graph = NewestGraph(map);
  if (graph == nullptr)
    return BadInput("the map has no layer to check; give it the output of a stage or of mw-import");
  MW_RETURN_IF_ERROR(ValidateGraph(*graph, "the map's graph"));
  const Adjacency adjacency = AdjacencyOf(*graph);

  v1::Report report;
  report.set_family("graph");
  *report.add_figures() = Figure("nodes", "zones or rooms", graph->nodes_size());
  *report.add_figures() = Figure("edges", "links", graph->edges_size());
  const auto dead_ends = std::count_if(adjacency.begin(), adjacency.end(),
                                       [](const auto& ends) { return ends.size() == 1; });
  *report.add_figures() = Figure("dead_ends", "dead ends", static_cast<double>(dead_ends));
  report.add_remarks("Only the graph was checked, since no finished game map is built on it.");

  const std::vector<int> hops = HopsFrom(adjacency, 0);
  const auto cut_off = std::find(hops.begin(), hops.end(), kUnreached);
  if (cut_off == hops.end()) {
    CompareStarts(*graph, adjacency, report);
  } else {
    v1::Report::Fault& fault = *report.add_faults();
    fault.set_kind("unreachable");
    fault.set_detail(Cat("no way leads from node 0 to node ", cut_off - hops.begin()));
  }
  return report;
}

}  // namespace mapwright::stream
