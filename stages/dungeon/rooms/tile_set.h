// The blueprints from which dungeons are built, and the text in which they are drawn.
//
//   // A comment.
//   tile chapel room rounded count 1
//   ###+###
//   #..A..#        `.` floor   `#` or a space: rock   `+` a place for a door
//   +..M..+        Any symbol of Furnishing.scenery is floor with that thing on it, and so is a
//   +....3+        spawn mark. Doors side by side are one wide door.
//   #######
//
// The kind is start, room, hallway or event. Neighbouring tiles share their wall, and are joined
// where a door of each falls on the same cell. Doors of unlike widths meet in the middle, and open
// as far as the narrower does.
#pragma once

#include <absl/status/statusor.h>

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "stages/dungeon/floor/floor.h"
#include "stages/geometry/grid.h"

namespace mapwright::dungeon {

inline constexpr int kMaxTileSide = 48;
inline constexpr int kMaxTileDoors = 32;
inline constexpr int kMaxTiles = 1000;
inline constexpr int kMaxRooms = 2000;  // On one floor.

inline constexpr int kAnyCount = -1;

// The spawn marks that stand for an item, in the order of Tile from kEntrance. The digits 1 to 9
// are marks too, which only the developer's game gives a meaning.
inline constexpr std::string_view kItemMarks = "EXM!$P^";
inline constexpr std::string_view kDigitMarks = "123456789";

enum class Kind : uint8_t { kStart, kRoom, kHallway, kEvent };
inline constexpr std::array<std::string_view, 4> kKindNames = {"start", "room", "hallway", "event"};

// A blueprint turned one of four ways.
struct Pose {
  struct Door {
    int x = 0;  // Its first cell in reading order.
    int y = 0;
    int side = 0;  // The way out, as an index into kSides.
    int width = 1;
  };

  Grid<char> drawing;           // The floor with one cell of wall all round it.
  std::vector<Door> doors;      // In the same order in every pose.
  std::vector<uint64_t> floor;  // For each row, bit x is set where there is floor.
  std::vector<uint64_t> claim;  // The same for floor and wall, where no other floor may lie.
};

struct Blueprint {
  std::string name;
  Kind kind = Kind::kRoom;
  bool rounded = false;
  bool own = false;           // Whether it is the user's, so that its rooms keep its name.
  int count = kAnyCount;      // How often it must appear on each floor.
  int size = 0;               // About how many steps it takes to cross.
  int area = 0;               // Its cells of floor, and its half of the wall.
  std::array<Pose, 4> poses;  // Turned clockwise by 0 to 3 quarters.

  int door_count() const { return Count(poses[0].doors); }
};

struct TileSet {
  std::vector<Blueprint> tiles;
  // For each kind, the tiles that may be newly placed.
  std::array<std::vector<int>, 4> choices;

  const std::vector<int>& Of(Kind kind) const { return choices[static_cast<int>(kind)]; }
  // The sum of the counts that the tiles of a kind ask for.
  int CountsOf(Kind kind) const;
};

inline bool IsTileFloor(char symbol) { return symbol != kRockSymbol && symbol != kDoorSymbol; }
// The step from one cell of a wide door to the next.
inline Point AlongWall(int side) { return side % 2 == 0 ? Point{1, 0} : Point{0, 1}; }
// The item that a spawn mark stands for; kFloor for any other symbol.
Tile ItemOfMark(char symbol);

template <typename T>
Grid<T> TurnedClockwise(const Grid<T>& grid) {
  Grid<T> turned({grid.height(), grid.width()});
  for (int cell = 0; cell < grid.size(); ++cell) {
    const Point p = grid.shape().At(cell);
    turned[Point{grid.height() - 1 - p.y, p.x}] = grid[cell];
  }
  return turned;
}

// One blueprint. An error names it and counts lines from `line`, which is that of its heading.
absl::StatusOr<Blueprint> MakeBlueprint(std::string_view name, std::string_view kind, bool rounded,
                                        std::span<const std::string_view> rows, int line);

// Reads decoded text, and refuses a set that cannot work with the tile's name and line.
absl::StatusOr<TileSet> ParseTileSet(std::string_view text);

}  // namespace mapwright::dungeon
