// Which zones and links of a graph are each player's copy of the same thing.
//
// The graph's symmetries decide. Where they leave like starts apart, as one slip in a template
// does, the lands are matched outwards from those starts for as long as they stay alike.
#pragma once

#include <vector>

#include "stages/strategy/symmetry/symmetries.h"

namespace mapwright::strategy {

struct Correspondence {
  // As Graph's `origin`: equal for those that correspond, from 1.
  std::vector<int> zone_origins;
  std::vector<int> edge_origins;
  // The edges to turn round, so that corresponding ones run the same way.
  std::vector<bool> reversed;
  // For each zone, the players who are nearest. Corresponding zones list theirs in like order.
  std::vector<std::vector<int>> players;
  // For each player, a number from 1 that those share from whose starts the graph looks the same.
  std::vector<int> start_kinds;
};

// The graph must be connected, and no other zone may have the colour of a start. `starts` has each
// player's zone, and `lengths` each edge's length above 0, which must follow from its colour.
Correspondence FindCorrespondence(const ColouredGraph& graph, const std::vector<int>& starts,
                                  const std::vector<int>& lengths);

}  // namespace mapwright::strategy
