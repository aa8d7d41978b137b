// Plans the zones that one player meets: the paper's Logic Map Layout.
//
// It settles every choice that was left open (factions, name), works out zone classes and features
// from the dials, and deals them out to a graph with four grammar rules. A request that cannot fit
// is refused at once, with what would fit.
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

absl::StatusOr<v1::LogicLayout> Lml(const v1::Map& map, const v1::LmlOptions& options,
                                    Random& random, Scores& scores);

}  // namespace mapwright::strategy
