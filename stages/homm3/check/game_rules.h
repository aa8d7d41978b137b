// What the game's own rules spoil in a map that is otherwise well made, whoever made it.
#pragma once

#include "stages/homm3/check/faults.h"
#include "stages/homm3/check/timetable.h"
#include "stages/homm3/world/board.h"
#include "stages/homm3/world/measure.h"

namespace mapwright::homm3 {

// victory_flag and one_team.
void CheckHeader(const Header& header, Faults& faults);

// over_cap: more objects of a class than the editor allows, or than a saved game can count.
void CheckCaps(const World& world, Faults& faults);

// no_berth: a shipyard that has nowhere to launch.
void CheckBerths(const Board& board, Faults& faults);

// loose_goal: the artifact that wins can be taken from next door without fighting its guard.
void CheckGoalArtifact(const Board& board, const Measures& measures, const Timetable& timetable,
                       Faults& faults);

}  // namespace mapwright::homm3
