#include "stages/export/uvtt/uvtt.h"

#include <absl/strings/escaping.h>
#include <gtest/gtest.h>
#include <png.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "render/draw/geometry.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/floor/text_grid.h"
#include "stages/dungeon/furnish/testing.h"

namespace mapwright::dungeon {
namespace {

using nlohmann::json;
using render::Vec;

constexpr int kPixels = 24;

struct Segment {
  Vec from;
  Vec to;
};

double Side(const Segment& line, Vec point) {
  const Vec along = line.to - line.from;
  return along.x * (point.y - line.from.y) - along.y * (point.x - line.from.x);
}

int Crossings(const std::vector<Segment>& lines, const Segment& sight) {
  return static_cast<int>(std::count_if(lines.begin(), lines.end(), [&](const Segment& line) {
    return Side(line, sight.from) * Side(line, sight.to) < 0 &&
           Side(sight, line.from) * Side(sight, line.to) < 0;
  }));
}

Vec VecOf(const json& point) { return {point.at("x"), point.at("y")}; }

// An export, read back as a tabletop would read it.
class UvttTest : public testing::TestWithParam<int> {
 protected:
  void SetUp() override {
    // The level has no outer wall, and floors that touch at a corner.
    const v1::Map map = GetParam() == 0 ? ImportTextGrid("E.##r\n.#.+.\n.+m#X\n").value()
                                        : QuickDungeon(10 * GetParam(), GetParam());
    floor_ = FloorOf(map).value();
    v1::UvttOptions options;
    options.set_pixels_per_grid(kPixels);
    file_ = json::parse(ToUvtt(map, options).value());
    margin_ = (VecOf(file_["resolution"]["map_size"]).x - floor_.shape().width) / 2;
    for (const json& line : file_.at("line_of_sight")) {
      for (size_t i = 1; i < line.size(); ++i)
        walls_.push_back({VecOf(line[i - 1]), VecOf(line[i])});
    }
    for (const json& portal : file_.at("portals")) {
      portals_.push_back({VecOf(portal["bounds"][0]), VecOf(portal["bounds"][1])});
    }
  }

  // A little off the very middle, so that no line of sight grazes a corner.
  Vec Middle(Point cell) const { return {cell.x + margin_ + 0.503, cell.y + margin_ + 0.507}; }

  Grid<uint8_t> Picture() const {
    std::string bytes;
    EXPECT_TRUE(absl::Base64Unescape(file_.at("image").get<std::string>(), &bytes));
    png_image image = {};
    image.version = PNG_IMAGE_VERSION;
    EXPECT_TRUE(png_image_begin_read_from_memory(&image, bytes.data(), bytes.size()));
    image.format = PNG_FORMAT_GRAY;
    Grid<uint8_t> picture({static_cast<int>(image.width), static_cast<int>(image.height)});
    EXPECT_TRUE(png_image_finish_read(&image, nullptr, &picture[0], 0, nullptr));
    return picture;
  }

  Floor floor_;
  json file_;
  double margin_ = 0;
  std::vector<Segment> walls_;
  std::vector<Segment> portals_;
};

TEST_P(UvttTest, WallsEncloseExactlyTheFloor) {
  for (int cell = 0; cell < floor_.tiles.size(); ++cell) {
    const Point p = floor_.shape().At(cell);
    const Vec middle = Middle(p);
    ASSERT_EQ(Crossings(walls_, {middle, {-1, middle.y}}) % 2, floor_.IsOpen(p))
        << p.x << "," << p.y;
    if (!floor_.IsOpen(p)) continue;
    for (const Point side : kSides) {
      ASSERT_EQ(Crossings(walls_, {middle, Middle(p + side)}), floor_.IsOpen(p + side) ? 0 : 1);
    }
  }
}

TEST_P(UvttTest, EachDoorFillsAGapInTheWalls) {
  ASSERT_EQ(portals_.size(), floor_.doors.size());
  for (const Door& door : floor_.doors) {
    const Point p = floor_.shape().At(door.cell);
    const Point step = floor_.IsOpen(p + kSides[0]) ? kSides[0] : kSides[1];
    EXPECT_EQ(Crossings(walls_, {Middle(p - step), Middle(p + step)}), 0);
    EXPECT_EQ(Crossings(portals_, {Middle(p - step), Middle(p + step)}), 1);
  }
  for (const Segment& portal : portals_) {
    for (const Vec hinge : {portal.from, portal.to}) {
      const auto ends_there = [&](const Segment& wall) { return (wall.to - hinge).Length() == 0; };
      EXPECT_TRUE(std::any_of(walls_.begin(), walls_.end(), ends_there));
    }
  }
}

TEST_P(UvttTest, WallsLieOnThoseOfThePicture) {
  const Grid<uint8_t> picture = Picture();
  const Vec size = VecOf(file_["resolution"]["map_size"]) * kPixels;
  ASSERT_EQ(file_["resolution"]["pixels_per_grid"], kPixels);
  ASSERT_EQ(picture.width(), size.x);
  ASSERT_EQ(picture.height(), size.y);
  const auto grey = [&](Vec at) {
    return picture[Point{static_cast<int>(at.x * kPixels), static_cast<int>(at.y * kPixels)}];
  };
  for (const Segment& wall : walls_) {
    for (const double t : {0.1, 0.5, 0.9}) ASSERT_LT(grey(render::Lerp(wall.from, wall.to, t)), 80);
  }
  // The rest is not as dark, but for a crack or pebble here and there.
  int bare = 0;
  int light = 0;
  for (int cell = 0; cell < floor_.tiles.size(); ++cell) {
    if (floor_.tiles[cell] != Tile::kFloor || floor_.scenery[cell] != '.') continue;
    ++bare;
    light += grey(Middle(floor_.shape().At(cell))) > 180 ? 1 : 0;
  }
  EXPECT_GT(light, 0.8 * bare);
}

TEST_P(UvttTest, TheEntranceAndEachBrazierGiveLight) {
  EXPECT_EQ(file_.at("lights").size(),
            1 + std::count(floor_.scenery.begin(), floor_.scenery.end(), '*'));
  for (const json& light : file_["lights"]) {
    const Vec at = VecOf(light["position"]);
    EXPECT_TRUE(
        floor_.IsOpen({static_cast<int>(at.x - margin_), static_cast<int>(at.y - margin_)}));
  }
}

INSTANTIATE_TEST_SUITE_P(LevelAndRooms, UvttTest, testing::Values(0, 1, 3));

}  // namespace
}  // namespace mapwright::dungeon
