// Properties of finished maps. The checker's own tests show that it finds each fault.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>
#include <set>

#include "stages/core/scores.h"
#include "stages/core/status.h"
#include "stages/geometry/raster.h"
#include "stages/homm3/check/check.h"
#include "stages/homm3/h3m/load_world.h"
#include "stages/homm3/world/measure.h"
#include "tests/homm3/making.h"

namespace mapwright::testing {
namespace {

using homm3::Kind;

std::vector<double> PerPlayer(const v1::Report& report, std::string_view name) {
  std::vector<double> values;
  for (const auto& column : report.per_player()) {
    for (const auto& figure : column.figures()) {
      if (figure.name() == name) values.push_back(figure.value());
    }
  }
  EXPECT_EQ(values.size(), report.per_player_size()) << name;
  return values;
}

class AnyOptions : public ::testing::TestWithParam<const char*> {};

// No bypassed guard, gate into a third zone, unreachable thing, missing town, walled-in start, town
// facing water, gate onto rock or needless monolith.
TEST_P(AnyOptions, GiveSoundMapsWithEqualWoodAndOre) {
  for (const int seed : {11, 12}) {
    const v1::Report report = *homm3::CheckHomm3(MakeMap(GetParam(), seed));
    for (const auto& fault : report.faults())
      ADD_FAILURE() << "seed " << seed << ": " << fault.detail();
    EXPECT_EQ(Spread(PerPlayer(report, "wood_tiles")), 0);
    EXPECT_EQ(Spread(PerPlayer(report, "ore_tiles")), 0);
  }
}

INSTANTIATE_TEST_SUITE_P(
    Homm3, AnyOptions,
    ::testing::Values("size: 'S' players: 4", "size: 'S' players: 2 underground: true",
                      "players: 7 openness: 1 sites: 5",
                      "players: 3 towns: 5 welfare: 5 zone_size: 1 branching: 5",
                      "size: 'L' players: 5 focus: 1",
                      "players: 4 water: 'lakes' underground: true",
                      "water: 'continents' victory: 'capture-town'",
                      "water: 'islands' players: 3 victory: 'acquire-artifact' grail: true",
                      "players: 5 teleports: 2 victory: 'defeat-monster'",
                      "mirror: true players: 2 underground: true victory: 'build-grail'",
                      "humans: 1 handicap: 5 teams: [1, 2, 2, 2]"));

// Small lakes often have two harbours on one shore.
TEST(Harbours, ShipyardsBlockNeitherGatesNorOneAnother) {
  int shipyards = 0;
  for (int seed = 0; seed < 25; ++seed) {
    v1::Map map;
    if (!RunStages(map, "lml", "place", seed, "players: 7 water: 'lakes'").ok()) continue;
    std::vector<Point> taken;
    for (const auto& link : map.partition().links()) taken.push_back(ToPoint(link.from()));
    for (const auto& piece : map.placement().pieces()) {
      if (piece.kind() != "shipyard") continue;
      ++shipyards;
      for (const Point other : taken) {
        const Point gap = ToPoint(piece.entrance()) - other;
        EXPECT_TRUE(std::abs(gap.x) > 2 || std::abs(gap.y) > 1) << "seed " << seed;
      }
      taken.push_back(ToPoint(piece.entrance()));
    }
    EXPECT_THAT(homm3::CheckHomm3(map)->faults(), ::testing::IsEmpty()) << "seed " << seed;
  }
  EXPECT_GT(shipyards, 40);
}

TEST(Fairness, HoldsForEveryPlayerCount) {
  for (int players = 2; players <= 8; ++players) {
    SCOPED_TRACE(players);
    const v1::Report report = *homm3::CheckHomm3(MakeMap(Cat("players: ", players), 20 + players));
    const std::vector<double> enemy = PerPlayer(report, "enemy_tiles");
    EXPECT_LE(Spread(PerPlayer(report, "town_tiles")), 0.05);
    EXPECT_LE(Spread(enemy), 0.1);
    EXPECT_LE(Spread(PerPlayer(report, "no_fight_tiles")), 0.01);
    EXPECT_THAT(enemy, ::testing::Each(::testing::Ge(72 / 4)));
    EXPECT_THAT(PerPlayer(report, "free_share"), ::testing::Each(::testing::Ge(0.4)));
    if (players <= 4) {
      EXPECT_THAT(PerPlayer(report, "town_tiles"), ::testing::Pointwise(::testing::Lt(), enemy));
    }
  }
}

// Equal steps alone, with winding roads, leave the points to the next town 0.16 apart.
TEST(Fairness, MovementPointsAreNearlyAsEvenAsSteps) {
  constexpr int kSeeds = 12;
  double to_town = 0;
  double overall = 0;
  for (int seed = 0; seed < kSeeds; ++seed) {
    const v1::Map map = MakeMap("players: 4", seed, "stock");
    to_town += Spread(PerPlayer(*homm3::CheckHomm3(map), "town_points")) / kSeeds;
    overall += ScoreOf(map, "stock.points_spread") / kSeeds;
  }
  EXPECT_LT(to_town, 0.11);
  EXPECT_THAT(overall, ::testing::AllOf(::testing::Gt(0), ::testing::Lt(0.1)));
}

TEST(Fairness, TeamsAreEquallyFarFromTheirEnemies) {
  for (int seed = 0; seed < 4; ++seed) {
    const v1::Report report =
        *homm3::CheckHomm3(MakeMap("size: 'L' teams: [1, 1, 2, 2, 3, 3]", seed, "place"));
    EXPECT_LE(Spread(PerPlayer(report, "enemy_tiles")), 0.13) << "seed " << seed;
  }
}

TEST(Fairness, TheGoalIsEquallyFarFromAll) {
  for (const int players : {3, 4, 7}) {
    const v1::Report report =
        *homm3::CheckHomm3(MakeMap(Cat("victory: 'capture-town' players: ", players), 1));
    EXPECT_LE(Spread(PerPlayer(report, "goal_tiles")), 0.15) << players << " players";
    EXPECT_EQ(Spread(PerPlayer(report, "goal_day")), 0);
  }
}

// The worth of all but the guards.
std::map<int, int> ValuesByZone(const v1::Map& map) {
  std::map<int, int> values;
  for (const auto& thing : map.stock().things()) {
    if (!thing.has_link() && thing.guards().empty()) values[thing.zone()] += thing.value();
  }
  return values;
}

TEST(Stock, CorrespondingZonesHoldEqualValues) {
  const v1::Map map = MakeMap("size: 'L' players: 3", 5, "stock");
  std::map<int, std::set<int>> by_origin;
  for (const auto& [zone, value] : ValuesByZone(map))
    by_origin[map.mlml().graph().nodes(zone).origin()].insert(value);
  EXPECT_EQ(by_origin.size(), map.lml().graph().nodes_size());
  for (const auto& [origin, values] : by_origin) EXPECT_EQ(values.size(), 1) << "origin " << origin;
}

TEST(Stock, AHandicapEnrichesOnlyTheComputers) {
  const v1::Map map = MakeMap("size: 'L' players: 4 humans: 2 handicap: 4", 5, "stock");
  std::vector<int> treasure(4);
  std::vector<int> mines(4);
  for (const auto& [zone, value] : ValuesByZone(map)) {
    const auto& node = map.mlml().graph().nodes(zone);
    if (node.kind() != "local") continue;
    treasure[node.players(0)] += value;
    mines[node.players(0)] += node.features_size();
  }
  for (const auto& held : {treasure, mines}) {
    EXPECT_EQ(held[0], held[1]);
    EXPECT_EQ(held[2], held[3]);
    EXPECT_GT(held[2], held[0]);
  }
}

TEST(Stock, WhatIsValuableHasAGuardAndNoGuardIsAPushover) {
  const v1::Map map = MakeMap("size: 'L' players: 2", 8, "stock");
  std::set<Point> guarded;
  for (const auto& thing : map.stock().things()) {
    for (const auto& cell : thing.guards()) guarded.insert(ToPoint(cell));
  }
  int valuables = 0;
  for (const auto& thing : map.stock().things()) {
    const homm3::Template& look = *homm3::FindTemplate(thing.sprite());
    if (look.kind == Kind::kMonster) {
      const int level = map.mlml().graph().nodes(thing.zone()).level();
      EXPECT_GE(thing.value(), level < 3 ? 1200 : 3000) << thing.sprite();
    } else if (look.removable && thing.value() >= 5000) {
      ++valuables;
      EXPECT_TRUE(guarded.contains(ToPoint(thing.anchor()) + look.Entrance())) << thing.sprite();
    }
  }
  EXPECT_GT(valuables, 40);
}

TEST(Stock, HasAllThatTheGamesGeneratorPlaces) {
  namespace classes = homm3::object_class;
  const v1::Map map = MakeMap("size: 'XL' players: 2", 3);
  EXPECT_THAT(homm3::CheckHomm3(map)->faults(), ::testing::IsEmpty());
  const homm3::World world = *homm3::BuildWorld(map);
  std::map<int, std::set<int>> subclasses;
  std::set<int> sought;
  for (const homm3::Object& object : world.objects) {
    subclasses[object.shape->object_class].insert(object.shape->subclass);
    if (object.shape->object_class == classes::kSeersHut) sought.insert(object.content);
  }
  for (const int wanted : {classes::kPrison, classes::kSeersHut, classes::kPandorasBox,
                           classes::kScroll, classes::kBorderGuard})
    EXPECT_THAT(subclasses[wanted], ::testing::Not(::testing::IsEmpty())) << "class " << wanted;
  EXPECT_THAT(sought, ::testing::IsSubsetOf(subclasses[classes::kArtifact]));
  EXPECT_EQ(subclasses[classes::kBorderGuard], subclasses[classes::kKeymaster]);
}

TEST(Stock, SaysWhenABanLeavesTheGrailWithoutObelisks) {
  const v1::Map map = MakeMap("grail: true ban: 'obelisk'", 1, "stock");
  EXPECT_EQ(ScoreOf(map, "stock.missed_wishes"), 1);
}

TEST(Stock, OnlyALinksGuardStandsOnARoad) {
  const v1::Map map = MakeMap("players: 6", 3, "stock");
  const Grid<char> cells = *ReadSymbols(map.placement().cells(), "cell");
  int on_roads = 0;
  for (const auto& thing : map.stock().things()) {
    const homm3::Template& look = *homm3::FindTemplate(thing.sprite());
    if (cells[ToPoint(thing.anchor()) + look.Entrance()] != '=') continue;
    EXPECT_TRUE(thing.has_link()) << thing.sprite();
    ++on_roads;
  }
  EXPECT_EQ(on_roads, map.partition().links_size());
}

TEST(Stock, EachLevelOpensOnItsDay) {
  const v1::Report report = *homm3::CheckHomm3(MakeMap("players: 4 focus: 5", 2));
  EXPECT_THAT(PerPlayer(report, "level_2_day"), ::testing::Each(::testing::DoubleNear(5, 1)));
  EXPECT_THAT(PerPlayer(report, "level_4_day"), ::testing::Each(::testing::DoubleNear(17, 1)));
}

TEST(Fill, AnotherSeedKeepsZonesTownsRoadsAndDistances) {
  const v1::Map first = MakeMap("", 7);
  v1::Map second = first;
  ASSERT_EQ(RunStages(second, "fill", "dress", 9), absl::OkStatus());
  EXPECT_EQ(second.partition().SerializeAsString(), first.partition().SerializeAsString());
  EXPECT_EQ(second.placement().SerializeAsString(), first.placement().SerializeAsString());
  EXPECT_NE(second.obstacles().SerializeAsString(), first.obstacles().SerializeAsString());
  for (const char* figure : {"wood_tiles", "ore_tiles", "town_tiles", "enemy_tiles"}) {
    EXPECT_EQ(PerPlayer(*homm3::CheckHomm3(second), figure),
              PerPlayer(*homm3::CheckHomm3(first), figure));
  }
}

TEST(Fill, LeavesNoPocketCutOff) {
  for (int openness = 1; openness <= 5; ++openness) {
    const homm3::World world =
        *homm3::LoadWorld(MakeMap(Cat("underground: true openness: ", openness), openness, "fill"));
    const homm3::Board board(world);
    const std::vector<int> steps = board.Distances(homm3::StartOf(world, world.players[0]));
    for (int cell = 0; cell < world.tiles.size(); ++cell)
      ASSERT_EQ(board.Walkable(cell), steps[cell] != kUnreached) << "cell " << cell;
  }
}

class Mirror : public ::testing::TestWithParam<int> {
 protected:
  Point Turned(Point at) const {
    return GetParam() == 2 ? Point{71 - at.x, 71 - at.y, at.z} : Point{71 - at.y, at.x, at.z};
  }

  const v1::Map map_ = MakeMap(Cat("mirror: true players: ", GetParam()), 4, "stock");
  const homm3::World world_ = *homm3::LoadWorld(map_);
  const homm3::Board board_ = homm3::Board(world_);
};

TEST_P(Mirror, IsExactOutsideThePlots) {
  constexpr int kPlot = 4;
  std::vector<Point> doors;
  std::map<Point, std::pair<std::string, int>> loose;
  for (const homm3::Object& object : world_.objects) {
    if (object.shape->IsPickup()) {
      loose[object.at] = {object.shape->def, object.amount};
    } else if (object.shape->kind != Kind::kMonster) {
      doors.push_back(object.Entrance());
    }
  }
  for (const auto& [at, content] : std::map(loose)) EXPECT_EQ(loose[Turned(at)], content);
  int compared = 0;
  for (int cell = 0; cell < world_.tiles.size(); ++cell) {
    const Point at = world_.shape().At(cell);
    ASSERT_EQ(world_.tiles[at].terrain, world_.tiles[Turned(at)].terrain);
    if (std::any_of(doors.begin(), doors.end(), [&](Point door) {
          return std::min(KingDistance(door, at), KingDistance(door, Turned(at))) <= kPlot;
        }))
      continue;
    ++compared;
    EXPECT_EQ(board_.Walkable(cell), board_.Walkable(world_.Cell(Turned(at))))
        << homm3::Describe(at);
  }
  EXPECT_GT(compared, 100);
}

TEST_P(Mirror, HasEqualStepsToCorrespondingEntrances) {
  std::map<int, std::vector<int>> doors_by_origin;
  for (const auto& piece : map_.placement().pieces())
    doors_by_origin[-piece.origin()].push_back(world_.Cell(ToPoint(piece.entrance())));
  for (const auto& thing : map_.stock().things()) {
    const homm3::Template& look = *homm3::FindTemplate(thing.sprite());
    if (!look.removable)
      doors_by_origin[thing.origin()].push_back(
          world_.Cell(ToPoint(thing.anchor()) + look.Entrance()));
  }
  const homm3::Measures measures = homm3::MeasurePlayers(board_);
  EXPECT_GT(doors_by_origin.size(), 15);
  for (const auto& [origin, doors] : doors_by_origin) {
    std::set<int> steps;
    for (int seat = 0; seat < GetParam() && Count(doors) > 1; ++seat)
      steps.insert(measures.players[seat].steps[doors[seat]]);
    EXPECT_LE(steps.size(), 1) << "origin " << origin;
  }
}

INSTANTIATE_TEST_SUITE_P(Players, Mirror, ::testing::Values(2, 4));

}  // namespace
}  // namespace mapwright::testing
