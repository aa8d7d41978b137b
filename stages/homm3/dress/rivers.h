// Rivers, which are pictures only: they cost a hero nothing.
#pragma once

#include "stages/core/random.h"
#include "stages/geometry/grid.h"
#include "stages/homm3/dress/regions.h"
#include "stages/homm3/world/world.h"

namespace mapwright::homm3 {

// Sets Tile::river. A river rises in a mountain range and winds to the sea, a lake, another river
// or the edge of the map. It crosses roads rather than following them, and goes round buildings,
// but one runs along the bottom row of each water wheel. Lava flows only on lava.
void AddRivers(World& world, const Grid<Region>& regions, Random& random);

}  // namespace mapwright::homm3
