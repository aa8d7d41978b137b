#include "stages/dungeon/story/story.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <set>
#include <string>

#include "stages/core/status.h"
#include "stages/dungeon/check/check.h"
#include "stages/dungeon/floor/text_grid.h"
#include "stages/dungeon/furnish/testing.h"
#include "stages/dungeon/story/draft.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

std::string FaultsOf(const v1::Map& map) {
  const v1::Report report = CheckDungeon(map).value();
  std::string faults;
  for (const auto& fault : report.faults()) faults += Cat(fault.kind(), ": ", fault.detail(), "\n");
  return faults;
}

v1::Map WithPlot(v1::Map map, const std::string& plot) {
  v1::ObjectivesOptions options;
  options.set_plot(plot);
  EXPECT_EQ(AddLayer(map, ChooseObjectives, options), absl::OkStatus());
  return map;
}

TEST(Story, EveryPlotCanBeFinishedAndHasNoSlotLeft) {
  for (int seed = 0; seed < 8; ++seed) {
    const v1::Map dungeon = QuickDungeon(24, seed, {}, "compact", 1 + seed % 2);
    for (const v1::PlotPattern& plot : StoryTables().plots()) {
      SCOPED_TRACE(Cat(plot.name(), " ", seed));
      const v1::Map map = WithPlot(dungeon, plot.name());
      const v1::Story& story = map.objectives().story();
      EXPECT_EQ(story.plot(), plot.name());
      EXPECT_EQ(FaultsOf(map), "");
      EXPECT_EQ(story.quests_size(), 4);
      EXPECT_THAT(story.DebugString(), Not(ContainsRegex("[$|]|\"[^\n]*[{}]")));
      EXPECT_THAT(story.introduction(0), Not(HasSubstr("(room")));
    }
  }
}

TEST(Story, PlotsDifferInTheirQuestsAndSteps) {
  std::set<std::string> shapes;
  for (const v1::PlotPattern& plot : StoryTables().plots()) {
    std::string shape;
    for (const v1::QuestPattern& quest : plot.quests()) {
      for (const std::string& id : quest.after()) {
        const auto named = [&](const v1::QuestPattern& other) { return other.id() == id; };
        shape += Cat(std::find_if(plot.quests().begin(), plot.quests().end(), named) -
                     plot.quests().begin());
      }
      shape += Cat(quest.giver() == "patron" ? "p" : quest.giver() == "boss" ? "b" : "o", ";");
    }
    shapes.insert(shape);
  }
  EXPECT_EQ(shapes.size(), 12);
}

TEST(Story, EachSecretDoorAndKeyHasAClueAndARoomStaysEmpty) {
  for (int seed = 0; seed < 20; ++seed) {
    const v1::Map map = QuickDungeon(12 + seed, seed);
    const Floor floor = FloorOf(map).value();
    std::set<int> pointed_to;
    std::set<int> used;
    for (const v1::Story::Thing& thing : map.objectives().story().things()) {
      if (thing.has_points_to()) pointed_to.insert(floor.shape().Index(ToPoint(thing.points_to())));
      used.insert(thing.node());
    }
    for (const auto& person : map.objectives().story().people()) used.insert(person.node());
    for (const Door& door : floor.doors) EXPECT_EQ(pointed_to.contains(door.cell), door.secret);
    for (const Item& item : floor.items) {
      EXPECT_EQ(pointed_to.contains(item.cell), item.thing == Tile::kKey);
      used.insert(floor.area_at[item.cell]);
    }
    std::erase_if(used, [&](int area) { return floor.areas[area].number == 0; });
    EXPECT_LT(Count(used), floor.RoomCount()) << seed;
  }
}

TEST(Story, OneRoomIsEnoughAndAPlotThatDoesNotFitIsSaid) {
  v1::Map map = ImportTextGrid("E.....\n......\n.....X\n").value();
  ASSERT_EQ(AddLayer(map, Furnish, v1::FurnishOptions()), absl::OkStatus());
  map = WithPlot(map, "seal");
  EXPECT_EQ(map.objectives().story().plot(), "bounty");
  EXPECT_THAT(map.recipe().steps().rbegin()->missed_wishes(0),
              HasSubstr("needs 3 side objectives"));
  EXPECT_EQ(FaultsOf(map), "");
}

TEST(Story, NamesNoRelicWhereThereIsNone) {
  v1::FurnishOptions options;
  options.set_treasure(0);
  const v1::Map map = WithPlot(QuickDungeon(12, 1, options), "heist");
  EXPECT_NE(map.objectives().story().plot(), "heist");
  EXPECT_EQ(FaultsOf(map), "");
}

class BrokenStory : public testing::Test {
 protected:
  v1::Map map_ = WithPlot(QuickDungeon(24, 1), "hunt");
  v1::Story& story_ = *map_.mutable_objectives()->mutable_story();
};

TEST_F(BrokenStory, QuestsThatWaitForEachOther) {
  story_.mutable_quests(1)->add_after(0);
  EXPECT_THAT(FaultsOf(map_), HasSubstr("waits for a quest that can never be finished"));
}

TEST_F(BrokenStory, AThingThatIsUsedBeforeItIsFetched) {
  story_.mutable_quests(0)->clear_after();
  EXPECT_THAT(FaultsOf(map_), HasSubstr("before anyone has taken it"));
}

TEST_F(BrokenStory, AGiverOrAThingThatIsNotOnTheMap) {
  story_.clear_people();
  story_.clear_things();
  EXPECT_THAT(FaultsOf(map_), HasSubstr("who cannot be met"));
  EXPECT_THAT(FaultsOf(map_), HasSubstr("where there is none"));
}

TEST_F(BrokenStory, ARoomThatIsNotOnTheMap) {
  story_.mutable_background(0)->set_text("See the Attic (room 99) and the Attic (room 1).");
  EXPECT_EQ(FaultsOf(map_),
            "story: the story names room 99, which is not on the map\n"
            "story: the story names room 1 by another name than the map's\n");
}

TEST_F(BrokenStory, AClueThatPointsToNothing) {
  story_.mutable_things()->rbegin()->clear_points_to();
  EXPECT_THAT(FaultsOf(map_), HasSubstr("where there is no key or secret door"));
}

}  // namespace
}  // namespace mapwright::dungeon
