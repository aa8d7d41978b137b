// The shapes of area attacks.
#pragma once

#include <vector>

#include "stages/geometry/hex.h"

namespace mapwright::gloomhaven::combat {

struct Pattern {
  // A melee pattern's hexes are seen from the attacker; a ranged one's may lie anywhere.
  Pattern(const std::vector<Hex>& hexes, bool at_range);

  bool ranged = false;
  // Every distinct way to turn and mirror it: round the attacker, or if it is ranged, over a
  // target at (0, 0).
  std::vector<std::vector<Hex>> placings;
  // The hexes of all placings.
  std::vector<Hex> covers;
  // Steps to the farthest of them.
  int reach = 0;
};

}  // namespace mapwright::gloomhaven::combat
