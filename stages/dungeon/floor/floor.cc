#include "stages/dungeon/floor/floor.h"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "stages/core/status.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {
namespace {

constexpr std::array<std::string_view, kTileKinds> kFeatureKinds = {
    "", "", "", "start", "exit", "monster", "boss", "treasure", "potion", "trap", "key", "", ""};

std::string_view EdgeKind(const Floor& floor, const Way& way) {
  if (way.IsStairs()) return "stairs";
  const Door& door = floor.DoorOf(way);
  if (door.lock != 0) return "locked";
  return door.secret ? "secret" : door.HasLeaf() ? "door" : "open";
}

}  // namespace

const Door& Floor::DoorOf(const Way& way) const {
  static const Door* const kNone = new Door{.cell = kNoCell, .kind = Door::kOpening};
  return way.IsStairs() ? *kNone : doors[way.door];
}

std::vector<int> Floor::DoorwayOf(int door) const {
  std::set<int> found = {door};
  for (std::vector<int> open = {door}; !open.empty();) {
    const int cell = doors[open.back()].cell;
    open.pop_back();
    shape().ForSides(cell, [&](int next) {
      if (tiles[next] == Tile::kDoor && found.insert(DoorAt(next)).second) {
        open.push_back(DoorAt(next));
      }
    });
  }
  return {found.begin(), found.end()};
}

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
      return BadInput("the dungeon has a second entrance at ", Where(floor, item.cell),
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

bool CanShut(const Floor& floor, const Way& way) {
  if (way.IsStairs()) return false;
  for (const int index : floor.DoorwayOf(way.door)) {
    const Door& door = floor.doors[index];
    if (door.kind != Door::kPlain || door.given || door.barred || !door.note.empty()) return false;
    std::vector<int> beside;
    floor.shape().ForSides(door.cell, [&](int next) {
      if (floor.area_at[next] != kNoArea) beside.push_back(floor.area_at[next]);
    });
    if (Count(beside) != 2 || !Holds(beside, way.from) || !Holds(beside, way.to)) return false;
  }
  return true;
}

void Shut(Floor& floor, const Way& way, int lock, bool secret) {
  for (const int door : floor.DoorwayOf(way.door)) {
    floor.doors[door].lock = lock;
    floor.doors[door].secret = secret;
  }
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

Grid<char> SymbolsOf(const Floor& floor) {
  Grid<char> symbols(floor.shape(), kFloorSymbol);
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
    node.set_z(area.storey);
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
    v1::Graph::Edge& edge = *graph.add_edges();
    edge.set_from(way.from);
    edge.set_to(way.to);
    edge.set_kind(std::string(EdgeKind(floor, way)));
  }
  return graph;
}

std::string_view FeatureKind(Tile thing) { return kFeatureKinds[static_cast<size_t>(thing)]; }

std::string Where(Point p) {
  return Cat("(", p.x, ", ", p.y, ")", p.z != 0 ? Cat(" on floor ", int64_t{p.z} + 1) : "");
}

bool IsSolid(char symbol) {
  // Pillar, statue, altar, tomb, fountain, throne, brazier, barrel, crate, table, shelves and bed.
  return Holds(std::string_view("OSATFH*BCDLZ"), symbol);
}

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
