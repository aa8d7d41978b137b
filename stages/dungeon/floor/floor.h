// One flat, validated view of any square-grid dungeon, for simulators, painters and exporters.
//
//   MW_ASSIGN_OR_RETURN(const Floor floor, FloorOf(map));
//   for (const Item& item : floor.items) Draw(item.thing, floor.shape().At(item.cell));
//
// Every index in a Floor is in range, and no two items share a cell. It is not promised that all
// of it can be reached, or that a lock has a key: mw-check says that.
#pragma once

#include <absl/status/statusor.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "stages/geometry/grid.h"

namespace mapwright::v1 {
class Furnishing;
class Graph;
class Level;
class Map;
class Rooms;
}  // namespace mapwright::v1

namespace mapwright::dungeon {

// What a cell is. Everything but a wall can be walked on, and a locked door needs its key.
enum class Tile : uint8_t {
  kWall,
  kFloor,
  kDoor,
  // Floor with an item on it.
  kEntrance,
  kExit,
  kMonster,
  kBoss,
  kTreasure,
  kPotion,
  kTrap,
  kKey,
};

inline constexpr int kNoArea = -1;
inline constexpr int kNoCell = -1;
// The symbols of a Level, in the order of Tile.
inline constexpr std::string_view kLevelSymbols = "#.+EXmBrp";
// The symbols of scenery, as Furnishing.scenery lists them. The first is "nothing".
inline constexpr std::string_view kScenerySymbols = ".O~=SATFH*%&BCDLZWR";

struct Item {
  Tile thing = Tile::kMonster;
  int cell = kNoCell;
  std::string name = {};  // May be empty.
  int level = 0;          // From 1 to 5, or 0 if it has none.
  int lock = 0;           // For a key, the lock that it opens, from 1.
};

struct Door {
  int cell = 0;
  int lock = 0;  // From 1 to Floor::locks.size(), or 0 if it needs no key.
  bool secret = false;
};

// A stretch of floor between doors.
struct Area {
  enum Kind : uint8_t { kRoom, kHallway, kEvent };
  Kind kind = kRoom;
  int number = 0;  // As on the page: from 1 for a room, and 0 for a hallway.
  int region = 0;
  bool rounded = false;
  std::string name = {};
  std::string note = {};
  std::vector<int> cells = {};  // Never empty; in reading order.
  std::vector<int> items = {};  // Indices into Floor::items.
  std::vector<int> ways = {};   // Indices into Floor::ways.
};

// A way from one area to another, through a door or a run of door cells.
struct Way {
  int from = 0;
  int to = 0;
  int door = 0;  // An index into Floor::doors.

  int Other(int area) const { return area == from ? to : from; }
};

struct Floor {
  Grid<Tile> tiles;
  Grid<int> area_at;  // kNoArea for walls and doors.
  Grid<char> scenery;
  std::vector<Area> areas;  // In the order of the graph's nodes.
  std::vector<Way> ways;
  std::vector<Door> doors;  // In reading order.
  std::vector<Item> items;
  std::vector<std::string> locks;  // The name of the key to lock 1, 2 and so on.
  int start_area = 0;
  int entrance = kNoCell;  // Only rooms that are not yet furnished have none.
  std::vector<int> exits;  // May be empty.
  std::string title;
  std::string story;

  const Shape& shape() const { return tiles.shape(); }
  bool IsOpen(Point p) const { return tiles.Get(p, Tile::kWall) != Tile::kWall; }
  // The index into `doors` of a cell that is a door.
  int DoorAt(int cell) const;
  int RoomCount() const;
  // The cells beside a door, on either side of it, lie east and west rather than north and south.
  bool RunsEastWest(const Door& door) const;
};

// Puts an item on its cell, which must be plain floor. It refuses a second entrance.
absl::Status AddItem(Floor& floor, Item item);
// An area's least and greatest column and row.
std::pair<Point, Point> BoundsOf(const Floor& floor, const Area& area);

// Whether the map has a Level or Rooms.
bool HasFloor(const v1::Map& map);
// The view of a map's Level, or else of its Rooms with their Furnishing, if they have one.
absl::StatusOr<Floor> FloorOf(const v1::Map& map);

absl::StatusOr<Floor> FloorOfLevel(const v1::Level& level);
// `furnishing` may be null.
absl::StatusOr<Floor> FloorOfRooms(const v1::Rooms& rooms, const v1::Furnishing* furnishing);
// `symbols` must be among kLevelSymbols, with exactly one entrance.
absl::StatusOr<Floor> FloorOfSymbols(const Grid<char>& symbols);

// A Level with its room graph, under the same conditions.
absl::StatusOr<v1::Level> MakeLevel(const Grid<char>& symbols);
// The floor in kLevelSymbols. Traps and keys, which have no symbol, become plain floor.
Grid<char> SymbolsOf(const Floor& floor);
// The areas, their contents and the ways between them.
v1::Graph GraphOf(const Floor& floor);

// The kind of a graph's feature for a tile with an item on it, such as "monster".
std::string_view FeatureKind(Tile thing);
// A word for a symbol among kScenerySymbols, such as "pillar".
std::string_view SceneryName(char symbol);
// What the goal of an objective is about: the boss, treasure, or else monsters.
Tile TargetOf(std::string_view goal);

}  // namespace mapwright::dungeon
