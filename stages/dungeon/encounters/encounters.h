// mw-encounters: gives a furnished dungeon its figures in fifth-edition rules, after the SRD 5.2.1.
#pragma once

#include <absl/status/statusor.h>

#include "proto/dungeon_story.pb.h"
#include "proto/encounters_options.pb.h"
#include "stages/core/random.h"
#include "stages/core/scores.h"

namespace mapwright::v1 {
class Map;
}

namespace mapwright::dungeon {

// Each area with monsters gets a fight: creatures of the area's kin, each with a place in it. No
// fight passes the party's high budget. The boss's is above the moderate one, or else a wish is
// missed. Deeper fights are harder. Traps, shut doors, treasures, potions, puzzles and quests get
// their figures, and there is a table of six wandering monsters.
//
// Scores: score (the mean share of its budget that a fight spends), fights, low, moderate, high,
// xp, boss_xp.
absl::StatusOr<v1::Encounters> PlanEncounters(const v1::Map& map,
                                              const v1::EncountersOptions& options, Random& random,
                                              Scores& scores);

}  // namespace mapwright::dungeon
