// A zone graph's levels of 1 to 9, as a template's numbers and back.
#pragma once

#include "proto/common.pb.h"

namespace mapwright::homm3::rmg {

// The value of a link's guard.
int ValueOfLevel(int level);
int LevelOfValue(int value);

// A zone's treasure. `wealth` scales how many piles there are, and not what they are worth.
v1::ZoneStock StockOfLevel(int level, double wealth);
// The level whose mean pile is nearest to this zone's.
int LevelOfStock(const v1::ZoneStock& stock);

}  // namespace mapwright::homm3::rmg
