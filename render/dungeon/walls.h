// The line of a dungeon's walls. The picture and the virtual tabletop both follow it.
#pragma once

#include <vector>

#include "render/draw/canvas.h"
#include "stages/dungeon/floor/floor.h"

namespace mapwright::render {

using Loop = std::vector<Vec>;

// Closed loops around all floor and doors, with a point at least at every cell's corner. They run
// along the cells' edges, but for the curved corners of rounded rooms. The middle of a cell is
// inside them exactly if the cell is not wall.
std::vector<Loop> TraceWalls(const dungeon::Floor& floor);

// A door's leaf, across the middle of its cells. A wide door has one.
struct Leaf {
  Vec from;
  Vec to;
  int door = 0;   // Its first cell, as an index into Floor::doors.
  int width = 1;  // In cells.

  Vec Middle() const { return Lerp(from, to, 0.5); }
  // Whether it runs north and south.
  bool IsUpright() const { return from.x == to.x; }
};
// Those of the doors that are not walled up, on a floor of one storey.
std::vector<Leaf> LeavesOf(const dungeon::Floor& floor);

// The loops as one path that fills and strokes alike on the canvas, but has few points outside it.
Path VisiblePath(const Canvas& canvas, const std::vector<Loop>& loops);

inline Vec CentreOf(const dungeon::Floor& floor, int cell) {
  return CellCentre(floor.shape().At(cell));
}

}  // namespace mapwright::render
