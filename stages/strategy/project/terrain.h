// The ground of each zone.
#pragma once

#include "stages/core/random.h"
#include "stages/geometry/grid.h"
#include "stages/strategy/project/regions.h"

namespace mapwright::strategy {

// Each cell's terrain in the profile. A start zone suits its faction. Corresponding zones may look
// different, but a step in them costs each player the same.
Grid<int> ChooseTerrain(const Regions& regions, Random& random);

}  // namespace mapwright::strategy
