// The steps from a cell to the nearest of some targets, kept up to date as the dungeon changes.
//
// A persona needs seven distances before each step, but only from where it stands. So a change is
// merely noted, and a question mends the field as far from the targets as the cell lies: Lifelong
// Planning A* (Koenig, Likhachev and Furcy, 2004) without a heuristic. Taking a piece then costs
// about as much in a dungeon of 400 rooms as in one of 40.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "stages/dungeon/simulator/board.h"

namespace mapwright::dungeon {

// What a piece is to a field.
enum class Ground : uint8_t { kOpen, kShut, kTarget };
using Grounds = std::array<Ground, kTileKinds>;

// The distance from a cell from which no target can be reached.
inline constexpr int kFar = 1 << 30;

class DistanceField {
 public:
  // The board must outlive the field. Walls must be shut.
  DistanceField(const Board& board, const Grounds& grounds);

  // Undoes all changes.
  void Reset();
  // Makes a shut cell passable.
  void Open(int cell);
  // Makes a target an ordinary cell.
  void RemoveTarget(int cell);

  // The distance from a cell that is not shut.
  int From(int cell) {
    if (lowest_ <= distance_[cell]) MendUpTo(cell);
    return distance_[cell];
  }
  // Whether the neighbour of a cell is nearer than that, whose distance From() has just given.
  bool IsNearer(int neighbour, int distance) const { return distance_[neighbour] == distance - 1; }
  // The cells handled since Reset().
  int64_t work() const { return work_; }

 private:
  static constexpr int kShut = -2;
  static constexpr int kNoDoubt = kFar + 1;

  // One more than the least distance around `cell`, or kFar.
  int ByNeighbours(int cell) const;
  // Notes that a cell's distance may be wrong, to be looked at in the turn of `level`.
  void Doubt(int cell, int level);
  void Forget(int cell);
  void Mend(int cell, int level);
  void MendUpTo(int cell);

  const Board* board_;
  std::vector<int> fresh_;
  std::vector<int> distance_;             // Right wherever it is below `lowest_`.
  std::vector<std::vector<int>> doubts_;  // The cells in doubt, by level.
  int lowest_ = kNoDoubt;                 // No level below it holds a doubt.
  int pending_ = 0;
  int64_t work_ = 0;
};

}  // namespace mapwright::dungeon
