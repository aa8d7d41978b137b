#include "stages/dungeon/floor/floor.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>

#include "proto/dungeon.pb.h"
#include "stages/dungeon/floor/reach.h"
#include "stages/dungeon/floor/secrets.h"
#include "stages/dungeon/floor/storey.h"
#include "stages/dungeon/floor/testing.h"
#include "stages/dungeon/floor/text_grid.h"

namespace mapwright::dungeon {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

Floor FloorFrom(std::string_view text) {
  return FloorOfSymbols(ReadTextGrid(text).value()).value();
}
std::string Error(std::string_view text) {
  return std::string(ReadTextGrid(text).status().message());
}

TEST(TextGrid, ReadsAFileAsPeopleSaveIt) {
  const Grid<char> clean = GridFromText({"E.m#", "rp+X"});
  std::string utf16 = "\xFF\xFE";
  for (const char character : std::string("E.m#\r\nrp+X")) utf16 += {character, '\0'};
  for (const std::string& text : {std::string("E.m#\nrp+X\n\r\n"), std::string("\ne.M#  \r\nRP+x"),
                                  std::string("\xEF\xBB\xBF"
                                              "E.m#\rrp+X\r"),
                                  utf16}) {
    EXPECT_TRUE(LooksLikeTextGrid(text));
    EXPECT_EQ(ReadTextGrid(text).value(), clean);
  }
  EXPECT_FALSE(LooksLikeTextGrid("{\"title\": \"A scenario\"}"));
}

TEST(TextGrid, MistakesGetTheirLineAndColumn) {
  EXPECT_THAT(Error("\nE..\n.?X\n"), StartsWith("line 3, column 2: '?' is not a tile"));
  EXPECT_THAT(Error("E.é\n..X\n...\n"), StartsWith("line 1, column 3: 'é' is not a tile"));
  EXPECT_THAT(Error("E..\n..\n..X\n"), StartsWith("line 2, column 3: the row has 2 tiles"));
  EXPECT_THAT(Error("E...\n...\n..X\n"), StartsWith("line 1, column 4: the row has 4 tiles"));
  EXPECT_THAT(Error("E..\n\n..X\n"), StartsWith("line 2, column 1: the row has 0 tiles"));
  EXPECT_THAT(Error("E.X\n.E.\n"), StartsWith("line 2, column 2: a second entrance"));
  EXPECT_THAT(Error("..X\n"), HasSubstr("no entrance"));
  EXPECT_THAT(Error("E..\n"), HasSubstr("no exit"));
  EXPECT_THAT(Error("\n\n"), HasSubstr("empty"));
  EXPECT_THAT(Error("EX" + std::string(5000, '.')), HasSubstr("limit of 4096"));
}

TEST(Floor, RoomsAreTheAreasBetweenDoors) {
  const Floor floor = FloorFrom(
      "m.+E+B\n"
      "..###+\n"
      "r.+..p\n");
  const v1::Graph graph = GraphOf(floor);
  EXPECT_THAT(NeighboursOf(graph), ElementsAre(ElementsAre(1, 3), ElementsAre(0, 2),
                                               ElementsAre(1, 3), ElementsAre(0, 2)));
  EXPECT_TRUE(graph.nodes(1).start());
  EXPECT_EQ(graph.nodes(0).size(), 6);
  EXPECT_EQ(graph.nodes(2).features(0).kind(), "boss");
  EXPECT_EQ(CountLoops(graph), 1);
}

TEST(Floor, DoorsThatTouchAreOneDoorway) {
  const Floor floor = FloorFrom(
      "E+.++.\n"
      ".+.##.\n");
  EXPECT_EQ(floor.areas.size(), 3);
  EXPECT_EQ(floor.ways.size(), 2);
  for (const Door& door : floor.doors) EXPECT_TRUE(floor.RunsEastWest(door));
}

TEST(Floor, SymbolsMakeARoundTrip) {
  const Grid<char> symbols = GridFromText({"E.m#B", "rp+.X"});
  EXPECT_EQ(SymbolsOf(FloorOfLevel(MakeLevel(symbols).value()).value()), symbols);
}

TEST(Reach, HallwaysAddNoDistance) {
  v1::Graph graph = GraphOf(FloorFrom("E+.+.+.\n"));
  graph.mutable_nodes(1)->set_kind("hallway");
  EXPECT_THAT(RoomsFrom(graph, 0), ElementsAre(0, 0, 1, 2));
}

TEST(Reach, ALockedDoorWaitsForItsKey) {
  Floor floor = FloorFrom("X+E...+.\n");
  floor.locks = {"key"};
  floor.doors[0].lock = 1;
  ASSERT_TRUE(AddItem(floor, {Tile::kKey, 7, "key", 0, 1}).ok());
  EXPECT_THAT(Explore(floor, Secrets::kFound, Locks::kNeedKeys),
              ElementsAre(2, 3, 4, 5, 6, 7, 1, 0));
  floor.doors[1].secret = true;
  EXPECT_THAT(Explore(floor, Secrets::kMissed, Locks::kNeedKeys), ElementsAre(2, 3, 4, 5));
}

TEST(Storeys, StairsJoinTheCellsAboveAndBelow) {
  v1::Rooms rooms = RoomsFromText({"E.+.>"});
  *rooms.add_lower_floors() = RoomsFromText({"XE+.."}, false);
  const Floor floor = FloorOfRooms(rooms, nullptr).value();
  ASSERT_EQ(floor.storeys(), 2);
  EXPECT_EQ(floor.areas[3].number, 4);
  EXPECT_EQ(floor.areas[3].storey, 1);
  EXPECT_EQ(GraphOf(floor).edges(2).kind(), "stairs");
  EXPECT_FALSE(CanShut(floor, floor.ways[2]));
  EXPECT_EQ(RoutesFrom(floor, floor.entrance).cost[floor.exits[0]], 9);
  EXPECT_EQ(Explore(floor, Secrets::kMissed, Locks::kNeedKeys).size(), 10);
}

TEST(Storeys, StairsIntoRockAreRefused) {
  v1::Rooms rooms = RoomsFromText({"E.+.>"});
  *rooms.add_lower_floors() = RoomsFromText({"XE+.#"}, false);
  EXPECT_THAT(FloorOfRooms(rooms, nullptr).status().message(), HasSubstr("the stairs at (4, 0)"));
}

TEST(Storeys, OneStoreyIsAFloorOfItsOwn) {
  v1::Rooms rooms = RoomsFromText({"E.+.>"});
  *rooms.add_lower_floors() = RoomsFromText({"XE+m."}, false);
  const Storey lower = StoreyOf(FloorOfRooms(rooms, nullptr).value(), 1);
  EXPECT_EQ(SymbolsOf(lower.floor), GridFromText({"X.+m."}));
  EXPECT_EQ(lower.first_area, 2);
  EXPECT_EQ(lower.floor.areas[1].number, 4);
  EXPECT_EQ(lower.floor.ways.size(), 1);
  EXPECT_EQ(lower.floor.items[lower.floor.areas[1].items[0]].cell, 3);
}

// The dungeon as its players know it, where `S` is a secret door.
Grid<char> Handout(std::initializer_list<std::string_view> rows) {
  const Grid<char> drawn = GridFromText(rows);
  Grid<char> symbols = drawn;
  std::replace(symbols.begin(), symbols.end(), 'S', kDoorSymbol);
  Floor floor = FloorOfSymbols(symbols).value();
  FindHallways(floor);
  for (Door& door : floor.doors) door.secret = drawn[door.cell] == 'S';
  return SymbolsOf(AsPlayersKnowIt(floor));
}

TEST(Secrets, NoBlindPassageLeadsToASecretDoor) {
  EXPECT_EQ(Handout({"E.+...+..",  //
                     "m.##.##..",  //
                     "..##.S.##",  //
                     "#+####.r#",  //
                     "#...S..##"}),
            GridFromText({"E.+...+..",  //
                          "..#####..",  //
                          "..#######",  //
                          "#########",  //
                          "#########"}));
}

TEST(Doorways, AWideDoorIsShutWholeAndADeepOneNever) {
  Floor floor = FloorFrom("E+.##.\n.+.++.");
  ASSERT_EQ(floor.ways.size(), 2);
  EXPECT_TRUE(CanShut(floor, floor.ways[0]));
  EXPECT_FALSE(CanShut(floor, floor.ways[1]));
  Shut(floor, floor.ways[0], 0, true);
  EXPECT_EQ(Explore(floor, Secrets::kMissed, Locks::kNeedKeys).size(), 2);
}

}  // namespace
}  // namespace mapwright::dungeon
