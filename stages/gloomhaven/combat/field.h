// The hexes that a fight takes place on, with range and sight between any two worked out once.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "stages/geometry/hex.h"

namespace mapwright::gloomhaven::combat {

inline constexpr int kNoCell = -1;
// The range to a cell that walls shut off, and the shot at one that is out of sight.
inline constexpr int kBeyond = 255;

class Field {
 public:
  struct Cell {
    Hex hex;
    std::array<int, 6> next = {};  // One step away in each direction, or kNoCell.
  };
  // The edge of a hex that faces kHexSteps[direction].
  struct Wall {
    Hex hex;
    int direction = 0;
  };
  struct Sight {
    int limit = kBeyond - 1;     // Nothing is seen at a greater range.
    bool sees_next_hex = false;  // Even if every corner touches a wall, as in some doorways.
  };

  // Time and memory grow with the square of the cells.
  Field(std::vector<Cell> cells, std::span<const Wall> walls, Sight sight);

  int size() const { return size_; }
  Hex hex(int cell) const { return cells_[cell].hex; }
  const std::array<int, 6>& next(int cell) const { return cells_[cell].next; }
  int CellAt(Hex hex) const {
    const Hex at = hex - corner_;
    if (at.q < 0 || at.r < 0 || at.q >= width_ || at.r >= height_) return kNoCell;
    return index_[at.r * width_ + at.q];
  }

  // Steps round walls and through all else.
  int Range(int from, int to) const { return range_[from * size_ + to]; }
  // The same, if a line between two of their corners touches no wall; kBeyond if not.
  int Shot(int from, int to) const { return shot_[from * size_ + to]; }
  // The cells within the limit of sight, in sight or not, nearest first. It starts with `cell`.
  std::span<const std::int16_t> Around(int cell) const { return around_[cell]; }

 private:
  void IndexCells();
  void MeasureFrom(int start, int limit);

  std::vector<Cell> cells_;
  int size_ = 0;
  Hex corner_;
  int width_ = 0;
  int height_ = 0;
  std::vector<std::int16_t> index_;
  std::vector<std::uint8_t> range_;
  std::vector<std::uint8_t> shot_;
  std::vector<std::vector<std::int16_t>> around_;
};

}  // namespace mapwright::gloomhaven::combat
