// The line of a dungeon's walls. The picture and the virtual tabletop both follow it.
#pragma once

#include <vector>

#include "render/draw/geometry.h"
#include "stages/dungeon/floor/floor.h"

namespace mapwright::render {

using Loop = std::vector<Vec>;

// Closed loops around all floor and doors, with a point at least at every cell's corner. They run
// along the cells' edges, but for the curved corners of rounded rooms. The middle of a cell is
// inside them exactly if the cell is not wall.
std::vector<Loop> TraceWalls(const dungeon::Floor& floor);

// A door's leaf, across the middle of its cell.
struct Leaf {
  Vec from;
  Vec to;
};
Leaf LeafOf(const dungeon::Floor& floor, const dungeon::Door& door);

inline Vec CentreOf(const dungeon::Floor& floor, int cell) {
  return CellCentre(floor.shape().At(cell));
}

}  // namespace mapwright::render
