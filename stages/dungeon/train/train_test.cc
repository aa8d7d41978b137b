#include "stages/dungeon/train/train.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "stages/dungeon/floor/text_grid.h"
#include "stages/dungeon/personas/personas.h"
#include "stages/dungeon/simulator/simulator.h"

namespace mapwright::dungeon {
namespace {

std::vector<v1::Map> Levels() {
  return {ImportTextGrid("m..\n.E.\nr.X").value(), ImportTextGrid("r....E.X\n#####m##").value(),
          ImportTextGrid("m....E.X\n#####r##").value()};
}

// Trains a persona, and has it play a level that it has not seen.
Outcome TrainAndPlay(const v1::TrainOptions& options, Scores& scores) {
  Random random(1);
  const Persona persona =
      ReadPersona(TrainPersona(Levels(), options, random, scores).value()).value();
  const Floor floor = FloorOfSymbols(GridFromText({"r.E.m", "##.##", "##X##"})).value();
  return Simulator(Board(floor)).Play(persona.controller, kWorstDice);
}

TEST(Train, LearnsWhatTheUtilityRewards) {
  for (const bool steady : {false, true}) {
    for (const int fierce : {0, 1}) {
      v1::TrainOptions options;
      options.set_steady(steady);
      options.set_monster(fierce);
      options.set_treasure(1 - fierce);
      Scores scores;
      const Outcome outcome = TrainAndPlay(options, scores);
      EXPECT_EQ(outcome.ending, Ending::kExit);
      EXPECT_EQ(outcome.haul.monsters, fierce);
      EXPECT_EQ(outcome.haul.treasures, 1 - fierce);
      EXPECT_GT(scores.Get("score"), 0.97);
      EXPECT_EQ(scores.Get("dithered"), 0);
    }
  }
}

TEST(Train, NamesTheLevelThatCannotBePlayed) {
  std::vector<v1::Map> levels = Levels();
  levels.push_back(ImportTextGrid("E.+.r").value());
  Random random(1);
  Scores scores;
  EXPECT_THAT(std::string(TrainPersona(levels, {}, random, scores).status().message()),
              testing::HasSubstr("map 3: the dungeon has no exit"));
  EXPECT_FALSE(TrainPersona({}, {}, random, scores).ok());
}

TEST(ShippedPersonas, AreSteadySoThatTheyFinishAnyDungeon) {
  ASSERT_EQ(ShippedPersonas().size(), 5);
  for (const Persona& persona : ShippedPersonas()) {
    for (int strategy = 0; strategy < kStrategies; ++strategy) {
      for (int i = 0; i < kStrategies; ++i) {
        const double weight = persona.controller.perceptrons[strategy].distances[i];
        EXPECT_TRUE(i == strategy ? weight < 0 : weight == 0) << persona.name;
      }
    }
  }
}

}  // namespace
}  // namespace mapwright::dungeon
