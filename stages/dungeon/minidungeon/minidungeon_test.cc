#include "stages/dungeon/minidungeon/minidungeon.h"

#include <gmock/gmock.h>
#include <google/protobuf/text_format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <string>

#include "stages/core/layers.h"
#include "stages/core/status.h"
#include "stages/core/stream.h"
#include "stages/dungeon/minidungeon/critics.h"
#include "stages/dungeon/minidungeon/genome.h"
#include "stages/dungeon/personas/personas.h"
#include "stages/dungeon/simulator/survival.h"

namespace mapwright::dungeon {
namespace {

using testing::HasSubstr;

constexpr Haul kPaperStock = {.monsters = 8, .treasures = 7, .potions = 4};

Genome GenomeFrom(std::initializer_list<std::string_view> rows) {
  return FloorOfSymbols(GridFromText(rows))->tiles;
}

Constraints PaperConstraints(double least_walls) {
  return {ShippedPersona("baseline")->controller, 12, least_walls};
}

struct Run {
  absl::StatusOr<v1::Level> level;
  Scores scores;

  Genome genome() const { return FloorOfLevel(level.value())->tiles; }
  double operator[](std::string_view name) const { return scores.Get(name).value_or(-1); }
  std::string error() const { return std::string(level.status().message()); }
};

auto Evolve(const std::string& flags, int seed = 1) {
  v1::MinidungeonOptions options;
  EXPECT_TRUE(google::protobuf::TextFormat::ParseFromString(flags, &options));
  Random random(seed);
  Run run;
  run.level = EvolveMinidungeon({}, options, random, run.scores);
  return run;
}

TEST(EquationOne, RanksCutOffBelowDeadlyBelowShort) {
  const Constraints constraints = PaperConstraints(0);
  EXPECT_DOUBLE_EQ(DistanceToFeasibility(GenomeFrom({"rEmX#p"}), constraints), 1 + 1.0 / 4);
  EXPECT_DOUBLE_EQ(DistanceToFeasibility(GenomeFrom({"EXr"}), constraints), 1 + 1.0 / 2);
  EXPECT_DOUBLE_EQ(DistanceToFeasibility(GenomeFrom({"EmmmX"}), constraints), 1);
  EXPECT_DOUBLE_EQ(DistanceToFeasibility(GenomeFrom({"E.X"}), constraints), 0.5 * (1 - 3.0 / 12));
  EXPECT_DOUBLE_EQ(DistanceToFeasibility(GenomeFrom({"E...mm.....X"}), constraints), 0);
  EXPECT_GT(DistanceToFeasibility(GenomeFrom({"E...mm.....X"}), PaperConstraints(0.3)), 0);
}

TEST(Genome, StartsHalfWallAndMutationKeepsItsPiecesAndLeastWalls) {
  Random random(1);
  Tally walls;
  for (int i = 0; i < 400; ++i)
    walls.Add(CountWalls(RandomGenome({12, 12}, kPaperStock, 0.3, random)));
  EXPECT_NEAR(walls.mean(), 72, 1);
  Genome genome = RandomGenome({12, 12}, kPaperStock, 0.48, random);
  const Genome first = genome;
  for (int i = 0; i < 900; ++i) {
    Mutate(genome, static_cast<Mutation>(i % 3), kMostMutated, 0.48, random);
    ASSERT_GE(CountWalls(genome), 70);
  }
  EXPECT_NE(genome, first);
  for (const Tile tile :
       {Tile::kEntrance, Tile::kExit, Tile::kMonster, Tile::kTreasure, Tile::kPotion}) {
    EXPECT_EQ(std::count(genome.begin(), genome.end(), tile),
              std::count(first.begin(), first.end(), tile));
  }
}

TEST(Genome, SealsOnlyWhatCannotBeReached) {
  Genome genome = GenomeFrom({".#.E.X."});
  SealPockets(genome);
  EXPECT_EQ(genome, GenomeFrom({"##.E.X#"}));
}

TEST(Review, ContrastIsTheShareOfTilesThatCriticsDoNotShare) {
  const Jury jury = {
      {*ShippedPersona("speedrunner"), *ShippedPersona("treasure-collector")}, Aim::kUtility, {}};
  Review review(GenomeFrom({"r..E.X"}), jury);
  Random dice(1);
  review.Play(3, dice);
  EXPECT_DOUBLE_EQ(review.Contrast(), 0.5);
  EXPECT_DOUBLE_EQ(review.Fitness(), 0.75);
}

TEST(Minidungeon, EveryLevelKeepsItsPromises) {
  for (int seed = 0; seed < 8; ++seed) {
    const auto run =
        Evolve(seed % 2 == 0 ? "generations: 50" : "generations: 50 aim: 'risk'", seed);
    ASSERT_TRUE(run.level.ok()) << run.error();
    const Board board(run.genome());
    EXPECT_EQ(board.stock().monsters, 8);
    EXPECT_EQ(board.stock().treasures, 7);
    EXPECT_EQ(board.stock().potions, 4);
    EXPECT_EQ(DistanceToFeasibility(run.genome(), PaperConstraints(0.3)), 0);
    EXPECT_EQ(SurviveWorstDice(board), Survival::kPossible);
    EXPECT_GE(run["walls"], 0.3);
    EXPECT_THAT(run["first_feasible"], testing::AllOf(testing::Ge(0), testing::Le(50)));
  }
}

TEST(Minidungeon, TheAimDecidesBetweenASureAndARiskyLevel) {
  const Jury risk = {{*ShippedPersona("treasure-collector")}, Aim::kRisk, {}};
  Review sure(Evolve("critic: 'treasure-collector'").genome(), risk);
  Review risky(Evolve("critic: 'treasure-collector' aim: 'risk'").genome(), risk);
  Random dice(1);
  sure.Play(200, dice);
  risky.Play(200, dice);
  EXPECT_LT(sure.Fitness(), 0.05);
  EXPECT_GT(risky.Fitness(), 0.15);
}

TEST(Minidungeon, ALevelWithoutRiskDoesNotPassForARiskyOne) {
  const auto run = Evolve("aim: 'risk' generations: 1 parent_files: 'E....m.....X\\n#r##########'");
  EXPECT_THAT(run.scores.missed(), testing::ElementsAre(HasSubstr("make no difference")));
}

TEST(Minidungeon, WhatCannotWorkIsRefusedWithoutASearch) {
  const auto run = Evolve("aim: 'risk' critic: 'baseline' generations: 100000");
  EXPECT_TRUE(absl::IsResourceExhausted(run.level.status()));
  EXPECT_THAT(run.error(), HasSubstr("cannot work with --critic baseline"));
  EXPECT_THAT(Evolve("deaths: 0.3 critic: 'baseline'").error(), HasSubstr("--critic baseline"));
  // Of the 10,000 rolls of four dice from 5 to 14, 4,005 come to 40 or more.
  EXPECT_THAT(Evolve("deaths: 0.5 monsters: 4").error(), HasSubstr("at most 0.40"));
}

TEST(Minidungeon, CarvesALevelWhereRandomWallsLeaveNoWay) {
  for (const double walls : {0.6, 0.7, 0.8}) {
    const auto run = Evolve(Cat("generations: 10 min_walls: ", walls));
    ASSERT_TRUE(run.level.ok()) << run.error();
    EXPECT_EQ(DistanceToFeasibility(run.genome(), PaperConstraints(walls)), 0);
    EXPECT_EQ(Board(run.genome()).stock().monsters, 8);
  }
}

TEST(Minidungeon, MeetsADeathRateOrSaysThatItCannot) {
  for (const double share : {0.2, 0.7}) {
    v1::MinidungeonOptions options;
    options.set_deaths(share);
    v1::Map map;
    ASSERT_TRUE(AddLayer(map, EvolveMinidungeon, options, {.seed = 1}).ok());
    const Jury jury = {{*ShippedPersona("monster-killer")}, Aim::kUtility, {}};
    Review review(FloorOf(map)->tiles, jury);
    Random dice(2);
    review.Play(2000, dice);
    EXPECT_NEAR(review.Deaths(), share, 0.1);
  }
  EXPECT_THAT(Evolve("deaths: 0.9 critic: 'survivalist' generations: 3").scores.missed(),
              testing::ElementsAre(HasSubstr("--deaths 0.9")));
}

TEST(Minidungeon, SeveralCriticsGetWaysOfTheirOwn) {
  const auto run = Evolve("critic: ['monster-killer', 'treasure-collector']");
  EXPECT_GT(run["contrast"], 0.5);
}

TEST(Minidungeon, MakesLevelsOfOtherSizes) {
  EXPECT_EQ(Evolve("width: 28 height: 20").genome().shape(), (Shape{28, 20}));
  EXPECT_EQ(Evolve("width: 7 height: 5 monsters: 3 treasures: 2 potions: 1").genome().size(), 35);
}

TEST(Minidungeon, AFeasibleParentIsGenerationZeroAsTextOrStream) {
  const std::string parent = R"(parent_files: 'E....m.....X\r\n#r##########\r\n')";
  const auto from_text = Evolve(parent + " generations: 3");
  EXPECT_EQ(from_text["first_feasible"], 0);
  EXPECT_EQ(from_text.genome().shape(), (Shape{12, 2}));

  v1::Map map;
  *map.mutable_level() = *from_text.level;
  v1::MinidungeonOptions options;
  options.add_parent_files(FrameMap(map.SerializeAsString()) + FrameEnd(1));
  options.set_generations(3);
  Random random(1);
  Scores scores;
  EXPECT_TRUE(EvolveMinidungeon({}, options, random, scores).ok());
  EXPECT_EQ(scores.Get("first_feasible"), 0);

  EXPECT_THAT(Evolve(parent + " monsters: 5").error(), HasSubstr("with 1 monsters"));
}

TEST(Minidungeon, RefusesWithTheCause) {
  EXPECT_THAT(Evolve("monsters: 200").error(), HasSubstr("213 pieces"));
  EXPECT_THAT(Evolve("monsters: 100").error(), HasSubstr("--min-walls"));
  EXPECT_THAT(Evolve("parent_files: '..m.X'").error(), HasSubstr("no entrance"));
  EXPECT_THAT(Evolve("parent_files: 'E.m..'").error(), HasSubstr("no exit"));
  EXPECT_THAT(Evolve("parent_files: 'E.+.X'").error(), HasSubstr("door"));
  EXPECT_THAT(Evolve("deaths: 0.5 monsters: 2").error(), HasSubstr("--monsters 3 or more"));
  EXPECT_THAT(Evolve("aim: 'risk' monsters: 0").error(), HasSubstr("needs monsters"));
  EXPECT_THAT(Evolve("aim: 'risk' runs: 1").error(), HasSubstr("--runs"));
}

TEST(Minidungeon, SearchesOnUntilALevelIsFeasible) {
  int late = 0;
  for (int seed = 0; seed < 8; ++seed) {
    const auto run = Evolve("width: 24 height: 16 generations: 30", seed);
    EXPECT_TRUE(run.level.ok()) << run.error();
    late += run["first_feasible"] > 30 ? 1 : 0;
  }
  EXPECT_GT(late, 0);
}

TEST(Minidungeon, GivesUpWhenNoLevelIsFeasible) {
  const auto run = Evolve("min_explored: 100 generations: 20");
  EXPECT_TRUE(absl::IsResourceExhausted(run.level.status()));
  EXPECT_THAT(run.error(), HasSubstr("no feasible level in 200 generations"));
}

TEST(Minidungeon, CensusCountsAboutOneConnectedLevelInAThousand) {
  const auto run = Evolve("census: 50000 generations: 50");
  EXPECT_NEAR(run["random_connected"], 800, 400);
  EXPECT_GT(run["random_feasible"], 0);
  EXPECT_LT(run["random_feasible"], run["random_connected"]);
}

}  // namespace
}  // namespace mapwright::dungeon
