// Whether all players see the same graph.
#pragma once

#include "proto/common.pb.h"

namespace mapwright::strategy {

// Unfolds the graph into a tree from each start, as deep as the graph is large, and compares the
// trees by zone kinds, levels and links; also by features, for starts with the same bonus.
bool IsSameFromEveryStart(const v1::Graph& graph);

}  // namespace mapwright::strategy
