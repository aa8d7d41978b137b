// Finds a place for each node of a graph.
#pragma once

#include <vector>

#include "proto/common.pb.h"
#include "render/draw/geometry.h"

namespace mapwright::render {

// The usual length of an edge in a layout.
inline constexpr double kEdgeLength = 3.6;

// Keeps the graph's own drawing if every node has a position, and otherwise makes distances on the
// page follow distances in the graph. Nodes are then moved apart until each has room. The graph
// must pass ValidateGraph. One of many hundreds of nodes is only put in rows.
std::vector<Vec> LayOutGraph(const v1::Graph& graph);

}  // namespace mapwright::render
