// mw-train: evolves a persona for a utility of the user's choosing.
#pragma once

#include <absl/status/statusor.h>

#include <vector>

#include "proto/persona_options.pb.h"
#include "stages/core/random.h"
#include "stages/core/scores.h"

namespace mapwright::dungeon {

// Evolves the weights of seven perceptrons with a (mu + lambda) strategy. The fitness is the mean
// utility over all `levels`, each scaled to the range that it offers, so that a large dungeon
// counts as much as a small one. Every level must be a dungeon with an entrance and an exit.
//
// Scores, measured with dice that the search did not see: score (that fitness, at most 1) and
// dithered (a share of the playthroughs). Also levels (a count).
absl::StatusOr<v1::Persona> TrainPersona(const std::vector<v1::Map>& levels,
                                         const v1::TrainOptions& options, Random& random,
                                         Scores& scores);

}  // namespace mapwright::dungeon
