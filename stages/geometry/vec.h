// Points of the plane, with y downwards.
#pragma once

#include <cmath>

#include "stages/geometry/grid.h"

namespace mapwright {

struct Vec {
  double x = 0;
  double y = 0;

  friend constexpr Vec operator+(Vec a, Vec b) { return {a.x + b.x, a.y + b.y}; }
  friend constexpr Vec operator-(Vec a, Vec b) { return {a.x - b.x, a.y - b.y}; }
  friend constexpr Vec operator*(Vec a, double factor) { return {a.x * factor, a.y * factor}; }
  constexpr Vec& operator+=(Vec other) { return *this = *this + other; }

  constexpr double Squared() const { return x * x + y * y; }
  double Length() const { return std::sqrt(Squared()); }
  // Turned by the angle of a unit vector.
  constexpr Vec Turned(Vec by) const { return {x * by.x - y * by.y, x * by.y + y * by.x}; }
};

// The middle of square cell (x, y), which covers [x, x + 1] by [y, y + 1].
constexpr Vec CellCentre(int x, int y) { return {x + 0.5, y + 0.5}; }
constexpr Vec CellCentre(Point cell) { return CellCentre(cell.x, cell.y); }

}  // namespace mapwright
