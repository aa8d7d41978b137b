#include "stages/dungeon/furnish/furnish.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "stages/core/status.h"
#include "stages/dungeon/check/check.h"
#include "stages/dungeon/floor/reach.h"
#include "stages/dungeon/floor/text_grid.h"
#include "stages/dungeon/furnish/roles.h"
#include "stages/dungeon/furnish/testing.h"
#include "stages/dungeon/prose/setting.h"

namespace mapwright::dungeon {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

int CountOf(const Floor& floor, Tile thing) {
  return static_cast<int>(std::count(floor.tiles.begin(), floor.tiles.end(), thing));
}

void ExpectNumbersAndNotes(const Floor& floor) {
  std::set<int> numbers;
  std::set<std::string> names;
  for (const Area& area : floor.areas) {
    if (area.kind == Area::kHallway) continue;
    numbers.insert(area.number);
    EXPECT_FALSE(area.name.empty() || area.note.empty());
    EXPECT_TRUE(names.insert(area.name).second) << area.name;
    EXPECT_TRUE(SceneryCheck(floor, area)(area.note)) << area.note;
  }
  EXPECT_EQ(floor.areas[floor.start_area].number, 1);
  EXPECT_EQ(Count(numbers), floor.RoomCount());
  EXPECT_EQ(*numbers.rbegin(), floor.RoomCount());
}

TEST(Furnish, EveryDungeonCanBeFinishedWithoutSecrets) {
  v1::FurnishOptions crowded;
  crowded.set_locks(26);
  crowded.set_secrets(2000);
  crowded.set_monsters(5);
  for (int seed = 0; seed < 72; ++seed) {
    SCOPED_TRACE(seed);
    const v1::Map map = QuickDungeon(3 + seed, seed, seed % 2 == 0 ? v1::FurnishOptions() : crowded,
                                     std::array{"compact", "spread", "regions"}[seed % 3]);
    const v1::Report report = CheckDungeon(map).value();
    EXPECT_EQ(report.faults_size(), 0) << report.DebugString();
    const Floor floor = FloorOf(map).value();
    ExpectNumbersAndNotes(floor);
    EXPECT_EQ(CountOf(floor, Tile::kBoss), 1);
    EXPECT_EQ(CountOf(floor, Tile::kKey), Count(floor.locks));
    const std::vector<int> reached = Explore(floor, Secrets::kMissed, Locks::kNeedKeys);
    for (const Item& item : floor.items) {
      if (item.thing == Tile::kKey || item.thing == Tile::kBoss || item.thing == Tile::kExit) {
        EXPECT_THAT(reached, Contains(item.cell));
      }
      // The map marks a key and its door with the key's initial.
      if (item.thing == Tile::kKey) {
        EXPECT_EQ(item.name[0], 'a' + item.lock - 1);
      }
    }
  }
}

TEST(Furnish, NoLockCanBeWalkedAround) {
  Floor floor = FloorOf(QuickDungeon(60, 1)).value();
  ASSERT_GE(floor.locks.size(), 3);
  const size_t all = Explore(floor, Secrets::kFound, Locks::kIgnored).size();
  for (const Door& door : floor.doors) {
    if (door.lock == 0) continue;
    floor.tiles[door.cell] = Tile::kWall;
    EXPECT_LT(Explore(floor, Secrets::kFound, Locks::kIgnored).size(), all - 1);
    floor.tiles[door.cell] = Tile::kDoor;
  }
}

TEST(Furnish, NothingInARoomBlocksTheWay) {
  v1::FurnishOptions options;
  options.set_monsters(3);
  for (int seed = 0; seed < 10; ++seed) {
    Floor floor = FloorOf(QuickDungeon(30, seed, options)).value();
    for (const Item& item : floor.items) {
      const bool in_room = floor.areas[floor.area_at[item.cell]].kind != Area::kHallway;
      if (in_room && item.cell != floor.entrance) floor.tiles[item.cell] = Tile::kWall;
    }
    EXPECT_EQ(Count(Explore(floor, Secrets::kFound, Locks::kIgnored)),
              floor.tiles.size() - CountOf(floor, Tile::kWall));
  }
}

TEST(Furnish, DialsSetTheCounts) {
  v1::FurnishOptions options;
  options.set_monsters(2);
  options.set_treasure(0);
  options.set_traps(0.5);
  options.set_locks(0);
  options.set_secrets(2);
  options.set_name("<Mine>");
  const Floor floor = FloorOf(QuickDungeon(20, 1, options)).value();
  EXPECT_EQ(CountOf(floor, Tile::kMonster), 40);
  EXPECT_EQ(CountOf(floor, Tile::kPotion), 10);
  EXPECT_EQ(CountOf(floor, Tile::kTreasure), 0);
  EXPECT_EQ(CountOf(floor, Tile::kTrap), 10);
  EXPECT_TRUE(floor.locks.empty());
  EXPECT_EQ(std::count_if(floor.doors.begin(), floor.doors.end(), [](Door d) { return d.secret; }),
            2);
  EXPECT_EQ(floor.title, "<Mine>");
}

TEST(Furnish, VaryChangesOnlyWhatIsNotGiven) {
  v1::FurnishOptions options;
  options.set_vary(true);
  options.set_monsters(1);
  std::set<int> potions;
  for (int seed = 0; seed < 5; ++seed) {
    const Floor floor = FloorOf(QuickDungeon(20, seed, options)).value();
    EXPECT_EQ(CountOf(floor, Tile::kMonster), 20);
    potions.insert(CountOf(floor, Tile::kPotion));
  }
  EXPECT_GT(potions.size(), 2);
}

TEST(Furnish, RoomsOfOneCellStillHoldWhatIsNeeded) {
  v1::RoomsOptions options;
  options.set_tile_text("tile a start\n+.+\ntile b room\n#+#\n+.+");
  options.set_generations(0);
  for (int rooms = 3; rooms < 12; ++rooms) {
    options.set_rooms(rooms);
    v1::Map map;
    ASSERT_EQ(AddLayer(map, EvolveRooms, options, {.seed = 1}), absl::OkStatus());
    ASSERT_EQ(AddLayer(map, Furnish, v1::FurnishOptions()), absl::OkStatus());
    EXPECT_EQ(CheckDungeon(map).value().faults_size(), 0);
  }
}

TEST(Furnish, MonstersGrowStrongerAwayFromTheEntrance) {
  const Floor floor = FloorOf(QuickDungeon(100, 1)).value();
  const Routes routes = RoutesFrom(floor, floor.entrance);
  std::vector<std::pair<int, int>> monsters;
  for (const Item& item : floor.items) {
    if (item.thing != Tile::kMonster) continue;
    EXPECT_NE(floor.area_at[item.cell], floor.start_area);
    monsters.emplace_back(routes.cost[item.cell], item.level);
  }
  std::sort(monsters.begin(), monsters.end());
  int gain = 0;
  for (int i = 0; i < 20; ++i)
    gain += monsters[monsters.size() - 1 - i].second - monsters[i].second;
  EXPECT_GT(gain, 20);
}

TEST(Furnish, TheMainObjectiveIsTheBossOrTheRelic) {
  for (int seed = 0; seed < 60; ++seed) {
    const v1::Map map = QuickDungeon(5 + seed, seed);
    const Floor floor = FloorOf(map).value();
    const std::vector<int>& items = floor.areas[map.objectives().chosen(0).node()].items;
    EXPECT_TRUE(std::any_of(items.begin(), items.end(), [&](int item) {
      return floor.items[item].thing == Tile::kBoss ||
             floor.items[item].name == map.furnishing().relic();
    })) << seed;
  }
}

std::vector<std::string> MissedBy(const v1::Map& map) {
  const auto& missed = map.recipe().steps(1).missed_wishes();
  return {missed.begin(), missed.end()};
}

TEST(Furnish, CrowdedRoomsFallShortOfEachKindAndSaySo) {
  v1::FurnishOptions options;
  options.set_monsters(5);
  options.set_treasure(5);
  options.set_potions(5);
  options.set_traps(5);
  const v1::Map map = QuickDungeon(10, 1, options);
  const Floor floor = FloorOf(map).value();
  for (const Tile thing : {Tile::kMonster, Tile::kTreasure, Tile::kPotion, Tile::kTrap}) {
    EXPECT_GT(CountOf(floor, thing), 10);
  }
  EXPECT_THAT(MissedBy(map), Contains(HasSubstr("--potions 5 (50 potions)")));
  EXPECT_THAT(MissedBy(QuickDungeon(10, 1)), IsEmpty());
}

TEST(Furnish, SaysWhenThereAreTooFewDoorsToShut) {
  v1::FurnishOptions options;
  options.set_locks(20);
  options.set_secrets(20);
  EXPECT_THAT(MissedBy(QuickDungeon(6, 1, options)),
              ElementsAre(HasSubstr("--locks 20"), HasSubstr("--secrets 20")));
}

TEST(Furnish, TheRelicIsOnTheMapEvenInTinyRooms) {
  v1::RoomsOptions options;
  options.set_tile_text("tile s start\n##+##\n+...+\n#####\ntile r room\n##+##\n+...+\n##+##");
  options.set_rooms(12);
  options.set_generations(0);
  for (uint64_t seed = 0; seed < 10; ++seed) {
    v1::Map map;
    ASSERT_EQ(AddLayer(map, EvolveRooms, options, {.seed = seed}), absl::OkStatus());
    ASSERT_EQ(AddLayer(map, Furnish, v1::FurnishOptions()), absl::OkStatus());
    EXPECT_NE(RelicOf(map.furnishing(), FloorOf(map).value()), nullptr);
  }
}

TEST(Furnish, KeepsAndNamesWhatAGridHolds) {
  v1::Map map = ImportTextGrid(
                    "...#....#...#..\n"
                    ".B.+..m.+.E.#..\n"
                    "...#r...#..X#..\n")
                    .value();
  const Floor drawn = FloorOf(map).value();
  ASSERT_EQ(AddLayer(map, Furnish, v1::FurnishOptions()), absl::OkStatus());
  const Floor floor = FloorOf(map).value();
  for (const Item& item : drawn.items) EXPECT_EQ(floor.tiles[item.cell], item.thing);
  EXPECT_EQ(CountOf(floor, Tile::kBoss) + CountOf(floor, Tile::kExit), 2);
  EXPECT_FALSE(BossOf(floor)->name.empty());
  EXPECT_THAT(floor.areas[3].items, IsEmpty()) << "it is out of reach";
  ExpectNumbersAndNotes(floor);
}

TEST(Furnish, DangerRisesDownwardsAndAKeyCrossesFloors) {
  int crossings = 0;
  for (int seed = 0; seed < 10; ++seed) {
    const Floor floor = FloorOf(QuickDungeon(12, seed, {}, "compact", 3)).value();
    ExpectNumbersAndNotes(floor);
    EXPECT_EQ(floor.shape().At(BossOf(floor)->cell).z, 2);
    std::array<int, 3> strongest = {};
    for (const Item& item : floor.items) {
      const int z = floor.shape().At(item.cell).z;
      if (item.thing == Tile::kMonster) strongest[z] = std::max(strongest[z], item.level);
      for (const Door& door : floor.doors) {
        if (item.lock != 0 && door.lock == item.lock)
          crossings += floor.shape().At(door.cell).z > z;
      }
    }
    EXPECT_LT(strongest[0], strongest[2]);
  }
  EXPECT_GE(crossings, 8);
}

TEST(Furnish, EveryThemeHasRoomsForEveryRole) {
  for (const v1::DungeonTheme& theme : Tables().themes()) {
    std::vector<v1::RoomUse> uses(Tables().uses().begin(), Tables().uses().end());
    uses.insert(uses.end(), theme.uses().begin(), theme.uses().end());
    std::set<std::string> always;
    std::set<std::string> names;
    for (const v1::RoomUse& use : uses) {
      if (use.needs().empty() && use.min_cells() + use.max_cells() == 0) {
        always.insert(use.roles().begin(), use.roles().end());
      }
      EXPECT_TRUE(names.insert(use.name()).second) << use.name();
      EXPECT_GE(use.notes_size(), 3) << use.name();
      for (const std::string& role : use.roles()) EXPECT_THAT(kRoleNames, Contains(role));
      for (const v1::RoomUse::Prop& prop : use.props()) {
        EXPECT_NE(SceneryName(prop.symbol()[0]), "nothing") << use.name();
        EXPECT_THAT(prop.place(), testing::AnyOf("corner", "wall", "row", "centre", "anywhere"));
      }
    }
    EXPECT_EQ(always.size(), kRoleNames.size() - 1);
  }
}

}  // namespace
}  // namespace mapwright::dungeon
