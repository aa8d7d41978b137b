// Paints a square-grid dungeon in pen and ink: rooms at any stage, or a level.
#pragma once

#include <absl/status/statusor.h>

#include <memory>

#include "render/draw/painter.h"

namespace mapwright::v1 {
class Map;
}

namespace mapwright::render {

// The unit is a cell, and cell (x, y) covers [x, x + 1] by [y, y + 1].
//
// Players see no contents, numbers, notes, objectives or locks, and nothing that lies behind a
// secret door. A bare picture keeps those rooms, since a virtual tabletop hides them itself, and
// shows the secret door as wall.
absl::StatusOr<std::unique_ptr<Painter>> MakeDungeonPainter(const v1::Map& map, const View& view);

}  // namespace mapwright::render
