// Draws a playtest over the dungeon's own picture: heat maps, paths and deaths.
//
// A small level played by several personas gets a panel for each, after one of the level alone.
// Otherwise all share one map. The players' copy and the bare picture show no playtest at all.
#pragma once

#include <absl/status/statusor.h>

#include <memory>

#include "render/draw/painter.h"

namespace mapwright::v1 {
class Map;
}

namespace mapwright::render {

// For any dungeon, with or without a Playtest layer. A trace that leaves the floor is refused.
absl::StatusOr<std::unique_ptr<Painter>> MakePlaytestPainter(const v1::Map& map, const View& view);

}  // namespace mapwright::render
