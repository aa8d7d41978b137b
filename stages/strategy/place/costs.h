// What the searches minimise. Each cost refers to the site and the problem, and holds only until
// another building stands.
#pragma once

#include "stages/strategy/place/search.h"

namespace mapwright::strategy {

// For towns and goals, over the whole map. All players are equally far, in steps and in movement
// points, from their nearest rival, their nearest neutral town and each corresponding town. The
// next town is not a rival's, no neutral one is within the profile's least ride, and no home is at
// the map's edge. The problem must hold all homes.
Cost TownCost(Worksite& site, const Problem& problem);

// For the other features of corresponding zones: the paper's three rules in movement points, and
// each role's wishes. The homes must stand.
Cost FeatureCost(Worksite& site, const Problem& problem);

}  // namespace mapwright::strategy
