// Where a virtual tabletop lights a dungeon.
#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "stages/dungeon/floor/floor.h"

namespace mapwright::dungeon {

inline constexpr int kFeetPerCell = 5;

struct Light {
  int reach = 0;            // In cells. It is bright for half of the way.
  std::string_view colour;  // As rrggbb.
};

inline constexpr Light kDaylight = {6, "e8f0ff"};
inline constexpr Light kFirelight = {4, "ffb060"};

// Daylight at the entrance, and fire at each brazier, with their cells.
inline std::vector<std::pair<int, Light>> LightsOf(const Floor& floor) {
  std::vector<std::pair<int, Light>> lights;
  for (int cell = 0; cell < floor.tiles.size(); ++cell) {
    if (cell == floor.entrance) {
      lights.emplace_back(cell, kDaylight);
    } else if (floor.scenery[cell] == kBrazier) {
      lights.emplace_back(cell, kFirelight);
    }
  }
  return lights;
}

}  // namespace mapwright::dungeon
