// What stands in a dungeon, seen from above: scenery, stairs, doors and contents.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "render/draw/canvas.h"
#include "render/draw/icons.h"
#include "render/dungeon/walls.h"
#include "stages/dungeon/floor/floor.h"

namespace mapwright::render {

// The outlines of platforms, rugs and water. They lie under the grid.
struct Coverings {
  std::vector<Loop> daises;
  std::vector<Loop> rugs;
  std::vector<Loop> water;
};
bool IsCovering(char symbol);
Coverings TraceCoverings(const dungeon::Floor& floor);
void DrawFloorCoverings(Canvas& canvas, const dungeon::Floor& floor, const Coverings& coverings);
// All other scenery.
void DrawProps(Canvas& canvas, const dungeon::Floor& floor);

// The rest draw in the square around the origin.

// One symbol of scenery on its own, as for a tileset.
void DrawScenery(Canvas& canvas, char symbol);

// Steps that lead north, up to the surface or down into the dark.
void DrawStairs(Canvas& canvas, bool down);

enum class DoorLook : uint8_t { kPlain, kLocked, kWall, kSteel, kPortcullis, kArch, kNone };
// A door in a passage that runs north and south, and is `width` cells wide.
void DrawDoor(Canvas& canvas, DoorLook look, int width = 1);

// A tile with an item on it, other than stairs.
Icon IconOf(dungeon::Tile thing);

// The letter that marks a lock, from 1, and its key.
std::string LockLetter(int lock);

// A room's number in the shape that tells its objective.
enum class Rank : uint8_t { kNone, kSide, kMain };
void DrawRoomNumber(Canvas& canvas, const std::string& number, Rank rank);

}  // namespace mapwright::render
