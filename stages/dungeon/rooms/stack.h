// Puts floors one above the other, and joins them by stairs.
#pragma once

#include <absl/status/statusor.h>

#include <vector>

#include "proto/dungeon.pb.h"
#include "stages/dungeon/rooms/assembly.h"

namespace mapwright::dungeon {

// The Rooms layer for a tree on each floor, from the top down. Each staircase leads from one of the
// rooms furthest from a floor's start to the next floor's start room. Of those rooms, and of the
// four ways to turn the lower floor, it takes the pair that keeps the shared grid smallest.
absl::StatusOr<v1::Rooms> StackFloors(const TileSet& set, Layout layout,
                                      const std::vector<std::vector<Joint>>& trees);

}  // namespace mapwright::dungeon
