// The DCs, damage and worth of all that is not a creature.
#pragma once

#include "proto/dungeon.pb.h"
#include "stages/core/random.h"
#include "stages/dungeon/floor/floor.h"

namespace mapwright::dungeon {

// Adds the rulings, the puzzles and the quests' gold, for the party and level that `encounters`
// has. `relic` may be null.
void AddRulings(const Floor& floor, const Item* relic, const v1::Story& story, Random& random,
                v1::Encounters& encounters);

}  // namespace mapwright::dungeon
