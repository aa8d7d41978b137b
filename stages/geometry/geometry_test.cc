#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "stages/core/random.h"
#include "stages/geometry/area.h"
#include "stages/geometry/evolve.h"
#include "stages/geometry/graph.h"
#include "stages/geometry/raster.h"
#include "stages/geometry/search.h"
#include "stages/geometry/stress.h"

namespace mapwright {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

Area Marked(std::initializer_list<std::string_view> rows) {
  return Area::Where(GridFromText(rows), [](char cell) { return cell == 'x'; });
}

TEST(Area, ReadsAsARule) {
  const Area zone = Marked({"xxxx.", "xxxx.", "xxxx."});
  const Area road = Marked({"x....", ".....", "....."});
  EXPECT_EQ(zone - road.Grown() - zone.Edge(), Marked({"..x..", "..x..", "xxx.."}));
  EXPECT_THAT(road.Around().Cells(), ElementsAre(1, 5, 6));
  EXPECT_EQ((~zone).size(), 3);
  EXPECT_TRUE((zone & ~zone).empty());
}

TEST(Stress, FindsATriangleFromItsSides) {
  const WantedDistances wanted = {{0, 3, 4}, {3, 0, 5}, {4, 5, 0}};
  for (const StressWeights weights : {StressWeights::kSammon, StressWeights::kKamadaKawai}) {
    std::vector<Vec> places = {{0, 0}, {1, 0}, {1, 1}};
    for (int round = 0; round < 60; ++round) places = LowerStress(places, wanted, weights, 0.9);
    EXPECT_NEAR((places[0] - places[1]).Length(), 3, 1e-3);
    EXPECT_NEAR((places[1] - places[2]).Length(), 5, 1e-3);
  }
}

TEST(Messages, NameAGraphOrGridOnce) {
  for (const char* what : {"zone", "zone graph", "the zone graph"})
    EXPECT_EQ(ValidateGraph(v1::Graph(), what).message(), "the zone graph has no nodes");
  EXPECT_EQ(ReadSymbols(v1::Raster(), "the border grid").status().message(),
            "the border grid is empty");
}

TEST(Area, APartHoldsTogetherByCorners) {
  EXPECT_EQ(Marked({"x..x", ".x.x"}).PartWith(0), Marked({"x...", ".x.."}));
}

TEST(Area, GrowsByKingsMovesWithinItsLevel) {
  Random random(3);
  for (int turn = 0; turn < 40; ++turn) {
    const Shape shape = {random.Between(1, 70), random.Between(1, 6), random.Between(1, 2)};
    const Area area = Area::Where(shape, [&](int) { return random.Chance(0.03); });
    const int steps = random.Between(0, 3);
    const Area near = Area::Where(shape, [&](int cell) {
      const Point p = shape.At(cell);
      for (const int held : area) {
        if (shape.At(held).z == p.z && KingDistance(shape.At(held), p) <= steps) return true;
      }
      return false;
    });
    EXPECT_EQ(area.Grown(steps), near);
  }
}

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

}  // namespace
}  // namespace mapwright
