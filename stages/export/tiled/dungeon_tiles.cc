// A dungeon as tiles. Every dungeon has the same tileset.
#include "proto/map.pb.h"
#include "render/draw/icons.h"
#include "render/dungeon/fixtures.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/export/tiled/tile_map.h"

namespace mapwright::tiled {
namespace {

using dungeon::Floor;
using render::Box;
using render::Canvas;
using render::Icon;
using render::Path;

// Each dungeon::Tile has a tile, in the same order. These follow them.
constexpr int NumberOf(dungeon::Tile tile) { return static_cast<int>(tile) + 1; }
constexpr int kLockedDoor = NumberOf(dungeon::Tile::kKey) + 1;
constexpr int kSecretDoor = kLockedDoor + 1;
constexpr int kFirstScenery = kSecretDoor + 1;

void DrawWall(Canvas& canvas) {
  canvas.Fill(Path().Rectangle(Box::Around({}, 1, 1)), render::Rgb(0x57505a));
  canvas.Stroke(Path::Parse("M-1 -0.25 L1 -0.25 M-1 0.25 L1 0.25 M-0.25 -0.25 L-0.25 0.25 "
                            "M0.25 -1 L0.25 -0.25 M0.25 0.25 L0.25 1"),
                {render::Rgb(0x413b45), 0.06});
}

void DrawFloor(Canvas& canvas) {
  canvas.Shape(Path().Rectangle(Box::Around({}, 1, 1)), render::kParchment,
               {render::Rgb(0xd5c9ab), 0.04});
}

void DrawDoor(Canvas& canvas) {
  canvas.Shape(
      Path::Parse("M-0.36 0.45 L-0.36 -0.14 C-0.36 -0.56 0.36 -0.56 0.36 -0.14 L0.36 0.45 Z"),
      render::Rgb(0xb07a3c), {render::kInk, 0.05});
  canvas.Stroke(Path::Parse("M-0.12 -0.42 L-0.12 0.45 M0.12 -0.42 L0.12 0.45"),
                {render::kInk, 0.03});
}

void AddTileset(TileMap& map) {
  map.Add({"wall", {{"walkable", false}}, DrawWall});
  map.Add({"floor", {{"walkable", true}}, DrawFloor});
  map.Add({"door", {}, DrawDoor});
  for (int number = NumberOf(dungeon::Tile::kEntrance); number < kLockedDoor; ++number) {
    const auto thing = static_cast<dungeon::Tile>(number - 1);
    map.Add({std::string(dungeon::FeatureKind(thing)), {}, [thing](Canvas& canvas) {
               if (thing == dungeon::Tile::kEntrance || thing == dungeon::Tile::kExit) {
                 render::DrawStairs(canvas, thing == dungeon::Tile::kExit);
               } else {
                 render::DrawIcon(canvas, render::IconOf(thing), {}, 0.86);
               }
             }});
  }
  map.Add({"door", {}, [](Canvas& canvas) {
             DrawDoor(canvas);
             render::DrawIcon(canvas, Icon::kLock, {0, 0.05}, 0.5);
           }});
  map.Add({"door", {}, [](Canvas& canvas) {
             DrawWall(canvas);
             render::DrawBadge(canvas, "S", {}, 0.7);
           }});
  for (const char symbol : dungeon::kScenerySymbols.substr(1)) {
    map.Add({std::string(dungeon::SceneryName(symbol)),
             {{"walkable", true}},
             [symbol](Canvas& canvas) {  // Water, platforms and rugs lose their rims, so that
                                         // neighbours join.
               if (symbol == '~' || symbol == '=' || symbol == 'R') canvas.Place({}, 1.7);
               render::DrawScenery(canvas, symbol);
             }});
  }
}

Box CellBox(const Floor& floor, int cell) {
  const Point at = floor.shape().At(cell);
  return {1.0 * at.x, 1.0 * at.y, 1, 1};
}

std::string KeyName(const Floor& floor, int lock) { return floor.locks.at(lock - 1); }

ObjectLayer ObjectsOf(const Floor& floor) {
  ObjectLayer layer = {"objects", true, {}};
  for (const dungeon::Door& door : floor.doors) {
    Object object = {"",
                     "door",
                     {{"locked", door.lock > 0}, {"secret", door.secret}},
                     NumberOf(dungeon::Tile::kDoor),
                     CellBox(floor, door.cell)};
    if (door.lock > 0) {
      object.properties.emplace_back("key", KeyName(floor, door.lock));
      object.tile = kLockedDoor;
    }
    if (door.secret) object.tile = kSecretDoor;
    layer.objects.push_back(std::move(object));
  }
  for (const dungeon::Item& item : floor.items) {
    Object object = {item.name,
                     std::string(dungeon::FeatureKind(item.thing)),
                     {{"zone", floor.area_at[item.cell]}},
                     NumberOf(item.thing),
                     CellBox(floor, item.cell)};
    if (item.level > 0) object.properties.emplace_back("level", item.level);
    if (item.lock > 0) object.properties.emplace_back("key", KeyName(floor, item.lock));
    layer.objects.push_back(std::move(object));
  }
  return layer;
}

ObjectLayer ZonesOf(const Floor& floor, const v1::Objectives& objectives) {
  ObjectLayer layer = {"zones", false, {}};
  for (const dungeon::Area& area : floor.areas) {
    Object object = {area.name,
                     area.kind == dungeon::Area::kHallway ? "hallway" : "room",
                     {{"zone", Count(layer.objects)}}};
    if (area.number > 0) object.properties.emplace_back("number", area.number);
    if (!area.note.empty()) object.properties.emplace_back("note", area.note);
    object.outline = OutlineOf(floor.shape(), area.cells);
    layer.objects.push_back(std::move(object));
  }
  std::vector<bool> marked(layer.objects.size());
  for (int rank = 0; rank < objectives.chosen_size(); ++rank) {
    const int node = objectives.chosen(rank).node();
    if (node < 0 || node >= Count(marked) || marked[node]) continue;
    marked[node] = true;
    layer.objects[node].properties.emplace_back("objective", objectives.chosen(rank).goal());
    layer.objects[node].properties.emplace_back("main_objective", rank == 0);
  }
  return layer;
}

}  // namespace

absl::StatusOr<TileMap> TilesOfDungeon(const v1::Map& map) {
  MW_ASSIGN_OR_RETURN(const Floor floor, dungeon::FloorOf(map));
  TileMap tiles = {floor.tiles.width(), floor.tiles.height(), floor.title, {}, {}};
  AddTileset(tiles);
  TileLayer terrain = {"terrain", true, {}};
  TileLayer scenery = {"scenery", true, {}};
  for (int cell = 0; cell < floor.tiles.size(); ++cell) {
    terrain.tiles.push_back(NumberOf(std::min(floor.tiles[cell], dungeon::Tile::kFloor)));
    const std::size_t symbol = dungeon::kScenerySymbols.substr(1).find(floor.scenery[cell]);
    scenery.tiles.push_back(
        symbol == std::string_view::npos ? 0 : kFirstScenery + static_cast<int>(symbol));
  }
  tiles.layers = {std::move(terrain), std::move(scenery), ObjectsOf(floor),
                  ZonesOf(floor, map.objectives())};
  return tiles;
}

}  // namespace mapwright::tiled
