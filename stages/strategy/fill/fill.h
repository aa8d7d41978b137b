// Scatters obstacles through each zone with a cellular automaton.
//
// Reserved paths stay open and borders stay shut, so no distance that placement measured can
// change. Every open cell is reachable afterwards, and corresponding zones have as many open cells.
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

absl::StatusOr<v1::Obstacles> Fill(const v1::Map& map, const v1::FillOptions& options,
                                   Random& random, Scores& scores);

}  // namespace mapwright::strategy
