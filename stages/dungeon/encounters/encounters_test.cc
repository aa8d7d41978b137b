#include "stages/dungeon/encounters/encounters.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "stages/core/status.h"
#include "stages/dungeon/check/check.h"
#include "stages/dungeon/encounters/bestiary.h"
#include "stages/dungeon/encounters/ground.h"
#include "stages/dungeon/floor/text_grid.h"
#include "stages/dungeon/furnish/testing.h"
#include "stages/dungeon/prose/setting.h"

namespace mapwright::dungeon {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

v1::Map WithEncounters(v1::Map map, int party, int level,
                       const std::string& difficulty = "normal") {
  v1::EncountersOptions options;
  options.set_party(party);
  options.set_level(level);
  options.set_difficulty(difficulty);
  EXPECT_EQ(AddLayer(map, PlanEncounters, options), absl::OkStatus());
  return map;
}

std::string FaultsOf(const v1::Map& map) {
  const v1::Report report = CheckDungeon(map).value();
  std::string faults;
  for (const auto& fault : report.faults()) faults += Cat(fault.kind(), ": ", fault.detail(), "\n");
  return faults;
}

v1::Map Themed(const std::string& theme, int seed) {
  v1::FurnishOptions options;
  options.set_theme(theme);
  return QuickDungeon(12, seed, options);
}

TEST(Bestiary, HasTheFiguresOfTheSrd) {
  const v1::Creature& ghoul = *FindCreature("Ghoul");
  EXPECT_EQ(Cat(ghoul.challenge(), " ", ghoul.xp(), " ", ghoul.armour_class(), " ",
                ghoul.hit_points(), " ", ghoul.attack()),
            "1 200 12 22 bite +4 (melee), 1d6+2 piercing plus 1d6 necrotic");
  EXPECT_EQ(FindCreature("Wraith")->speed(), "5 ft., fly 60 ft.");
}

TEST(Bestiary, KnowsEveryNameAndEveryKin) {
  for (const v1::RuleTables::Roster& roster : Rules().rosters()) {
    for (const auto& pack : roster.packs()) {
      for (const std::string& name : pack.creatures())
        EXPECT_NE(FindCreature(name), nullptr) << name;
    }
  }
  for (const v1::Kin& kin : Tables().kins()) {
    EXPECT_FALSE(RosterOf(kin.name()).packs.empty());
    EXPECT_EQ(RosterOf(kin.name()).leaders.empty(), kin.bosses().empty());
  }
}

TEST(Battleground, ALargeCreatureNeedsFourFreeSquares) {
  Floor floor = FloorOfSymbols(GridFromText({"E+m...",  //
                                             "##.r.."}))
                    .value();
  const std::vector<int> large_and_medium = {2, 1};
  EXPECT_THAT(Battleground(floor, 1, {}).Place(large_and_medium),
              ElementsAre(Point{4, 0}, Point{2, 0}));
  floor.scenery[Point{5, 1}] = kPillar;
  EXPECT_THAT(Battleground(floor, 1, {}).Place(large_and_medium), IsEmpty());
}

TEST(Encounters, KeepToTheBudgetsAtEveryLevel) {
  int seed = 0;
  for (const v1::DungeonTheme& theme : Tables().themes()) {
    const v1::Map dungeon = Themed(theme.name(), ++seed);
    for (int level = 1; level <= 20; ++level) {
      const int party = 2 + (level + seed) % 5;
      SCOPED_TRACE(Cat(theme.name(), ", ", party, " of level ", level));
      const v1::Map map = WithEncounters(dungeon, party, level);
      EXPECT_EQ(FaultsOf(map), "");
      for (const v1::Encounters::Fight& fight : map.encounters().fights()) {
        EXPECT_EQ(fight.difficulty() == v1::Encounters::DIFFICULTY_HIGH, fight.boss());
      }
    }
  }
}

TEST(Encounters, DifficultyShiftsTheMix) {
  const v1::Map dungeon = QuickDungeon(40, 1);
  std::vector<double> xp;
  for (const char* difficulty : {"easy", "normal", "hard"}) {
    const v1::Map map = WithEncounters(dungeon, 4, 5, difficulty);
    EXPECT_EQ(FaultsOf(map), "");
    EXPECT_GT(*FindScore(map, "encounters.low") * *FindScore(map, "encounters.moderate"), 0);
    xp.push_back(*FindScore(map, "encounters.xp"));
  }
  EXPECT_TRUE(xp[0] < xp[1] && xp[1] < xp[2]);
}

TEST(Encounters, TheRestlessDeadAreUndead) {
  const v1::Map map = WithEncounters(Themed("crypt", 1), 4, 3);
  for (const v1::Encounters::Fight& fight : map.encounters().fights()) {
    if (!fight.boss() && map.furnishing().notes(fight.node()).kin() != "dead") continue;
    for (const v1::Encounters::Group& group : fight.groups()) {
      EXPECT_THAT(FindCreature(group.creature())->type(), HasSubstr("undead"));
    }
  }
}

TEST(Encounters, SayWhenTheBossHasNoRoom) {
  v1::Map map = ImportTextGrid("E+BX").value();
  ASSERT_EQ(AddLayer(map, Furnish, v1::FurnishOptions()), absl::OkStatus());
  map = WithEncounters(map, 6, 20);
  EXPECT_THAT(map.recipe().steps().rbegin()->missed_wishes(0), HasSubstr("above 79200 XP"));
  EXPECT_EQ(FaultsOf(map), "");
}

TEST(Encounters, TheCheckerSeesAFightThatIsTooDearOrTooLarge) {
  const v1::Map sound = WithEncounters(QuickDungeon(12, 1), 4, 5);
  v1::Map map = sound;
  map.mutable_encounters()->set_level(4);
  EXPECT_THAT(FaultsOf(map), HasSubstr("past the high budget of 2000"));
  map = sound;
  for (auto& creature : *map.mutable_encounters()->mutable_creatures())
    creature.set_size("gargantuan");
  EXPECT_THAT(FaultsOf(map), HasSubstr("has no room for each"));
  map = sound;
  map.mutable_encounters()->mutable_fights()->RemoveLast();
  EXPECT_THAT(FaultsOf(map), HasSubstr("have no fight"));
}

}  // namespace
}  // namespace mapwright::dungeon
