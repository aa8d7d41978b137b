// Walls at a place that is settled, where even a reserved way must yield.
#pragma once

#include "stages/homm3/stock/draft.h"

namespace mapwright::homm3 {

// Puts the monster on `post` and the prize next to it, walled so that it can be taken only from
// tiles that the monster watches. It takes the side on which the walls are least in the way, and
// returns false if buildings or borders leave none.
bool PutBehindGuard(Draft& draft, Thing prize, Thing monster, int post);

// Clears the obstacles within two cells, but for solid ones, so that new walls next to the cell cut
// no way.
void DigRound(Draft& draft, int cell);

}  // namespace mapwright::homm3
