// The parts of floor.h that read the layers of a stream, and refuse what contradicts itself.
#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "proto/dungeon.pb.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/geometry/graph.h"
#include "stages/geometry/raster.h"
#include "stages/geometry/search.h"

namespace mapwright::dungeon {
namespace {

constexpr int kMaxCells = kMaxGridSide * kMaxGridSide;
constexpr int kMaxLevel = 5;

// The cell that a position in one storey's Rooms names. It is off the grid if the position is.
Point InStorey(const v1::Position& position, int storey) {
  return {position.x(), position.y(), position.z() == 0 ? storey : -1};
}

// A floor with its tiles and doors, and no areas yet.
absl::StatusOr<Floor> BareFloor(const Grid<char>& symbols) {
  Floor floor;
  floor.tiles = Grid<Tile>(symbols.shape());
  floor.area_at = Grid<int>(symbols.shape(), kNoArea);
  floor.scenery = Grid<char>(symbols.shape(), kNoScenery);
  for (int cell = 0; cell < symbols.size(); ++cell) {
    const size_t tile = kLevelSymbols.find(symbols[cell]);
    if (tile == std::string_view::npos) {
      return BadInput("cell ", Where(floor, cell), " is none of ", kLevelSymbols);
    }
    floor.tiles[cell] = static_cast<Tile>(tile);
    if (floor.tiles[cell] == Tile::kDoor) floor.doors.push_back({.cell = cell});
  }
  return floor;
}

// Adds the area that holds `cell`.
Area& AddArea(Floor& floor, int cell, Flood& flood) {
  Area& area = floor.areas.emplace_back();
  area.storey = floor.shape().At(cell).z;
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
  const auto hardness = [&](int index) {
    const Door& door = floor.doors[index];
    return std::tuple(door.secret, door.barred, door.HasLeaf(), -index);
  };
  std::vector<uint8_t> done(floor.doors.size());
  for (int first = 0; first < Count(floor.doors); ++first) {
    if (done[first]) continue;
    std::vector<int> beside;
    int hardest = first;
    flood.Run({floor.doors[first].cell}, [&](int cell, auto visit) {
      const int door = floor.DoorAt(cell);
      done[door] = 1;
      if (hardness(door) > hardness(hardest)) hardest = door;
      floor.shape().ForSides(cell, [&](int next) {
        if (floor.tiles[next] == Tile::kDoor) visit(next);
        if (floor.area_at[next] != kNoArea) beside.push_back(floor.area_at[next]);
      });
    });
    std::sort(beside.begin(), beside.end());
    beside.erase(std::unique(beside.begin(), beside.end()), beside.end());
    for (int i = 0; i < Count(beside); ++i) {
      for (int j = 0; j < i; ++j) AddWay(floor, {beside[j], beside[i], hardest});
      if (Count(floor.ways) > kMaxGraphEdges) {
        return BadInput("the dungeon is past the limit of ", kMaxGraphEdges, " ways between rooms");
      }
    }
  }
  return absl::OkStatus();
}

// Reads the scenery of one storey, unless the raster is empty.
absl::Status ReadScenery(const v1::Raster& raster, int storey, Floor& floor) {
  if (raster.rows().empty()) return absl::OkStatus();
  MW_ASSIGN_OR_RETURN(const Grid<char> scenery, ReadSymbols(raster, "scenery", kScenerySymbols));
  MW_RETURN_IF_ERROR(
      ExpectShape(scenery.shape(), {floor.shape().width, floor.shape().height}, "scenery"));
  for (int i = 0, cell = storey * scenery.size(); i < scenery.size(); ++i, ++cell) {
    floor.scenery[cell] = floor.area_at[cell] == kNoArea ? kNoScenery : scenery[i];
  }
  return absl::OkStatus();
}

absl::Status ReadSceneryOfAllStoreys(const v1::Raster& raster, Floor& floor) {
  if (floor.storeys() == 1 || raster.rows().empty()) return ReadScenery(raster, 0, floor);
  const int height = floor.shape().height;
  if (raster.rows_size() != floor.storeys() * height) {
    return BadInput("the scenery has ", raster.rows_size(), " rows for ", floor.storeys(),
                    " floors of ", height);
  }
  for (int storey = 0; storey < floor.storeys(); ++storey) {
    v1::Raster part;
    for (int y = 0; y < height; ++y) part.add_rows(raster.rows(storey * height + y));
    MW_RETURN_IF_ERROR(ReadScenery(part, storey, floor));
  }
  return absl::OkStatus();
}

absl::StatusOr<Grid<char>> ReadCells(const std::vector<const v1::Rooms*>& storeys) {
  Grid<char> all;
  for (int storey = 0; storey < Count(storeys); ++storey) {
    MW_ASSIGN_OR_RETURN(const Grid<char> cells,
                        ReadSymbols(storeys[storey]->cells(), "room", "#.+"));
    if (storey == 0) {
      if (cells.shape().levels != 1) return BadInput("a dungeon's grid must have one level");
      if (cells.size() > kMaxCells / Count(storeys)) {
        return BadInput("the floors are past the limit of ", kMaxCells, " cells in all");
      }
      all = Grid<char>({cells.width(), cells.height(), Count(storeys)});
    }
    MW_RETURN_IF_ERROR(
        ExpectShape(cells.shape(), {all.width(), all.height()}, Cat("floor ", storey + 1)));
    std::copy(cells.begin(), cells.end(), &all[storey * cells.size()]);
  }
  return all;
}

absl::Status ReadAreas(const v1::Rooms& rooms, int storey, Floor& floor, Flood& flood) {
  MW_RETURN_IF_ERROR(ValidateGraph(rooms.graph(), "room"));
  if (rooms.areas_size() != rooms.graph().nodes_size()) {
    return BadInput("the rooms have ", rooms.areas_size(), " areas for ",
                    rooms.graph().nodes_size(), " nodes; each node needs one");
  }
  if (Count(floor.areas) + rooms.areas_size() > kMaxGraphNodes) {
    return BadInput("the dungeon is past the limit of ", kMaxGraphNodes, " rooms and hallways");
  }
  int numbered = floor.RoomCount();
  for (int i = 0; i < rooms.areas_size(); ++i) {
    const v1::Rooms::Area& stored = rooms.areas(i);
    const Point p = InStorey(stored.cell(), storey);
    if (floor.tiles.Get(p, Tile::kWall) != Tile::kFloor) {
      return BadInput("area ", i, " lies at ", Where(p), ", which is not floor");
    }
    if (floor.area_at[p] != kNoArea) {
      return BadInput("areas ", floor.area_at[p], " and ", Count(floor.areas),
                      " overlap; a wall must part them");
    }
    const v1::Graph::Node& node = rooms.graph().nodes(i);
    const int kind = PlaceOf(kAreaKinds, node.kind());
    if (kind == Count(kAreaKinds)) return BadInput("area ", i, " must be a room, hallway or event");
    Area& area = AddArea(floor, floor.shape().Index(p), flood);
    area.kind = static_cast<Area::Kind>(kind);
    if (area.kind != Area::kHallway) {
      ++numbered;
      area.number = stored.number() > 0 ? std::min(stored.number(), kMaxGraphNodes) : numbered;
    }
    area.region = std::clamp(stored.region(), 0, kMaxGraphNodes);
    area.rounded = stored.rounded();
    area.name = node.name();
    area.label = stored.label();
    area.source_note = stored.note();
  }
  return absl::OkStatus();
}

absl::Status ReadDoors(const v1::Rooms& rooms, int storey, Floor& floor) {
  for (const v1::Rooms::Door& stored : rooms.doors()) {
    const Point p = InStorey(stored.position(), storey);
    if (floor.tiles.Get(p, Tile::kWall) != Tile::kDoor) {
      return BadInput("the rooms describe a door at ", Where(p), ", which is not a door");
    }
    const int kind = stored.kind().empty() ? 0 : PlaceOf(kDoorKinds, stored.kind());
    if (kind == Count(kDoorKinds)) {
      return BadInput("the door at ", Where(p),
                      " must be a door, opening, arch, portcullis or steel");
    }
    Door& door = floor.doors[floor.DoorAt(floor.shape().Index(p))];
    door.kind = static_cast<Door::Kind>(kind);
    door.secret = door.given = stored.secret();
    door.barred = stored.barred();
    door.trapped = stored.trapped();
    door.note = stored.note();
  }
  return absl::OkStatus();
}

absl::Status ReadStairsAndMarks(const v1::Rooms& rooms, int storey, Floor& floor) {
  for (const v1::Position& position : rooms.stairs_down()) {
    const Point top = InStorey(position, storey);
    const Point foot = top + Point{0, 0, 1};
    if (floor.tiles.Get(top, Tile::kWall) != Tile::kFloor ||
        floor.tiles.Get(foot, Tile::kWall) != Tile::kFloor) {
      return BadInput("the stairs at ", Where(top), " need a free floor cell there and below");
    }
    floor.tiles[top] = Tile::kStairsDown;
    floor.tiles[foot] = Tile::kStairsUp;
    AddWay(floor, {floor.area_at[top], floor.area_at[foot], kNoDoor, floor.shape().Index(top)});
  }
  for (const v1::Rooms::Mark& mark : rooms.marks()) {
    const Point p = InStorey(mark.position(), storey);
    if (floor.area_at.Get(p, kNoArea) == kNoArea) {
      return BadInput("the mark at ", Where(p), " is not on the floor");
    }
    floor.marks.push_back({floor.shape().Index(p), mark.digit()});
  }
  return absl::OkStatus();
}

// A feature of an area, which lies at `p`, as an item. A key has no lock yet.
absl::StatusOr<Item> ItemOf(const v1::Graph::Feature& feature, Point p, int area,
                            const Floor& floor) {
  auto thing = Tile::kEntrance;
  while (thing <= Tile::kKey && FeatureKind(thing) != feature.kind()) {
    thing = static_cast<Tile>(static_cast<int>(thing) + 1);
  }
  if (thing > Tile::kKey) {
    return BadInput("the thing at ", Where(p),
                    " must be a start, exit, monster, boss, treasure, potion, trap or key");
  }
  if (floor.area_at.Get(p, kNoArea) != area || floor.tiles[p] != Tile::kFloor) {
    return BadInput("the ", feature.kind(), " at ", Where(p), " needs a free floor cell of area ",
                    area);
  }
  return Item{.thing = thing,
              .cell = floor.shape().Index(p),
              .name = feature.value(),
              .level = std::clamp(feature.level(), 0, kMaxLevel)};
}

absl::Status ReadGivenItems(const v1::Rooms& rooms, int storey, int first_area, Floor& floor) {
  for (int i = 0; i < rooms.graph().nodes_size(); ++i) {
    for (const v1::Graph::Feature& feature : rooms.graph().nodes(i).features()) {
      const Point p = InStorey(feature.position(), storey);
      MW_ASSIGN_OR_RETURN(Item item, ItemOf(feature, p, first_area + i, floor));
      if (item.thing == Tile::kKey) return BadInput("the key at ", Where(p), " has no lock yet");
      MW_RETURN_IF_ERROR(AddItem(floor, std::move(item)));
    }
  }
  return absl::OkStatus();
}

void RemoveItems(Floor& floor) {
  for (const Item& item : floor.items) floor.tiles[item.cell] = Tile::kFloor;
  for (Area& area : floor.areas) area.items.clear();
  floor.items.clear();
  floor.exits.clear();
  floor.entrance = kNoCell;
}

}  // namespace

absl::Status ReadFurnishing(const v1::Furnishing& furnishing, Floor& floor) {
  const int areas = Count(floor.areas);
  if (furnishing.graph().nodes_size() != areas || furnishing.notes_size() != areas) {
    return BadInput("the furnishing does not match the ", areas, " areas; run mw-furnish again");
  }
  floor.furnished = true;
  if (!furnishing.title().empty()) floor.title = furnishing.title();
  if (!furnishing.story().empty()) floor.story = furnishing.story();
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
    door.secret = door.given || special.secret();
    door.lock = special.key().empty() ? 0 : lock_of(special.key());
  }
  RemoveItems(floor);
  for (int i = 0; i < areas; ++i) {
    Area& area = floor.areas[i];
    area.name = furnishing.graph().nodes(i).name();
    area.note = furnishing.notes(i).text();
    area.number = std::clamp(furnishing.notes(i).number(), 0, kMaxGraphNodes);
    for (const v1::Graph::Feature& feature : furnishing.graph().nodes(i).features()) {
      MW_ASSIGN_OR_RETURN(Item item, ItemOf(feature, ToPoint(feature.position()), i, floor));
      if (item.thing == Tile::kKey) item.lock = lock_of(item.name);
      MW_RETURN_IF_ERROR(AddItem(floor, std::move(item)));
    }
  }
  if (floor.entrance == kNoCell) return BadInput("the furnishing has no entrance (kind start)");
  return ReadSceneryOfAllStoreys(furnishing.scenery(), floor);
}

absl::StatusOr<Floor> FloorOfSymbols(const Grid<char>& symbols) {
  if (symbols.shape().levels != 1) return BadInput("a dungeon's grid must have one level");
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

void FindHallways(Floor& floor) {
  const auto starts_square = [&](int cell) {
    const auto inside = [&](Point step) {
      return floor.area_at.Get(floor.shape().At(cell) + step, kNoArea) == floor.area_at[cell];
    };
    return inside({1, 0}) && inside({0, 1}) && inside({1, 1});
  };
  int numbered = 0;
  for (Area& area : floor.areas) {
    const bool thin = std::none_of(area.cells.begin(), area.cells.end(), starts_square);
    if (thin && area.ways.size() >= 2 && area.items.empty()) area.kind = Area::kHallway;
    area.number = area.kind == Area::kHallway ? 0 : ++numbered;
  }
}

absl::StatusOr<Floor> FloorOfRooms(const v1::Rooms& rooms, const v1::Furnishing* furnishing) {
  std::vector<const v1::Rooms*> storeys = {&rooms};
  for (const v1::Rooms& lower : rooms.lower_floors()) {
    if (!lower.lower_floors().empty()) return BadInput("only the top floor may list lower floors");
    storeys.push_back(&lower);
  }
  if (Count(storeys) > kMaxStoreys) {
    return BadInput("the dungeon is past the limit of ", kMaxStoreys, " floors");
  }
  MW_ASSIGN_OR_RETURN(const Grid<char> symbols, ReadCells(storeys));
  MW_ASSIGN_OR_RETURN(Floor floor, BareFloor(symbols));
  Flood flood(symbols.size());
  for (int z = 0; z < Count(storeys); ++z) {
    MW_RETURN_IF_ERROR(ReadAreas(*storeys[z], z, floor, flood));
    MW_RETURN_IF_ERROR(ReadDoors(*storeys[z], z, floor));
    MW_RETURN_IF_ERROR(ReadScenery(storeys[z]->scenery(), z, floor));
  }
  for (int cell = 0; cell < floor.tiles.size(); ++cell) {
    if (floor.tiles[cell] == Tile::kFloor && floor.area_at[cell] == kNoArea) {
      return BadInput("the floor at ", Where(floor, cell), " is part of no area");
    }
  }
  MW_RETURN_IF_ERROR(FindWays(floor, flood));
  for (int z = 0, first_area = 0; z < Count(storeys); first_area += storeys[z++]->areas_size()) {
    MW_RETURN_IF_ERROR(ReadStairsAndMarks(*storeys[z], z, floor));
    MW_RETURN_IF_ERROR(ReadGivenItems(*storeys[z], z, first_area, floor));
  }
  const v1::Rooms::Source& source = rooms.source();
  floor.source = {source.format(),
                  source.title(),
                  source.story(),
                  {source.notes().begin(), source.notes().end()}};
  floor.title = source.title();
  floor.story = source.story();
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

}  // namespace mapwright::dungeon
