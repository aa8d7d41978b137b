// Roads, joined side to side.
#pragma once

#include <vector>

#include "stages/strategy/place/worksite.h"

namespace mapwright::strategy {

// Joins each cell to the roads that lead to the first, the nearest one first. Roads follow reserved
// ways where they can, and keep clear of guards' posts and of the map's edge. On a mirror map they
// follow those of the other copies.
void BuildRoads(Worksite& site, int zone, std::vector<int> ends);

// Takes a cell out of each 2 x 2 block of road that can spare one, and takes up dead ends.
void UntieKnots(Ground& ground);

}  // namespace mapwright::strategy
