// Sectors for a template's graph, whose zones differ widely in size and may fill two levels.
//
// A power diagram's convex cells cannot give such a graph its borders. So each link is drawn first,
// the zones grow from that drawing, and then they trade sectors as cells do in a Potts model, until
// they are compact, have their areas, and share enough border or lie far enough above each other.
#pragma once

#include <vector>

#include "stages/core/random.h"
#include "stages/strategy/model/plan.h"
#include "stages/strategy/project/sectors.h"

namespace mapwright::strategy {

// The sectors of each level. Rock is kNone. Zones' sizes must be in
// cells, and each must have a hint.
std::vector<Sectors> GrowMosaic(const ZonePlan& plan, Random& random);

}  // namespace mapwright::strategy
