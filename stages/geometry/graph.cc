#include "stages/geometry/graph.h"

#include <algorithm>
#include <cmath>

#include "stages/core/lists.h"
#include "stages/core/status.h"
#include "stages/geometry/grid.h"
#include "stages/geometry/naming.h"
#include "stages/geometry/search.h"

namespace mapwright {

absl::Status ValidateGraph(const v1::Graph& graph, std::string_view what) {
  const int nodes = graph.nodes_size();
  if (nodes == 0) return BadInput(TheNamed(what, "graph"), " has no nodes");
  if (nodes > kMaxGraphNodes || graph.edges_size() > kMaxGraphEdges) {
    return BadInput(TheNamed(what, "graph"), " is past the limit of ", kMaxGraphNodes,
                    " nodes and ", kMaxGraphEdges, " edges");
  }
  for (int i = 0; i < nodes; ++i) {
    const v1::Graph::Node& node = graph.nodes(i);
    constexpr double kHuge = 1e9;
    if (!(node.size() >= 0 && node.size() < kHuge && std::abs(node.x()) < kHuge &&
          std::abs(node.y()) < kHuge)) {
      return BadInput("node ", i, " of ", TheNamed(what, "graph"),
                      " has a size or place that is out of range");
    }
  }
  for (int i = 0; i < graph.edges_size(); ++i) {
    const v1::Graph::Edge& edge = graph.edges(i);
    if (std::min(edge.from(), edge.to()) < 0 || std::max(edge.from(), edge.to()) >= nodes ||
        (edge.from() == edge.to() && edge.kind() != "teleport")) {
      return BadInput("edge ", i, " of ", TheNamed(what, "graph"), " joins ", edge.from(), " and ",
                      edge.to(), "; it needs two different nodes from 0 to ", nodes - 1);
    }
  }
  return absl::OkStatus();
}

Adjacency AdjacencyOf(const v1::Graph& graph) {
  Adjacency adjacency(graph.nodes_size());
  for (const v1::Graph::Edge& edge : graph.edges()) {
    adjacency[edge.from()].push_back(edge.to());
    adjacency[edge.to()].push_back(edge.from());
  }
  return adjacency;
}

std::vector<int> HopsFrom(const Adjacency& adjacency, int start) {
  return StepsFrom(Count(adjacency), {start}, [&](int node, auto visit) {
    for (const int next : adjacency[node]) visit(next);
  });
}

bool IsConnected(const Adjacency& adjacency) {
  if (adjacency.empty()) return true;
  const std::vector<int> hops = HopsFrom(adjacency, 0);
  return !Holds(hops, kUnreached);
}

}  // namespace mapwright
