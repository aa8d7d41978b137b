#include "stages/export/tiled/to_tiled.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "proto/render_options.pb.h"
#include "render/testing.h"
#include "stages/core/status.h"

namespace mapwright::tiled {
namespace {

using Json = nlohmann::json;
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
