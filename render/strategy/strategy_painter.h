// Paints the strategy layers of any game, from its profile alone: the zone graph after mw-lml and
// mw-mlml, and a landscape from mw-project on.
#pragma once

#include <absl/status/statusor.h>

#include <memory>

#include "render/land/land.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::render {

absl::StatusOr<std::unique_ptr<Painter>> MakeStrategyPainter(const v1::Map& map, const View& view);

// The landscape of a map that has a partition.
absl::StatusOr<Land> StrategyLand(const v1::Map& map, const View& view);

// Adds the zones of the map's partition to a landscape of the same shape.
absl::Status AddPartition(const v1::Map& map, Land& land);

}  // namespace mapwright::render
