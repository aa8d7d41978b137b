// mw-furnish: fills a dungeon's rooms, by their role and their distance from the entrance.
#pragma once

#include <absl/status/statusor.h>

#include "proto/dungeon.pb.h"
#include "proto/dungeon_options.pb.h"
#include "stages/core/random.h"
#include "stages/core/scores.h"

namespace mapwright::dungeon {

// Works on the rooms of mw-rooms and on any imported dungeon, and keeps what that holds already.
//
// The dungeon gets one entrance, an exit and a boss, and every room a number, a name of its own and
// a note. Each key can be fetched before its door. The exit, the boss and the keys can be reached
// without finding a secret door that was added here. In a room, nothing stands in a doorway or cuts
// the room in two. A count that was asked for and not reached is a missed wish.
//
// Scores: score, monsters, treasures, potions, traps, locks, secrets, exit_steps.
absl::StatusOr<v1::Furnishing> Furnish(const v1::Map& map, const v1::FurnishOptions& options,
                                       Random& random, Scores& scores);

}  // namespace mapwright::dungeon
