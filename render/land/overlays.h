// What --show adds to a landscape: zones, distances and paths.
#pragma once

#include <functional>
#include <vector>

#include "render/land/window.h"

namespace mapwright::render {

// Steps from one contour of the distances to the next.
inline constexpr int kContourSteps = 10;

// Sets the land's zones, and marks each where it is widest. `marks` has an entry for every zone.
void AddZones(Grid<int> zones, std::vector<ZoneMark> marks, Land& land);

// Calls visit(next) for each cell that one move from `cell` leads to.
using Moves = std::function<void(int cell, const std::function<void(int next)>& visit)>;

// Adds the distances and paths that the view asks for. They start at each player's first town, and
// the paths lead to the nearest enemy, the nearest other town and the nearest two mines.
void AddWalks(const Moves& moves, const View& view, Land& land);

// Draws whichever overlays the land has, on a veil that pales the scenery. lettering.h numbers
// them.
void DrawOverlays(Canvas& canvas, const Window& window);

// The legend's entries for them.
std::vector<Entry> OverlayLegend(const Land& land);

}  // namespace mapwright::render
