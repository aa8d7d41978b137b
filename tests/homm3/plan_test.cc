// The zone graph and its projection.

#include <absl/strings/escaping.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <functional>
#include <map>
#include <set>

#include "proto/strategy_options.pb.h"
#include "stages/core/flags.h"
#include "stages/core/lists.h"
#include "stages/core/status.h"
#include "stages/geometry/graph.h"
#include "stages/geometry/raster.h"
#include "stages/homm3/check/check.h"
#include "tests/homm3/making.h"

namespace mapwright::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::UnorderedElementsAreArray;

int FeaturesOfKind(const v1::Map& map, std::string_view kind) {
  int count = 0;
  for (const auto& node : map.lml().graph().nodes()) {
    for (const auto& feature : node.features()) count += feature.kind() == kind ? 1 : 0;
  }
  return count;
}

// A figure's sums over some seeds, with the dial at 1, 3 and 5.
std::vector<double> Sweep(const std::string& dial, const char* last, int seeds,
                          const std::function<double(const v1::Map&)>& figure) {
  std::vector<double> sums;
  for (const int value : {1, 3, 5}) {
    sums.push_back(0);
    const char* size = std::string_view(last) == "lml" ? "L" : "M";
    for (int seed = 0; seed < seeds; ++seed)
      sums.back() +=
          figure(MakeMap(Cat("players: 3 size: '", size, "' ", dial, ": ", value), seed, last));
  }
  return sums;
}

MATCHER(Rises, "") { return arg[0] < arg[1] && arg[1] < arg[2]; }

TEST(Lml, TheUsualWordsOfFlagsAreThoseOfTheProfile) {
  const auto usual = [](std::string_view flag) {
    return FindFlag(v1::LmlOptions::descriptor(), flag).value().Words();
  };
  v1::Profile profile = MakeMap("", 1, "lml").lml().profile();
  profile.add_waters("none");
  profile.add_factions()->set_name("random");
  profile.add_factions()->set_name("lobby");
  EXPECT_THAT(usual("water"), UnorderedElementsAreArray(profile.waters()));
  EXPECT_THAT(usual("size"), UnorderedElementsAreArray(NamesOf(profile.sizes())));
  EXPECT_THAT(usual("victory"), UnorderedElementsAreArray(NamesOf(profile.victories())));
  EXPECT_THAT(usual("factions"), UnorderedElementsAreArray(NamesOf(profile.factions())));
}

TEST(Dials, EachMovesWhatItNames) {
  EXPECT_THAT(
      Sweep("towns", "lml", 20, [](const auto& map) { return FeaturesOfKind(map, "town"); }),
      Rises());
  EXPECT_THAT(
      Sweep("welfare", "lml", 20, [](const auto& map) { return FeaturesOfKind(map, "mine"); }),
      Rises());
  EXPECT_THAT(Sweep("branching", "lml", 40,
                    [](const auto& map) {
                      return ScoreOf(map, "lml.links") - ScoreOf(map, "lml.zones") +
                             FeaturesOfKind(map, "outer");
                    }),
              Rises());
  EXPECT_THAT(
      Sweep("focus", "lml", 20, [](const auto& map) { return ScoreOf(map, "lml.local_zones"); }),
      Rises());
  EXPECT_THAT(
      Sweep("zone_size", "lml", 20, [](const auto& map) { return 1 / ScoreOf(map, "lml.zones"); }),
      Rises());
  EXPECT_THAT(
      Sweep("openness", "fill", 2, [](const auto& map) { return ScoreOf(map, "fill.open_share"); }),
      Rises());
  EXPECT_THAT(Sweep("monsters", "stock", 2,
                    [](const v1::Map& map) { return map.stock().things(0).value(); }),
              Rises());
  EXPECT_THAT(
      Sweep("sites", "stock", 2, [](const v1::Map& map) { return ScoreOf(map, "stock.things"); }),
      Rises());
}

std::string Refusal(const std::string& options) {
  v1::Map map;
  const absl::Status status = RunStages(map, "lml", "lml", 1, options);
  EXPECT_TRUE(absl::IsInvalidArgument(status)) << options;
  return std::string(status.message());
}

TEST(Request, WhatCannotFitIsRefusedWithWhatWould) {
  EXPECT_EQ(Refusal("players: 6 size: 's'"),
            "--players 6 does not fit on a size S map (at most 4); use --size M or larger");
  EXPECT_THAT(Refusal("players: 4 size: 'S' water: 'islands'"),
              HasSubstr("use --size M or larger"));
  EXPECT_THAT(Refusal("players: 3 mirror: true"), HasSubstr("2 or 4 players"));
  EXPECT_THAT(Refusal("factions: 'castel'"), HasSubstr("did you mean castle?"));
  EXPECT_THAT(Refusal("players: 3 teams: [1, 2]"), HasSubstr("2 teams for 3 players"));
  EXPECT_THAT(Refusal("handicap: 2"), HasSubstr("--humans"));
  EXPECT_THAT(Refusal("game: 'rts' water: 'lakes'"), HasSubstr("use one of none"));
}

TEST(Request, NothingTheGameOffersIsRefusedOnALargeMap) {
  v1::Map map;
  EXPECT_TRUE(
      RunStages(map, "lml", "lml", 1,
                "players: 8 size: 'L' water: 'islands' underground: true grail: true humans: 1")
          .ok());
}

// The lines about missed wishes that the stages up to `last` leave in the recipe.
std::string Missed(const std::string& options, uint64_t seed, std::string_view last = "lml") {
  const v1::Map map = MakeMap(options, seed, last);
  std::string lines;
  for (const auto& step : map.recipe().steps()) {
    for (const std::string& line : step.missed_wishes()) lines += line + "\n";
  }
  return lines;
}

int InAllZones(const v1::Map& map, std::string_view kind) {
  int count = 0;
  for (const auto& node : map.mlml().graph().nodes()) {
    for (const auto& feature : node.features()) count += feature.kind() == kind ? 1 : 0;
  }
  return count;
}

TEST(Wishes, ADialThatHasNoRoomSaysSo) {
  for (int seed = 0; seed < 5; ++seed) {
    EXPECT_THAT(Missed("size: 'S' players: 4 towns: 5", seed),
                HasSubstr("asked for --towns 5, but got no neutral town; try a larger --size"));
    EXPECT_GT(FeaturesOfKind(MakeMap("size: 'S' towns: 5", seed, "lml"), "town"), 1);
  }
  EXPECT_THAT(Missed("size: 'S' players: 4 zone_size: 5", 1), HasSubstr("zones of 162 cells"));
  EXPECT_THAT(Missed("size: 'S' players: 4 focus: 5", 1), HasSubstr("--focus 5"));
  EXPECT_THAT(Missed("size: 'G' welfare: 5", 1), HasSubstr("the game allows 144"));
}

TEST(Wishes, NoneIsMissedByDefault) {
  for (const char* options : {"size: 'S' players: 4", "players: 4", "players: 8", "game: 'rts'"})
    EXPECT_EQ(Missed(options, 1, "fill"), "") << options;
}

std::string WithCrystals(const std::string& role) {
  return Cat("game: 'my.txtpb' profile_text: '", absl::CEscape(R"(
      sizes { name: "skirmish" side: 64 max_players: 4 zone_cells: 400 }
      terrains { name: "regolith" uses: "surface" }
      kinds { name: "hq" major: true roles { name: "start" zones: "start" count: 1 }
              forms { footprint: ["###", "#A#"] } }
      kinds { name: "crystal" forms { footprint: "A" } roles { name: "home" zones: "start" )"),
             role, " } }'");
}

TEST(Wishes, FeaturesStandInTheirRangeOfSteps) {
  for (int seed = 0; seed < 5; ++seed) {
    const std::string options = WithCrystals("count: 4 min_steps: 3 max_steps: 7 exact: true");
    EXPECT_EQ(Missed(options, seed, "place"), "");
    const v1::Map map = MakeMap(options, seed, "place");
    std::map<int, Point> homes;
    for (const auto& piece : map.placement().pieces()) {
      if (piece.kind() == "hq") homes[piece.zone()] = ToPoint(piece.entrance());
    }
    for (const auto& piece : map.placement().pieces())
      EXPECT_LE(KingDistance(ToPoint(piece.entrance()), homes[piece.zone()]), 7);
  }
  EXPECT_THAT(Missed(WithCrystals("count: 1 min_steps: 200"), 1, "place"),
              HasSubstr("asked for each home crystal at least 200 steps"));
}

TEST(Caps, HoldForTheRichestRequests) {
  for (const char* options : {"size: 'XL' players: 8 humans: 1 handicap: 5", "size: 'G' players: 3",
                              "size: 'H' players: 5 humans: 4 handicap: 5"}) {
    const v1::Map map = MakeMap(Cat(options, " welfare: 5 towns: 5 underground: true"), 2, "mlml");
    EXPECT_THAT(InAllZones(map, "mine"), ::testing::AllOf(::testing::Gt(100), ::testing::Le(144)));
    EXPECT_LE(InAllZones(map, "town"), 48);
  }
}

TEST(Request, LobbySeatsGetLandThatIsSlowForNobody) {
  for (int seed = 0; seed < 5; ++seed) {
    const v1::Map map = MakeMap("players: 8 factions: 'lobby'", seed, "lml");
    for (const auto& player : map.lml().settings().players()) {
      EXPECT_TRUE(player.lobby());
      EXPECT_THAT(player.faction(),
                  ::testing::Not(::testing::AnyOf("tower", "stronghold", "fortress")));
    }
  }
}

TEST(Project, TeleportsJoinZonesWithNoCommonBorder) {
  for (int seed = 0; seed < 4; ++seed) {
    const v1::Map map = MakeMap("players: 4 teleports: 4", seed, "project");
    const Grid<int> zones = *ReadNumbers(map.partition().zones(), "zone", 200);
    std::set<std::pair<int, int>> touching;
    for (int cell = 0; cell < zones.size(); ++cell)
      zones.shape().ForSides(cell, [&](int next) { touching.emplace(zones[cell], zones[next]); });
    for (const auto& edge : map.mlml().graph().edges()) {
      if (edge.kind() != "teleport") continue;
      EXPECT_FALSE(touching.contains({edge.from(), edge.to()})) << "seed " << seed;
    }
  }
}

TEST(Profile, AFaultIsNamed) {
  EXPECT_THAT(Refusal("game: 'my.txtpb' profile_text: 'name: \"x\"\\nsizez {}'"),
              HasSubstr("my.txtpb: line 2"));
  EXPECT_THAT(Refusal("game: 'my.txtpb' profile_text: 'sizes { name: \"M\" side: 51 }'"),
              HasSubstr("side is 51; it must be even"));
}

TEST(Profile, LetterCaseMattersOnlyInTheAuthorsNames) {
  const auto profile = [](const std::string& text) {
    const std::string options = Cat("game: 'my.txtpb' profile_text: '", absl::CEscape(text), "'");
    return MakeMap(options, 1, "lml").lml().profile().DebugString();
  };
  const std::string clean = profile(R"(
      sizes { name: "Duel" side: 64 max_players: 4 zone_cells: 400 } default_size: "Duel"
      terrains { name: "Grass" uses: "surface" }
      factions { name: "Elves" terrains: "Grass" }
      kinds { name: "Base" major: true
              roles { name: "start" zones: "start" count: 1 choice: "own" dial: "towns" }
              forms { variety: "Elves" terrains: "Grass" footprint: "#A" } })");
  EXPECT_THAT(clean, HasSubstr("Grass"));
  EXPECT_EQ(clean, profile(R"(
      SIZES { name: "Duel" side: 64 max_players: 4 zone_cells: 400 } default_size: "DUEL"
      terrains { name: "Grass" uses: "Surface" }
      factions { name: "Elves" terrains: "grass" }
      kinds { name: "Base" major: TRUE
              roles { name: "Start" zones: "START" count: 1 choice: "Own" dial: "Towns" }
              forms { variety: "elves" terrains: "GRASS" footprint: "#a" } })"));
}

TEST(Profile, AnotherGameGoesThroughTheStrategyStages) {
  const v1::Map map = MakeMap("game: 'rts' players: 3", 1, "fill");
  std::set<std::string> kinds;
  for (const auto& piece : map.placement().pieces()) kinds.insert(piece.kind());
  EXPECT_THAT(kinds, ::testing::ElementsAre("base", "field", "watchtower"));
  EXPECT_EQ(ScoreOf(map, "place.inexact_groups"), 0);
}

TEST(Mlml, EveryPlayerHasTheSameZonesAtEachDistance) {
  for (int players = 2; players <= 8; ++players) {
    const v1::Graph graph =
        MakeMap(Cat("size: 'L' players: ", players), players, "mlml").mlml().graph();
    std::set<std::multiset<std::pair<int, int>>> views;
    int starts = 0;
    for (int start = 0; start < graph.nodes_size(); ++start) {
      if (!graph.nodes(start).start()) continue;
      ++starts;
      const std::vector<int> hops = HopsFrom(AdjacencyOf(graph), start);
      std::multiset<std::pair<int, int>> view;
      for (int node = 0; node < graph.nodes_size(); ++node)
        view.emplace(hops[node], graph.nodes(node).origin());
      EXPECT_EQ(view.begin()->first, 0) << "a zone is cut off";
      views.insert(view);
    }
    EXPECT_EQ(starts, players);
    EXPECT_EQ(views.size(), 1);
  }
}

TEST(Mlml, SeedsGiveDifferentGraphs) {
  std::set<std::string> graphs;
  for (int seed = 0; seed < 20; ++seed) {
    const v1::Map map = MakeMap("size: 'L'", seed, "mlml");
    std::string links;
    for (const auto& edge : map.mlml().graph().edges())
      links += Cat(edge.from(), "-", edge.to(), " ");
    graphs.insert(links);
  }
  EXPECT_GE(graphs.size(), 18);
}

TEST(Mlml, AlliesSitSideBySide) {
  const v1::Map map = MakeMap("teams: [1, 2, 1, 2]", 1, "mlml");
  std::vector<int> seats;
  for (const auto& node : map.mlml().graph().nodes()) {
    if (node.start()) seats.push_back(node.players(0));
  }
  EXPECT_THAT(seats, ::testing::ElementsAre(0, 2, 1, 3));
}

// Two starts and some buffers with no drawing, each zone linked to each.
v1::Map CompleteGraph(int zones) {
  v1::Map map = MakeMap("players: 2", 1, "mlml");
  v1::Graph& graph = *map.mutable_mlml()->mutable_graph();
  graph.Clear();
  for (int zone = 0; zone < zones; ++zone) {
    auto& node = *graph.add_nodes();
    for (int other = 0; other < zone; ++other) {
      auto& edge = *graph.add_edges();
      edge.set_from(other);
      edge.set_to(zone);
    }
    if (zone >= 2) continue;
    node.set_start(true);
    node.add_players(zone);
    node.add_features()->set_kind("town");
    node.mutable_features(0)->set_value("start");
  }
  return map;
}

TEST(Project, ALinkThatCannotBeABorderBecomesMonoliths) {
  v1::Map map = CompleteGraph(5);
  ASSERT_EQ(RunStages(map, "project", "dress", 1), absl::OkStatus());
  EXPECT_GE(ScoreOf(map, "project.unplanned_teleports"), 1);
  EXPECT_EQ(map.partition().links_size(), 10);
  EXPECT_THAT(homm3::CheckHomm3(map)->faults(), IsEmpty());
}

TEST(Project, TooManyMonolithsAreRefusedByName) {
  v1::Map map = CompleteGraph(8);
  EXPECT_THAT(RunStages(map, "project", "project", 1).ToString(),
              HasSubstr("at least 10 kinds of monolith"));
}

TEST(Project, ATeleportBesideAGateIsRefused) {
  v1::Map map = CompleteGraph(3);
  auto& edge = *map.mutable_mlml()->mutable_graph()->add_edges();
  edge.set_to(1);
  edge.set_kind("teleport");
  EXPECT_THAT(RunStages(map, "project", "project", 1).ToString(),
              HasSubstr("both a gate and a teleport"));
}

TEST(Project, AGraphInTwoPiecesIsRefused) {
  v1::Map map = CompleteGraph(3);
  map.mutable_mlml()->mutable_graph()->add_nodes();
  EXPECT_THAT(RunStages(map, "project", "project", 1).ToString(), HasSubstr("not connected"));
}

TEST(Project, OpenCellsOfTwoZonesNeverTouch) {
  for (int seed = 0; seed < 6; ++seed) {
    const v1::Map map =
        MakeMap(Cat("players: ", 2 + seed, " water: '", seed % 2 == 0 ? "lakes" : "none", "'"),
                seed, "project");
    const Grid<int> zones = *ReadNumbers(map.partition().zones(), "zone", 200);
    const Grid<char> cells = *ReadSymbols(map.partition().cells(), "cell");
    for (int cell = 0; cell < cells.size(); ++cell) {
      std::set<int> around;
      cells.shape().ForAround(cell, [&](int next) {
        if (cells[next] == '.') around.insert(zones[next]);
      });
      if (cells[cell] == '.') around.insert(zones[cell]);
      if (cells[cell] != '#') {
        ASSERT_EQ(around.size(), cells[cell] == 'G' ? 2 : 1)
            << "seed " << seed << ", cell " << cell;
      }
    }
  }
}

}  // namespace
}  // namespace mapwright::testing
