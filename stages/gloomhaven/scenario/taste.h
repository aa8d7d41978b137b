// The manner of one scenario, drawn from how the official ones vary (habits.txtpb).
#pragma once

#include "stages/core/random.h"

namespace mapwright::gloomhaven {

// Counts of what lies on the floor, in hexes.
struct Furniture {
  int obstacles = 0;
  int traps = 0;
  int hazards = 0;
  int difficult = 0;
  int chests = 0;  // Without goal chests.
  int coins = 0;

  int Sum() const { return obstacles + traps + hazards + difficult + chests + coins; }
};

// A map has this many hexes for each tile, and Taste::further_hexes more.
inline constexpr int kHexesForATile = 11;

// Monsters are those for four players.
struct Taste {
  int rooms = 0;
  int merges_of_few_rooms = 0;  // Further tiles, if there are one or two rooms.
  int merges_of_many_rooms = 0;
  int loops = 0;
  int terrains = 0;
  int further_hexes = 0;
  double fill = 0;  // The share of the map's rectangle that is floor.
  double walk = 0;  // The steps to the farthest hex, over the square root of the hexes.

  int starts = 0;
  int first_steps = 0;  // From the starting hexes to the nearest monster.
  int types = 0;
  int families = 0;
  double types_per_room = 0;
  double first_room_weight = 0;  // Its share of the difficulty, times the number of rooms.
  double elite_share = 0;
  double swapped_share = 0;  // Of figures that are weaker for a larger party than for a smaller.
  double monster_symmetry = 0;

  double obstacle_share = 0;  // Of the hexes. It stands in for furniture.obstacles.
  int obstacle_kinds = 0;
  double cluttered_rooms = 0;  // The share that have obstacles.
  double obstacle_symmetry = 0;
  double traps_by_door = 0;
  Furniture furniture;

  int rules = 0;
};

// Draws each habit apart from the others.
Taste DrawTaste(Random& random);

}  // namespace mapwright::gloomhaven
