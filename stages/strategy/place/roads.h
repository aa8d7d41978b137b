// Roads, joined side to side.
#pragma once

#include <vector>

#include "stages/strategy/place/ground.h"

namespace mapwright::strategy {

// Joins the cells to one another, and to the zone's roads if it has any, along a spanning tree
// grown by Prim's method. Roads follow reserved ways where they can, and keep clear of guards'
// posts. On a mirror map they are the same in all copies, but for the cells around buildings.
void BuildRoads(Ground& ground, int zone, std::vector<int> ends);

}  // namespace mapwright::strategy
