// All the words and numbers on a landscape: players, teleport letters, zones, names and distances.
// They are placed together, so none overlaps another.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "render/land/land.h"

namespace mapwright::render {

struct PlacedLabel {
  // What the text stands on. Its shape says what the text means.
  enum Plate : std::uint8_t { kBare, kPlayer, kTag, kZone, kDay };

  std::string text;
  Vec centre;
  TextStyle style = {};  // Of bare text.
  Plate plate = kBare;
  double size = 0;  // Of a plate.
  int owner = kNoOwner;
};

// The labels of one level that have room at the canvas's scale: the larger it is, the more things
// get a name.
std::vector<PlacedLabel> PlaceLabels(const Canvas& canvas, const Land& land, int level);

PlacedLabel ZoneLabel(int zone, int owner, Vec centre, double size);

void DrawLabel(Canvas& canvas, const PlacedLabel& label);

}  // namespace mapwright::render
