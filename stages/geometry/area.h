// A set of cells of a grid, with set operations, so that a placement rule reads as a rule:
//
//   const Area open = Area::Where(grid, [](Cell cell) { return cell == Cell::kOpen; });
//   const Area sites = (zone & open) - roads.Grown() - zone.Edge();
//   for (const int cell : sites) ...
//
// Cells come out in the order of their indices. Both sides of an operator must have one shape. An
// operation takes a step for every 64 cells of the whole grid, however few the area holds.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "stages/geometry/grid.h"

namespace mapwright {

class Area {
 public:
  class Iterator {
   public:
    Iterator(const Area& area, int cell) : area_(&area), cell_(cell) {}
    int operator*() const { return cell_; }
    Iterator& operator++() {
      cell_ = area_->FirstFrom(cell_ + 1);
      return *this;
    }
    friend bool operator==(const Iterator&, const Iterator&) = default;

   private:
    const Area* area_;
    int cell_;
  };

  Area() = default;
  // Holds no cell.
  explicit Area(Shape shape) : shape_(shape), words_((shape.cells() + kBits - 1) / kBits) {}

  template <typename Cells>
  static Area Of(Shape shape, const Cells& cells) {
    Area area(shape);
    for (const auto& cell : cells) area.Add(cell);
    return area;
  }
  // The cells for whose index `holds` is true.
  template <typename Predicate>
  static Area Where(Shape shape, Predicate&& holds) {
    Area area(shape);
    for (int cell = 0; cell < shape.cells(); ++cell) {
      if (holds(cell)) area.Add(cell);
    }
    return area;
  }
  // The cells for whose value `holds` is true.
  template <typename T, typename Predicate>
  static Area Where(const Grid<T>& grid, Predicate&& holds) {
    return Where(grid.shape(), [&](int cell) { return holds(grid[cell]); });
  }

  const Shape& shape() const { return shape_; }
  int size() const;
  bool empty() const { return FirstFrom(0) == shape_.cells(); }
  Iterator begin() const { return {*this, FirstFrom(0)}; }
  Iterator end() const { return {*this, shape_.cells()}; }
  std::vector<int> Cells() const;

  bool Contains(int cell) const { return (words_[Word(cell)] & Bit(cell)) != 0; }
  // False off the grid.
  bool Contains(Point p) const { return shape_.Contains(p) && Contains(shape_.Index(p)); }
  void Add(int cell) { words_[Word(cell)] |= Bit(cell); }
  void Add(Point p) { Add(shape_.Index(p)); }
  void Remove(int cell) { words_[Word(cell)] &= ~Bit(cell); }

  friend bool operator==(const Area&, const Area&) = default;
  Area& operator|=(const Area& other);
  Area& operator&=(const Area& other);
  Area& operator-=(const Area& other);
  friend Area operator|(Area a, const Area& b) { return std::move(a |= b); }
  friend Area operator&(Area a, const Area& b) { return std::move(a &= b); }
  friend Area operator-(Area a, const Area& b) { return std::move(a -= b); }
  // The rest of the grid.
  Area operator~() const;

  // With all that lies within `steps` king's moves, on the same level.
  Area Grown(int steps = 1) const;
  // The cells outside that touch it, by a side or a corner.
  Area Around() const { return Grown() - *this; }
  // Its cells that touch one outside it. The grid's rim does not count as outside.
  Area Edge() const { return *this & (~*this).Grown(); }
  // Its cells that king's moves within it lead to from `start`.
  Area PartWith(int start) const;

 private:
  static constexpr int kBits = 64;
  static unsigned Word(int cell) { return static_cast<unsigned>(cell) / kBits; }
  static uint64_t Bit(int cell) { return uint64_t{1} << static_cast<unsigned>(cell) % kBits; }

  // The first cell from `cell` on, or the number of cells in the grid.
  int FirstFrom(int cell) const;
  // With every index changed by `by`, and without those that leave the grid.
  Area Shifted(int by) const;
  void ClearSpareBits();

  Shape shape_;
  std::vector<uint64_t> words_;
};

}  // namespace mapwright
