// Towns, mines, guards and treasure on a landscape, and their labels.
#pragma once

#include <string>
#include <vector>

#include "render/land/land.h"

namespace mapwright::render {

// Draws the markers of one level, the most important on top.
void DrawMarkers(Canvas& canvas, const Land& land, int level);

// The marker's picture alone, in the unit square around the origin.
void DrawMarkerSymbol(Canvas& canvas, const Marker& marker);

// A player's number on a disc of their colour.
void DrawOwner(Canvas& canvas, int owner, Vec centre, double size);

struct PlacedLabel {
  std::string text;
  Vec centre;
  TextStyle style;
};

// The labels that have room at the canvas's scale: the larger it is, the more get one. None
// overlaps another, or any marker of its own rank or above.
std::vector<PlacedLabel> PlaceLabels(const Canvas& canvas, const Land& land, int level);

}  // namespace mapwright::render
