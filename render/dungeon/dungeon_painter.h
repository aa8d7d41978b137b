// Paints a square-grid dungeon in pen and ink: rooms at any stage, or a level.
#pragma once

#include <absl/status/statusor.h>

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "render/draw/painter.h"
#include "stages/dungeon/floor/secrets.h"

namespace mapwright::v1 {
class Map;
}

namespace mapwright::render {

// What another layer adds to the picture.
struct DungeonAddition {
  std::function<void(Canvas&, int storey)> draw = nullptr;  // Over each storey.
  std::optional<Block> block = {};                          // Before the key.
};

// The unit is a cell, and on one floor cell (x, y) covers [x, x + 1] by [y, y + 1]. Several floors
// lie side by side, and in a PDF each has a page, with the key after them.
//
// Players see no contents, numbers, notes, objectives or locks, and nothing that lies behind a
// secret door or leads only to one. A bare picture keeps those rooms, since a virtual tabletop
// hides them itself, and shows the secret door as rock.
absl::StatusOr<std::unique_ptr<Painter>> MakeDungeonPainter(const v1::Map& map, const View& view,
                                                            DungeonAddition addition = {});

// A bare picture of each floor, from the top down. All have the same extent.
absl::StatusOr<std::vector<std::shared_ptr<const Painter>>> MakeFloorPainters(const v1::Map& map,
                                                                              Style style,
                                                                              dungeon::Shown shown);

}  // namespace mapwright::render
