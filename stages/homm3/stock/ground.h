// What the earlier stages have settled, and stocking must respect.
#pragma once

#include "stages/homm3/stock/draft.h"
#include "stages/strategy/model/land.h"

namespace mapwright::homm3 {

// Marks borders, roads, reserved ways, the placed pieces with their doorsteps, shores and berths.
void MarkGround(const strategy::Land& land, const strategy::PlacedPieces& placed, Draft& draft);

// Keeps things out of the free cells that only a guard's reach joins to their zone's ways.
// Draft::KeepsWays cannot tell when those lose their way out.
void SetAsidePockets(Draft& draft);

}  // namespace mapwright::homm3
