// mw-rooms: evolves a dungeon of rooms and hallways by genetic programming.
#pragma once

#include <absl/status/statusor.h>

#include "proto/dungeon.pb.h"
#include "proto/dungeon_options.pb.h"
#include "stages/core/random.h"
#include "stages/core/scores.h"

namespace mapwright::dungeon {

// The dungeon has exactly the rooms and event rooms asked for, or no more than the pieces asked
// for. No rooms overlap, and all can be reached from the start room. In the regions layout each
// event room is the only way into a region with at least one room. The rooms of an earlier dungeon
// keep their shapes, their places relative to one another and their doors. The map is not read.
//
// Scores: score (the fitness), founder_score, count, events, loops, dead_ends, hallways, pieces,
// on_hallway, clustered, max_distance.
absl::StatusOr<v1::Rooms> EvolveRooms(const v1::Map& map, const v1::RoomsOptions& options,
                                      Random& random, Scores& scores);

}  // namespace mapwright::dungeon
