// Places the zones' features, and builds roads between them.
//
// Evolutionary searches put corresponding features at like distances from the players, from their
// zones' entrances and from one another, in steps and in movement points. Features whose role is
// exact, and all those of a mirror map, are exactly as many steps from each player. The shortest
// ways to these and to the nearest towns are reserved and paved, so later stages can make them
// neither longer nor shorter. No feature is ever left out; a distance that the profile asks for and
// that cannot be had is reported as a missed wish.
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

absl::StatusOr<v1::Placement> Place(const v1::Map& map, const v1::PlaceOptions& options,
                                    Random& random, Scores& scores);

}  // namespace mapwright::strategy
