// The creatures that dwellings, boxes and seers give.
#pragma once

#include "stages/homm3/stock/lots.h"
#include "stages/homm3/world/creatures.h"

namespace mapwright::homm3 {

// The faction's creature of a level from 1 to 7. Of neutral ones it is the cheapest or, if
// `upgraded`, the next.
const Creature& RecruitOf(int faction, int level, bool upgraded);

// As many as have about this AI value, rounded as the game rounds a box's.
int GiftHeads(const Creature& creature, int value);

// The lot's dwelling of this level, which for a lobby seat is a random one.
const Template* DwellingOf(const Lot& lot, int level);

}  // namespace mapwright::homm3
