// What the players may see of a dungeon. Every picture and file for them starts from here.
//
// Hidden cells become wall, but areas, ways and doors keep their indices: skip those for which
// IsHidden() holds.
#pragma once

#include <cstdint>
#include <vector>

#include "stages/dungeon/floor/floor.h"

namespace mapwright::dungeon {

// For each cell, whether only a secret door leads to it. The secret doors themselves count.
std::vector<uint8_t> BehindSecretDoors(const Floor& floor);

// Turns the cells for which `cells` is set to wall, with what stands on them.
void WallUp(Floor& floor, const std::vector<uint8_t>& cells);

// Removes the locks, traps, marks, names and notes, and all items but the entrance and the exits.
void HideContents(Floor& floor);

// The dungeon without its contents, its secret doors and what lies behind them, and without the
// blind passages that would point to those.
Floor AsPlayersKnowIt(Floor floor);

// How much of a dungeon a picture or file shows.
enum class Shown : uint8_t {
  kAll,
  kScenery,  // No contents, but every room, as for a tabletop that hides rooms until they are seen.
  kKnown,    // AsPlayersKnowIt().
};
Floor Showing(Shown shown, Floor floor);

inline bool IsHidden(const Floor& floor, int cell) { return floor.tiles[cell] == Tile::kWall; }
// Whether all of an area is.
bool IsHidden(const Floor& floor, const Area& area);

}  // namespace mapwright::dungeon
