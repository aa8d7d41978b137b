#include "stages/dungeon/simulator/distance_field.h"

#include <algorithm>
#include <utility>

namespace mapwright::dungeon {

DistanceField::DistanceField(const Board& board, const Grounds& grounds)
    : board_(&board), fresh_(board.pieces().size(), kFar) {
  std::vector<int> queue;
  for (int cell = 0; cell < Count(fresh_); ++cell) {
    const Ground ground = grounds[static_cast<int>(board.pieces()[cell])];
    if (ground == Ground::kOpen) continue;
    fresh_[cell] = ground == Ground::kShut ? kShut : 0;
    if (ground == Ground::kTarget) queue.push_back(cell);
  }
  for (int head = 0; head < Count(queue); ++head) {
    const int further = fresh_[queue[head]] + 1;
    board.ForNeighbours(queue[head], [&](int next) {
      if (fresh_[next] != kFar) return;
      fresh_[next] = further;
      queue.push_back(next);
    });
  }
  distance_ = fresh_;
}

void DistanceField::Reset() {
  distance_ = fresh_;
  for (std::vector<int>& cells : doubts_) cells.clear();
  lowest_ = kNoDoubt;
  pending_ = 0;
  work_ = 0;
}

void DistanceField::Open(int cell) {
  distance_[cell] = kFar;
  Doubt(cell, ByNeighbours(cell));
}

void DistanceField::RemoveTarget(int cell) { Forget(cell); }

int DistanceField::ByNeighbours(int cell) const {
  // As an unsigned number, kShut is beyond kFar.
  unsigned least = kFar - 1;
  board_->ForNeighbours(
      cell, [&](int next) { least = std::min(least, static_cast<unsigned>(distance_[next])); });
  return static_cast<int>(least) + 1;
}

void DistanceField::Doubt(int cell, int level) {
  if (level == kFar) return;
  if (level >= Count(doubts_)) doubts_.resize(level + 1);
  doubts_[level].push_back(cell);
  lowest_ = std::min(lowest_, level);
  ++pending_;
}

// The cell's distance was too low, and so may be that of each neighbour which relied on it.
void DistanceField::Forget(int cell) {
  const int further = std::exchange(distance_[cell], kFar) + 1;
  board_->ForNeighbours(cell, [&](int next) {
    if (distance_[next] == further) Doubt(next, further);
  });
  Doubt(cell, ByNeighbours(cell));
}

void DistanceField::Mend(int cell, int level) {
  const int held = distance_[cell];
  if (held < level) return;
  const int right = ByNeighbours(cell);
  if (held == right) return;
  if (std::min(held, right) > level) {
    Doubt(cell, std::min(held, right));
  } else if (held < right) {
    Forget(cell);
  } else {
    distance_[cell] = right;
    board_->ForNeighbours(cell, [&](int next) {
      if (distance_[next] > right + 1) Doubt(next, right + 1);
    });
  }
}

void DistanceField::MendUpTo(int cell) {
  while (pending_ > 0 && lowest_ <= distance_[cell]) {
    if (doubts_[lowest_].empty()) {
      ++lowest_;
      continue;
    }
    const int doubted = doubts_[lowest_].back();
    doubts_[lowest_].pop_back();
    --pending_;
    ++work_;
    Mend(doubted, lowest_);
  }
  if (pending_ == 0) lowest_ = kNoDoubt;
}

}  // namespace mapwright::dungeon
