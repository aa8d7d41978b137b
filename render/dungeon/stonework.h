// The rock, the floor and the walls, as a pen would draw them.
#pragma once

#include <vector>

#include "render/draw/canvas.h"
#include "render/dungeon/walls.h"
#include "stages/dungeon/floor/floor.h"

namespace mapwright::render {

// How far beyond the grid the hatching may reach, in cells.
inline constexpr double kRockMargin = 2;

// The loops, wavering a little as a line drawn by hand does.
std::vector<Loop> Inked(std::vector<Loop> walls);

// A band of cross-hatching along the walls. The floor is drawn over it.
void DrawRock(Canvas& canvas, const dungeon::Floor& floor, const Path& outline);

// The walls' shadow, cracks and pebbles, and the grid if asked for, on a canvas that is clipped to
// the outline.
void DrawFlagstones(Canvas& canvas, const dungeon::Floor& floor, const Path& outline, bool grid);

// The cells that may show on the canvas, in reading order.
std::vector<int> VisibleCells(const Canvas& canvas, const Shape& shape);

}  // namespace mapwright::render
