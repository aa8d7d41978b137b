// The ground of each zone.
#pragma once

#include "stages/core/random.h"
#include "stages/geometry/grid.h"
#include "stages/strategy/project/regions.h"

namespace mapwright::strategy {

// Each cell's terrain in the profile, where the graph does not fix it. A start zone suits its
// faction. Corresponding zones may look different, but a step in them costs each player the same.
// A zone with a neutral town gets a terrain that leaves it a faction; see model/factions.h.
Grid<int> ChooseTerrain(const Regions& regions, Random& random);

}  // namespace mapwright::strategy
