// mw-combat: plays a scenario many times, and says how often and where the party falls.
//
//   MW_RETURN_IF_ERROR(AddLayer(map, gloomhaven::PlayCombat, v1::CombatOptions()));
//   const double rate = *FindScore(map, "combat.win_rate");
//
// Scores: win_rate over all games, with win_rate_low and win_rate_high for its 95% interval;
// rounds and minutes of a won game; win_rate_N and rounds_N for each party of N that played; games;
// level. `score` is the win rate.
#pragma once

#include <absl/status/statusor.h>

#include "proto/combat.pb.h"
#include "proto/combat_options.pb.h"
#include "stages/core/random.h"
#include "stages/core/scores.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::gloomhaven {

// A scenario that states no goal, as imported ones do, is played as kill-all.
absl::StatusOr<v1::Combat> PlayCombat(const v1::Map& map, const v1::CombatOptions& options,
                                      Random& random, Scores& scores);

}  // namespace mapwright::gloomhaven
