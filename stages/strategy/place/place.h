// Places the zones' features, and builds roads between them.
//
// Evolutionary searches put corresponding features at like distances from the players, from their
// zones' entrances and from one another. Features whose role is exact, and all those of a mirror
// map, are exactly as many steps from each player. The shortest ways that were measured are
// reserved, so later stages cannot make them longer. No feature is ever left out.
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
