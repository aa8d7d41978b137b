// The zone graph as points in the plane.
#pragma once

#include <utility>
#include <vector>

#include "stages/core/random.h"
#include "stages/strategy/model/plan.h"

namespace mapwright::strategy {

struct Vertex {
  int zone = 0;
  double share = 0;  // Of its level's area.
  Vec at;
};

struct Embedding {
  std::vector<Vertex> vertices;
  std::vector<std::pair<int, int>> cycles;  // The edges inside zones.
  std::vector<std::pair<int, int>> links;  // For each edge of the plan, the vertices that it joins.
  bool drawn = false;                      // The plan came with a drawing.
};

// Splits each large zone into a cycle of vertices, placed by the plan's drawing if it has one.
Embedding SplitIntoCycles(const ZonePlan& plan, Random& random);

// Moves the vertices so that their distances are like those in the graph, by lowering Sammon's
// stress. The plan's drawing gets one to three gentle rounds, and never a further crossing; a plan
// without one gets forty. The result lies in the unit circle.
Embedding SammonMap(const ZonePlan& plan, Embedding embedding, Random& random);

// Turns the circle by a random angle and stretches it over the square map, in cells.
Embedding StretchOverMap(const ZonePlan& plan, Embedding embedding, Random& random);

}  // namespace mapwright::strategy
