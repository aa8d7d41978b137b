// Each fault is made on purpose in a sound dungeon, to show that the check finds it.
#include "stages/dungeon/check/check.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <set>
#include <string>

#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/floor/testing.h"
#include "stages/dungeon/floor/text_grid.h"
#include "stages/dungeon/furnish/testing.h"

namespace mapwright::dungeon {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;

std::set<std::string> Faults(const v1::Map& map) {
  const v1::Report report = CheckDungeon(map).value();
  std::set<std::string> kinds;
  for (const v1::Report::Fault& fault : report.faults()) kinds.insert(fault.kind());
  return kinds;
}
std::set<std::string> Faults(std::string_view text) { return Faults(ImportTextGrid(text).value()); }

TEST(CheckLevel, FindsWhatIsWalledOff) {
  EXPECT_THAT(Faults("E.X#."), IsEmpty());
  EXPECT_THAT(Faults("E+r"), IsEmpty());
  EXPECT_THAT(Faults("E.X#r"), ElementsAre("unreachable"));
  EXPECT_THAT(Faults("E+X#."), ElementsAre("unreachable"));
  EXPECT_THAT(Faults("E.#X"), ElementsAre("unfinishable", "unreachable"));
}

class CheckRooms : public testing::Test {
 protected:
  void SetUp() override { ASSERT_THAT(Faults(map_), IsEmpty()); }
  void SetCell(int cell, char symbol) {
    const Point p = floor_.shape().At(cell);
    (*map_.mutable_rooms()->mutable_cells()->mutable_rows(p.y))[p.x] = symbol;
  }

  v1::Map map_ = QuickDungeon(30, 1, {}, "regions");
  Floor floor_ = FloorOf(map_).value();
};

TEST_F(CheckRooms, RoomsThatRunTogether) {
  SetCell(floor_.doors[0].cell, '.');
  EXPECT_THAT(Faults(map_), ElementsAre("malformed"));
}

TEST_F(CheckRooms, ADungeonWithoutItsRooms) {
  map_.clear_rooms();
  EXPECT_THAT(Faults(map_), ElementsAre("malformed"));
}

TEST(CheckFloors, AFloorWithoutStairsIsOutOfReach) {
  v1::Map map;
  *map.mutable_rooms() = RoomsFromText({"E.+.>"});
  *map.mutable_rooms()->add_lower_floors() = RoomsFromText({"XE+.."}, false);
  EXPECT_THAT(Faults(map), IsEmpty());
  map.mutable_rooms()->mutable_lower_floors(0)->mutable_graph()->clear_edges();
  EXPECT_THAT(Faults(map), ElementsAre("graph"));
  map.mutable_rooms()->clear_stairs_down();
  EXPECT_THAT(Faults(map), ElementsAre("graph", "unfinishable", "unreachable"));
}

TEST_F(CheckRooms, AStartThatIsWalledIn) {
  map_.mutable_furnishing()->clear_doors();
  for (const int way : floor_.areas[0].ways) SetCell(floor_.doors[floor_.ways[way].door].cell, '#');
  EXPECT_THAT(Faults(map_), testing::IsSupersetOf({"graph", "unfinishable", "unreachable"}));
}

TEST_F(CheckRooms, ALockWithoutItsKey) {
  auto& doors = *map_.mutable_furnishing()->mutable_doors();
  doors[doors.size() - 1].set_key("lost key");
  EXPECT_THAT(Faults(map_), Contains("locked_out"));
}

TEST_F(CheckRooms, AnExitBehindASecretDoor) {
  for (auto& door : *map_.mutable_furnishing()->mutable_doors()) door.set_secret(true);
  EXPECT_THAT(Faults(map_), ElementsAre("unfinishable"));
}

TEST_F(CheckRooms, ASecondWayIntoARegion) {
  map_.mutable_rooms()->mutable_areas(0)->set_region(2);
  EXPECT_THAT(Faults(map_), ElementsAre("region"));
}

TEST_F(CheckRooms, AnObjectiveThatCannotBeMet) {
  for (auto& room : *map_.mutable_objectives()->mutable_chosen()) room.set_goal("defeat the boss");
  EXPECT_THAT(Faults(map_), ElementsAre("objective"));
}

}  // namespace
}  // namespace mapwright::dungeon
