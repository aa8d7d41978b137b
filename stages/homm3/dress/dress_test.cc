#include "stages/homm3/dress/dress.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "stages/geometry/raster.h"
#include "stages/homm3/dress/landscape.h"
#include "stages/homm3/sketch/sketch.h"
#include "stages/homm3/world/board.h"
#include "stages/homm3/world/build_world.h"
#include "stages/homm3/world/pictures.h"

namespace mapwright::homm3 {
namespace {

World Dressed(v1::Map map, uint64_t seed, Scores& scores) {
  Random random(seed);
  *map.mutable_dressing() = Dress(map, {}, random, scores).value();
  return BuildWorld(map).value();
}

World Dressed(const v1::Map& map, uint64_t seed) {
  Scores scores;
  return Dressed(map, seed, scores);
}

// Lumps of obstacles over blocks of every terrain.
v1::Map Wilderness(uint64_t seed) {
  constexpr int kSide = 48;
  constexpr int kBlock = 12;
  Rows rows(kSide, std::string(kSide, '.'));
  Grid<int> terrain({kSide, kSide});
  for (int y = 0; y < kSide; ++y) {
    for (int x = 0; x < kSide; ++x) {
      if (Noise(seed, x / 4.0, y / 4.0) > 0) rows[y][x] = '#';
      terrain[Point{x, y}] = static_cast<int>(Mix(seed + x / kBlock, y / kBlock) % kTerrainCount);
    }
  }
  v1::Map map = Sketch(rows);
  map.mutable_lml()->mutable_settings()->add_players();
  *map.mutable_partition()->mutable_terrain() = WriteNumbers(terrain);
  return map;
}

std::set<Cover> CoversAt(const World& world, Point at) {
  std::set<Cover> covers;
  for (const Object& object : world.objects) {
    world.ForEachCell(object.at, object.shape->blocked, [&](int cell) {
      if (cell == world.Cell(at)) covers.insert(object.shape->cover);
    });
  }
  return covers;
}

TEST(Landscape, EveryTerrainButRockCanCoverALoneCell) {
  for (int terrain = 0; terrain < static_cast<int>(Terrain::kRock); ++terrain) {
    SCOPED_TRACE(terrain);
    const Landscape& landscape = LandscapeOf(static_cast<Terrain>(terrain));
    ASSERT_FALSE(landscape.litter.moulds.empty());
    EXPECT_EQ(landscape.litter.moulds.back().size, 1);
    EXPECT_FALSE(landscape.marks.moulds.empty());
    ASSERT_FALSE(landscape.ranges.empty() || landscape.woods.empty());
    for (const Theme& range : landscape.ranges) EXPECT_GE(range.moulds.at(0).size, 7);
    for (const Theme& wood : landscape.woods) EXPECT_FALSE(wood.moulds.empty());
  }
}

TEST(Dress, CoversExactlyTheBlockedCellsWithPiecesOfTheirTerrain) {
  for (uint64_t seed = 0; seed < 12; ++seed) {
    SCOPED_TRACE(seed);
    const v1::Map map = Wilderness(seed);
    const World bare = BuildWorld(map).value();
    Scores scores;
    const World world = Dressed(map, seed, scores);
    Grid<uint8_t> covered(world.shape());
    for (const Object& object : world.objects) {
      world.ForEachCell(object.at, object.shape->blocked, [&](int cell) {
        covered[cell] = 1;
        EXPECT_TRUE(object.shape->BelongsOn(world.tiles[cell].terrain)) << object.shape->def;
      });
    }
    for (int cell = 0; cell < covered.size(); ++cell) {
      ASSERT_EQ(covered[cell] != 0, bare.tiles[cell].blocked);
    }
    EXPECT_EQ(JudgePictures(world).misfit_edges, 0);
    EXPECT_GT(scores.Get("large_pieces"), 0.5);
    EXPECT_GT(scores.Get("coherence"), 0.7);
  }
}

TEST(Dress, RiversRunOnLandInUnbrokenLines) {
  int river_tiles = 0;
  for (uint64_t seed = 0; seed < 6; ++seed) {
    const World world = Dressed(Wilderness(seed), seed);
    for (int cell = 0; cell < world.tiles.size(); ++cell) {
      const Tile& tile = world.tiles[cell];
      if (tile.river == 0) continue;
      ++river_tiles;
      EXPECT_EQ(tile.river, LandscapeOf(tile.terrain).river);
      int arms = 0;
      world.shape().ForSides(cell, [&](int near) { arms += world.tiles[near].river != 0 ? 1 : 0; });
      ASSERT_GE(arms, 1);
      EXPECT_EQ(tile.river_sprite >= 4 && tile.river_sprite <= 8, arms >= 3) << "forks";
    }
  }
  EXPECT_GT(river_tiles, 6 * 12);
}

TEST(Dress, ASawmillStandsByTreesAndAMineByMountains) {
  const v1::Map map = Sketch({"########################",  //
                              "########################",  //
                              "########################",  //
                              "########################",  //
                              "....w......0......o.....",  //
                              "........................"});
  for (uint64_t seed = 0; seed < 8; ++seed) {
    const World world = Dressed(map, seed);
    EXPECT_THAT(CoversAt(world, {4, 2}), testing::Contains(Cover::kForest));
    EXPECT_THAT(CoversAt(world, {18, 2}),
                testing::Contains(testing::AnyOf(Cover::kMountain, Cover::kHill)));
  }
}

TEST(Dress, AWaterWheelStandsOnARiverThatFlowsOn) {
  Rows rows(14, std::string(14, '.'));
  rows[2][3] = '0';
  rows[8][8] = 'W';
  const World world = Dressed(Sketch(rows), 1);
  for (const int x : {6, 7, 8}) EXPECT_EQ((world.tiles[Point{x, 8}].river), 1);
  int on_edge = 0;
  for (int cell = 0; cell < world.tiles.size(); ++cell) {
    const Point at = world.shape().At(cell);
    if (world.tiles[cell].river != 0 && (at.x % 13 == 0 || at.y % 13 == 0)) ++on_edge;
  }
  EXPECT_EQ(on_edge, 2);
}

TEST(Dress, RepaintsStripsOfLandButNeverOpenWater) {
  const World strip = Dressed(Sketch({"..0.....", "........", "ssssssss", "........"}), 1);
  EXPECT_EQ(JudgePictures(strip).thin_tiles, 0);
  EXPECT_EQ(JudgePictures(strip).misfit_edges, 0);

  Scores scores;
  const World canal = Dressed(Sketch({"..0.....", "........", "~~~~~~~~", "........"}), 1, scores);
  EXPECT_EQ((canal.tiles[Point{4, 2}].terrain), Terrain::kWater);
  EXPECT_EQ(scores.Get("unpictured"), 8);
}

TEST(Dress, DependsOnlyOnTheSeed) {
  const v1::Map map = Wilderness(3);
  const auto bytes = [&](uint64_t seed) {
    Random random(seed);
    Scores scores;
    return Dress(map, {}, random, scores)->SerializeAsString();
  };
  EXPECT_EQ(bytes(1), bytes(1));
  EXPECT_NE(bytes(1), bytes(2));
}

}  // namespace
}  // namespace mapwright::homm3
