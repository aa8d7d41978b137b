#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "stages/strategy/place/balance.h"
#include "stages/strategy/place/placer.h"
#include "stages/strategy/place/settle.h"
#include "stages/strategy/sketch/sketch.h"

namespace mapwright::strategy {
namespace {

using ::testing::ElementsAre;

// The start b is larger than a, and has its gate elsewhere.
const std::initializer_list<std::string_view> kTwoStarts = {
    "aaaaaaaaaaa#ccccccccccc#bbbbbbbbbbbbb",  //
    "aaaaaaaaaaa#ccccccccccc#bbbbbbbbbbbbb",  //
    "aaaaaaaaaaa#cccccccccccGbbbbbbbbbbbbb",  //
    "aaaaaaaaaaa#ccccccccccc#bbbbbbbbbbbbb",  //
    "aaaaaaaaaaa#ccccccccccc#bbbbbbbbbbbbb",  //
    "aaaaaaaaaaa#ccccccccccc#bbbbbbbbbbbbb",  //
    "aaaaaaaaaaa#ccccccccccc#bbbbbbbbbbbbb",  //
    "aaaaaaaaaaaGccccccccccc#bbbbbbbbbbbbb",  //
    "aaaaaaaaaaa#ccccccccccc#bbbbbbbbbbbbb",  //
    "aaaaaaaaaaa#ccccccccccc#bbbbbbbbbbbbb",  //
    "aaaaaaaaaaa#ccccccccccc#bbbbbbbbbbbbb",  //
    "aaaaaaaaaaa#ccccccccccc#bbbbbbbbbbbbb"};

class Placing : public ::testing::Test {
 protected:
  Placing() : sketch_(kTwoStarts) { sketch_.Add("ab", "town", "start"); }

  Worksite Bare() {
    features_ = ListFeatures(sketch_.land, random_);
    return {Ground(sketch_.land, 1), features_};
  }
  int Cell(int x, int y) const { return sketch_.land.shape().Index({x, y}); }

  Sketch sketch_;
  Random random_ = Random(1);
  Features features_;
};

TEST_F(Placing, AWayCostsRoadPointsAndGoesRoundBuildings) {
  Worksite site = Bare();
  site.Stand(0, Cell(8, 7));
  site.Stand(1, Cell(27, 2));
  // Out by a corner, 1 straight and back up a corner to the gate; 12 steps with 5 diagonals
  // through the middle; and the same as at first, with 1 more, into the other town.
  const Ride ride = site.FromHome(0, 1);
  EXPECT_EQ(ride.steps, 3 + 12 + 4);
  EXPECT_EQ(ride.points, (2 * 70 + 50) + (5 * 70 + 7 * 50) + (2 * 70 + 2 * 50));
}

TEST_F(Placing, AZoneWithoutRoadsCostsItsTerrain) {
  Worksite site = Bare();
  site.Stand(0, Cell(8, 7));
  site.Stand(1, Cell(27, 2));
  const int paved = site.FromHome(0, 1).points;
  site.ForbidRoads(2);
  EXPECT_EQ(site.FromHome(0, 1).points - paved, 5 * (141 - 70) + 7 * (100 - 50));
}

TEST_F(Placing, TheWayToABuildingIsKnownBeforeItStands) {
  sketch_.Add("c", "town", "neutral");
  Worksite bare = Bare();
  const Building& town = features_.buildings[2];
  const Approach approach = bare.survey().ApproachTo(town);
  int places = 0;
  for (const int cell : bare.ground().CellsOf(town.zone)) {
    if (!bare.ground().Fits(town, cell, false)) continue;
    Worksite site = bare;
    site.Stand(2, cell);
    ++places;
    for (const int end : {0, 1}) {
      const Ride guess = bare.survey().IfBuilt(approach, end, cell);
      EXPECT_EQ(guess.steps, site.survey().FromEnd(town.zone, end, cell, Metric::kSteps)) << cell;
      EXPECT_EQ(guess.points, site.survey().FromEnd(town.zone, end, cell, Metric::kPoints)) << cell;
    }
  }
  EXPECT_GT(places, 50);
}

TEST(PaveWay, JoinsDiagonalStepsSideToSide) {
  Sketch sketch({"aaaaa#b",  //
                 "aaaaa#b",  //
                 "aaaaa#b",  //
                 "aaaaa#b",  //
                 "aaaaaGb"});
  sketch.Add("a", "town", "start");
  Random random(1);
  const Features features = ListFeatures(sketch.land, random);
  Worksite site(Ground(sketch.land, 1), features);
  const Shape& shape = sketch.land.shape();
  site.Stand(0, shape.Index({2, 1}));
  site.PaveWay(site.survey().HomePortal(0), 0, shape.Index({5, 4}));
  const Grid<char> cells = site.ground().ToCells();
  EXPECT_THAT(RowsOf(shape, [&](int cell) { return cells[cell]; }),
              ElementsAre(".BBB.#.",  //
                          ".BBB.#.",  //
                          ::testing::AnyOf(".+==.#.", ".+===#."),
                          ::testing::AnyOf("...==#.", "....=#."),  //
                          "....==."));
}

TEST_F(Placing, TheSearchEvensOutThePointsToANeutralTown) {
  sketch_.Add("c", "town", "neutral");
  const Worksite bare = Bare();
  const auto spreads_after = [&](int generations) {
    double sum = 0;
    for (int run = 0; run < 10; ++run) {
      Worksite site = bare;
      EXPECT_EQ(PlaceTowns(site, {.generations = generations}, random_), absl::OkStatus());
      sum += MeasureTowns(site).town_points_spread;
    }
    return sum / 10;
  };
  const double brief = spreads_after(1);
  const double patient = spreads_after(40);
  EXPECT_LT(patient, 0.02);
  EXPECT_LT(patient, brief);
}

TEST_F(Placing, ExactFeaturesMoveUntilStepsAndPointsAreEqual) {
  sketch_.Add("ab", "mine", "wood");
  Worksite site = Bare();
  site.Stand(0, Cell(5, 3));
  site.Stand(1, Cell(30, 3));
  Problem problem;
  problem.Add(features_, features_.groups[1]);
  ASSERT_TRUE(SettleExactly(site, problem, problem.groups[0], {Cell(5, 6), Cell(34, 10)}));
  const Ride first = site.FromHome(0, 2);
  const Ride second = site.FromHome(1, 3);
  EXPECT_THAT(first.steps, ::testing::AllOf(::testing::Ge(3), ::testing::Le(5)));
  EXPECT_EQ(first.steps, second.steps);
  EXPECT_NEAR(first.points, second.points, 2);
}

}  // namespace
}  // namespace mapwright::strategy
