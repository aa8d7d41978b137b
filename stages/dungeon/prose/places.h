// How the story and the key say where things are. North is up.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "stages/dungeon/floor/floor.h"

namespace mapwright::dungeon {

// "a, b and c".
std::string JoinWithAnd(const std::vector<std::string>& parts);

// "the Chapel (room 7)", "room 7", or "the hallway north of the Chapel (room 7)".
std::string PlaceName(const Floor& floor, int area);

// The wall of one of its two areas in which a way's door is, such as "north".
std::string_view WallOf(const Floor& floor, const Way& way, int area);

// The part of its area in which a cell lies: "in the middle", "to the north-east".
std::string BearingOf(const Floor& floor, int cell);

}  // namespace mapwright::dungeon
