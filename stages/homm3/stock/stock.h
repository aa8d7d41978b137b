// Adds guards, treasure, dwellings and sites to a Heroes III map.
//
// Every link gets a guard that cannot be walked around, sized for the day on which its level should
// open. Corresponding zones get the same things, at like distances in movement points. What is
// valuable lies behind a guard that matches its worth, and only a link's guard stands on a road.
// Reserved ways stay open, and all players reach equally many cells without a fight.
#pragma once

#include <absl/status/statusor.h>

#include "proto/homm3.pb.h"
#include "proto/stock_options.pb.h"
#include "stages/core/random.h"
#include "stages/core/scores.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::homm3 {

absl::StatusOr<v1::Stock> Stock(const v1::Map& map, const v1::StockOptions& options, Random& random,
                                Scores& scores);

}  // namespace mapwright::homm3
