// Changing single cells of an area without cutting it in two.
#pragma once

#include <array>

#include "stages/geometry/grid.h"

namespace mapwright::strategy {

// Whether the area in which inside(cell) holds stays joined side to side without this cell. It
// looks only at the eight neighbours, so it may refuse a cell that has a long way round.
template <typename Inside>
bool CanLeave(const Shape& shape, int cell, Inside inside) {
  const Point at = shape.At(cell);
  std::array<bool, 8> in{};
  for (int i = 0; i < 8; ++i)
    in[i] = shape.Contains(at + kAround[i]) && inside(shape.Index(at + kAround[i]));
  int arcs = 0;
  for (int side = 0; side < 8; side += 2)
    arcs += in[side] && !(in[side + 1] && in[(side + 2) % 8]) ? 1 : 0;
  return arcs <= 1;
}

// Cells between this one and the nearest edge of the map.
inline int MarginOf(const Shape& shape, Point at) {
  return std::min({at.x, at.y, shape.width - 1 - at.x, shape.height - 1 - at.y});
}

// How many of the eight neighbours pass the test.
template <typename Test>
int CountAround(const Shape& shape, int cell, Test test) {
  int count = 0;
  shape.ForAround(cell, [&](int next) { count += test(next) ? 1 : 0; });
  return count;
}

// Calls visit(cell) for each cell of the grid in the box with these corners, on the level of `low`.
template <typename Visit>
void ForBox(const Shape& shape, Point low, Point high, Visit visit) {
  for (int y = std::max(low.y, 0); y <= std::min(high.y, shape.height - 1); ++y) {
    for (int x = std::max(low.x, 0); x <= std::min(high.x, shape.width - 1); ++x)
      visit(shape.Index({x, y, low.z}));
  }
}

// The same for the cells within so many king's moves.
template <typename Visit>
void ForNear(const Shape& shape, Point at, int reach, Visit visit) {
  ForBox(shape, at - Point{reach, reach}, at + Point{reach, reach}, visit);
}

// Whether the whole box lies on the grid and passes the test.
template <typename Test>
bool AllInBox(const Shape& shape, Point low, Point high, Test test) {
  if (!shape.Contains(low) || !shape.Contains(high)) return false;
  for (int y = low.y; y <= high.y; ++y) {
    const int row = shape.Index({0, y, low.z});
    for (int x = low.x; x <= high.x; ++x) {
      if (!test(row + x)) return false;
    }
  }
  return true;
}

}  // namespace mapwright::strategy
