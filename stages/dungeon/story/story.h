// Tells the story of a furnished dungeon, for mw-objectives.
#pragma once

#include <absl/status/statusor.h>

#include <string_view>

#include "proto/dungeon.pb.h"
#include "stages/core/random.h"
#include "stages/core/scores.h"
#include "stages/dungeon/floor/floor.h"

namespace mapwright::dungeon {

// The main objective and up to three side ones become quests, in the shape of `plot`, or of any
// plot that fits if that is empty. A plot that does not fit is a missed wish.
//
// Everything that the story names has a room and a cell. The quests that the plot needs can be
// finished without finding a secret door that furnishing added, and lie before the boss. Each
// secret door and each key has a clue. Some rooms are left empty.
//
// `floor` must hold `furnishing`. A dungeon without a boss has an empty story.
absl::StatusOr<v1::Story> TellStory(const Floor& floor, const v1::Furnishing& furnishing,
                                    const v1::Objectives& objectives, std::string_view plot,
                                    Random& random, Scores& scores);

}  // namespace mapwright::dungeon
