#include "stages/dungeon/simulator/ring_field.h"

#include <algorithm>

namespace mapwright::dungeon {
namespace {

// About where a DistanceField, which visits only the cells that change, becomes the quicker.
constexpr int kMostCells = 1600;
constexpr int kFirstRings = 32;

}  // namespace

bool RingField::Suits(const Board& board) {
  const Shape& shape = board.pieces().shape();
  return shape.levels == 1 && shape.width < static_cast<int>(kBits) && shape.cells() <= kMostCells;
}

RingField::RingField(const Board& board, const Grounds& grounds)
    : width_(board.pieces().width()),
      words_((board.pieces().size() + kBits - 1) / kBits),
      fresh_open_(words_),
      fresh_targets_(words_),
      within_(size_t{kFirstRings} * words_) {
  for (int tile = 0; tile < kTileKinds; ++tile) {
    if (grounds[tile] == Ground::kShut) continue;
    const std::span<const uint64_t> cells = board.CellsWith(static_cast<Tile>(tile));
    for (unsigned word = 0; word < words_; ++word) {
      fresh_open_[word] |= cells[word];
      if (grounds[tile] == Ground::kTarget) fresh_targets_[word] |= cells[word];
    }
  }
}

void RingField::Reset() {
  open_ = fresh_open_;
  std::copy(fresh_targets_.begin(), fresh_targets_.end(), within_.begin());
  DropRings();
  work_ = 0;
}

void RingField::Open(int cell) {
  open_[cell / kBits] |= Bit(cell);
  DropRings();
}

void RingField::RemoveTarget(int cell) {
  within_[cell / kBits] &= ~Bit(cell);
  DropRings();
}

void RingField::DropRings() {
  rings_ = 1;
  last_ = 0;
  complete_ = false;
}

bool RingField::Grow() {
  const size_t words = words_;
  if (within_.size() < (rings_ + 1) * words) within_.resize(2 * within_.size());
  const uint64_t* inner = &within_[(rings_ - 1) * words];
  uint64_t* outer = &within_[rings_ * words];
  const unsigned row = width_;
  uint64_t added = 0;
  uint64_t before = 0;
  uint64_t here = inner[0];
  for (size_t word = 0; word < words; ++word) {
    const uint64_t after = word + 1 < words ? inner[word + 1] : 0;
    const uint64_t across = here << 1 | before >> (kBits - 1) | here >> 1 | after << (kBits - 1);
    const uint64_t down =
        here << row | before >> (kBits - row) | here >> row | after << (kBits - row);
    outer[word] = (here | across | down) & open_[word];
    added |= outer[word] ^ here;
    before = here;
    here = after;
  }
  work_ += words_;
  complete_ = added == 0;
  rings_ += complete_ ? 0 : 1;
  return !complete_;
}

}  // namespace mapwright::dungeon
