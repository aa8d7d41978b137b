// A dungeon as tiles. Every dungeon has the same tileset.
#include <algorithm>
#include <array>

#include "proto/map.pb.h"
#include "render/draw/icons.h"
#include "render/dungeon/marks.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/secrets.h"
#include "stages/dungeon/key/key.h"
#include "stages/export/tiled/tile_map.h"

namespace mapwright::tiled {
namespace {

using dungeon::Floor;
using render::Box;
using render::Canvas;
using render::Icon;
using render::Path;

// Each dungeon::Tile up to the key has a tile, in the same order, and these follow them. People
// repaint the tile set, so new tiles go at its end.
constexpr int NumberOf(dungeon::Tile tile) { return static_cast<int>(tile) + 1; }
constexpr int kLockedDoor = NumberOf(dungeon::Tile::kKey) + 1;
constexpr int kSecretDoor = kLockedDoor + 1;
constexpr int kFirstScenery = kSecretDoor + 1;
constexpr int kStairsDown = kFirstScenery + Count(dungeon::kScenerySymbols) - 1;
constexpr int kStairsUp = kStairsDown + 1;
constexpr int kFirstStoryMark = kStairsUp + 1;
// In the order of StoryMark::Kind.
constexpr std::array<const char*, 4> kStoryMarkTypes = {"person", "object", "clue", "puzzle"};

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
             {{"walkable", !dungeon::IsSolid(symbol)}},
             [symbol](Canvas& canvas) {  // Water, platforms and rugs lose their rims, so that
                                         // neighbours join.
               if (render::IsCovering(symbol)) canvas.Place({}, 1.7);
               render::DrawScenery(canvas, symbol);
             }});
  }
  map.Add({"stairs-down", {}, [](Canvas& canvas) { render::DrawStairs(canvas, true); }});
  map.Add({"stairs-up", {}, [](Canvas& canvas) { render::DrawStairs(canvas, false); }});
  for (int kind = 0; kind < Count(kStoryMarkTypes); ++kind) {
    const Icon icon = render::IconOf(static_cast<dungeon::StoryMark::Kind>(kind));
    map.Add({kStoryMarkTypes[kind], {}, [icon](Canvas& canvas) {
               render::DrawIcon(canvas, icon, {}, 0.86);
             }});
  }
}

// The layers of each floor, from the top down.
class DungeonTiler {
 public:
  DungeonTiler(const Floor& floor, const dungeon::Key& key, bool for_players)
      : floor_(floor), key_(key), for_players_(for_players), objects_(floor.storeys()) {}

  TileMap Build(const v1::Objectives& objectives) {
    TileMap map = {floor_.tiles.width(), floor_.tiles.height(), floor_.title, {}, {}};
    AddTileset(map);
    AddDoors();
    AddItems();
    AddStairs();
    AddKeysPieces();
    const std::vector<Object> zones = Zones(objectives);
    for (int z = 0; z < floor_.storeys(); ++z) {
      const auto named = [z](const char* layer) {
        return z == 0 ? layer : Cat("floor ", z + 1, " ", layer);
      };
      TileLayer terrain = {named("terrain"), z == 0, {}};
      TileLayer scenery = {named("scenery"), z == 0, {}};
      for (int i = 0, cell = z * map.width * map.height; i < map.width * map.height; ++i, ++cell) {
        terrain.tiles.push_back(NumberOf(std::min(floor_.tiles[cell], dungeon::Tile::kFloor)));
        const int symbol = PlaceOf(dungeon::kScenerySymbols, floor_.scenery[cell]);
        scenery.tiles.push_back(symbol == 0 ? 0 : kFirstScenery + symbol - 1);
      }
      if (!Holds(terrain.tiles, NumberOf(dungeon::Tile::kFloor))) continue;
      ObjectLayer outlines = {named("zones"), false, {}};
      for (int area = 0; area < Count(zones); ++area) {
        if (floor_.areas[area].storey == z && !zones[area].outline.empty())
          outlines.objects.push_back(zones[area]);
      }
      map.layers.insert(
          map.layers.end(),
          {std::move(terrain), std::move(scenery),
           ObjectLayer{named("objects"), z == 0, std::move(objects_[z])}, std::move(outlines)});
    }
    return map;
  }

 private:
  // Its box is `side` cells wide.
  Object& Add(Point at, std::string name, std::string_view type, int tile, int side = 1) {
    return objects_[at.z].emplace_back(Object{std::move(name),
                                              std::string(type),
                                              {},
                                              tile,
                                              {1.0 * at.x, 1.0 * at.y, 1.0 * side, 1.0 * side}});
  }
  Object& AddInZone(Point at, std::string name, std::string_view type, int tile, int side = 1) {
    Object& object = Add(at, std::move(name), type, tile, side);
    // The zones' numbers would show the players that some are missing.
    if (!for_players_) object.properties.emplace_back("zone", floor_.area_at[at]);
    return object;
  }
  Point At(int cell) const { return floor_.shape().At(cell); }

  void AddDoors() {
    for (const dungeon::Door& door : floor_.doors) {
      if (IsHidden(floor_, door.cell) || (door.kind == dungeon::Door::kOpening && !door.HasLeaf()))
        continue;
      const bool locked = door.lock > 0 || door.barred;
      const int tile = door.secret ? kSecretDoor
                       : locked    ? kLockedDoor
                                   : NumberOf(dungeon::Tile::kDoor);
      Properties& properties = Add(At(door.cell), "", "door", door.HasLeaf() ? tile : 0).properties;
      if (!for_players_) properties = {{"locked", locked}, {"secret", door.secret}};
      if (door.lock > 0) properties.emplace_back("key", floor_.locks[door.lock - 1]);
      if (door.kind != dungeon::Door::kPlain)
        properties.emplace_back("kind", std::string(dungeon::kDoorKinds[door.kind]));
      if (door.trapped) properties.emplace_back("trapped", true);
      if (!door.note.empty()) properties.emplace_back("note", door.note);
    }
  }

  // Whether mw-encounters has put creatures in the place of the furnishing's monsters.
  bool HasCreatures() const {
    return std::any_of(key_.tokens.begin(), key_.tokens.end(),
                       [](const dungeon::Token& token) { return !token.creature.empty(); });
  }

  void AddItems() {
    const bool replaced = HasCreatures();
    for (const dungeon::Item& item : floor_.items) {
      if (replaced && (item.thing == dungeon::Tile::kMonster || item.thing == dungeon::Tile::kBoss))
        continue;
      Properties& properties =
          AddInZone(At(item.cell), item.name, FeatureKind(item.thing), NumberOf(item.thing))
              .properties;
      if (item.level > 0) properties.emplace_back("level", item.level);
      if (item.lock > 0) properties.emplace_back("key", floor_.locks[item.lock - 1]);
    }
    for (const dungeon::Mark& mark : floor_.marks) {
      AddInZone(At(mark.cell), Cat(mark.digit), "spawn", 0)
          .properties.emplace_back("mark", mark.digit);
    }
  }

  void AddStairs() {
    for (const dungeon::Way& way : floor_.ways) {
      if (!way.IsStairs() || IsHidden(floor_, way.stairs)) continue;
      const Point top = At(way.stairs);
      AddInZone(top, "", "stairs-down", kStairsDown).properties.emplace_back("to_floor", top.z + 2);
      AddInZone(top + Point{0, 0, 1}, "", "stairs-up", kStairsUp)
          .properties.emplace_back("to_floor", top.z + 1);
    }
  }

  void AddKeysPieces() {
    const bool replaced = HasCreatures();
    for (const dungeon::Token& token : key_.tokens) {
      if (!replaced || !floor_.IsOpen(token.at)) continue;
      const dungeon::Tile thing = token.boss ? dungeon::Tile::kBoss : dungeon::Tile::kMonster;
      AddInZone(token.at, token.name, FeatureKind(thing), NumberOf(thing), token.side)
          .properties.emplace_back("creature", token.creature);
    }
    for (const dungeon::StoryMark& mark : key_.marks) {
      if (floor_.IsOpen(mark.at))
        AddInZone(mark.at, mark.name, kStoryMarkTypes[mark.kind], kFirstStoryMark + mark.kind);
    }
  }

  // One for each area. That of a hidden one has no outline.
  std::vector<Object> Zones(const v1::Objectives& objectives) const {
    std::vector<Object> zones;
    for (const dungeon::Area& area : floor_.areas) {
      Object& zone = zones.emplace_back(
          Object{area.name, area.kind == dungeon::Area::kHallway ? "hallway" : "room", {}});
      std::vector<int> cells = area.cells;
      std::erase_if(cells, [&](int cell) { return IsHidden(floor_, cell); });
      if (!cells.empty()) zone.outline = OutlineOf(floor_.shape(), cells);
      if (for_players_) continue;
      zone.properties.emplace_back("zone", Count(zones) - 1);
      if (area.number > 0) zone.properties.emplace_back("number", area.number);
      if (!area.label.empty()) zone.properties.emplace_back("tile", area.label);
      if (!area.note.empty()) zone.properties.emplace_back("note", area.note);
      if (!area.source_note.empty()) zone.properties.emplace_back("source_note", area.source_note);
    }
    std::vector<bool> marked(zones.size());
    for (int rank = 0; rank < objectives.chosen_size() && !for_players_; ++rank) {
      const int node = objectives.chosen(rank).node();
      if (node < 0 || node >= Count(marked) || marked[node]) continue;
      marked[node] = true;
      zones[node].properties.emplace_back("objective", objectives.chosen(rank).goal());
      zones[node].properties.emplace_back("main_objective", rank == 0);
    }
    return zones;
  }

  const Floor& floor_;
  const dungeon::Key& key_;
  bool for_players_;
  std::vector<std::vector<Object>> objects_;  // For each floor.
};

}  // namespace

absl::StatusOr<TileMap> TilesOfDungeon(const v1::Map& map, bool for_players) {
  MW_ASSIGN_OR_RETURN(Floor floor, dungeon::FloorOf(map));
  dungeon::Key key;
  if (for_players) {
    floor = AsPlayersKnowIt(std::move(floor));
  } else {
    MW_ASSIGN_OR_RETURN(key, dungeon::KeyOf(map));
  }
  return DungeonTiler(floor, key, for_players).Build(map.objectives());
}

}  // namespace mapwright::tiled
