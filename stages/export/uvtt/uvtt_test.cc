#include "stages/export/uvtt/uvtt.h"

#include <absl/strings/escaping.h>
#include <gtest/gtest.h>
#include <png.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>
#include <string>
#include <vector>

#include "render/draw/geometry.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/floor/testing.h"
#include "stages/dungeon/floor/text_grid.h"
#include "stages/dungeon/furnish/testing.h"
#include "stages/dungeon/import/import.h"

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
  for (const Door& door : floor_.doors) {
    const Point p = floor_.shape().At(door.cell);
    const Point step = floor_.IsOpen(p + kSides[0]) ? kSides[0] : kSides[1];
    EXPECT_EQ(Crossings(walls_, {Middle(p - step), Middle(p + step)}), 0);
    EXPECT_EQ(Crossings(portals_, {Middle(p - step), Middle(p + step)}) > 0, door.HasLeaf());
  }
  for (const Segment& portal : portals_) {
    for (const Vec hinge : {portal.from, portal.to}) {
      const auto ends_there = [&](const Segment& wall) {
        return (wall.to - hinge).Length() < 1e-9;
      };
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
    for (const double t : {0.1, 0.5, 0.9}) {
      const Vec at = render::Lerp(wall.from, wall.to, t);
      const auto is_beside = [&](const Door& door) {
        return door.secret && (at - Middle(floor_.shape().At(door.cell))).Length() < 0.72;
      };
      // The picture shows a secret doorway as rock.
      if (std::any_of(floor_.doors.begin(), floor_.doors.end(), is_beside)) continue;
      ASSERT_LT(grey(at), 80) << at.x - margin_ << ", " << at.y - margin_;
    }
  }
  // The rest is not as dark, but for a crack or pebble here and there.
  int bare = 0;
  int light = 0;
  for (int cell = 0; cell < floor_.tiles.size(); ++cell) {
    if (floor_.tiles[cell] != Tile::kFloor || floor_.scenery[cell] != kNoScenery) continue;
    ++bare;
    light += grey(Middle(floor_.shape().At(cell))) > 180 ? 1 : 0;
  }
  EXPECT_GT(light, 0.8 * bare);
}

TEST_P(UvttTest, TheEntranceAndEachBrazierGiveLight) {
  EXPECT_EQ(file_.at("lights").size(),
            1 + std::count(floor_.scenery.begin(), floor_.scenery.end(), kBrazier));
  for (const json& light : file_["lights"]) {
    const Vec at = VecOf(light["position"]);
    EXPECT_TRUE(
        floor_.IsOpen({static_cast<int>(at.x - margin_), static_cast<int>(at.y - margin_)}));
  }
}

TEST_P(UvttTest, NoWallHasNoLengthAndNoTwoLinesShareAnEnd) {
  for (const Segment& wall : walls_) EXPECT_GT((wall.to - wall.from).Length(), 0.05);
  std::set<json> ends;
  for (const json& line : file_["line_of_sight"]) {
    EXPECT_EQ(line.front(), line.back());
    EXPECT_TRUE(ends.insert(line.front()).second);
  }
}

TEST_P(UvttTest, EachPillarHidesWhatIsBehindIt) {
  EXPECT_EQ(file_["objects_line_of_sight"].size(),
            std::count(floor_.scenery.begin(), floor_.scenery.end(), kPillar));
  for (const json& ring : file_["objects_line_of_sight"]) {
    EXPECT_EQ(ring.front(), ring.back());
    const Vec at = VecOf(ring[0]);
    EXPECT_EQ(
        (floor_.scenery[Point{static_cast<int>(at.x - margin_), static_cast<int>(at.y - margin_)}]),
        kPillar);
  }
}

TEST_P(UvttTest, ReadsBackAsTheSameRooms) {
  if (GetParam() == 0) return;
  const Floor back = FloorOf(ImportUvtt(file_.dump()).value()).value();
  const Point shift = back.shape().At(back.entrance) - floor_.shape().At(floor_.entrance);
  for (int cell = 0; cell < floor_.tiles.size(); ++cell) {
    const Tile tile = back.tiles.Get(floor_.shape().At(cell) + shift, Tile::kWall);
    ASSERT_EQ(tile == Tile::kWall, floor_.tiles[cell] == Tile::kWall) << Where(floor_, cell);
    // A secret door lies between two cells of a passage, and either may become the door.
    const auto is_near = [&](const Door& door) {
      return door.secret &&
             KingDistance(floor_.shape().At(door.cell), floor_.shape().At(cell)) <= 1;
    };
    if (std::any_of(floor_.doors.begin(), floor_.doors.end(), is_near)) continue;
    ASSERT_EQ(tile == Tile::kDoor, floor_.tiles[cell] == Tile::kDoor) << Where(floor_, cell);
  }
}

INSTANTIATE_TEST_SUITE_P(LevelAndRooms, UvttTest, testing::Values(0, 1, 3));

// Two floors. On the top one, a secret door leads to a vault, and a door to the stairs.
class UvttFiles : public testing::Test {
 protected:
  UvttFiles() {
    *map_.mutable_rooms() = RoomsFromText({".+E+>", "##.#."});
    *map_.mutable_rooms()->add_lower_floors() = RoomsFromText({"E....", "....."}, false);
    Hide(1);
    options_.set_pixels_per_grid(4);
  }
  void Hide(int x) {
    v1::Rooms::Door& door = *map_.mutable_rooms()->add_doors();
    door.mutable_position()->set_x(x);
    door.set_secret(true);
  }
  Exported Files() { return ExportUvtt({{&map_, 1}, "a.json"}, options_).value(); }
  // Where the portals stand, in the dungeon's columns.
  std::vector<double> Portals() {
    std::vector<double> columns;
    const json file = json::parse(Files().bytes);
    for (const json& portal : file["portals"]) columns.push_back(VecOf(portal["position"]).x - 2);
    return columns;
  }

  v1::Map map_;
  v1::UvttOptions options_;
};

TEST_F(UvttFiles, ASecretDoorIsFlushWithEachWallThatCanBeSeen) {
  EXPECT_EQ(Portals(), (std::vector{2.0, 3.5}));
  Hide(3);
  EXPECT_EQ(Portals(), (std::vector{2.0, 3.0, 4.0}));
}

TEST_F(UvttFiles, ThePlayersFileLacksWhatIsBehindSecretDoors) {
  options_.set_audience("players");
  EXPECT_EQ(Portals(), std::vector{3.5});
  Hide(3);
  EXPECT_TRUE(Portals().empty());
  EXPECT_TRUE(Files().companions.empty());
}

TEST_F(UvttFiles, EachFloorAndEachSeparatePictureHasAFile) {
  options_.set_separate_picture(true);
  const Exported files = Files();
  EXPECT_FALSE(json::parse(files.bytes).contains("image"));
  std::vector<std::string> names;
  for (const NamedFile& file : files.companions) names.push_back(file.path);
  EXPECT_EQ(names, (std::vector<std::string>{"a.map.png", "a.floor2.map.png", "a.floor2.json"}));
}

TEST_F(UvttFiles, TheCapOnThePicturesSideWinsAndSaysSo) {
  options_.set_pixels_per_grid(100);
  options_.set_max_side(400);
  EXPECT_EQ(json::parse(Files().bytes)["resolution"]["pixels_per_grid"], 400 / 9);
  EXPECT_EQ(Files().missed.size(), 1);
}

}  // namespace
}  // namespace mapwright::dungeon
