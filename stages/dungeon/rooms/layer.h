// A tree of pieces, to and from the Rooms layer.
#pragma once

#include <absl/status/statusor.h>

#include <array>
#include <string_view>
#include <vector>

#include "proto/dungeon.pb.h"
#include "stages/dungeon/rooms/assembly.h"
#include "stages/dungeon/rooms/tile_set.h"

namespace mapwright::dungeon {

inline constexpr std::array<std::string_view, 3> kLayoutNames = {"compact", "spread", "regions"};

absl::StatusOr<Layout> LayoutNamed(std::string_view name);

// How one floor lies among the others.
struct Framing {
  int turns = 0;       // Clockwise quarters.
  Point offset = {};   // Of its top left corner in the grid that all floors share.
  Shape shape = {};    // Of that grid. If it is empty, the grid is just large enough.
  bool top = true;     // Only the top floor takes a tile's mark for the entrance,
  bool bottom = true;  // and only the bottom floor those for the exit and the boss.
};

// Draws the tree. Linked hallway pieces become one hallway, and their unused arms are cut off.
absl::StatusOr<v1::Rooms> WriteRooms(const TileSet& set, Layout layout,
                                     const std::vector<Joint>& tree, const Framing& framing = {});

// One floor's tree, checked to fit together. Its blueprints are added to `set` unless they are
// there already, but not to the set's choices.
absl::StatusOr<std::vector<Joint>> ReadTree(const v1::Rooms& rooms, TileSet& set);

}  // namespace mapwright::dungeon
