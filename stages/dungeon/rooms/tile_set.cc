#include "stages/dungeon/rooms/tile_set.h"

#include <absl/strings/ascii.h>
#include <absl/strings/numbers.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <bit>
#include <optional>
#include <set>
#include <utility>

#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/floor/text_grid.h"
#include "stages/geometry/search.h"

namespace mapwright::dungeon {
namespace {

// Words errors about one tile.
struct Blame {
  std::string_view name;
  int line = 0;

  template <typename... Parts>
  absl::Status Whole(const Parts&... parts) const {
    return BadInput("tile ", name, ", line ", line, ": ", parts...);
  }
  // `p` is in a drawing with a margin of one cell, so it counts from 1.
  template <typename... Parts>
  absl::Status At(Point p, const Parts&... parts) const {
    return BadInput("tile ", name, ", line ", line + p.y, ", column ", p.x, ": ", parts...);
  }
};

bool FloorAt(const Grid<char>& drawing, Point p) {
  return IsTileFloor(drawing.Get(p, kRockSymbol));
}

bool NearFloor(const Grid<char>& drawing, Point p) {
  return FloorAt(drawing, p) || std::any_of(kAround.begin(), kAround.end(),
                                            [&](Point step) { return FloorAt(drawing, p + step); });
}

// The rows with a margin of rock.
absl::StatusOr<Grid<char>> ReadDrawing(std::span<const std::string_view> rows, const Blame& blame) {
  size_t width = 0;
  for (const std::string_view row : rows) width = std::max(width, row.size());
  if (std::max(width, rows.size()) > kMaxTileSide) {
    return blame.Whole("it is past the limit of ", kMaxTileSide, " cells a side");
  }
  Grid<char> drawing({static_cast<int>(width) + 2, Count(rows) + 2}, kRockSymbol);
  const std::string symbols = Cat("#+", kScenerySymbols, kItemMarks, kDigitMarks);
  for (int y = 0; y < Count(rows); ++y) {
    for (int x = 0; x < Count(rows[y]); ++x) {
      const char symbol = rows[y][x] == ' ' ? kRockSymbol : absl::ascii_toupper(rows[y][x]);
      if (!Holds(symbols, symbol)) {
        return blame.At({x + 1, y + 1}, DescribeCharacter(rows[y].substr(x)),
                        " is not a tile symbol; use one of ", symbols);
      }
      drawing[Point{x + 1, y + 1}] = symbol;
    }
  }
  return drawing;
}

std::vector<int> StepsWhere(const Grid<char>& drawing, int start, bool floor) {
  return StepsFrom(drawing.size(), {start}, [&](int cell, auto visit) {
    drawing.shape().ForSides(cell, [&](int next) {
      if (IsTileFloor(drawing[next]) == floor) visit(next);
    });
  });
}

absl::Status CheckFloorIsWhole(const Grid<char>& drawing, const Blame& blame) {
  const auto first = std::find_if(drawing.begin(), drawing.end(), IsTileFloor);
  if (first == drawing.end()) return blame.Whole("it has no floor; draw some with .");
  const std::vector<int> steps =
      StepsWhere(drawing, static_cast<int>(first - drawing.begin()), true);
  for (int cell = 0; cell < drawing.size(); ++cell) {
    if (IsTileFloor(drawing[cell]) && steps[cell] == kUnreached) {
      return blame.At(drawing.shape().At(cell), "this floor is cut off from the rest of the tile");
    }
  }
  return absl::OkStatus();
}

absl::StatusOr<std::vector<Pose::Door>> FindDoors(const Grid<char>& drawing, const Blame& blame) {
  const std::vector<int> outside = StepsWhere(drawing, 0, false);
  std::vector<Pose::Door> doors;
  for (int cell = 0; cell < drawing.size(); ++cell) {
    if (drawing[cell] != kDoorSymbol) continue;
    const Point p = drawing.shape().At(cell);
    int floors = 0;
    int way_out = 0;
    for (int side = 0; side < 4; ++side) {
      if (!FloorAt(drawing, p - kSides[side])) continue;
      ++floors;
      way_out = side;
    }
    if (floors == 0) return blame.At(p, "this door touches no floor; move it into the tile's wall");
    if (floors > 1 || outside[cell] == kUnreached || NearFloor(drawing, p + kSides[way_out])) {
      return blame.At(p, "this door is inside the room; a door belongs in the outer wall");
    }
    const auto widened = std::find_if(doors.begin(), doors.end(), [&](const Pose::Door& door) {
      const Point along = AlongWall(way_out);
      return door.side == way_out &&
             p == Point{door.x + door.width * along.x, door.y + door.width * along.y};
    });
    if (widened != doors.end()) {
      ++widened->width;
    } else if (drawing[p - Point{1, 0}] == kDoorSymbol || drawing[p - Point{0, 1}] == kDoorSymbol) {
      return blame.At(p, "two doors touch that lead different ways; put a wall between them");
    } else {
      doors.push_back({p.x, p.y, way_out});
    }
    if (Count(doors) > kMaxTileDoors) {
      return blame.Whole("it is past the limit of ", kMaxTileDoors, " doors");
    }
  }
  if (doors.empty()) return blame.Whole("it has no doors; mark at least one in its wall with +");
  return doors;
}

// Cuts away all but one cell of rock around the floor.
Pose TightPose(const Grid<char>& drawing, const std::vector<Pose::Door>& doors) {
  Point low = {drawing.width(), drawing.height()};
  Point high;
  for (int cell = 0; cell < drawing.size(); ++cell) {
    if (!IsTileFloor(drawing[cell])) continue;
    const Point p = drawing.shape().At(cell);
    low = {std::min(low.x, p.x - 1), std::min(low.y, p.y - 1)};
    high = {std::max(high.x, p.x + 1), std::max(high.y, p.y + 1)};
  }
  Pose pose;
  pose.drawing = Cropped(drawing, low, high);
  for (const Pose::Door& door : doors) {
    pose.doors.push_back({door.x - low.x, door.y - low.y, door.side, door.width});
  }
  return pose;
}

Pose NextPose(const Pose& pose) {
  const int last = pose.drawing.height() - 1;
  Pose turned;
  turned.drawing = TurnedClockwise(pose.drawing);
  for (const Pose::Door& door : pose.doors) {
    const int lowest = door.y + (door.width - 1) * AlongWall(door.side).y;
    turned.doors.push_back({last - lowest, door.x, (door.side + 1) % 4, door.width});
  }
  return turned;
}

void AddMasks(Pose& pose) {
  pose.floor.assign(pose.drawing.height(), 0);
  pose.claim.assign(pose.drawing.height(), 0);
  for (int cell = 0; cell < pose.drawing.size(); ++cell) {
    const Point p = pose.drawing.shape().At(cell);
    if (FloorAt(pose.drawing, p)) pose.floor[p.y] |= uint64_t{1} << p.x;
    if (NearFloor(pose.drawing, p)) pose.claim[p.y] |= uint64_t{1} << p.x;
  }
}

std::vector<std::string> WordsOf(std::string_view line) {
  return absl::StrSplit(std::string(line), absl::ByAnyChar(" \t"), absl::SkipEmpty());
}

bool IsHeading(std::string_view line) {
  const std::vector<std::string> words = WordsOf(line);
  return !words.empty() && Lower(words[0]) == "tile";
}

bool IsBlank(std::string_view line) {
  const size_t first = line.find_first_not_of(" \t");
  return first == std::string_view::npos || line.substr(first).starts_with("//");
}

struct Heading {
  bool rounded = false;
  int count = kAnyCount;
};

// What follows "tile NAME KIND"; nothing if the words are no such heading.
std::optional<Heading> ReadHeading(const std::vector<std::string>& words) {
  if (words.size() < 3 || Lower(words[0]) != "tile") return std::nullopt;
  Heading heading;
  for (int i = 3; i < Count(words); ++i) {
    if (Lower(words[i]) == "rounded") {
      heading.rounded = true;
    } else if (Lower(words[i]) != "count" || ++i == Count(words) ||
               !absl::SimpleAtoi(words[i], &heading.count) || heading.count < 0) {
      return std::nullopt;
    }
  }
  return heading;
}

int MarksIn(const Blueprint& tile, Tile item) {
  const Grid<char>& drawing = tile.poses[0].drawing;
  return static_cast<int>(std::count_if(drawing.begin(), drawing.end(),
                                        [&](char symbol) { return ItemOfMark(symbol) == item; }));
}

// A dungeon has one entrance, one exit and one boss.
absl::Status CheckCountAndMarks(const Blueprint& tile, const TileSet& earlier, const Blame& blame) {
  if (tile.count != kAnyCount && tile.kind != Kind::kRoom && tile.kind != Kind::kEvent) {
    return blame.Whole("only a room or an event tile can have a count");
  }
  if (tile.count > kMaxRooms) return blame.Whole("its count is past the limit of ", kMaxRooms);
  for (const Tile item : {Tile::kExit, Tile::kBoss}) {
    if (MarksIn(tile, item) == 0) continue;
    const auto has_one = [&](const Blueprint& other) { return MarksIn(other, item) > 0; };
    if (MarksIn(tile, item) > 1 || tile.count != 1 ||
        std::any_of(earlier.tiles.begin(), earlier.tiles.end(), has_one)) {
      return blame.Whole("a dungeon has one ", FeatureKind(item),
                         "; mark it once, in a tile whose heading ends in \"count 1\"");
    }
  }
  return absl::OkStatus();
}

}  // namespace

int TileSet::CountsOf(Kind kind) const {
  int sum = 0;
  for (const int tile : Of(kind)) sum += std::max(tiles[tile].count, 0);
  return sum;
}

Tile ItemOfMark(char symbol) {
  const int mark = PlaceOf(kItemMarks, symbol);
  if (mark == Count(kItemMarks)) return Tile::kFloor;
  return static_cast<Tile>(static_cast<int>(Tile::kEntrance) + mark);
}

absl::StatusOr<Blueprint> MakeBlueprint(std::string_view name, std::string_view kind, bool rounded,
                                        std::span<const std::string_view> rows, int line) {
  const Blame blame = {name, line};
  const auto* known = std::find(kKindNames.begin(), kKindNames.end(), Lower(kind));
  if (known == kKindNames.end()) {
    return blame.Whole("its kind must be start, room, hallway or event");
  }
  MW_ASSIGN_OR_RETURN(const Grid<char> drawing, ReadDrawing(rows, blame));
  MW_RETURN_IF_ERROR(CheckFloorIsWhole(drawing, blame));
  MW_ASSIGN_OR_RETURN(const std::vector<Pose::Door> doors, FindDoors(drawing, blame));

  Blueprint tile;
  tile.name = name;
  tile.kind = static_cast<Kind>(known - kKindNames.begin());
  tile.rounded = rounded;
  if (tile.kind == Kind::kHallway && doors.size() < 2) {
    return blame.Whole("a hallway with one door leads nowhere; give it two or more");
  }
  tile.poses[0] = TightPose(drawing, doors);
  for (int turn = 1; turn < 4; ++turn) tile.poses[turn] = NextPose(tile.poses[turn - 1]);
  for (Pose& pose : tile.poses) AddMasks(pose);
  if (MarksIn(tile, Tile::kEntrance) > (tile.kind == Kind::kStart ? 1 : 0)) {
    return blame.Whole("a dungeon has one entrance; mark it once, in a start tile");
  }
  const Shape& shape = tile.poses[0].drawing.shape();
  tile.size = std::max(shape.width, shape.height) - 1;
  for (int y = 0; y < shape.height; ++y) {
    tile.area += std::popcount(tile.poses[0].floor[y]) + std::popcount(tile.poses[0].claim[y]);
  }
  tile.area /= 2;
  return tile;
}

absl::StatusOr<TileSet> ParseTileSet(std::string_view text) {
  const std::vector<std::string_view> lines = SplitLines(text);
  TileSet set;
  std::set<std::string> names;
  for (int at = 0; at < Count(lines);) {
    const int line = ++at;
    if (IsBlank(lines[line - 1])) continue;
    const std::vector<std::string> words = WordsOf(lines[line - 1]);
    const std::optional<Heading> heading = ReadHeading(words);
    if (!heading) {
      return BadInput(
          "line ", line, " of the tile set: expected a heading such as ",
          "\"tile cellar room\" (tile NAME start|room|hallway|event [rounded] [count N])");
    }
    const Blame blame = {words[1], line};
    if (!names.insert(Lower(words[1])).second) return blame.Whole("another tile has this name");
    if (Count(names) > kMaxTiles) return blame.Whole("past the limit of ", kMaxTiles, " tiles");
    while (at < Count(lines) && IsBlank(lines[at])) ++at;
    const int first_row = at;
    while (at < Count(lines) && !IsBlank(lines[at]) && !IsHeading(lines[at])) ++at;
    MW_ASSIGN_OR_RETURN(Blueprint tile,
                        MakeBlueprint(words[1], words[2], heading->rounded,
                                      std::span(lines).subspan(first_row, at - first_row),
                                      at == first_row ? line : first_row));
    tile.count = heading->count;
    MW_RETURN_IF_ERROR(CheckCountAndMarks(tile, set, blame));
    if (tile.count != 0) set.choices[static_cast<int>(tile.kind)].push_back(Count(set.tiles));
    set.tiles.push_back(std::move(tile));
  }
  if (set.tiles.empty()) return BadInput("the tile set is empty; begin with \"tile NAME start\"");
  for (const Kind kind : {Kind::kStart, Kind::kRoom}) {
    if (!set.Of(kind).empty()) continue;
    const std::string_view name = kKindNames[static_cast<int>(kind)];
    const auto heading = std::find_if(lines.begin(), lines.end(), IsHeading);
    return BadInput("the tile set has no ", name, " tile; add one, or give that kind to a tile ",
                    "such as ", set.tiles[0].name, " on line ", heading - lines.begin() + 1);
  }
  return set;
}

}  // namespace mapwright::dungeon
