#include "stages/dungeon/rooms/rooms.h"

#include <gmock/gmock.h>
#include <google/protobuf/text_format.h>
#include <gtest/gtest.h>

#include <string>

#include "proto/map.pb.h"
#include "stages/core/layers.h"
#include "stages/core/status.h"
#include "stages/dungeon/check/check.h"
#include "stages/dungeon/floor/floor.h"

namespace mapwright::dungeon {
namespace {

using testing::AllOf;
using testing::HasSubstr;

absl::StatusOr<v1::Map> Make(const std::string& flags, int seed = 1,
                             const v1::Map* earlier = nullptr) {
  v1::RoomsOptions options;
  options.set_generations(12);
  options.set_population(16);
  EXPECT_TRUE(google::protobuf::TextFormat::MergeFromString(flags, &options));
  if (earlier != nullptr) *options.add_earlier() = *earlier;
  v1::Map map;
  MW_RETURN_IF_ERROR(AddLayer(map, EvolveRooms, options, {.seed = seed}));
  return map;
}

std::string Error(const std::string& flags, const v1::Map* earlier = nullptr) {
  return std::string(Make(flags, 1, earlier).status().message());
}
double Score(const v1::Map& map, const char* name) {
  return FindScore(map, Cat("rooms.", name)).value();
}

void ExpectSound(const v1::Map& map, int rooms) {
  EXPECT_EQ(FloorOf(map).value().RoomCount(), rooms);
  EXPECT_EQ(Score(map, "count"), rooms);
  const v1::Report report = CheckDungeon(map).value();
  EXPECT_EQ(report.faults_size(), 0) << report.DebugString();
}

TEST(Rooms, EveryLayoutHasExactlyTheRoomsAskedFor) {
  for (const char* layout : {"compact", "spread", "regions"}) {
    for (const int rooms : {3, 4, 10, 30, 100}) {
      for (int seed = 0; seed < 6; ++seed) {
        SCOPED_TRACE(Cat(layout, " ", rooms, " seed ", seed));
        const v1::Map map = Make(Cat("layout: '", layout, "' rooms: ", rooms), seed).value();
        ExpectSound(map, rooms);
        EXPECT_EQ(Score(map, "events"), rooms < 30 ? 1 : 3);
      }
    }
  }
}

TEST(Rooms, EvolutionBeatsTheFounders) {
  const v1::Map map = Make("generations: 100 population: 40").value();
  EXPECT_GT(Score(map, "score"), Score(map, "founder_score"));
}

TEST(Rooms, AVeryLargeDungeonImprovesWingByWing) {
  for (const char* layout : {"compact", "spread", "regions"}) {
    const v1::Map small = Make(Cat("layout: '", layout, "'")).value();
    const v1::Map map = Make("rooms: 420 generations: 150", 1, &small).value();
    ExpectSound(map, 420);
    EXPECT_GT(Score(map, "pieces"), 550);
    EXPECT_GT(Score(map, "score"), Score(map, "founder_score"));
    for (int i = 0; i < small.rooms().tree_size(); ++i) {
      EXPECT_EQ(map.rooms().tree(i).DebugString(), small.rooms().tree(i).DebugString());
    }
  }
}

TEST(Rooms, PiecesCapAllTiles) {
  const v1::Map map = Make("pieces: 60").value();
  EXPECT_THAT(map.rooms().tree_size(), AllOf(testing::Le(60), testing::Ge(50)));
  EXPECT_LT(Score(map, "count"), map.rooms().tree_size());
}

TEST(Rooms, WeightsSteerTheSearch) {
  const std::string search = "generations: 100 population: 40 ";
  EXPECT_GT(Score(Make(search + "cluster_weight: 20").value(), "clustered"),
            Score(Make(search + "cluster_weight: 0").value(), "clustered"));
  EXPECT_LT(Score(Make(search + "hallway_cost: 20").value(), "pieces"),
            Score(Make(search + "hallway_cost: 0").value(), "pieces"));
}

TEST(Rooms, AnEarlierDungeonStaysFrozen) {
  for (const char* layout : {"compact", "spread", "regions"}) {
    const v1::Map small = Make(Cat("rooms: 12 layout: '", layout, "'")).value();
    const v1::Map large = Make("rooms: 40", 2, &small).value();
    ExpectSound(large, 40);
    EXPECT_EQ(large.rooms().layout(), layout);
    const Floor before = FloorOf(small).value();
    const Floor after = FloorOf(large).value();
    const Point shift =
        after.shape().At(after.areas[0].cells[0]) - before.shape().At(before.areas[0].cells[0]);
    for (int cell = 0; cell < before.tiles.size(); ++cell) {
      if (before.tiles[cell] == Tile::kWall) continue;
      ASSERT_EQ(after.tiles[before.shape().At(cell) + shift], before.tiles[cell]);
    }
  }
}

TEST(Rooms, RefusesAnEarlierDungeonThatCannotGrow) {
  v1::Map earlier = Make("rooms: 12").value();
  EXPECT_THAT(Error("rooms: 8", &earlier), HasSubstr("already has 12 rooms"));
  EXPECT_THAT(Error("layout: 'regions'", &earlier), HasSubstr("--layout compact"));
  (*earlier.mutable_rooms()->mutable_cells()->mutable_rows(0))[0] = '.';
  EXPECT_THAT(Error("", &earlier), HasSubstr("edited"));
  earlier.mutable_rooms()->mutable_tree(3)->set_parent(7);
  EXPECT_THAT(Error("", &earlier), HasSubstr("piece 3"));
  earlier.clear_rooms();
  EXPECT_THAT(Error("", &earlier), HasSubstr("made by mw-rooms"));
}

TEST(Rooms, UsesOnlyTheUsersTiles) {
  const v1::Map map =
      Make(R"(rooms: 20 tile_text: "TILE in START\n+..\n#..+\n\ntile box room\n#+#\n+o.+\n#.#")")
          .value();
  ExpectSound(map, 20);
  EXPECT_EQ(map.rooms().blueprints_size(), 2);
  EXPECT_EQ(Score(map, "events"), 0);
}

TEST(Rooms, HallwaysCarryManyEventRooms) {
  for (const char* layout : {"compact", "spread"}) {
    for (const int rooms : {4, 10, 30}) {
      for (int seed = 0; seed < 3; ++seed) {
        const absl::StatusOr<v1::Map> map =
            Make(Cat("layout: '", layout, "' rooms: ", rooms, " events: ", rooms - 1), seed);
        ASSERT_EQ(map.status(), absl::OkStatus()) << layout;
        ExpectSound(*map, rooms);
      }
    }
  }
}

TEST(Rooms, FloorsAreJoinedFarFromTheirStart) {
  for (const char* layout : {"compact", "spread", "regions"}) {
    for (int seed = 0; seed < 4; ++seed) {
      const v1::Map map = Make(Cat("rooms: 12 floors: 3 layout: '", layout, "'"), seed).value();
      ExpectSound(map, 36);
      const Floor floor = FloorOf(map).value();
      std::vector<int> storeys;
      for (const Way& way : floor.ways) {
        if (!way.IsStairs()) continue;
        storeys.push_back(floor.areas[way.to].storey);
        EXPECT_EQ(floor.areas[way.to].number, 12 * storeys.back() + 1);
        EXPECT_NE(floor.areas[way.from].number % 12, 1);
      }
      EXPECT_THAT(storeys, testing::ElementsAre(1, 2));
    }
  }
}

TEST(Rooms, AnEarlierDungeonKeepsItsFloorsAndMayGetMore) {
  const v1::Map two = Make("rooms: 6 floors: 2").value();
  ExpectSound(Make("rooms: 9", 2, &two).value(), 18);
  ExpectSound(Make("floors: 3", 2, &two).value(), 27);
  EXPECT_THAT(Error("floors: 1", &two), HasSubstr("already has 2 floors"));
}

constexpr char kShopTiles[] = R"(tile_text: "tile in start\n##+##\n+.E.+\n"
  "tile box room\n##+##\n+...+\n#...#\n##+##\n"
  "tile shop room count 2\n##+##\n#.D7#\n#M.$#" )";

TEST(Rooms, ATileAppearsAsOftenAsItAsksWithItsNameAndMarks) {
  for (int seed = 0; seed < 8; ++seed) {
    const Floor floor = FloorOf(Make(Cat(kShopTiles, "rooms: 9"), seed).value()).value();
    int shops = 0;
    for (const Area& area : floor.areas) {
      if (area.label != "shop") continue;
      ++shops;
      EXPECT_EQ(area.items.size(), 2);
    }
    EXPECT_EQ(shops, 2);
    ASSERT_EQ(floor.marks.size(), 2);
    EXPECT_EQ(floor.marks[0].digit, 7);
    EXPECT_EQ(floor.area_at[floor.entrance], 0);
  }
  EXPECT_THAT(Error(R"(rooms: 3 tile_text: "tile a start\n+.+\ntile b room count 3\n+.+")"),
              HasSubstr("counts need 4 rooms"));
}

TEST(Rooms, WideDoorsOpenAsFarAsTheNarrower) {
  const v1::Map map = Make(R"(rooms: 12 tile_text: "tile in start\n##+##\n+...+\n"
                              "tile box room\n#++#\n#..#\n+..+\n+..+\n#++#")")
                          .value();
  ExpectSound(map, 12);
  const Floor floor = FloorOf(map).value();
  for (const Way& way : floor.ways) {
    EXPECT_TRUE(CanShut(floor, way));
    EXPECT_EQ(floor.DoorwayOf(way.door).size(), way.from == 0 ? 1 : 2);
  }
}

TEST(Rooms, SaysWhichWishItMissed) {
  const auto missed = [](const char* flags) {
    return Make(flags).value().recipe().steps(0).missed_wishes();
  };
  EXPECT_THAT(missed("rooms: 8"), testing::IsEmpty());
  EXPECT_THAT(missed("rooms: 8 event_distance: 900"),
              testing::ElementsAre(HasSubstr("1 event room nearer")));
  EXPECT_THAT(missed("rooms: 8 events: 0 layout: 'spread'"),
              testing::ElementsAre(HasSubstr("one cluster")));
}

TEST(Rooms, SaysHowFarItGotAndWhatLimitedIt) {
  const std::string closed = R"(tile_text: "tile a start\n+.+\ntile b room\n+." )";
  EXPECT_THAT(Error(closed + "rooms: 9"), HasSubstr("reached 3 of 9 rooms: no door is left"));
  EXPECT_THAT(Error(closed + "events: 1"), HasSubstr("no event tile"));
  EXPECT_THAT(Error("rooms: 100 max_distance: 12"),
              AllOf(HasSubstr(" of 100 rooms"), HasSubstr("raise --max-distance")));
  EXPECT_THAT(Error(R"(rooms: 900 tile_text: "tile a start\n+.+\ntile b room\n+.....+")"),
              HasSubstr("edge of the grid"));
  EXPECT_THAT(Error("rooms: 6 events: 3 layout: 'regions'"), HasSubstr("at most 2"));
}

}  // namespace
}  // namespace mapwright::dungeon
