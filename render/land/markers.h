// Towns, mines, guards and treasure on a landscape.
#pragma once

#include <vector>

#include "render/land/land.h"

namespace mapwright::render {

// Draws the markers of one level, the most important on top.
void DrawMarkers(Canvas& canvas, const Land& land, int level);

// The same for markers that look the same.
std::string PictureKey(const Marker& marker);

// The marker's picture alone, in the unit square around the origin.
void DrawMarkerSymbol(Canvas& canvas, const Marker& marker);

// A player's number on a disc of their colour.
void DrawOwner(Canvas& canvas, int owner, Vec centre, double size);

// The level's markers, the least important first, and back to front within a rank.
std::vector<const Marker*> InDrawingOrder(const Land& land, int level);

// Cells to a point, for what must stay large enough to read. It is less on a thumbnail, where there
// is no room for that.
double Legibility(const Land& land, double cell_points);

// What the marker's picture covers. Where cells are small, those that matter most are enlarged.
Box BoundsOf(const Marker& marker, double legibility);

}  // namespace mapwright::render
