#include "stages/dungeon/floor/floor.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "proto/dungeon.pb.h"
#include "stages/core/status.h"
#include "stages/geometry/graph.h"
#include "stages/geometry/raster.h"
#include "stages/geometry/search.h"

namespace mapwright::dungeon {
namespace {

constexpr std::array<std::string_view, 11> kFeatureKinds = {
    "", "", "", "start", "exit", "monster", "boss", "treasure", "potion", "trap", "key"};
constexpr std::array<std::string_view, 3> kAreaKinds = {"room", "hallway", "event"};

std::string Where(Point p) { return Cat("(", p.x, ", ", p.y, ")"); }

bool InArea(Tile tile) { return tile != Tile::kWall && tile != Tile::kDoor; }

// A floor with its tiles and doors, and no areas yet.
absl::StatusOr<Floor> BareFloor(const Grid<char>& symbols) {
  if (symbols.shape().levels != 1) return BadInput("a dungeon's grid must have one level");
  Floor floor;
  floor.tiles = Grid<Tile>(symbols.shape());
  floor.area_at = Grid<int>(symbols.shape(), kNoArea);
  floor.scenery = Grid<char>(symbols.shape(), '.');
  for (int cell = 0; cell < symbols.size(); ++cell) {
    const size_t tile = kLevelSymbols.find(symbols[cell]);
    if (tile == std::string_view::npos) {
      return BadInput("cell ", Where(symbols.shape().At(cell)), " is none of ", kLevelSymbols);
    }
    floor.tiles[cell] = static_cast<Tile>(tile);
    if (floor.tiles[cell] == Tile::kDoor) floor.doors.push_back({.cell = cell});
  }
  return floor;
}

// Adds the area that holds `cell`.
Area& AddArea(Floor& floor, int cell, Flood& flood) {
  Area& area = floor.areas.emplace_back();
  area.cells = flood.Run({cell}, [&](int from, auto visit) {
    floor.shape().ForSides(from, [&](int next) {
      if (InArea(floor.tiles[next])) visit(next);
    });
  });
  std::sort(area.cells.begin(), area.cells.end());
  for (const int own : area.cells) floor.area_at[own] = Count(floor.areas) - 1;
  return area;
}

void AddWay(Floor& floor, const Way& way) {
  floor.areas[way.from].ways.push_back(Count(floor.ways));
  floor.areas[way.to].ways.push_back(Count(floor.ways));
  floor.ways.push_back(way);
}

// Door cells that touch are one doorway, which joins all the areas beside it.
absl::Status FindWays(Floor& floor, Flood& flood) {
  std::vector<uint8_t> done(floor.doors.size());
  for (int door = 0; door < Count(floor.doors); ++door) {
    if (done[door]) continue;
    std::vector<int> beside;
    flood.Run({floor.doors[door].cell}, [&](int cell, auto visit) {
      done[floor.DoorAt(cell)] = 1;
      floor.shape().ForSides(cell, [&](int next) {
        if (floor.tiles[next] == Tile::kDoor) visit(next);
        if (floor.area_at[next] != kNoArea) beside.push_back(floor.area_at[next]);
      });
    });
    std::sort(beside.begin(), beside.end());
    beside.erase(std::unique(beside.begin(), beside.end()), beside.end());
    for (int i = 0; i < Count(beside); ++i) {
      for (int j = 0; j < i; ++j) AddWay(floor, {beside[j], beside[i], door});
      if (Count(floor.ways) > kMaxGraphEdges) {
        return BadInput("the dungeon is past the limit of ", kMaxGraphEdges, " ways between rooms");
      }
    }
  }
  return absl::OkStatus();
}

absl::Status ReadScenery(const v1::Raster& raster, Floor& floor) {
  if (raster.rows().empty()) return absl::OkStatus();
  MW_ASSIGN_OR_RETURN(floor.scenery, ReadSymbols(raster, "scenery", kScenerySymbols));
  MW_RETURN_IF_ERROR(ExpectShape(floor.scenery.shape(), floor.shape(), "scenery"));
  for (int cell = 0; cell < floor.tiles.size(); ++cell) {
    if (floor.area_at[cell] == kNoArea) floor.scenery[cell] = '.';
  }
  return absl::OkStatus();
}

absl::Status ReadAreas(const v1::Rooms& rooms, Floor& floor, Flood& flood) {
  MW_RETURN_IF_ERROR(ValidateGraph(rooms.graph(), "room"));
  if (rooms.areas_size() != rooms.graph().nodes_size()) {
    return BadInput("the rooms have ", rooms.areas_size(), " areas for ",
                    rooms.graph().nodes_size(), " nodes; each node needs one");
  }
  int numbered = 0;
  for (int i = 0; i < rooms.areas_size(); ++i) {
    const Point p = ToPoint(rooms.areas(i).cell());
    if (floor.tiles.Get(p, Tile::kWall) != Tile::kFloor) {
      return BadInput("area ", i, " lies at ", Where(p), ", which is not floor");
    }
    if (floor.area_at[p] != kNoArea) {
      return BadInput("areas ", floor.area_at[p], " and ", i, " overlap; a wall must part them");
    }
    const v1::Graph::Node& node = rooms.graph().nodes(i);
    const int kind = PlaceOf(kAreaKinds, node.kind());
    if (kind == Count(kAreaKinds)) return BadInput("area ", i, " must be a room, hallway or event");
    Area& area = AddArea(floor, floor.shape().Index(p), flood);
    area.kind = static_cast<Area::Kind>(kind);
    area.number = area.kind == Area::kHallway ? 0 : ++numbered;
    area.region = std::clamp(rooms.areas(i).region(), 0, kMaxGraphNodes);
    area.rounded = rooms.areas(i).rounded();
    area.name = node.name();
  }
  for (int cell = 0; cell < floor.tiles.size(); ++cell) {
    if (floor.tiles[cell] == Tile::kFloor && floor.area_at[cell] == kNoArea) {
      return BadInput("the floor at ", Where(floor.shape().At(cell)), " is part of no area");
    }
  }
  return absl::OkStatus();
}

absl::Status ReadFurnishing(const v1::Furnishing& furnishing, Floor& floor) {
  const int areas = Count(floor.areas);
  if (furnishing.graph().nodes_size() != areas || furnishing.notes_size() != areas) {
    return BadInput("the furnishing does not match the ", areas, " areas; run mw-furnish again");
  }
  floor.title = furnishing.title();
  floor.story = furnishing.story();
  std::map<std::string, int> locks;
  const auto lock_of = [&](const std::string& key) {
    const auto [entry, added] = locks.emplace(key, Count(locks) + 1);
    if (added) floor.locks.push_back(key);
    return entry->second;
  };
  for (const v1::Furnishing::Door& special : furnishing.doors()) {
    const Point p = ToPoint(special.position());
    if (floor.tiles.Get(p, Tile::kWall) != Tile::kDoor) {
      return BadInput("the furnishing locks or hides ", Where(p), ", which is not a door");
    }
    Door& door = floor.doors[floor.DoorAt(floor.shape().Index(p))];
    door.secret = special.secret();
    door.lock = special.key().empty() ? 0 : lock_of(special.key());
  }
  for (int i = 0; i < areas; ++i) {
    Area& area = floor.areas[i];
    area.name = furnishing.graph().nodes(i).name();
    area.note = furnishing.notes(i).text();
    area.number = std::clamp(furnishing.notes(i).number(), 0, kMaxGraphNodes);
    for (const v1::Graph::Feature& feature : furnishing.graph().nodes(i).features()) {
      const Point p = ToPoint(feature.position());
      const int kind = PlaceOf(kFeatureKinds, feature.kind());
      if (feature.kind().empty() || kind == Count(kFeatureKinds)) {
        return BadInput("the thing at ", Where(p),
                        " must be a start, exit, monster, boss, treasure, potion, trap or key");
      }
      if (floor.area_at.Get(p, kNoArea) != i || floor.tiles[p] != Tile::kFloor) {
        return BadInput("the ", feature.kind(), " at ", Where(p),
                        " needs a free floor cell of area ", i);
      }
      const auto thing = static_cast<Tile>(kind);
      MW_RETURN_IF_ERROR(AddItem(
          floor, {thing, floor.shape().Index(p), feature.value(), std::clamp(feature.level(), 0, 5),
                  thing == Tile::kKey ? lock_of(feature.value()) : 0}));
    }
  }
  if (floor.entrance == kNoCell) return BadInput("the furnishing has no entrance (kind start)");
  return ReadScenery(furnishing.scenery(), floor);
}

}  // namespace

int Floor::DoorAt(int cell) const {
  const auto before = [cell](const Door& door) { return door.cell < cell; };
  return static_cast<int>(std::partition_point(doors.begin(), doors.end(), before) - doors.begin());
}

int Floor::RoomCount() const {
  const auto is_room = [](const Area& area) { return area.kind != Area::kHallway; };
  return static_cast<int>(std::count_if(areas.begin(), areas.end(), is_room));
}

bool Floor::RunsEastWest(const Door& door) const {
  int lean = 0;
  for (const Point side : kSides) {
    const Tile tile = tiles.Get(shape().At(door.cell) + side, Tile::kWall);
    const int weight = InArea(tile) ? 2 : tile == Tile::kDoor ? 1 : 0;
    lean += side.x != 0 ? weight : -weight;
  }
  return lean > 0;
}

absl::Status AddItem(Floor& floor, Item item) {
  if (item.thing == Tile::kEntrance) {
    if (floor.entrance != kNoCell) {
      return BadInput("the dungeon has a second entrance at ", Where(floor.shape().At(item.cell)),
                      "; it needs exactly one");
    }
    floor.entrance = item.cell;
    floor.start_area = floor.area_at[item.cell];
  }
  if (item.thing == Tile::kExit) floor.exits.push_back(item.cell);
  floor.tiles[item.cell] = item.thing;
  floor.areas[floor.area_at[item.cell]].items.push_back(Count(floor.items));
  floor.items.push_back(std::move(item));
  return absl::OkStatus();
}

std::pair<Point, Point> BoundsOf(const Floor& floor, const Area& area) {
  Point low = floor.shape().At(area.cells.front());
  Point high = floor.shape().At(area.cells.back());
  for (const int cell : area.cells) {
    low.x = std::min(low.x, floor.shape().At(cell).x);
    high.x = std::max(high.x, floor.shape().At(cell).x);
  }
  return {low, high};
}

absl::StatusOr<Floor> FloorOfSymbols(const Grid<char>& symbols) {
  MW_ASSIGN_OR_RETURN(Floor floor, BareFloor(symbols));
  Flood flood(symbols.size());
  for (int cell = 0; cell < symbols.size(); ++cell) {
    if (!InArea(floor.tiles[cell])) continue;
    if (floor.area_at[cell] == kNoArea) {
      const int number = Count(floor.areas) + 1;
      if (number > kMaxGraphNodes) {
        return BadInput("the level is past the limit of ", kMaxGraphNodes, " rooms");
      }
      AddArea(floor, cell, flood).number = number;
    }
    if (floor.tiles[cell] != Tile::kFloor) {
      MW_RETURN_IF_ERROR(AddItem(floor, {floor.tiles[cell], cell}));
    }
  }
  if (floor.entrance == kNoCell) return BadInput("the level has no entrance; mark one with E");
  MW_RETURN_IF_ERROR(FindWays(floor, flood));
  return floor;
}

absl::StatusOr<Floor> FloorOfLevel(const v1::Level& level) {
  MW_ASSIGN_OR_RETURN(const Grid<char> symbols, ReadSymbols(level.cells(), "level", kLevelSymbols));
  return FloorOfSymbols(symbols);
}

absl::StatusOr<Floor> FloorOfRooms(const v1::Rooms& rooms, const v1::Furnishing* furnishing) {
  MW_ASSIGN_OR_RETURN(const Grid<char> symbols, ReadSymbols(rooms.cells(), "room", "#.+"));
  MW_ASSIGN_OR_RETURN(Floor floor, BareFloor(symbols));
  Flood flood(symbols.size());
  MW_RETURN_IF_ERROR(ReadAreas(rooms, floor, flood));
  MW_RETURN_IF_ERROR(FindWays(floor, flood));
  MW_RETURN_IF_ERROR(ReadScenery(rooms.scenery(), floor));
  if (furnishing != nullptr) MW_RETURN_IF_ERROR(ReadFurnishing(*furnishing, floor));
  return floor;
}

absl::StatusOr<v1::Level> MakeLevel(const Grid<char>& symbols) {
  MW_ASSIGN_OR_RETURN(const Floor floor, FloorOfSymbols(symbols));
  v1::Level level;
  *level.mutable_graph() = GraphOf(floor);
  *level.mutable_cells() = WriteSymbols(symbols);
  return level;
}

Grid<char> SymbolsOf(const Floor& floor) {
  Grid<char> symbols(floor.shape(), '.');
  for (int cell = 0; cell < symbols.size(); ++cell) {
    const auto tile = static_cast<size_t>(floor.tiles[cell]);
    if (tile < kLevelSymbols.size()) symbols[cell] = kLevelSymbols[tile];
  }
  return symbols;
}

v1::Graph GraphOf(const Floor& floor) {
  v1::Graph graph;
  for (const Area& area : floor.areas) {
    v1::Graph::Node& node = *graph.add_nodes();
    node.set_kind(std::string(kAreaKinds[area.kind]));
    node.set_name(area.name);
    node.set_size(Count(area.cells));
    node.set_start(graph.nodes_size() - 1 == floor.start_area);
    for (const int cell : area.cells) {
      node.set_x(node.x() + floor.shape().At(cell).x);
      node.set_y(node.y() + floor.shape().At(cell).y);
    }
    node.set_x(node.x() / node.size());
    node.set_y(node.y() / node.size());
    for (const int index : area.items) {
      const Item& item = floor.items[index];
      v1::Graph::Feature& feature = *node.add_features();
      feature.set_kind(std::string(FeatureKind(item.thing)));
      feature.set_value(item.name);
      feature.set_level(item.level);
      *feature.mutable_position() = ToPosition(floor.shape().At(item.cell));
      node.set_level(std::max(node.level(), item.level));
    }
  }
  for (const Way& way : floor.ways) {
    const Door& door = floor.doors[way.door];
    v1::Graph::Edge& edge = *graph.add_edges();
    edge.set_from(way.from);
    edge.set_to(way.to);
    edge.set_kind(door.lock != 0 ? "locked" : door.secret ? "secret" : "door");
  }
  return graph;
}

std::string_view FeatureKind(Tile thing) { return kFeatureKinds[static_cast<size_t>(thing)]; }

std::string_view SceneryName(char symbol) {
  constexpr std::array<std::string_view, kScenerySymbols.size()> kNames = {
      "nothing",  "pillar",  "water",   "dais",   "statue", "altar",  "tomb",
      "fountain", "throne",  "brazier", "rubble", "bones",  "barrel", "crate",
      "table",    "shelves", "bed",     "web",    "rug"};
  const size_t index = kScenerySymbols.find(symbol);
  return kNames[index == std::string_view::npos ? 0 : index];
}

Tile TargetOf(std::string_view goal) {
  if (goal.ends_with("boss")) return Tile::kBoss;
  return goal.ends_with("treasure") ? Tile::kTreasure : Tile::kMonster;
}

}  // namespace mapwright::dungeon
