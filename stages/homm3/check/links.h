// Checks the ways between zones, and the guards, by walking the finished map.
#pragma once

#include "stages/homm3/check/design.h"
#include "stages/homm3/check/faults.h"
#include "stages/homm3/world/board.h"
#include "stages/homm3/world/measure.h"

namespace mapwright::homm3 {

// Every move that a player can make from one zone into another, on foot, by boat or by teleport,
// must belong to a planned link and be in reach of that link's guard; and every link must have such
// moves. Faults: unplanned_way, third_zone, missing_link, link_bypass and needless_monolith.
void CheckLinks(const Board& board, const Measures& measures, const Design& design, Faults& faults);

// The pairs of zones that share a border, and that a network of teleports joins all the same.
int CountTeleportsNextDoor(const Design& design);

// Nobody may get to what a monster or a border guard guards, or take it from next door, without
// coming in its reach. Fault: treasure_bypass.
void CheckTreasureGuards(const Board& board, const Measures& measures, const Design& design,
                         Faults& faults);

}  // namespace mapwright::homm3
