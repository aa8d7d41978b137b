// A tree of pieces, to and from the Rooms layer.
#pragma once

#include <absl/status/statusor.h>

#include <array>
#include <string_view>
#include <vector>

#include "proto/dungeon.pb.h"
#include "stages/dungeon/rooms/plan.h"
#include "stages/dungeon/rooms/tile_set.h"

namespace mapwright::dungeon {

inline constexpr std::array<std::string_view, 3> kLayoutNames = {"compact", "spread", "regions"};

absl::StatusOr<Layout> LayoutNamed(std::string_view name);

// Draws the tree. Linked hallway pieces become one hallway, and their unused arms are cut off.
absl::StatusOr<v1::Rooms> WriteRooms(const TileSet& set, Layout layout,
                                     const std::vector<Joint>& tree);

// The layer's tree, checked to fit together. Its blueprints are added to `set` unless they are
// there already, but not to the set's choices.
absl::StatusOr<std::vector<Joint>> ReadTree(const v1::Rooms& rooms, TileSet& set);

}  // namespace mapwright::dungeon
