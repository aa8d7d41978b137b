// How each object of a Heroes III map is shown.
#pragma once

#include "render/land/land.h"
#include "stages/homm3/world/world.h"

namespace mapwright::render {

// `entrance` is one of the object's action tiles. The marker has no tag yet. Players are not told
// what anything holds.
Marker MarkerOf(const homm3::World& world, const homm3::Object& object, int entrance,
                const View& view);

// Makes a monster's marker that of a guard between zones: larger, and with the day when it falls.
void MarkAsGatekeeper(int day, Marker& marker);

}  // namespace mapwright::render
