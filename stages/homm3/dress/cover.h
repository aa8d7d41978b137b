// Covers blocked cells with obstacles.
#pragma once

#include "stages/core/random.h"
#include "stages/geometry/grid.h"
#include "stages/homm3/dress/regions.h"
#include "stages/homm3/world/world.h"

namespace mapwright::homm3 {

// Adds objects that together block exactly the blocked cells, and clears Tile::blocked. Every cell
// of a piece has a terrain on which the piece belongs.
//
// Pools go first, each apart from the others, and their cells take the role kPool. Then come the
// pieces of each cell's theme, largest first; these may overlap, and may overhang the map.
void CoverBlockedCells(World& world, Grid<Region>& regions, Random& random);

}  // namespace mapwright::homm3
