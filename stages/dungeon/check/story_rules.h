// mw-check's rules for a dungeon's story and its encounters.
#pragma once

#include "proto/common.pb.h"
#include "proto/dungeon.pb.h"
#include "stages/dungeon/floor/floor.h"

namespace mapwright::dungeon {

// Adds faults of the kinds `story` and `quest`. An empty story has none.
void CheckStory(const Floor& floor, const v1::Objectives& objectives, v1::Report& report);

// Adds faults of the kinds `encounter` and `budget`, and the figures of the fights.
void CheckEncounters(const Floor& floor, const v1::Encounters& encounters, v1::Report& report);

}  // namespace mapwright::dungeon
