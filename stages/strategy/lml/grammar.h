// The graph grammar that deals a player's content out to zones.
#pragma once

#include <utility>
#include <vector>

#include "stages/core/random.h"
#include "stages/strategy/lml/content.h"

namespace mapwright::strategy {

struct GrammarNode {
  std::vector<ZoneClass> zones;  // Sorted. A node is final when there is one.
  std::vector<Feature> features;
};

struct GrammarGraph {
  std::vector<GrammarNode> nodes;          // Node 0 is the start.
  std::vector<std::pair<int, int>> edges;  // From the end nearer to the start.

  int Degree(int node) const;
};

// Starts from one node that holds everything, and applies the paper's four rules until all nodes
// are final; then attaches the annexes. The links depend on the zones, the outers and the random
// numbers alone, so richer content gets the same ones.
GrammarGraph RunGrammar(const Content& content, int branching, Random random);

}  // namespace mapwright::strategy
