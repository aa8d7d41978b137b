// mw-to-uvtt: writes a dungeon as Universal VTT, which virtual tabletops such as Foundry import.
#pragma once

#include <absl/status/statusor.h>

#include <string>

#include "proto/dungeon_options.pb.h"

namespace mapwright::dungeon {

// The walls lie on those of the picture. Each either closes on itself or runs from door to door,
// so that walls and closed doors together enclose exactly the floor. Braziers and the entrance
// give light. The picture has no grid, since the tabletop draws its own.
absl::StatusOr<std::string> ToUvtt(const v1::Map& map, const v1::UvttOptions& options);

}  // namespace mapwright::dungeon
