#include "stages/export/tiled/to_tiled.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "proto/render_options.pb.h"
#include "render/testing.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/testing.h"

namespace mapwright::tiled {
namespace {

using Json = nlohmann::json;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

constexpr int kTile = 16;

TiledFiles Exported(const v1::Map& map) {
  v1::ToTiledOptions options;
  options.set_tile_size(kTile);
  options.set_tileset("tiles.png");
  return ToTiled(map, options).value();
}

// The entry of a list that has this name.
Json Named(const Json& list, const std::string& name) {
  for (const Json& entry : list) {
    if (entry["name"] == name) return entry;
  }
  ADD_FAILURE() << "no " << name;
  return {};
}

std::string TypeAt(const Json& map, const std::string& layer, Point cell) {
  const int tile = Named(map["layers"], layer)["data"][cell.y * map["width"].get<int>() + cell.x];
  return tile == 0 ? "" : map["tilesets"][0]["tiles"][tile - 1]["type"];
}

// The map as Tiled's own code draws it.
class Drawn {
 public:
  Drawn(const TiledFiles& files, Shape cells) : width_(cells.width * kTile) {
    render::Saved("tiles.png", files.tileset_png);
    const std::string map = render::Saved("map.tmj", files.tmj);
    const std::string ppm = render::OutputOf(Cat("QT_QPA_PLATFORM=offscreen tmxrasterizer ", map,
                                                 " ", map, ".ppm && cat ", map, ".ppm"));
    const std::string header = Cat("P6\n", width_, " ", cells.height * kTile, "\n255\n");
    EXPECT_EQ(ppm.substr(0, header.size()), header);
    pixels_ = ppm.substr(header.size());
  }

  // The red, green and blue at a point that is measured in cells.
  std::string At(double x, double y) const {
    const auto pixel = static_cast<size_t>(y * kTile) * width_ + static_cast<size_t>(x * kTile);
    return pixels_.substr(3 * pixel, 3);
  }

 private:
  int width_;
  std::string pixels_;
};

TEST(ToTiled, WritesAStrategyMapOfAnyGame) {
  const Json map = Json::parse(Exported(render::SampleStrategyMap()).tmj);
  EXPECT_EQ(TypeAt(map, "terrain", {0, 0}), "meadow");
  EXPECT_EQ(TypeAt(map, "terrain", {23, 0}), "chalk");
  EXPECT_EQ(TypeAt(map, "roads", {12, 12}), "road");
  EXPECT_EQ(TypeAt(map, "obstacles", {12, 12}), "");
  EXPECT_NE(TypeAt(map, "obstacles", {12, 11}), "");
  const Json objects = Named(map["layers"], "objects")["objects"];
  ASSERT_EQ(objects.size(), 3);
  EXPECT_EQ(objects[1]["type"], "base");
  EXPECT_EQ(Named(objects[1]["properties"], "owner")["value"], 1);
  EXPECT_EQ(Named(objects[1]["properties"], "entrance_x")["value"], 18);
  EXPECT_EQ(Named(objects[2]["properties"], "variety")["value"], "sweet");
  const Json zone = Named(map["layers"], "zones")["objects"][1];
  EXPECT_EQ(zone["x"], 12 * kTile);
  EXPECT_EQ(zone["polygon"].size(), 4);
}

TEST(ToTiled, TiledDrawsAStrategyMapInItsProfilesColours) {
  const Drawn drawn(Exported(render::SampleStrategyMap()), {24, 24});
  EXPECT_EQ(drawn.At(20.1, 20.1), "\xe0\xe0\xd0");
  EXPECT_NE(drawn.At(4.5, 18.5), drawn.At(5.5, 18.5)) << "the well";
  EXPECT_NE(drawn.At(8.5, 12.5), drawn.At(8.5, 13.5)) << "the road";
}

TEST(ToTiled, TiledDrawsADungeon) {
  const TiledFiles files = Exported(render::SampleDungeon());
  const Json map = Json::parse(files.tmj);
  EXPECT_EQ(TypeAt(map, "terrain", {10, 10}), "wall");
  EXPECT_EQ(TypeAt(map, "terrain", {1, 7}), "floor");
  EXPECT_EQ(Named(map["layers"], "objects")["objects"].size(), 5);
  const Drawn drawn(files, {20, 22});
  EXPECT_EQ(drawn.At(5.5, 2.5), drawn.At(6.5, 3.5));
  EXPECT_NE(drawn.At(5.5, 2.5), drawn.At(10.5, 10.5)) << "a wall";
  EXPECT_NE(drawn.At(5.5, 2.5), drawn.At(18.5, 2.5)) << "the monster";
}

// Two floors. The lower has a pillar, a spawn mark, and a shop with the boss behind a secret door.
v1::Map TwoFloors() {
  v1::Map map;
  *map.mutable_rooms() = dungeon::RoomsFromText({"E.+.>##"});
  v1::Rooms& lower = *map.mutable_rooms()->add_lower_floors() =
      dungeon::RoomsFromText({"##E..+B"}, false);
  lower.mutable_scenery()->add_rows("..O....");
  lower.mutable_areas(1)->set_label("shop");
  lower.add_marks()->mutable_position()->set_x(3);
  lower.add_doors()->mutable_position()->set_x(5);
  lower.mutable_doors(0)->set_secret(true);
  return map;
}

std::vector<std::string> TypesIn(const Json& map, const std::string& layer) {
  std::vector<std::string> types;
  const Json objects = Named(map["layers"], layer)["objects"];
  for (const Json& object : objects) types.push_back(object["type"]);
  return types;
}

TEST(ToTiled, EachFloorHasItsLayersAndAPillarIsInTheWay) {
  const Json map = Json::parse(Exported(TwoFloors()).tmj);
  EXPECT_TRUE(map.contains("tiledversion"));
  EXPECT_THAT(TypesIn(map, "objects"), ElementsAre("door", "start", "stairs-down"));
  EXPECT_THAT(TypesIn(map, "floor 2 objects"), ElementsAre("door", "boss", "spawn", "stairs-up"));
  EXPECT_EQ(
      Named(Named(map["layers"], "floor 2 zones")["objects"][1]["properties"], "tile")["value"],
      "shop");
  EXPECT_EQ(TypeAt(map, "floor 2 scenery", {2, 0}), "pillar");
  for (const Json& tile : map["tilesets"][0]["tiles"]) {
    if (tile["type"] != "pillar" && tile["type"] != "statue" && tile["type"] != "rug") continue;
    EXPECT_EQ(Named(tile["properties"], "walkable")["value"], tile["type"] == "rug");
  }
}

TEST(ToTiled, ThePlayersMapHoldsNoSecret) {
  v1::ToTiledOptions options;
  options.set_audience("players");
  const Json map = Json::parse(ToTiled(TwoFloors(), options).value().tmj);
  EXPECT_THAT(TypesIn(map, "floor 2 objects"), ElementsAre("stairs-up"));
  EXPECT_THAT(TypesIn(map, "floor 2 zones"), ElementsAre("room"));
  EXPECT_EQ(TypeAt(map, "floor 2 terrain", {5, 0}), "wall");
  EXPECT_EQ(TypeAt(map, "floor 2 terrain", {6, 0}), "wall");
}

TEST(ToTiled, UsesTheDevelopersTilesByTheirTypes) {
  for (
      const char* tileset :
      {R"(<?xml version="1.0"?><tileset tilewidth="24"><!-- <tile id="1" type="wall"/> -->
           <tile id="7" class="Wall"/><tile id='2' type='floor'><image/></tile></tileset>)",
       R"({"tilewidth": 24, "tiles": [{"id": 7, "type": "wall"}, {"id": 2, "class": "FLOOR"}]})"}) {
    v1::ToTiledOptions options;
    options.set_use_tileset("art/mine.tsx");
    options.set_own_tileset(tileset);
    const TiledFiles files = ToTiled(TwoFloors(), options).value();
    const Json map = Json::parse(files.tmj);
    EXPECT_EQ(files.tileset_png, "");
    EXPECT_EQ(map["tilewidth"], 24);
    EXPECT_EQ(map["tilesets"][0]["source"], "art/mine.tsx");
    EXPECT_EQ(Named(map["layers"], "terrain")["data"], Json({3, 3, 3, 3, 3, 8, 8}));
    ASSERT_EQ(files.missed.size(), 1);
    EXPECT_THAT(files.missed[0].got, HasSubstr("boss, door, pillar"));
    options.set_own_tileset("wall floor");
    EXPECT_FALSE(ToTiled(TwoFloors(), options).ok());
  }
}

TEST(ToTiled, ARepaintedPictureServesAsOurOwn) {
  const TiledFiles ours = Exported(TwoFloors());
  v1::ToTiledOptions options;
  options.set_use_tileset("tiles.png");
  options.set_own_tileset(ours.tileset_png);
  EXPECT_EQ(ToTiled(TwoFloors(), options).value().tmj, ours.tmj);
}

TEST(ToTiled, KeepsATitleAsText) {
  v1::Map map = render::SampleStrategyMap();
  map.mutable_lml()->mutable_settings()->set_name("\"},<&é");
  EXPECT_EQ(Named(Json::parse(Exported(map).tmj)["properties"], "title")["value"], "\"},<&é");
}

TEST(ToTiled, SaysWhichStageGivesAGrid) {
  v1::Map map = render::SampleStrategyMap();
  map.clear_partition();
  EXPECT_THAT(std::string(ToTiled(map, {}).status().message()), HasSubstr("run mw-project"));
}

}  // namespace
}  // namespace mapwright::tiled
