// Adds guards, treasure, dwellings and sites to a Heroes III map.
//
//   MW_ASSIGN_OR_RETURN(*map.mutable_stock(), Stock(map, v1::StockOptions(), random, scores));
//
// Every link gets a guard that cannot be walked around, sized for the day on which its level should
// open, or as a template's value says. Treasure is drawn in piles, as the game's generator draws
// it. Corresponding zones get piles of the same worth, at like distances in movement points. What
// is valuable lies behind a guard that matches its worth, and only a link's guard stands on a road.
// Nothing is banned or past the game's caps. Reserved ways stay open, but for those through the
// walls of a winning artifact or a border guard. Players whose starts are alike reach equally many
// cells without a fight, and equally much in their first days.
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
