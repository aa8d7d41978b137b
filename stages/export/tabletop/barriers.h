// What stops sight in a virtual tabletop, as lines that are measured in cells.
#pragma once

#include <vector>

#include "render/dungeon/walls.h"
#include "stages/dungeon/floor/floor.h"

namespace mapwright::dungeon {

struct Portal {
  Vec from;
  Vec to;
  int door = 0;  // An index into Floor::doors.
};

// Each loop ends with its first point, has no two equal points in a row, and begins where no other
// does: importers join lines that share an end by walls of no length.
struct Barriers {
  std::vector<render::Loop>
      walls;  // Around all floor and doors, with a point at each portal's ends.
  std::vector<render::Loop> pillars;
  // One across the middle of each door that has a leaf. A secret door has one flush with the wall
  // on each side instead, but none towards a room that only it leads to.
  std::vector<Portal> portals;
};

// `floor` has one storey.
Barriers BarriersOf(const Floor& floor);

}  // namespace mapwright::dungeon
