// The ways in which a graph can be laid onto itself.
#pragma once

#include <vector>

namespace mapwright::strategy {

// Nodes, or edges, of one colour can stand in for each other. Edges have no direction; several may
// join the same nodes, and one may join a node to itself.
struct ColouredGraph {
  struct Edge {
    int from = 0;
    int to = 0;
    int colour = 0;
  };

  std::vector<int> colours;  // One for each node.
  std::vector<Edge> edges;
};

// For each node, the node that takes its place.
using Permutation = std::vector<int>;

// Symmetries from which, applied one after another, any node can be taken to each that is like it.
// The search is bounded, so on a graph of hundreds of like nodes it may miss some.
std::vector<Permutation> FindSymmetries(const ColouredGraph& graph);

}  // namespace mapwright::strategy
