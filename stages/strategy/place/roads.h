// Roads, joined side to side.
#pragma once

#include <vector>

#include "stages/strategy/place/ground.h"

namespace mapwright::strategy {

// Joins the cells to one another, and to the zone's roads if it has any, along a spanning tree
// grown by Prim's method. Roads follow reserved ways where they can, and keep clear of guards'
// posts. On a mirror map they are the same in all copies, but for the cells around buildings.
void BuildRoads(Ground& ground, int zone, std::vector<int> ends);

// A road along a shortest way, so that equal steps cost about equal movement points.
void BuildDirectRoad(Ground& ground, int zone, int from, int to);

// Takes a cell out of each 2 x 2 block of road that can spare one.
void UntieKnots(Ground& ground);

}  // namespace mapwright::strategy
