#include "stages/dungeon/furnish/furnish.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "proto/dungeon_data.pb.h"
#include "stages/core/status.h"
#include "stages/dungeon/check/check.h"
#include "stages/dungeon/floor/reach.h"
#include "stages/dungeon/furnish/plot.h"
#include "stages/dungeon/furnish/tables.h"
#include "stages/dungeon/furnish/testing.h"

namespace mapwright::dungeon {
namespace {

using testing::Contains;

int CountOf(const Floor& floor, Tile thing) {
  return static_cast<int>(std::count(floor.tiles.begin(), floor.tiles.end(), thing));
}

void ExpectNumbersAndNotes(const Floor& floor) {
  std::set<int> numbers;
  for (const Area& area : floor.areas) {
    if (area.kind == Area::kHallway) continue;
    numbers.insert(area.number);
    EXPECT_FALSE(area.name.empty() || area.note.empty());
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
  EXPECT_EQ(CountOf(floor, Tile::kPotion), 30);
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
      return floor.story.find(floor.items[item].name) != std::string::npos &&
             floor.items[item].level == 5;
    })) << seed;
  }
}

TEST(Tables, AreCompleteAndUseKnownWords) {
  v1::DungeonTables tables;
  ASSERT_TRUE(tables.ParseFromString(std::string(DungeonTableBytes())));
  ASSERT_EQ(tables.keys_size(), 26);
  std::vector<v1::RoomUse> uses(tables.uses().begin(), tables.uses().end());
  std::set<std::string> always;
  for (const v1::RoomUse& use : uses) {
    if (use.needs().empty() && use.min_cells() + use.max_cells() == 0) {
      always.insert(use.roles().begin(), use.roles().end());
    }
  }
  EXPECT_EQ(always.size(), kRoleNames.size() - 1);
  for (const v1::DungeonTheme& theme : tables.themes()) {
    EXPECT_GT(std::min({theme.places_size(), theme.owners_size(), theme.stories_size(),
                        theme.monsters_size(), theme.bosses_size(), theme.relics_size()}),
              0);
    uses.insert(uses.end(), theme.uses().begin(), theme.uses().end());
  }
  for (const v1::RoomUse& use : uses) {
    EXPECT_GT(use.notes_size(), 0) << use.name();
    for (const std::string& role : use.roles()) EXPECT_THAT(kRoleNames, Contains(role));
    for (const v1::RoomUse::Prop& prop : use.props()) {
      EXPECT_NE(SceneryName(prop.symbol()[0]), "nothing") << use.name();
      EXPECT_THAT(prop.place(), testing::AnyOf("corner", "wall", "row", "centre", "anywhere"));
    }
  }
}

}  // namespace
}  // namespace mapwright::dungeon
