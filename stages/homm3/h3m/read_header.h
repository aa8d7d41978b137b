// All that a map file says before its tiles.
#pragma once

#include "stages/homm3/h3m/cursor.h"
#include "stages/homm3/world/world.h"

namespace mapwright::homm3::h3m {

// Fills in the header, and returns the shape of the tiles: an empty one if the cursor has failed.
Shape ReadHeader(Cursor& in, Header& header);

}  // namespace mapwright::homm3::h3m
