// Grows a map from the box, tile by tile, as the paper's map mutation does.
#pragma once

#include <optional>
#include <vector>

#include "stages/core/random.h"
#include "stages/gloomhaven/model/scenario.h"
#include "stages/gloomhaven/scenario/brief.h"

namespace mapwright::gloomhaven {

// Makes one attempt, which may fail. A result has the brief's rooms, corridors and loops, uses each
// tile once, has every tab that meets a tile in a notch and no cardboard in the way of other, and
// fits the table. Room 0 is the start. With a plan, room i is the plan's room i.
std::optional<Layout> GrowLayout(const Brief& brief, Random& random);

// Tiles that fit together, before doors and corridors are laid on them.
struct Sketch {
  struct Door {
    Hex hex;
    int from = 0;
    int to = 0;
  };
  std::vector<Tile> tiles;
  std::vector<int> rooms;  // Of each tile.
  std::vector<Door> doors;
};

// Turns the sketch upright, puts doors in, and paves the walls inside each room with corridors.
// Fails if the supply runs out.
std::optional<Layout> FinishLayout(Sketch sketch, const Supply& supply, Random& random);

}  // namespace mapwright::gloomhaven
