// From a stream's map to a World.
#pragma once

#include <absl/status/statusor.h>

#include "stages/homm3/world/world.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::homm3 {

// Builds the World of a generated Heroes III map from mw-project onward, out of the layers that it
// has so far. (LoadWorld, in h3m/load_world.h, takes imported maps too.) Until mw-dress has run,
// the cells that the layers block have Tile::blocked set and tiles have no sprites.
//
// The layers may have been edited by hand: grids, indices, positions and def names are checked, and
// a bad one is an InvalidArgument error. Whether the map is fit to play is not checked.
absl::StatusOr<World> BuildWorld(const v1::Map& map);

// The same, as it was before mw-dress.
absl::StatusOr<World> BuildUndressedWorld(const v1::Map& map);

// Refuses a World with more teleports and shipyards than a Board can link in reasonable time.
absl::Status CheckEntrances(const World& world);

}  // namespace mapwright::homm3
