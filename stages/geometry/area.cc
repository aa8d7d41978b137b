#include "stages/geometry/area.h"

#include <bit>

#include "stages/geometry/search.h"

namespace mapwright {

int Area::size() const {
  int count = 0;
  for (const uint64_t word : words_) count += std::popcount(word);
  return count;
}

std::vector<int> Area::Cells() const {
  std::vector<int> cells;
  cells.reserve(size());
  for (const int cell : *this) cells.push_back(cell);
  return cells;
}

Area& Area::operator|=(const Area& other) {
  for (size_t i = 0; i < words_.size(); ++i) words_[i] |= other.words_[i];
  return *this;
}

Area& Area::operator&=(const Area& other) {
  for (size_t i = 0; i < words_.size(); ++i) words_[i] &= other.words_[i];
  return *this;
}

Area& Area::operator-=(const Area& other) {
  for (size_t i = 0; i < words_.size(); ++i) words_[i] &= ~other.words_[i];
  return *this;
}

Area Area::operator~() const {
  Area rest = *this;
  for (uint64_t& word : rest.words_) word = ~word;
  rest.ClearSpareBits();
  return rest;
}

Area Area::Grown(int steps) const {
  // Cells on the rim must not spill into the next row or level.
  Area left(shape_);
  Area top(shape_);
  for (int z = 0; z < shape_.levels; ++z) {
    for (int y = 0; y < shape_.height; ++y) left.Add(Point{0, y, z});
    for (int x = 0; x < shape_.width; ++x) top.Add(Point{x, 0, z});
  }
  Area grown = *this;
  for (int step = 0; step < steps; ++step) {
    grown |= (grown.Shifted(1) - left) | (grown - left).Shifted(-1);
    grown |= (grown.Shifted(shape_.width) - top) | (grown - top).Shifted(-shape_.width);
  }
  return grown;
}

Area Area::PartWith(int start) const {
  if (!Contains(start)) return Area(shape_);
  Flood flood(shape_.cells());
  return Of(shape_, flood.Run({start}, [&](int cell, auto visit) {
    shape_.ForAround(cell, [&](int next) {
      if (Contains(next)) visit(next);
    });
  }));
}

int Area::FirstFrom(int cell) const {
  uint64_t wanted = ~(Bit(cell) - 1);
  for (size_t i = Word(cell); i < words_.size(); ++i, wanted = ~uint64_t{0}) {
    const uint64_t bits = words_[i] & wanted;
    if (bits != 0) return static_cast<int>(i) * kBits + std::countr_zero(bits);
  }
  return shape_.cells();
}

Area Area::Shifted(int by) const {
  const int bits = (by % kBits + kBits) % kBits;
  const int whole = (by - bits) / kBits;
  const auto word = [&](int i) { return i >= 0 && i < Count(words_) ? words_[i] : 0; };
  Area shifted(shape_);
  for (int i = 0; i < Count(words_); ++i) {
    shifted.words_[i] = word(i - whole) << bits;
    if (bits != 0) shifted.words_[i] |= word(i - whole - 1) >> (kBits - bits);
  }
  shifted.ClearSpareBits();
  return shifted;
}

void Area::ClearSpareBits() {
  if (shape_.cells() % kBits != 0) words_.back() &= Bit(shape_.cells()) - 1;
}

}  // namespace mapwright
