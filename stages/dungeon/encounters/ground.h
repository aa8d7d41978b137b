// Finds a place for each creature of a fight.
#pragma once

#include <array>
#include <cstdint>
#include <set>
#include <span>
#include <vector>

#include "stages/dungeon/floor/floor.h"

namespace mapwright::dungeon {

// The cells of an area on which creatures can stand: not on solid scenery, stairs or a thing.
class Battleground {
 public:
  // The area must hold a monster or a boss. `taken` are further cells that are in use.
  Battleground(const Floor& floor, int area, const std::set<int>& taken);

  int cells() const { return Count(cells_); }
  // About how many squares of this side, from 1 to 4, fit at once.
  int RoomFor(int side) const { return room_for_[side]; }
  // The north-west corners of squares with these sides, which overlap nowhere; empty if they do not
  // fit. The first stands where the boss does, and the others near the area's monsters.
  std::vector<Point> Place(std::span<const int> sides) const;

 private:
  std::vector<Point> Arrange(std::span<const int> sides, bool packed) const;

  Point origin_;
  Grid<uint8_t> free_;        // From the origin.
  std::vector<Point> cells_;  // The free ones, in reading order.
  std::vector<Point> posts_;  // Where the boss and the monsters stand.
  std::array<int, 5> room_for_ = {};
};

}  // namespace mapwright::dungeon
