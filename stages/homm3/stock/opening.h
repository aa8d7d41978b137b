// What each player can take in the first days.
//
// A thing counts with its whole worth at the town's gate, and with less and less up to two days'
// ride away. Guards that do not fall by the third day are walls.
#pragma once

#include "stages/core/random.h"
#include "stages/homm3/stock/draft.h"
#include "stages/strategy/model/plan.h"

namespace mapwright::homm3 {

// Moves loose pickups a few steps nearer or farther, within their zones, until peers' openings are
// worth the same. On a mirror map all images of a pickup move together, unless that leaves the
// openings far apart. Returns the greatest spread among peers that is left.
double EvenOutOpenings(const strategy::ZonePlan& plan, Draft& draft, Random& random);

}  // namespace mapwright::homm3
