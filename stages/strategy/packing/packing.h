// A level and a place for each zone of any graph, so that mw-project can give each link a gate or
// stairs.
#pragma once

#include <optional>
#include <vector>

#include "proto/common.pb.h"
#include "stages/core/random.h"

namespace mapwright::strategy {

// Sets each node's z, and its x and y within a circle of radius 1, for a map of this side. Zones
// are discs of their `size`. Linked ones touch or lie above each other, and few links cross: it
// returns how many still do.
//
// `fixed` has each zone's level, if it has no choice. The others go where they balance the levels:
// starts on the surface and corresponding zones together, unless that leaves a level nearly empty.
int PackZones(const std::vector<std::optional<int>>& fixed, int side, Random& random,
              v1::Graph& graph);

}  // namespace mapwright::strategy
