// A scenario's map. The unit is a hex's width.
#pragma once

#include <functional>

#include "render/draw/painter.h"
#include "render/gloomhaven/scene.h"

namespace mapwright::render {

// Draws every tile, door and exit, and all that stands in the rooms `shown`. If the view asks for
// paths, `paths` draws them, or without it they are the shortest walks.
void DrawScenarioMap(Canvas& canvas, const ScenarioScene& scene, gloomhaven::RoomSet shown,
                     const View& view, const std::function<void(Canvas&)>& paths);

// Around the cardboard and pieces of some rooms, of which there is at least one.
Box ExtentOfRooms(const ScenarioScene& scene, gloomhaven::RoomSet rooms);

}  // namespace mapwright::render
