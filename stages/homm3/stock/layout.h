// The cells that a pile takes, as steps from its mouth: the free cell from which a hero comes.
//
// Facing north, with G the guard, p pickups, D a door in a building B, and # walls:
//
//     ###      #BD#
//     #p#       .p.       BD
//     .p.       .G.      .G.      BD      p
//     .G.       .m.      .m.       m      mp
//     .m.
//
// A hero takes a pickup from any tile next to it, so each such tile is a wall, or is watched by the
// monster (.), or lies further inside. A border guard watches nothing, and has walls all round.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "stages/geometry/grid.h"
#include "stages/homm3/stock/pile.h"

namespace mapwright::homm3 {

struct Layout {
  std::optional<Point> post;  // The guard's.
  std::vector<Point> reach;   // The rest of what a monster there watches.
  std::vector<Point> floor;   // A cell for each pickup.
  std::vector<Point> doors;   // The building's entrances, its first first.
  std::vector<Point> body;    // All its cells.
  std::vector<Point> doorsteps;
  std::vector<Point> walls;
};

// The pile faces kSides[side]. One with a building can only face north, which is side 0.
Layout LayOut(const Pile& pile, int side);

}  // namespace mapwright::homm3
