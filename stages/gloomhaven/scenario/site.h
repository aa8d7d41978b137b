// The map gene: a layout, with all that furnishing needs to know about it worked out once.
#pragma once

#include <array>
#include <limits>
#include <memory>
#include <vector>

#include "stages/core/random.h"
#include "stages/gloomhaven/model/board.h"
#include "stages/gloomhaven/scenario/brief.h"

namespace mapwright::gloomhaven {

struct Site {
  struct Room {
    std::vector<int> cells;  // Its floor, without corridors.
    int near = 0;            // The least and the most steps from the starts to those cells.
    int far = 0;
    int doors = 0;
    int terrain = 0;
    double share = 0;       // Of the difficulty.
    bool optional = false;  // Whether it has no monsters, to keep the route to all of them short.
  };
  struct Cell {
    // Its images in the room's mirror, which faces the way in, and in the one across that; or
    // kOffBoard.
    std::array<int, 2> twins = {kOffBoard, kOffBoard};
    double depth = 0;  // From 0 at the room's way in to 1 at its far end.
    int sides = 0;     // How many neighbours it has.
    bool by_door = false;
    bool on_route = false;  // On a shortest way from the starts to a door or to the far end.
  };

  explicit Site(Layout layout) : board(std::move(layout)) {}

  Board board;
  std::vector<Room> rooms;
  std::vector<Cell> cells;
  std::vector<int> steps;  // From the starts, on the bare map.
  std::vector<int> starts;
  std::vector<int> exits;  // Only for Goal::kEscape.
  int start_room = 0;
  int goal_room = 0;  // The boss's room, or else the farthest.
  int terrain = 0;    // That of the start room.
  int longest_walk = 0;
};

// Null if the layout does not fit the table, is not connected, has no room for the brief's boss,
// or lays one tile's hex (0, 0) in another room.
std::shared_ptr<const Site> Survey(Layout layout, int start_room, const Brief& brief,
                                   Random& random);

// The cell, room or type that scores highest, or kOffBoard if all score kNever.
inline constexpr double kNever = -std::numeric_limits<double>::infinity();
template <typename Score>
int Best(const std::vector<int>& cells, Score score) {
  int best = kOffBoard;
  double highest = kNever;
  for (const int cell : cells) {
    const double value = score(cell);
    if (value > highest) {
      highest = value;
      best = cell;
    }
  }
  return best;
}

}  // namespace mapwright::gloomhaven
