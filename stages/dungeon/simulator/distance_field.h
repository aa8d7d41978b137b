// The steps from every cell to the nearest of some targets, kept up to date as the dungeon changes.
//
// A persona needs seven distances before each step. With these fields a step is seven look-ups,
// and taking a piece costs only the cells whose distance it changes.
#pragma once

#include <array>
#include <cstdint>
#include <utility>
#include <vector>

namespace mapwright::dungeon {

class DistanceField {
 public:
  static constexpr int kShut = -2;      // The cell cannot be crossed.
  static constexpr int kFar = 1 << 30;  // No target can be reached from the cell.

  // Memory that fields share while they work.
  struct Scratch {
    std::vector<int> queue;
    std::vector<std::pair<int, int>> seeds;  // Distance and cell.
    int64_t work = 0;                        // Cells handled so far.
  };

  DistanceField() = default;
  // `cells` holds 0 for targets, kShut, and otherwise kFar. Every cell that is not shut must have
  // a neighbour at each of the `steps`.
  DistanceField(std::vector<int> cells, std::array<int, 4> steps, Scratch& scratch);

  int operator[](int cell) const { return distance_[cell]; }

  // Makes a shut cell passable.
  void Open(int cell, Scratch& scratch);
  // Makes a target an ordinary cell.
  void RemoveTarget(int cell, Scratch& scratch);

 private:
  // One more than the least distance around `cell`, or kFar.
  int ByNeighbours(int cell) const;
  // Lowers distances outwards from the scratch's seeds, which are sorted and already in place.
  void Spread(Scratch& scratch);

  std::vector<int> distance_;
  std::array<int, 4> steps_ = {};
};

}  // namespace mapwright::dungeon
