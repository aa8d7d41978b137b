// The walls between zones.
#pragma once

#include "stages/geometry/area.h"
#include "stages/geometry/grid.h"
#include "stages/strategy/project/regions.h"

namespace mapwright::strategy {

// Each cell's zone where it is open, and kNone on borders and rock.
//
// No two open cells of different zones touch, not even at a corner. The border lies on the land
// side of a coast and outside a start zone. A zone's open cells are joined side to side, and a
// boat can get to all of its water.
Grid<int> OpenCells(const Regions& regions);

// The cells that have at least `margin` others between them and the edge of the map.
Area Inland(const Shape& shape, int margin);

// The open cells with so many open cells all round. Those are all of one zone.
Area Clearings(const Grid<int>& open, int reach);

}  // namespace mapwright::strategy
