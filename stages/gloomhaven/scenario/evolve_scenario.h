// Evolves a Gloomhaven scenario, after Tijben and Gerhold, "Computer Aided Content Generation - A
// Gloomhaven Case Study" (FDG 2023).
#pragma once

#include <absl/status/statusor.h>

#include "proto/gloomhaven_options.pb.h"
#include "stages/core/random.h"
#include "stages/core/scores.h"

namespace mapwright::gloomhaven {

// The result can be built from the first-edition box on the given table, serves 2, 3 and 4 players
// within the band of difficulty, and passes CheckScenario without a fault or a warning. It has not
// been played: its balance rests on the monster ratings alone.
//
// This is a first stage, so `map` is not read. Wishes that cannot be met are refused with the
// cause.
absl::StatusOr<v1::Scenario> EvolveScenario(const v1::Map& map, const v1::ScenarioOptions& options,
                                            Random& random, Scores& scores);

}  // namespace mapwright::gloomhaven
