// The same as a DistanceField, for a small board of one floor, such as the thousands that one
// search for a MiniDungeons level plays.
//
// The cells within each distance of the targets are a set of bits, and a few shifts give the next
// ring. A change throws the rings away, and a question grows them only until they hold the cell.
#pragma once

#include <cstdint>
#include <vector>

#include "stages/dungeon/simulator/board.h"
#include "stages/dungeon/simulator/distance_field.h"

namespace mapwright::dungeon {

class RingField {
 public:
  // Whether a board is small and flat enough.
  static bool Suits(const Board& board);

  RingField(const Board& board, const Grounds& grounds);

  void Reset();
  void Open(int cell);
  void RemoveTarget(int cell);

  int From(int cell) {
    // The hero has seldom moved far since the last question.
    while (last_ > 0 && Within(last_ - 1, cell)) --last_;
    while (!Within(last_, cell)) {
      if (last_ + 1 == rings_ && (complete_ || !Grow())) return kFar;
      ++last_;
    }
    return last_;
  }
  bool IsNearer(int neighbour, int distance) const { return Within(distance - 1, neighbour); }
  // The words handled since Reset().
  int64_t work() const { return work_; }

 private:
  static constexpr unsigned kBits = 64;
  static uint64_t Bit(unsigned cell) { return uint64_t{1} << cell % kBits; }

  bool Within(int steps, unsigned cell) const {
    return (within_[steps * words_ + cell / kBits] & Bit(cell)) != 0;
  }
  // Adds a ring, unless it would hold no new cell.
  bool Grow();
  void DropRings();

  unsigned width_;
  unsigned words_;  // In a set of cells.
  std::vector<uint64_t> fresh_open_;
  std::vector<uint64_t> fresh_targets_;
  std::vector<uint64_t> open_;
  std::vector<uint64_t> within_;  // A set for each distance, the first of which is the targets.
  int rings_ = 1;
  int last_ = 0;  // The last answer.
  bool complete_ = false;
  int64_t work_ = 0;
};

}  // namespace mapwright::dungeon
