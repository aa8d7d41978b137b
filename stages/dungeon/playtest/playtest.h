// mw-playtest: personas play a dungeon, small or large, by the rules of MiniDungeons.
#pragma once

#include <absl/status/statusor.h>

#include "proto/persona_options.pb.h"
#include "stages/core/random.h"
#include "stages/core/scores.h"

namespace mapwright::dungeon {

// Plays the map's Level, or its furnished Rooms. One without an entrance or exit is refused.
//
// Scores, each a mean over the playthroughs: monsters, treasures, potions, explored (cells),
// actions (steps), deaths (a share) and damage (hit points). Each has a twin ending in `_sd`, its
// deviation between one persona's playthroughs. dithered and stuck are the shares of playthroughs
// that were stopped, and utility is the personas' own rating from 0 to 1. All are means over the
// personas, and are repeated for each one, as in `monster-killer.deaths`.
//
// danger, from 0 to 1, is that of the persona that kills most: the mean of its deaths and of the
// utility that it misses. score is the utility, but with a `difficulty` it is 1 less the gap
// between the danger and 0.05, 0.4 or 0.75.
absl::StatusOr<v1::Playtest> RunPlaytest(const v1::Map& map, const v1::PlaytestOptions& options,
                                         Random& random, Scores& scores);

}  // namespace mapwright::dungeon
