#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <set>
#include <string>

#include "stages/core/status.h"
#include "stages/dungeon/prose/places.h"
#include "stages/dungeon/prose/setting.h"
#include "stages/dungeon/prose/teller.h"

namespace mapwright::dungeon {
namespace {

using testing::AnyOf;
using testing::HasSubstr;
using testing::Not;
using testing::UnorderedElementsAre;

Lines LinesOf(std::initializer_list<std::string> lines) { return {lines.begin(), lines.end()}; }

TEST(Teller, FillsSlotsAndChoicesAndStartsSentencesWithCapitals) {
  Random random(1);
  Teller teller(random);
  teller.Set("boss", "the {Ashen} $Bishop");
  EXPECT_THAT(teller.Say("$boss {waits|{sleeps|sleeps}}. “$boss?” she asks, for $unknown."),
              AnyOf("The {Ashen} $Bishop waits. “The {Ashen} $Bishop?” she asks, for $unknown.",
                    "The {Ashen} $Bishop sleeps. “The {Ashen} $Bishop?” she asks, for $unknown."));
}

TEST(Teller, RepeatsNoLineUntilAllAreDrawn) {
  Random random(1);
  Teller teller(random);
  const Lines lines = LinesOf({"a", "b", "c"});
  teller.Learn("letter", lines);
  const auto is_not_b = [](std::string_view text) { return text != "B"; };
  EXPECT_THAT((std::set{teller.SayNew("letter", is_not_b), teller.SayNew("letter", is_not_b)}),
              UnorderedElementsAre("A", "C"));
  EXPECT_EQ(teller.SayNew("letter", is_not_b), "");
  EXPECT_EQ(teller.Fill("$letter"), "b");
  EXPECT_THAT(teller.SayAny("letter", is_not_b), AnyOf("A", "C"));
}

TEST(SceneryCheck, TellsOneFromSeveral) {
  Floor floor = FloorOfSymbols(GridFromText({"E..."})).value();
  floor.scenery = GridFromText({".BOO"});
  const SceneryCheck check(floor, floor.areas[0]);
  EXPECT_TRUE(check("A barrel stands between the Pillars, on a stable floor."));
  EXPECT_FALSE(check("The barrels leak."));
  EXPECT_FALSE(check("The table's leg is broken."));
}

TEST(Places, AreNamedByRoomWallAndBearing) {
  Floor floor = FloorOfSymbols(GridFromText({"E..#####",  //
                                             "...+..+.",  //
                                             "...#####"}))
                    .value();
  floor.areas[0].name = "Chapel";
  floor.areas[1].number = 0;
  EXPECT_EQ(PlaceName(floor, 1), "the hallway east of the Chapel (room 1)");
  EXPECT_EQ(PlaceName(floor, 2), "room 3");
  EXPECT_EQ(WallOf(floor, floor.ways[1], 2), "west");
  EXPECT_EQ(BearingOf(floor, 0), "to the north-west");
  EXPECT_EQ(BearingOf(floor, floor.shape().Index({1, 1})), "in the middle");
}

TEST(Setting, FollowsAnImportedTitle) {
  EXPECT_EQ(ThemeShownBy("Lost TOMB of the Frost Wizard")->name(), "crypt");
  EXPECT_EQ(ThemeShownBy("Untitled"), nullptr);
  EXPECT_EQ(HoldersShownBy("A wizard built it. Now bandits have it.")->name(), "outlaws");
}

TEST(Setting, EveryThemeAndKinHasAllItsProse) {
  EXPECT_GE(Tables().themes_size(), 8);
  std::set<std::string> described;
  for (const v1::Description& thing : Tables().descriptions()) described.insert(thing.name());
  for (const v1::DungeonTheme& theme : Tables().themes()) {
    for (const std::string& relic : theme.relics()) EXPECT_TRUE(described.contains(relic)) << relic;
    for (const std::string& holders : theme.holders()) {
      SCOPED_TRACE(Cat(theme.name(), " ", holders));
      ASSERT_NE(FindKin(holders), nullptr);
      Random random(1);
      Teller teller(random);
      Setting{theme, *FindKin(holders)}.Teach(teller);
      teller.Set("boss", "B");
      teller.Set("builder", "B");
      for (int i = 0; i < 20; ++i) {
        EXPECT_THAT(teller.Say("$town $calling $origin $lore $heart $air $holders $arrival $sign "
                               "$doing $roaming $tactic $boss_manner $boss_tactic $vermin_doing "
                               "$vermin_roaming $guardians_tactic"),
                    Not(HasSubstr("$")));
      }
    }
  }
}

}  // namespace
}  // namespace mapwright::dungeon
