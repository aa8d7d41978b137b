// Joins a copy of the zone graph for each player: the paper's Multiplayer Logic Map Layout.
//
// The copies sit around a ring, so a turn of the ring is a symmetry of the graph for any number of
// players. Each outer becomes a link to the next copy, or merges its zone's copies into one centre.
// Of the ways to do that, one is chosen that can be drawn with short links and no crossings, and
// the drawing goes with the graph. The result is verified: it is connected, and the same from every
// start.
#pragma once

#include <absl/status/statusor.h>

#include "proto/strategy.pb.h"
#include "proto/strategy_options.pb.h"
#include "stages/core/random.h"
#include "stages/core/scores.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::strategy {

absl::StatusOr<v1::MultiplayerLayout> Mlml(const v1::Map& map, const v1::MlmlOptions& options,
                                           Random& random, Scores& scores);

}  // namespace mapwright::strategy
