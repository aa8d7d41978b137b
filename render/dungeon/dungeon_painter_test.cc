#include "render/dungeon/dungeon_painter.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <vector>

#include "render/draw/document.h"
#include "render/dungeon/walls.h"
#include "stages/dungeon/floor/testing.h"
#include "stages/dungeon/floor/text_grid.h"
#include "stages/dungeon/furnish/testing.h"

namespace mapwright::render {
namespace {

using dungeon::QuickDungeon;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

std::string Picture(const v1::Map& map, const View& view) {
  const auto painter = MakeDungeonPainter(map, view).value();
  return BarePng(*painter, painter->Extent(), 6, view.style).value();
}

std::string Words(const v1::Map& map, const View& view) {
  std::string words;
  for (const Block& block : MakeDungeonPainter(map, view).value()->Blocks()) {
    words += block.heading + "\n";
    for (const Entry& entry : block.entries) words += entry.term + " " + entry.text + "\n";
  }
  return words;
}

// The same dungeon with nothing in it but its stairs, its scenery and its secret doors.
v1::Map Emptied(v1::Map map) {
  map.clear_objectives();
  for (auto& door : *map.mutable_furnishing()->mutable_doors()) door.clear_key();
  for (auto& node : *map.mutable_furnishing()->mutable_graph()->mutable_nodes()) {
    auto& features = *node.mutable_features();
    const auto goes = [](auto& feature) {
      return feature.kind() != "start" && feature.kind() != "exit";
    };
    features.erase(std::remove_if(features.begin(), features.end(), goes), features.end());
  }
  return map;
}

TEST(DungeonPainter, PlayersLearnNothingOfTheContents) {
  const v1::Map map = QuickDungeon(20, 1);
  for (const bool bare : {false, true}) {
    const View players = {.for_players = true, .zones = true, .paths = true, .bare = bare};
    EXPECT_TRUE(Picture(map, players) == Picture(Emptied(map), players));
    EXPECT_EQ(Words(map, players), Words(Emptied(map), players));
  }
  EXPECT_FALSE(Picture(map, {}) == Picture(Emptied(map), {}));
  EXPECT_THAT(Words(map, {.for_players = true}), Not(HasSubstr("Secret")));
}

TEST(DungeonPainter, PlayersSeeRockWhereASecretRoomIs) {
  const v1::Map map = QuickDungeon(30, 1);
  const dungeon::Floor floor = dungeon::FloorOf(map).value();
  const auto players = MakeDungeonPainter(map, {.for_players = true}).value();
  const auto master = MakeDungeonPainter(map, {}).value();
  int secret_rooms = 0;
  for (const dungeon::Area& area : floor.areas) {
    if (area.number == 0) continue;
    const bool secret = area.ways.size() == 1 && floor.doors[floor.ways[area.ways[0]].door].secret;
    const Box box = Box::Around(CentreOf(floor, area.cells[0]), 0.5, 0.5);
    EXPECT_EQ(players->IsEmpty(box), secret);
    EXPECT_FALSE(master->IsEmpty(box));
    secret_rooms += secret ? 1 : 0;
  }
  EXPECT_GT(secret_rooms, 0);
}

TEST(DungeonPainter, TheKeyHasEveryRoomAndTheMainObjective) {
  const v1::Map map = QuickDungeon(12, 2);
  const std::string words = Words(map, {});
  EXPECT_THAT(words, HasSubstr("Main quest: " + map.objectives().story().quests(0).title()));
  const auto pages = MakeDungeonPainter(map, {}).value()->Pages();
  ASSERT_EQ(pages.size(), 2);
  std::string headings;
  for (const Block& block : pages[1]->Blocks()) headings += block.heading + "\n";
  EXPECT_THAT(headings, HasSubstr("Background\nMain quest: "));
  EXPECT_THAT(headings, HasSubstr("\n12. "));
  for (const auto& note : map.furnishing().notes()) EXPECT_THAT(words, HasSubstr(note.text()));
}

TEST(DungeonPainter, EachOverlayShowsInBothStyles) {
  const v1::Map map = QuickDungeon(8, 3, {}, "regions");
  for (const Style style : {Style::kColour, Style::kInk}) {
    const std::string plain = Picture(map, {.style = style});
    EXPECT_FALSE(Picture(map, {.style = style, .zones = true}) == plain);
    EXPECT_FALSE(Picture(map, {.style = style, .distances = true}) == plain);
    EXPECT_FALSE(Picture(map, {.style = style, .paths = true}) == plain);
  }
}

TEST(DungeonPainter, RefusesAnObjectiveInNoRoom) {
  v1::Map map = dungeon::ImportTextGrid("E+B").value();
  map.mutable_objectives()->add_chosen()->set_node(2);
  EXPECT_FALSE(MakeDungeonPainter(map, {}).ok());
}

// Two floors. On the lower one, a vault with a statue lies behind a secret door.
v1::Map TwoFloors() {
  v1::Map map;
  *map.mutable_rooms() = dungeon::RoomsFromText({"E.+.>###", "..#..###"});
  v1::Rooms& lower = *map.mutable_rooms()->add_lower_floors() =
      dungeon::RoomsFromText({"###E.+r.", "###m.#.."}, false);
  lower.mutable_scenery()->add_rows("........");
  lower.mutable_scenery()->add_rows("....B..S");
  v1::Rooms::Door& door = *lower.add_doors();
  door.mutable_position()->set_x(5);
  door.set_secret(true);
  return map;
}

std::vector<std::string> LegendOf(const Painter& page) {
  std::vector<std::string> names;
  for (const Block& block : page.Blocks()) {
    if (block.heading != "Legend") continue;
    for (const Entry& entry : block.entries) names.push_back(entry.text);
  }
  return names;
}

TEST(DungeonPainter, EachFloorHasAPageWithTheSymbolsOnIt) {
  const auto pages = MakeDungeonPainter(TwoFloors(), {}).value()->Pages();
  ASSERT_EQ(pages.size(), 3);
  EXPECT_THAT(LegendOf(*pages[0]), ElementsAre("Entrance", "Down to floor 2", "Door"));
  EXPECT_THAT(LegendOf(*pages[1]), ElementsAre("Up to floor 1", "Secret door", "Monster",
                                               "Treasure", "Statue", "Barrel"));
  EXPECT_EQ(pages[2]->Extent().width, 0);
  const auto handout = MakeDungeonPainter(TwoFloors(), {.for_players = true}).value()->Pages();
  EXPECT_THAT(LegendOf(*handout[1]), ElementsAre("Up to floor 1", "Barrel"));
  EXPECT_LT(handout[1]->Extent().width, pages[1]->Extent().width);
}

TEST(DungeonPainter, ASecretRoomIsPrintedApart) {
  const auto parts = MakeDungeonPainter(TwoFloors(), {}).value()->TableParts();
  ASSERT_EQ(parts.size(), 3);
  EXPECT_EQ(parts[2]->Title(), "Dungeon, secret room 4");
  const Box hall = {3, 0, 2, 2};
  const Box vault = {6, 0, 2, 2};
  EXPECT_TRUE(parts[1]->IsEmpty(vault) && !parts[1]->IsEmpty(hall));
  EXPECT_TRUE(parts[2]->IsEmpty(hall) && !parts[2]->IsEmpty(vault));
  EXPECT_EQ(MakeDungeonPainter(TwoFloors(), {.for_players = true}).value()->TableParts().size(), 2);
}

TEST(Walls, ARoundedRoomBecomesACircle) {
  dungeon::Floor floor =
      dungeon::FloorOfSymbols(GridFromText({"##...##", "#.....#", ".......", "...E...", ".......",
                                            "#.....#", "##...##"}))
          .value();
  floor.areas[0].rounded = true;
  const std::vector<Loop> walls = TraceWalls(floor);
  ASSERT_EQ(walls.size(), 1);
  for (const Vec point : walls[0]) EXPECT_NEAR(Length(point - Vec{3.5, 3.5}), 3.536, 0.001);
}

}  // namespace
}  // namespace mapwright::render
