#include "stages/gloomhaven/combat/pattern.h"

#include <algorithm>
#include <set>

namespace mapwright::gloomhaven::combat {

Pattern::Pattern(const std::vector<Hex>& hexes, bool at_range) : ranged(at_range) {
  std::set<std::vector<Hex>> distinct;
  std::set<Hex> covered;
  for (const Hex pin : ranged ? hexes : std::vector<Hex>{{0, 0}}) {
    for (int way = 0; way < 12; ++way) {
      std::vector<Hex> placing;
      for (const Hex hex : hexes) {
        placing.push_back(Turned(way < 6 ? hex - pin : HexMirror{}(hex - pin), way));
        reach = std::max(reach, HexDistance(hex, pin));
      }
      std::sort(placing.begin(), placing.end());
      covered.insert(placing.begin(), placing.end());
      distinct.insert(std::move(placing));
    }
  }
  placings.assign(distinct.begin(), distinct.end());
  covers.assign(covered.begin(), covered.end());
}

}  // namespace mapwright::gloomhaven::combat
