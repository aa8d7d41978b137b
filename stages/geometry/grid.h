// Square grids of one or two levels, stored flat.
//
// A cell is named by a Point or by its index, (z * height + y) * width + x.
#pragma once

#include <algorithm>
#include <array>
#include <compare>
#include <cstdint>
#include <cstdlib>
#include <initializer_list>
#include <string_view>
#include <vector>

#include "stages/core/lists.h"

namespace mapwright {

struct Point {
  int x = 0;
  int y = 0;
  int z = 0;

  friend constexpr auto operator<=>(const Point&, const Point&) = default;
  friend constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
  friend constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
};

// North, east, south, west.
inline constexpr std::array<Point, 4> kSides = {{{0, -1}, {1, 0}, {0, 1}, {-1, 0}}};
// Clockwise from north, so that even indices are sides.
inline constexpr std::array<Point, 8> kAround = {
    {{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}}};

// Steps between two points on open ground with diagonal moves, ignoring levels.
inline int KingDistance(Point a, Point b) {
  return std::max(std::abs(a.x - b.x), std::abs(a.y - b.y));
}

// The dimensions of a grid.
struct Shape {
  int width = 0;
  int height = 0;
  int levels = 1;

  friend bool operator==(const Shape&, const Shape&) = default;

  int cells() const { return width * height * levels; }
  bool Contains(Point p) const {
    return p.x >= 0 && p.x < width && p.y >= 0 && p.y < height && p.z >= 0 && p.z < levels;
  }
  int Index(Point p) const { return (p.z * height + p.y) * width + p.x; }
  Point At(int cell) const {
    const int row = cell / width;
    return levels == 1 ? Point{cell - row * width, row}
                       : Point{cell - row * width, row % height, row / height};
  }

  // Calls visit(index) for each of the cell's 4 or 8 neighbours that lies on its level.
  template <typename Visit>
  void ForSides(int cell, Visit&& visit) const {
    ForOffsets(cell, kSides, visit);
  }
  template <typename Visit>
  void ForAround(int cell, Visit&& visit) const {
    ForOffsets(cell, kAround, visit);
  }

 private:
  template <typename Offsets, typename Visit>
  void ForOffsets(int cell, const Offsets& offsets, Visit& visit) const {
    const Point p = At(cell);
    const bool inner = p.x > 0 && p.y > 0 && p.x < width - 1 && p.y < height - 1;
    for (const Point step : offsets) {
      if (inner || Contains(p + step)) visit(cell + step.y * width + step.x);
    }
  }
};

// Use uint8_t for flags: a vector of bool gives no references.
template <typename T>
class Grid {
 public:
  Grid() = default;
  explicit Grid(Shape shape, T value = T()) : shape_(shape), cells_(shape.cells(), value) {}

  friend bool operator==(const Grid&, const Grid&) = default;

  const Shape& shape() const { return shape_; }
  int width() const { return shape_.width; }
  int height() const { return shape_.height; }
  int size() const { return Count(cells_); }
  bool Contains(Point p) const { return shape_.Contains(p); }

  T& operator[](int cell) { return cells_[cell]; }
  const T& operator[](int cell) const { return cells_[cell]; }
  T& operator[](Point p) { return cells_[shape_.Index(p)]; }
  const T& operator[](Point p) const { return cells_[shape_.Index(p)]; }
  // The value at p, or `outside` if p is off the grid.
  T Get(Point p, T outside) const { return Contains(p) ? (*this)[p] : outside; }

  void Fill(T value) { std::fill(cells_.begin(), cells_.end(), value); }
  auto begin() { return cells_.begin(); }
  auto end() { return cells_.end(); }
  auto begin() const { return cells_.begin(); }
  auto end() const { return cells_.end(); }

 private:
  Shape shape_;
  std::vector<T> cells_;
};

// The part of a grid's first level between two corners, which it includes.
template <typename T>
Grid<T> Cropped(const Grid<T>& grid, Point low, Point high) {
  Grid<T> part({high.x - low.x + 1, high.y - low.y + 1});
  for (int cell = 0; cell < part.size(); ++cell) part[cell] = grid[low + part.shape().At(cell)];
  return part;
}

// A grid of one level from rows of equal length, for tests and built-in shapes.
inline Grid<char> GridFromText(std::initializer_list<std::string_view> rows) {
  Grid<char> grid({rows.size() == 0 ? 0 : Count(*rows.begin()), Count(rows)});
  auto cell = grid.begin();
  for (const std::string_view row : rows) cell = std::copy_n(row.begin(), grid.width(), cell);
  return grid;
}

}  // namespace mapwright
