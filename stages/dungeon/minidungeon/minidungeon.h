// mw-minidungeon: evolves a small level, with personas as its critics.
//
// After Liapis, Holmgård, Yannakakis and Togelius, "Procedural Personas as Critics for Dungeon
// Generation", 2015.
#pragma once

#include <absl/status/statusor.h>

#include "proto/persona_options.pb.h"
#include "stages/core/random.h"
#include "stages/core/scores.h"

namespace mapwright::dungeon {

// Every feature of the level can be reached, the baseline persona survives it with the worst dice
// and crosses at least `min_explored` tiles, and at least `min_walls` of its tiles are walls. If
// the search finds no such level, the result is Exhausted(). If the level misses `deaths` by more
// than 0.07, it is Unlucky(). The map is not read.
//
// Scores, measured with dice that the search did not see: score (the fitness, 0 to 1), deaths (a
// share) and, for several critics, contrast. Also walls (a share) and first_feasible (a
// generation), and with `census` random_connected and random_feasible (per million).
absl::StatusOr<v1::Level> EvolveMinidungeon(const v1::Map& map,
                                            const v1::MinidungeonOptions& options, Random& random,
                                            Scores& scores);

}  // namespace mapwright::dungeon
