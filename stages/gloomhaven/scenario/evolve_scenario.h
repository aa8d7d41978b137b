// Evolves a Gloomhaven scenario, after Tijben and Gerhold, "Computer Aided Content Generation - A
// Gloomhaven Case Study" (FDG 2023).
#pragma once

#include <absl/status/statusor.h>

#include "proto/gloomhaven_options.pb.h"
#include "stages/core/random.h"
#include "stages/core/scores.h"

namespace mapwright::gloomhaven {

// The result can be built from the first-edition box on the given table, serves 2, 3 and 4 players,
// has a story, and passes CheckScenario without a fault or a warning. Without a playtest its
// balance rests on the monster ratings alone, which lie in the band of difficulty.
//
// With a campaign it is the one chapter asked for. Calls for different chapters fit together if
// their other options and their `random` are the same.
//
// This is a first stage, so `map` is not read. Wishes that cannot be met are refused with the
// cause.
absl::StatusOr<v1::Scenario> EvolveScenario(const v1::Map& map, const v1::ScenarioOptions& options,
                                            Random& random, Scores& scores);

}  // namespace mapwright::gloomhaven
