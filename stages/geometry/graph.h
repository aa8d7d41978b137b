// Questions about the zone or room graph that every family of maps has.
#pragma once

#include <absl/status/status.h>

#include <string_view>
#include <vector>

#include "proto/common.pb.h"

namespace mapwright {

inline constexpr int kMaxGraphNodes = 20000;
inline constexpr int kMaxGraphEdges = 80000;

// For each node, the other end of each of its edges.
using Adjacency = std::vector<std::vector<int>>;

// An error, naming the graph by `what`, if it is empty or too large, or if an edge leads to no
// node or to its own start. The other functions need a graph that passes.
absl::Status ValidateGraph(const v1::Graph& graph, std::string_view what);

// Whether zones of this kind are water.
inline bool IsWater(std::string_view kind) { return kind == "lake" || kind == "sea"; }

Adjacency AdjacencyOf(const v1::Graph& graph);

// Edges from `start` to each node, or kUnreached.
std::vector<int> HopsFrom(const Adjacency& adjacency, int start);

bool IsConnected(const Adjacency& adjacency);

}  // namespace mapwright
