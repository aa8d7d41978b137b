// Chooses the painter for a map.
#pragma once

#include <absl/status/statusor.h>

#include <memory>

#include "render/draw/painter.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::render {

// An error if the map has nothing to draw, or a layer that makes no sense.
absl::StatusOr<std::unique_ptr<Painter>> MakePainter(const v1::Map& map, const View& view);

}  // namespace mapwright::render
