#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "stages/core/evolve.h"
#include "stages/core/graph.h"
#include "stages/core/random.h"
#include "stages/core/raster.h"
#include "stages/core/scores.h"
#include "stages/core/search.h"
#include "stages/core/text.h"
#include "stages/core/words.h"

namespace mapwright {
namespace {

using std::literals::operator""sv;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

TEST(Random, RouletteFollowsWeightsAndSkipsZero) {
  Random random(1);
  std::array<int, 3> hits{};
  for (int i = 0; i < 4000; ++i) ++hits[random.Roulette(std::array{1.0, 0.0, 3.0})];
  EXPECT_NEAR(hits[0], 1000, 100);
  EXPECT_EQ(hits[1], 0);
}

TEST(Random, MixDependsOnOrder) { EXPECT_NE(Mix(1, 2), Mix(2, 1)); }

TEST(Raster, NumbersSurviveARoundTrip) {
  Random random(2);
  for (const int limit : {5, 90, 91, 9000}) {
    Grid<int> grid({7, 3, 2});
    for (int& cell : grid) cell = random.Between(-1, limit - 1);
    grid[0] = limit - 1;
    EXPECT_EQ(*ReadNumbers(WriteNumbers(grid), "test", limit), grid);
    EXPECT_FALSE(ReadNumbers(WriteNumbers(grid), "test", limit - 1).ok());
  }
}

TEST(Raster, NamesARaggedRowAndAnUnknownSymbol) {
  v1::Raster raster = WriteSymbols(GridFromText({"#.", ".x"}));
  EXPECT_THAT(ReadSymbols(raster, "test", "#.").status().ToString(), HasSubstr("row 2, column 2"));
  raster.add_rows("#");
  EXPECT_THAT(ReadSymbols(raster, "test").status().ToString(), HasSubstr("row 3"));
}

TEST(Search, WalksAroundWalls) {
  const Grid<char> grid = GridFromText({".#.", "..."});
  const auto steps = StepsFrom(grid.size(), {0}, [&](int cell, auto visit) {
    grid.shape().ForSides(cell, [&](int next) {
      if (grid[next] != '#') visit(next);
    });
  });
  EXPECT_THAT(steps, ElementsAre(0, kUnreached, 4, 1, 2, 3));
}

TEST(Search, TakesTheCheaperOfTwoWays) {
  const Routes routes = CheapestRoutes(3, {0}, [](int node, auto visit) {
    if (node == 0) visit(2, 5);
    if (node < 2) visit(node + 1, 2);
  });
  EXPECT_EQ(routes.cost[2], 4);
  EXPECT_THAT(routes.WayBack(2), ElementsAre(2, 1, 0));
}

TEST(Graph, RefusesAnEdgeToNowhere) {
  v1::Graph graph;
  graph.add_nodes();
  graph.add_nodes();
  EXPECT_FALSE(IsConnected(AdjacencyOf(graph)));
  graph.add_edges()->set_to(1);
  EXPECT_TRUE(IsConnected(AdjacencyOf(graph)));
  graph.add_edges()->set_to(2);
  EXPECT_THAT(ValidateGraph(graph, "zone").ToString(), HasSubstr("edge 1"));
}

TEST(Evolve, TiesGoToTheLowerIndex) {
  EXPECT_THAT(Fittest(std::array{1.0, 3.0, 3.0, 2.0}, 3), ElementsAre(1, 2, 3));
}

TEST(Scores, SpreadIsRangeOverMean) { EXPECT_DOUBLE_EQ(Spread(std::array{1.0, 2.0, 3.0}), 1); }

TEST(Text, EveryWayOfSavingReadsTheSame) {
  for (const std::string_view saved :
       {"\xC3\xA9\n"sv, "\xEF\xBB\xBF\xC3\xA9\r\n"sv, "\xC3\xA9\r"sv, "\xFF\xFE\xE9\0\r\0\n\0"sv,
        "\xFE\xFF\0\xE9\0\n"sv, "\xE9\0\n\0"sv}) {
    EXPECT_EQ(*DecodeText(saved), "\xC3\xA9\n");
  }
}

TEST(Text, ALegacyCodePageIsNamedWithItsLine) {
  EXPECT_THAT(DecodeText("a\nb\xE9 c").status().ToString(), HasSubstr("line 2"));
}

TEST(Words, SuitLegendsAndMessages) {
  EXPECT_EQ(Capitalised("one-eyed rat"), "One-eyed rat");
  EXPECT_EQ(Capitalised(""), "");
  EXPECT_EQ(AsLabel("dead-trees_here"), "Dead trees here");
  EXPECT_EQ(Counted(1, "step") + Counted(0, "step"), "1 step0 steps");
}

TEST(Text, SuggestsTheNearestWord) {
  EXPECT_EQ(NearestWord("CASTEL", std::vector<std::string>{"tower", "castle"}), "castle");
}

}  // namespace
}  // namespace mapwright
