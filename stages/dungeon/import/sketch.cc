#include "stages/dungeon/import/sketch.h"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/dungeon/floor/reach.h"
#include "stages/geometry/graph.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {
namespace {

// A label or entrance that misses the floor moves to floor at most so many cells away.
constexpr int kMostDrift = 3;
// The length of the room that is parted from a passage with the entrance in it.
constexpr int kPorchCells = 2;

std::optional<Point> FloorNear(const Sketch& sketch, Point p) {
  for (int reach = 0; reach <= kMostDrift; ++reach) {
    for (int y = -reach; y <= reach; ++y) {
      for (int x = -reach; x <= reach; ++x) {
        if (std::abs(x) + std::abs(y) == reach && sketch.IsFloor(p + Point{x, y}))
          return p + Point{x, y};
      }
    }
  }
  return std::nullopt;
}

absl::StatusOr<Point> EntranceOf(const Sketch& sketch) {
  if (sketch.entrance) {
    if (const std::optional<Point> near = FloorNear(sketch, *sketch.entrance)) return *near;
  }
  for (const Sketch::Label& label : sketch.labels) {
    if (sketch.IsFloor(label.at)) return label.at;
  }
  const int first = PlaceOf(sketch.cells, kFloorSymbol);
  if (first == sketch.cells.size()) return BadInput("the map has no floor");
  return sketch.cells.shape().At(first);
}

void RemoveUnreachable(Sketch& sketch, Point entrance) {
  Grid<char>& cells = sketch.cells;
  const std::vector<int> steps =
      StepsFrom(cells.size(), {cells.shape().Index(entrance)}, [&](int cell, auto visit) {
        cells.shape().ForSides(cell, [&](int next) {
          if (cells[next] != kRockSymbol) visit(next);
        });
      });
  const auto is_lost = [&](Point p) {
    return cells.Get(p, kRockSymbol) != kRockSymbol && steps[cells.shape().Index(p)] == kUnreached;
  };
  std::erase_if(sketch.labels, [&](const Sketch::Label& label) { return is_lost(label.at); });
  int lost = 0;
  for (int cell = 0; cell < cells.size(); ++cell) {
    if (!is_lost(cells.shape().At(cell))) continue;
    ++lost;
    cells[cell] = kRockSymbol;
    sketch.scenery[cell] = kNoScenery;
  }
  if (lost == 0) return;
  sketch.source.notes.push_back(Cat("Left out of this map: ", Counted(lost, "square"),
                                    " to which no way leads from the entrance."));
}

// The start must be a room. If the entrance is the end of a long passage, an opening parts it off.
void PartPorch(Sketch& sketch, Point entrance) {
  const auto is_open = [&](Point p) { return sketch.cells.Get(p, kRockSymbol) != kRockSymbol; };
  const auto ways_from = [&](Point p) {
    return std::count_if(kSides.begin(), kSides.end(),
                         [&](Point side) { return is_open(p + side); });
  };
  if (ways_from(entrance) != 1) return;
  const Point step = *std::find_if(kSides.begin(), kSides.end(),
                                   [&](Point side) { return is_open(entrance + side); });
  std::optional<Point> opening;
  Point p = entrance + step;
  for (int i = 0;
       i < kPorchCells && sketch.IsFloor(p) && sketch.IsFloor(p + step) && ways_from(p) == 2; ++i) {
    opening = p;
    p = p + step;
  }
  if (!opening) return;
  sketch.scenery[*opening] = kNoScenery;
  sketch.AddDoor(*opening, {.kind = Door::kOpening});
}

// Gives the areas their kinds and notes, and the source's numbers.
void ApplyLabels(const Sketch& sketch, Floor& floor) {
  if (sketch.wide_areas_are_rooms) FindHallways(floor);
  for (Area& area : floor.areas) {
    area.number = 0;
    if (!sketch.wide_areas_are_rooms) area.kind = Area::kHallway;
  }
  floor.areas[floor.start_area].kind = Area::kRoom;
  std::set<int> numbers;
  for (const Sketch::Label& label : sketch.labels) {
    const std::optional<Point> at = FloorNear(sketch, label.at);
    if (!at) {
      if (!label.note.empty()) floor.source.notes.push_back(label.note);
      continue;
    }
    Area& area = floor.areas[floor.area_at[*at]];
    if (label.room && area.kind == Area::kHallway) area.kind = Area::kRoom;
    if (label.climax && floor.area_at[*at] != floor.start_area) area.kind = Area::kEvent;
    area.rounded = area.rounded || label.rounded;
    if (!label.note.empty())
      area.source_note += Cat(area.source_note.empty() ? "" : " ", label.note);
    const bool usable = label.number > 0 && label.number <= kMaxGraphNodes;
    if (usable && area.number == 0 && numbers.insert(label.number).second)
      area.number = label.number;
  }
}

// The areas from the nearest to the furthest. Rooms without a number get the free ones in that
// order.
std::vector<int> NumberInOrder(Floor& floor) {
  Flood flood(Count(floor.areas));
  const std::vector<int>& order = flood.Run({floor.start_area}, [&](int area, auto visit) {
    for (const int way : floor.areas[area].ways) visit(floor.ways[way].Other(area));
  });
  std::set<int> taken;
  for (const Area& area : floor.areas) taken.insert(area.number);
  int next = 1;
  for (const int index : order) {
    Area& area = floor.areas[index];
    if (area.kind == Area::kHallway || area.number > 0) continue;
    while (taken.contains(next)) ++next;
    area.number = next++;
  }
  return order;
}

void WriteDoors(const Sketch& sketch, v1::Rooms& rooms) {
  for (const auto& [p, door] : sketch.doors) {
    const bool plain = door.kind == Door::kPlain && !door.secret && !door.barred && !door.trapped &&
                       door.note.empty();
    if (plain || sketch.cells[p] != kDoorSymbol) continue;
    v1::Rooms::Door& stored = *rooms.add_doors();
    *stored.mutable_position() = ToPosition(p);
    if (door.kind != Door::kPlain) stored.set_kind(std::string(kDoorKinds[door.kind]));
    stored.set_secret(door.secret);
    stored.set_barred(door.barred);
    stored.set_trapped(door.trapped);
    stored.set_note(door.note);
  }
}

// With the areas in `order`. The graph has only its nodes.
v1::Rooms WriteRooms(const Sketch& sketch, const Floor& floor, const std::vector<int>& order) {
  v1::Rooms rooms;
  *rooms.mutable_cells() = WriteSymbols(sketch.cells);
  *rooms.mutable_scenery() = WriteSymbols(sketch.scenery);
  const v1::Graph graph = GraphOf(floor);
  for (const int index : order) {
    const Area& area = floor.areas[index];
    *rooms.mutable_graph()->add_nodes() = graph.nodes(index);
    v1::Rooms::Area& stored = *rooms.add_areas();
    *stored.mutable_cell() = ToPosition(floor.shape().At(area.cells[0]));
    stored.set_rounded(area.rounded);
    stored.set_note(area.source_note);
    stored.set_number(area.number);
  }
  WriteDoors(sketch, rooms);
  v1::Rooms::Source& source = *rooms.mutable_source();
  source.set_format(floor.source.format);
  source.set_title(floor.source.title);
  source.set_story(floor.source.story);
  for (const std::string& note : floor.source.notes) source.add_notes(note);
  return rooms;
}

}  // namespace

void Sketch::AddDoor(Point p, const Door& door) {
  cells[p] = kDoorSymbol;
  Door& held = doors.emplace(p, door).first->second;
  if (!held.HasLeaf() || (held.kind == Door::kPlain && door.HasLeaf())) held.kind = door.kind;
  held.secret = held.secret || door.secret;
  held.barred = held.barred || door.barred;
  held.trapped = held.trapped || door.trapped;
  if (held.note.empty()) held.note = door.note;
}

void Sketch::AddScenery(Point p, char symbol) {
  if (IsFloor(p) && scenery[p] == kNoScenery) scenery[p] = symbol;
}

absl::Status CheckImportSize(double width, double height) {
  if (std::max(width, height) <= kMaxImportSide) return absl::OkStatus();
  return BadInput("the map is ", width, " x ", height, " cells, past the limit of ", kMaxImportSide,
                  " a side");
}

absl::StatusOr<v1::Map> MapOf(Sketch sketch) {
  MW_ASSIGN_OR_RETURN(const Point entrance, EntranceOf(sketch));
  RemoveUnreachable(sketch, entrance);
  if (!sketch.wide_areas_are_rooms) PartPorch(sketch, entrance);
  Grid<char> symbols = sketch.cells;
  const auto put = [&](Point p, Tile thing) {
    if (!sketch.IsFloor(p)) return;
    symbols[p] = kLevelSymbols[static_cast<int>(thing)];
    sketch.scenery[p] = kNoScenery;
  };
  for (const Point exit : sketch.exits) put(exit, Tile::kExit);
  put(entrance, Tile::kEntrance);

  MW_ASSIGN_OR_RETURN(Floor floor, FloorOfSymbols(symbols));
  floor.source = sketch.source;
  ApplyLabels(sketch, floor);
  const std::vector<int> order = NumberInOrder(floor);
  v1::Map map;
  v1::Rooms& rooms = *map.mutable_rooms() = WriteRooms(sketch, floor, order);
  MW_ASSIGN_OR_RETURN(const Floor ordered, FloorOfRooms(rooms, nullptr));
  *rooms.mutable_graph() = GraphOf(ordered);
  return map;
}

}  // namespace mapwright::dungeon
