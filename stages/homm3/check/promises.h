// What mapwright promises of its own maps, beyond soundness and the links.
#pragma once

#include "stages/homm3/check/design.h"
#include "stages/homm3/check/faults.h"
#include "stages/homm3/world/board.h"
#include "stages/homm3/world/measure.h"

namespace mapwright::homm3 {

// The share, from 0 to 1, of the start zone's walkable tiles that a player reaches without a fight.
double FreeShareOfStart(const Design& design, const Board& board, const PlayerFigures& player);

// Faults: missing_town, missing_mine, missing_grail, walled_in, unguarded_players,
// unreachable_site, town_faces_water, gate_blocked, unsolvable_quest, lock_without_key, banned and
// unwritable.
void CheckPromises(const Board& board, const Measures& measures, const Design& design,
                   Faults& faults);

// `bare` is the same map before mw-dress. Faults: scenery_changes_ways and misplaced_scenery.
void CheckScenery(const Board& board, const World& bare, Faults& faults);

}  // namespace mapwright::homm3
