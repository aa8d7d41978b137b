#include "stages/strategy/mlml/views.h"

#include <map>
#include <set>
#include <vector>

#include "stages/core/random.h"

namespace mapwright::strategy {
namespace {

// A sum of hashes does not depend on the order of its terms.
uint64_t FeatureHash(const v1::Graph::Node& node) {
  uint64_t sum = 0;
  for (const v1::Graph::Feature& feature : node.features())
    sum += Mix(Mix(0, feature.kind()), feature.value());
  return sum;
}

uint64_t ViewFrom(const v1::Graph& graph, int start) {
  std::vector<uint64_t> hashes;
  for (const v1::Graph::Node& node : graph.nodes()) {
    const bool root = static_cast<int>(hashes.size()) == start;
    hashes.push_back(Mix(Mix(Mix(root ? 1 : 0, node.kind()), node.level() * 2 + node.z()),
                         node.start() ? 1 : 0));
  }
  for (int depth = 0; depth < graph.nodes_size(); ++depth) {
    std::vector<uint64_t> deeper = hashes;
    for (const v1::Graph::Edge& edge : graph.edges()) {
      const uint64_t way = Mix(edge.level(), edge.network());
      deeper[edge.from()] += Mix(way, hashes[edge.to()]);
      deeper[edge.to()] += Mix(way, hashes[edge.from()]);
    }
    hashes = std::move(deeper);
  }
  return hashes[start];
}

}  // namespace

bool IsSameFromEveryStart(const v1::Graph& graph) {
  std::set<uint64_t> views;
  std::map<double, std::set<uint64_t>> holdings;
  for (int i = 0; i < graph.nodes_size(); ++i) {
    const v1::Graph::Node& start = graph.nodes(i);
    if (!start.start()) continue;
    views.insert(ViewFrom(graph, i));
    uint64_t held = 0;
    for (const v1::Graph::Node& node : graph.nodes()) {
      for (const int player : node.players())
        held += player == start.players(0) ? Mix(node.level(), FeatureHash(node)) : 0;
    }
    holdings[start.bonus()].insert(held);
    if (holdings[start.bonus()].size() > 1) return false;
  }
  return views.size() == 1;
}

}  // namespace mapwright::strategy
