// Angles and crossings, for drawings of zone graphs.
#pragma once

#include <cmath>

#include "stages/geometry/vec.h"

namespace mapwright::strategy {

// The unit vector at this share of a full clockwise turn. It is rounded, because the last bit of
// a sine differs between libraries.
inline Vec Heading(double turns) {
  const auto rounded = [](double value) { return std::round(value * 0x1p24) * 0x1p-24; };
  return {rounded(std::cos(2 * M_PI * turns)), rounded(std::sin(2 * M_PI * turns))};
}

// Whether the segments ab and cd cross at a point that is the end of neither.
inline bool Cross(Vec a, Vec b, Vec c, Vec d) {
  const auto side = [](Vec from, Vec to, Vec p) {
    return (to.x - from.x) * (p.y - from.y) - (to.y - from.y) * (p.x - from.x);
  };
  constexpr double kTouching = -1e-10;
  return side(a, b, c) * side(a, b, d) < kTouching && side(c, d, a) * side(c, d, b) < kTouching;
}

}  // namespace mapwright::strategy
