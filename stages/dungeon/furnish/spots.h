// Chooses the cell of a room on which a thing or a piece of scenery goes.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "stages/core/random.h"
#include "stages/dungeon/floor/floor.h"

namespace mapwright::dungeon {

class Spots {
 public:
  enum Liking : uint8_t {
    kNook,      // At the end of a recess, or else against a wall, far from the doors.
    kBack,      // Against a wall, far from the doors.
    kMiddle,    // In the open, near the middle.
    kNearDoor,  // Beside a way in.
    kAnywhere,
  };

  // Both must outlive this.
  Spots(Floor& floor, Random& random);

  // Puts an item on the best free cell of an area. False if there is none. Only an item that is
  // `needed` may take a cell that is in the way, and only if there is no other.
  bool Put(Item item, int area, Liking liking, bool needed = false);

  // Adds about `count` of a symbol, placed as RoomUse.Prop says, and keeps most of the floor bare.
  void Decorate(int area, char symbol, std::string_view place, int count);

 private:
  int WallsBeside(int cell) const;
  bool IsBare(int cell) const;
  bool IsInTheWay(int cell) const;
  bool IsCutByCurve(int cell) const;
  double FromMiddle(int cell) const;
  double Appeal(int cell, Liking liking) const;
  std::vector<int> CellsFor(int area, std::string_view place);

  Floor& floor_;
  Random& random_;
  std::vector<int> door_steps_;  // For each cell, from the nearest door of its area.
  std::vector<Point> middles_;   // For each area, twice the middle of its bounds.
};

}  // namespace mapwright::dungeon
