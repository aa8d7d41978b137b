// Lays a zone graph on the grid.
//
// Every edge of the graph exists afterwards: as a gate in a border, a harbour, stairs between the
// levels, or else a pair of teleporters. No other way leads between zones, not even diagonally or
// by sea. Corresponding zones have about equal areas, and gates at like distances. Any connected
// graph is accepted; one that needs more kinds of teleporter than the game has is refused.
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

absl::StatusOr<v1::Partition> Project(const v1::Map& map, const v1::ProjectOptions& options,
                                      Random& random, Scores& scores);

}  // namespace mapwright::strategy
