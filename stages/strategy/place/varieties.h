// The faction of each town, and the goods of each mine.
#pragma once

#include <vector>

#include "stages/core/random.h"
#include "stages/strategy/place/features.h"

namespace mapwright::strategy {

// Gives a variety to each building that lacks one. `terrains` has each zone's.
//
// A town's faction is native to its terrain, as model/factions.h allows. Other features take the
// variety that the map has least of, so that no goods are scarce by chance; but a mine is never
// the vital one for its player where its copy is a spare one for another.
void ChooseVarieties(const ZonePlan& plan, const std::vector<int>& terrains, Random& random,
                     Features& features);

}  // namespace mapwright::strategy
