// The scenery that suits each terrain, from landscapes.txtpb.
#pragma once

#include <cstdint>
#include <vector>

#include "stages/homm3/world/catalogue.h"

namespace mapwright::homm3 {

// Pieces that differ only in their picture.
struct Mould {
  Mask cells = 0;
  int size = 0;  // How many cells.
  uint16_t terrains = 0;
  std::vector<const Template*> pictures = {};
};

// Pieces that look right side by side.
struct Theme {
  std::vector<Mould> moulds;  // Largest first.
  double weight = 0;
};

struct Landscape {
  uint8_t river = 0;      // As in Tile.
  double ruggedness = 0;  // Added to the urge for mountains rather than forest.
  std::vector<Theme> ranges;
  std::vector<Theme> woods;  // The first grows around sawmills.
  Theme pools;
  Theme litter;  // Has a piece of one cell.
  Theme marks;   // Passable; the weight is their number on 1,000 open tiles.
};

// Rock's is empty.
const Landscape& LandscapeOf(Terrain terrain);

}  // namespace mapwright::homm3
