// Reads a dungeon drawn as rows of characters: a MiniDungeons level, or one with doors.
//
//   #########
//   #E.+.mr.#      `#` wall     `.` floor     `+` door      `E` entrance   `X` exit
//   ####.B.X#      `m` monster  `B` boss      `r` treasure  `p` potion
//   #########
//
// Letter case, the file's encoding, line ends, trailing spaces and blank lines around the grid do
// not matter. There must be exactly one entrance. A grid without doors is a MiniDungeons level and
// must have an exit; a dungeon with doors may be left by its entrance.
#pragma once

#include <absl/status/statusor.h>

#include <string>
#include <string_view>

#include "stages/geometry/grid.h"

namespace mapwright::v1 {
class Map;
}

namespace mapwright::dungeon {

// Whether a file is meant as such a grid, even if it has mistakes.
bool LooksLikeTextGrid(std::string_view bytes);

// The grid in kLevelSymbols. A mistake is reported with its line and column.
absl::StatusOr<Grid<char>> ReadTextGrid(std::string_view bytes);

// A map whose Level is that grid.
absl::StatusOr<v1::Map> ImportTextGrid(std::string_view bytes);

// The character that starts `text`, quoted or named for an error message.
std::string DescribeCharacter(std::string_view text);

}  // namespace mapwright::dungeon
