#include "stages/dungeon/playtest/playtest.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cmath>
#include <string>
#include <vector>

#include "stages/dungeon/floor/testing.h"
#include "stages/dungeon/floor/text_grid.h"
#include "stages/dungeon/personas/personas.h"
#include "stages/dungeon/to_minidungeons/to_minidungeons.h"

namespace mapwright::dungeon {
namespace {

using testing::HasSubstr;

// A short way through a monster, a long safe one, and side rooms for the greedy and the fierce.
constexpr std::string_view kCrossroads =
    "m.E.m.X\n"
    "##.###.\n"
    "r......\n";

class PlaytestTest : public testing::Test {
 protected:
  absl::StatusOr<v1::Playtest> Play(std::string_view level) {
    Random random(1);
    scores_ = {};
    return RunPlaytest(ImportTextGrid(level).value(), options_, random, scores_);
  }
  std::string Error(std::string_view level) { return std::string(Play(level).status().message()); }
  double Score(std::string_view name) const { return scores_.Get(name).value_or(-1); }
  v1::Persona& Add(const Persona& persona) {
    return *options_.add_persona_files()->mutable_persona() = WritePersona(persona);
  }

  v1::PlaytestOptions options_;
  Scores scores_;
};

TEST_F(PlaytestTest, AllFivePlayEachInItsOwnStyle) {
  const v1::Playtest playtest = Play(kCrossroads).value();
  ASSERT_EQ(playtest.players_size(), 5);
  EXPECT_EQ(playtest.players(0).traces_size(), 10);
  EXPECT_EQ(Score("monster-killer.monsters"), 2);
  EXPECT_EQ(Score("treasure-collector.treasures"), 1);
  EXPECT_EQ(Score("speedrunner.actions"), 4);
  EXPECT_EQ(Score("survivalist.damage"), 0);
  EXPECT_EQ(Score("baseline.treasures"), 0);
  EXPECT_EQ(Score("deaths"), 0);
  EXPECT_EQ(Score("dithered"), 0);
}

TEST_F(PlaytestTest, FiguresMatchTheOddsOfTheDice) {
  options_.add_persona("speedrunner");
  options_.set_runs(10000);
  options_.set_traces(1);
  const v1::Playtest playtest = Play("EmmmmX").value();
  ASSERT_EQ(playtest.players(0).traces_size(), 1);
  EXPECT_THAT(playtest.players(0).traces(0).moves(), testing::StartsWith("eee"));
  // Of the 10,000 rolls of four dice from 5 to 14, 4,005 come to 40 or more.
  EXPECT_NEAR(Score("deaths"), 0.4005, 0.015);
  EXPECT_NEAR(Score("deaths_sd"), std::sqrt(0.4005 * 0.5995), 0.01);
  EXPECT_EQ(Score("treasures_sd"), 0);
}

TEST_F(PlaytestTest, APersonasDiceDoNotDependOnWhoElsePlays) {
  ASSERT_TRUE(Play(kCrossroads).ok());
  const double among_all = Score("monster-killer.damage");
  options_.add_persona("monster-killer");
  ASSERT_TRUE(Play(kCrossroads).ok());
  EXPECT_EQ(Score("damage"), among_all);
}

TEST_F(PlaytestTest, DifficultyPrefersTheMatchingDungeon) {
  const auto score = [&](const char* difficulty, std::string_view level) {
    options_.set_difficulty(difficulty);
    EXPECT_TRUE(Play(level).ok());
    return Score("score");
  };
  // The Monster Killer always lives, dies in two runs of five, and dies half way.
  const std::vector<const char*> levels = {"mEX", "mmmmEX", "mmmmmmmmmEX"};
  const std::vector<const char*> difficulties = {"easy", "normal", "hard"};
  options_.set_runs(200);
  for (int i = 0; i < 3; ++i) {
    for (const int other : {(i + 1) % 3, (i + 2) % 3}) {
      EXPECT_GT(score(difficulties[i], levels[i]), score(difficulties[i], levels[other]));
    }
  }
  EXPECT_EQ(Play("mEX").value().players(0).traces_size(), 0);
}

TEST_F(PlaytestTest, AMissedDifficultyIsSaid) {
  options_.set_difficulty("easy");
  ASSERT_TRUE(Play("mEX").ok());
  EXPECT_THAT(scores_.missed(), testing::IsEmpty());
  ASSERT_TRUE(Play("mmmmmmmmmEX").ok());
  EXPECT_THAT(scores_.missed(), testing::ElementsAre(HasSubstr("a dungeon that is hard")));
}

TEST_F(PlaytestTest, ReportsAPersonaThatDithers) {
  Persona contrary = {.name = "contrary", .utility = {}, .controller = {}};
  for (int i = 0; i < kStrategies; ++i) contrary.controller.perceptrons[i].distances[i] = 1;
  Add(contrary);
  EXPECT_EQ(Play("r...E...X").value().players(0).traces(0).ending(), "dithered");
  EXPECT_EQ(Score("dithered"), 1);
}

TEST_F(PlaytestTest, RefusesWhatCannotBePlayed) {
  EXPECT_THAT(Error("E.+.r"), HasSubstr("no exit"));
  v1::Persona& persona = Add(ShippedPersonas()[0]);
  persona.mutable_perceptrons(2)->set_bias(NAN);
  EXPECT_THAT(Error("EX"), HasSubstr("no number"));
  persona.mutable_perceptrons(2)->clear_distances();
  EXPECT_THAT(Error("EX"), HasSubstr("safe-treasure"));
  persona.set_name("a\tb");
  EXPECT_THAT(Error("EX"), HasSubstr("name"));
  options_.mutable_persona_files(0)->clear_persona();
  EXPECT_THAT(Error("EX"), HasSubstr("mw-train"));
}

TEST(MinidungeonsText, EndsInTheLineThatTheGameDropsAndReadsBack) {
  const std::string text = WriteMinidungeons(ImportTextGrid(kCrossroads).value(), {}).value();
  EXPECT_EQ(text, std::string(kCrossroads) + "\r\n");
  EXPECT_EQ(WriteMinidungeons(ImportTextGrid(text).value(), {}).value(), text);
}

TEST(MinidungeonsText, EachFloorIsALevelAndThePlayersSeeNoContents) {
  v1::Map map;
  *map.mutable_rooms() = RoomsFromText({"Em+.>"});
  *map.mutable_rooms()->add_lower_floors() = RoomsFromText({"XE+r."}, false);
  const Exported files = ExportMinidungeons({{&map, 1}, "a.txt"}, {}).value();
  EXPECT_EQ(files.bytes, "Em..X\n\r\n");
  ASSERT_EQ(files.companions.size(), 1);
  EXPECT_EQ(files.companions[0].path, "a.floor2.txt");
  EXPECT_EQ(files.companions[0].bytes, "X..rE\n\r\n");
  v1::MinidungeonsTextOptions players;
  players.set_audience("players");
  EXPECT_EQ(WriteMinidungeons(map, players).value(), "E...X\n\r\n");
}

TEST(MinidungeonsText, UsesOnlyTheGamesTiles) {
  EXPECT_EQ(WriteMinidungeons(ImportTextGrid("E+BX").value(), {}).value(), "E.mX\n\r\n");
}

}  // namespace
}  // namespace mapwright::dungeon
