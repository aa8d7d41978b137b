// mw-furnish: fills a dungeon's rooms, by their role and their distance from the entrance.
#pragma once

#include <absl/status/statusor.h>

#include "proto/dungeon.pb.h"
#include "proto/dungeon_options.pb.h"
#include "stages/core/random.h"
#include "stages/core/scores.h"

namespace mapwright::dungeon {

// The dungeon gets one entrance, one exit and one boss, and every room a number, a name and a
// note. Each key can be fetched before its door. The exit, the boss and the keys can be reached
// without finding a secret door. In a room, nothing stands in a doorway or cuts the room in two.
// Counts fall short of the options only where the rooms are full.
//
// Scores: score, monsters, treasures, potions, traps, locks, secrets, exit_steps.
absl::StatusOr<v1::Furnishing> Furnish(const v1::Map& map, const v1::FurnishOptions& options,
                                       Random& random, Scores& scores);

}  // namespace mapwright::dungeon
