// mw-objectives: gives a dungeon a point, after Tolinsson, Flodhag, Alvarez and Font, "To Make
// Sense of Procedurally Generated Dungeons" (2020).
#pragma once

#include <absl/status/statusor.h>

#include "proto/dungeon.pb.h"
#include "proto/dungeon_options.pb.h"
#include "stages/core/random.h"
#include "stages/core/scores.h"

namespace mapwright::dungeon {

// Works on furnished rooms, a level or a Gloomhaven scenario. Furnished rooms also get a story,
// which alone draws random numbers: see stages/dungeon/story/story.h.
//
// It chooses max(1, DE + (R - DE) / K) rooms, where R counts the rooms and DE the dead ends among
// them, or fewer if fewer rooms have a pattern. They rank by dead end, then distance, then fewer
// connections, then quality. The start room, hallways and rooms out of reach are never chosen.
// The main objective is the best of the lowest floor.
//
// Scores: score, count, wanted, main_distance, dead_ends, quests.
absl::StatusOr<v1::Objectives> ChooseObjectives(const v1::Map& map,
                                                const v1::ObjectivesOptions& options,
                                                Random& random, Scores& scores);

}  // namespace mapwright::dungeon
