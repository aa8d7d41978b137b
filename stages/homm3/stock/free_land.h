// The land that each player reaches without a fight.
#pragma once

#include "stages/core/random.h"
#include "stages/homm3/stock/draft.h"
#include "stages/strategy/model/plan.h"

namespace mapwright::homm3 {

// Opens and blocks cells at the edges of obstacles until peers reach equally many, and enough of
// their start zones. On a mirror map it changes only cells near buildings, and nobody's steps.
void EvenOutFreeLand(const strategy::ZonePlan& plan, Draft& draft, Random& random);

}  // namespace mapwright::homm3
