// One flat, validated view of any square-grid dungeon, for simulators, painters and exporters.
//
//   MW_ASSIGN_OR_RETURN(const Floor floor, FloorOf(map));
//   for (const Item& item : floor.items) Draw(item.thing, floor.shape().At(item.cell));
//
// A Floor is the whole dungeon. Its grids have one level for each storey, so a Point's z is the
// storey, from 0 at the top, and ForSteps() leads up and down the stairs.
//
// Every index in a Floor is in range, and no two items share a cell. It is not promised that all
// of it can be reached, or that a lock has a key: mw-check says that.
#pragma once

#include <absl/status/statusor.h>

#include <array>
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
  // Floor with one end of a staircase between two storeys. These are not items.
  kStairsDown,
  kStairsUp,
};

inline bool InArea(Tile tile) { return tile != Tile::kWall && tile != Tile::kDoor; }

inline constexpr int kTileKinds = static_cast<int>(Tile::kStairsUp) + 1;
inline constexpr int kMaxStoreys = 20;
inline constexpr int kNoDoor = -1;
inline constexpr int kNoArea = -1;
inline constexpr int kNoCell = -1;
// The symbols of a Level, in the order of Tile.
inline constexpr std::string_view kLevelSymbols = "#.+EXmBrp";
// The symbols of Rooms.cells, which are the first three of those.
inline constexpr char kRockSymbol = '#';
inline constexpr char kFloorSymbol = '.';
inline constexpr char kDoorSymbol = '+';
// The symbols of scenery, as Furnishing.scenery lists them. The first is "nothing".
inline constexpr std::string_view kScenerySymbols = ".O~=SATFH*%&BCDLZWR";
inline constexpr char kNoScenery = '.';
inline constexpr char kPillar = 'O';
inline constexpr char kWater = '~';
inline constexpr char kDais = '=';
inline constexpr char kStatue = 'S';
inline constexpr char kFountain = 'F';
inline constexpr char kBrazier = '*';
inline constexpr char kRubble = '%';
inline constexpr char kBones = '&';
inline constexpr char kTable = 'D';
inline constexpr char kWeb = 'W';
inline constexpr char kRug = 'R';

struct Item {
  Tile thing = Tile::kMonster;
  int cell = kNoCell;
  std::string name = {};  // May be empty.
  int level = 0;          // From 1 to 5, or 0 if it has none.
  int lock = 0;           // For a key, the lock that it opens, from 1.
};

// One cell of a doorway. Door cells that touch are one doorway, such as a wide door.
struct Door {
  // An opening is a mere gap, which parts two areas that are not parted in play.
  enum Kind : uint8_t { kPlain, kOpening, kArch, kPortcullis, kSteel };

  int cell = 0;
  int lock = 0;  // From 1 to Floor::locks.size(), or 0 if it needs no key.
  bool secret = false;
  Kind kind = kPlain;
  bool barred = false;   // Locked with no key on the map: it is picked or forced, and stops no one.
  bool trapped = false;  // Only an imported door can be barred or trapped.
  bool given = false;    // Whether it is secret in the source, rather than by furnishing.
  std::string note = {};  // What the source says about it.

  // Whether there is anything to open.
  bool HasLeaf() const {
    return secret || lock != 0 || barred || (kind != kOpening && kind != kArch);
  }
};
inline constexpr std::array<std::string_view, 5> kDoorKinds = {"door", "opening", "arch",
                                                               "portcullis", "steel"};

// A stretch of floor between doors.
struct Area {
  enum Kind : uint8_t { kRoom, kHallway, kEvent };
  Kind kind = kRoom;
  int number = 0;  // As on the page: from 1 for a room, and 0 for a hallway.
  int region = 0;
  int storey = 0;
  bool rounded = false;
  std::string name = {};
  std::string note = {};
  std::string label = {};        // Its author's name for it, such as that of a tile in --tiles.
  std::string source_note = {};  // What the source says about it.
  std::vector<int> cells = {};   // Never empty; in reading order.
  std::vector<int> items = {};   // Indices into Floor::items.
  std::vector<int> ways = {};    // Indices into Floor::ways.
};
inline constexpr std::array<std::string_view, 3> kAreaKinds = {"room", "hallway", "event"};

// A way from one area to another, through a doorway, or down a staircase.
struct Way {
  int from = 0;
  int to = 0;
  // An index into Floor::doors: the doorway's first cell, or its hardest to pass. Stairs have none.
  int door = kNoDoor;
  int stairs = kNoCell;  // The upper end of the staircase, which lies in `from`.

  bool IsStairs() const { return door == kNoDoor; }
  int Other(int area) const { return area == from ? to : from; }
};

// A point that a tile marks with a digit, for a game to use.
struct Mark {
  int cell = 0;
  int digit = 0;
};

// Where an imported dungeon came from. All is empty for one of ours and for a text grid.
struct Source {
  std::string format;
  std::string title;
  std::string story;
  std::vector<std::string> notes;  // For the game master, a paragraph each.
};

struct Floor {
  Grid<Tile> tiles;
  Grid<int> area_at;  // kNoArea for walls and doors.
  Grid<char> scenery;
  std::vector<Area> areas;  // In the order of the graph's nodes, storey after storey.
  std::vector<Way> ways;
  std::vector<Door> doors;  // In reading order.
  std::vector<Item> items;
  std::vector<std::string> locks;  // The name of the key to lock 1, 2 and so on.
  int start_area = 0;
  int entrance = kNoCell;  // Only rooms that are not yet furnished have none.
  std::vector<int> exits;  // May be empty.
  std::vector<Mark> marks;
  std::string title;  // The furnishing's, or else the source's.
  std::string story;  // Likewise.
  Source source;
  bool furnished = false;  // Whether a Furnishing was read.

  const Shape& shape() const { return tiles.shape(); }
  int storeys() const { return shape().levels; }
  // The other end of the staircase on a cell, or kNoCell if there is none.
  int OtherEnd(int cell) const {
    const int storey = shape().width * shape().height;
    if (tiles[cell] == Tile::kStairsDown && cell + storey < tiles.size()) return cell + storey;
    return tiles[cell] == Tile::kStairsUp && cell >= storey ? cell - storey : kNoCell;
  }
  // Calls visit(next) for each cell that is one step away and no wall, by the stairs too.
  template <typename Visit>
  void ForSteps(int cell, Visit&& visit) const {
    shape().ForSides(cell, [&](int next) {
      if (tiles[next] != Tile::kWall) visit(next);
    });
    if (const int other = OtherEnd(cell); other != kNoCell) visit(other);
  }
  // A way's door. For stairs it is an opening with no cell.
  const Door& DoorOf(const Way& way) const;
  bool IsOpen(Point p) const { return tiles.Get(p, Tile::kWall) != Tile::kWall; }
  // The index into `doors` of a cell that is a door.
  int DoorAt(int cell) const;
  int RoomCount() const;
  // The indices into `doors` of all cells of a door's doorway, in reading order.
  std::vector<int> DoorwayOf(int door) const;
  // The cells beside a door, on either side of it, lie east and west rather than north and south.
  bool RunsEastWest(const Door& door) const;
};

// Puts an item on its cell, which must be plain floor. It refuses a second entrance.
absl::Status AddItem(Floor& floor, Item item);
// Whether a way can be locked or hidden: its doorway is a plain door, one cell deep, that serves
// no other way.
bool CanShut(const Floor& floor, const Way& way);
// Gives every cell of such a way's doorway a lock, or 0, and makes it secret or not.
void Shut(Floor& floor, const Way& way, int lock, bool secret);
// An area's least and greatest column and row.
std::pair<Point, Point> BoundsOf(const Floor& floor, const Area& area);

// Whether the map has a Level or Rooms.
bool HasFloor(const v1::Map& map);
// The view of a map's Level, or else of its Rooms, with the Furnishing if it has one.
absl::StatusOr<Floor> FloorOf(const v1::Map& map);
// What there is to furnish: the same without the Furnishing. It holds the items that tiles, a text
// grid or the source have put there, and a Furnishing must list those again, since its own items
// replace them. Unlike in FloorOfLevel, a Level's passages are hallways here.
absl::StatusOr<Floor> UnfurnishedFloorOf(const v1::Map& map);
// Puts a Furnishing into such a floor.
absl::Status ReadFurnishing(const v1::Furnishing& furnishing, Floor& floor);

absl::StatusOr<Floor> FloorOfLevel(const v1::Level& level);
// Makes hallways of the areas of a Level that are one cell wide and lead somewhere.
void FindHallways(Floor& floor);
// `furnishing` may be null.
absl::StatusOr<Floor> FloorOfRooms(const v1::Rooms& rooms, const v1::Furnishing* furnishing);
// `symbols` must be among kLevelSymbols, with exactly one entrance.
absl::StatusOr<Floor> FloorOfSymbols(const Grid<char>& symbols);

// A Level with its room graph, under the same conditions.
absl::StatusOr<v1::Level> MakeLevel(const Grid<char>& symbols);
// The floor in kLevelSymbols. Traps, keys and stairs, which have no symbol, become plain floor.
Grid<char> SymbolsOf(const Floor& floor);
// The areas, their contents and the ways between them.
v1::Graph GraphOf(const Floor& floor);

// A place for a message, such as "(3, 4)" or "(3, 4) on floor 2".
std::string Where(Point p);
inline std::string Where(const Floor& floor, int cell) { return Where(floor.shape().At(cell)); }
// The kind of a graph's feature for a tile with an item on it, such as "monster".
std::string_view FeatureKind(Tile thing);
// Whether scenery stands in the way of feet, as a pillar does and a rug does not. The personas and
// mw-check walk round nothing: this is for games and tabletops.
bool IsSolid(char symbol);
// A word for a symbol among kScenerySymbols, such as "pillar".
std::string_view SceneryName(char symbol);
// What the goal of an objective is about: the boss, treasure, or else monsters.
Tile TargetOf(std::string_view goal);

}  // namespace mapwright::dungeon
