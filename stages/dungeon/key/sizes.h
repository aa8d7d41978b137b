// How much room a fifth-edition creature takes.
#pragma once

#include <string_view>

namespace mapwright::dungeon {

// The side in cells of the square that a creature of this size fills.
constexpr int SideOf(std::string_view size) {
  return size == "gargantuan" ? 4 : size == "huge" ? 3 : size == "large" ? 2 : 1;
}

}  // namespace mapwright::dungeon
