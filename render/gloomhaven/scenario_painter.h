// Draws a Gloomhaven scenario as a page of a scenario book.
#pragma once

#include <absl/status/statusor.h>

#include <memory>

#include "render/draw/painter.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::render {

// The unit is a hex's width, 32 mm at table scale. Doors are numbered by their distance from the
// starts. For players, the rooms behind doors are drawn empty, and nothing is said of what they
// hold.
//
// A PDF has the map on one page and the rest of the story on the next. A booklet has the players'
// page, a page for each later room, the chests and the ending. The first scenario of a campaign has
// the book's cover before it.
absl::StatusOr<std::unique_ptr<Painter>> MakeScenarioPainter(const v1::Map& map, const View& view);

}  // namespace mapwright::render
