// Repairs terrain that no sprite can show.
#pragma once

#include "stages/homm3/world/world.h"

namespace mapwright::homm3 {

// Gives tiles without a picture (see HasPicture) and their neighbours another nearby terrain,
// wherever that leaves every move as it was: open land stays land, and open water stays water.
// Returns how many tiles still have no picture.
int RepaintThinTerrain(World& world);

}  // namespace mapwright::homm3
