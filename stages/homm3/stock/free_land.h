// The land that each player reaches without a fight.
#pragma once

#include "stages/core/random.h"
#include "stages/homm3/stock/yard.h"

namespace mapwright::homm3 {

// Opens and blocks cells at the edges of obstacles until all players reach equally many, and enough
// of their start zones. On a mirror map it changes only cells near buildings.
void EvenOutFreeLand(Yard& yard, Random& random);

}  // namespace mapwright::homm3
