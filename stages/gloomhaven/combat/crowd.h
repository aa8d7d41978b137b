// Small sets as the bits of a word: figures, cards or types of monster.
#pragma once

#include <bit>
#include <cstdint>

#include "stages/core/random.h"

namespace mapwright::gloomhaven::combat {

using Crowd = std::uint64_t;
inline constexpr int kMaxCrowd = 64;

constexpr Crowd Only(int member) { return Crowd{1} << member; }
constexpr bool In(Crowd crowd, int member) { return (crowd >> member & 1) != 0; }
constexpr int First(Crowd crowd) { return std::countr_zero(crowd); }
constexpr int Size(Crowd crowd) {
  int size = 0;
  for (; crowd != 0; crowd &= crowd - 1) ++size;
  return size;
}

// for (const int member : Each{crowd}), from the lowest.
struct Each {
  Crowd left;

  constexpr Each begin() const { return *this; }
  constexpr Each end() const { return {0}; }
  constexpr int operator*() const { return First(left); }
  constexpr void operator++() { left &= left - 1; }
  constexpr bool operator==(const Each&) const = default;
};

// A random member of a crowd that is not empty.
inline int Drawn(Crowd crowd, Random& random) {
  for (int skip = random.Below(Size(crowd)); skip > 0; --skip) crowd &= crowd - 1;
  return First(crowd);
}

// The first member with the highest score, or -1 if there is none.
template <typename Score>
int Highest(Crowd crowd, Score score) {
  int best = -1;
  decltype(score(0)) highest = {};
  for (const int member : Each{crowd}) {
    const auto own = score(member);
    if (best >= 0 && !(highest < own)) continue;
    best = member;
    highest = own;
  }
  return best;
}

}  // namespace mapwright::gloomhaven::combat
