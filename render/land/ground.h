// All that lies flat: terrain, coasts, lakes, rivers and roads.
#pragma once

#include "render/land/window.h"

namespace mapwright::render {

void DrawGround(Canvas& canvas, const Window& window);
// Dotted lines between terrains, and a full one along coasts and rock. In ink they stand in for the
// colours.
void DrawTerrainBorders(Canvas& canvas, const Window& window);

// Samples for a legend or a tileset, in the unit square around the origin.
void DrawTerrainSample(Canvas& canvas, const LandTerrain& terrain);
void DrawPool(Canvas& canvas, const Path& outline, Cover cover);
void DrawRoad(Canvas& canvas, const Path& line);
void DrawRiver(Canvas& canvas, const Path& line, River river);

}  // namespace mapwright::render
