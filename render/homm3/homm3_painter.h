// Paints a Heroes III map, generated or imported, with its fairness table.
#pragma once

#include <absl/status/statusor.h>

#include <memory>

#include "render/land/land.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::render {

// Whether the map has the game's own objects. Until then it is drawn like that of any game.
bool IsStocked(const v1::Map& map);

absl::StatusOr<std::unique_ptr<Painter>> MakeHomm3Painter(const v1::Map& map, const View& view);
absl::StatusOr<Land> Homm3Land(const v1::Map& map, const View& view = {});

}  // namespace mapwright::render
