#include "stages/homm3/world/world.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <functional>

#include "stages/core/random.h"
#include "stages/homm3/sketch/sketch.h"
#include "stages/homm3/world/board.h"
#include "stages/homm3/world/build_world.h"
#include "stages/homm3/world/creatures.h"
#include "stages/homm3/world/measure.h"
#include "stages/homm3/world/pictures.h"

namespace mapwright::homm3 {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::Ge;
using ::testing::HasSubstr;
using ::testing::Le;
using ::testing::Pair;

World Draw(const Rows& surface, const Rows& underground = {}) {
  v1::Map map = Sketch(surface, underground);
  if (map.lml().settings().players().empty()) map.mutable_lml()->mutable_settings()->add_players();
  return BuildWorld(map).value();
}

int Way(const World& world, Point from, Point to, const WalkRules& rules = {}) {
  return Board(world).Distances(world.Cell(from), rules)[world.Cell(to)];
}

TEST(Catalogue, FindsTemplatesByNameInAnyCase) {
  const Template* town = FindTemplate("avccasx0.DEF");
  ASSERT_NE(town, nullptr);
  EXPECT_EQ(town->kind, Kind::kTown);
  EXPECT_EQ(town->Entrance(), (Point{-2, 0}));
  EXPECT_EQ(std::popcount(town->blocked), 13);
  EXPECT_EQ(DisplayName(*town), "Castle");
  EXPECT_EQ(FindTemplate("AVCcasx0.def and more"), nullptr);
  for (const Template& shape : AllTemplates()) EXPECT_EQ(FindTemplate(shape.def), &shape);
}

TEST(Catalogue, PrefersThePictureThatBelongsOnTheTerrain) {
  EXPECT_EQ(FindTemplate(object_class::kMine, kWood, Terrain::kSnow)->def, "AVMswsn0.def");
  EXPECT_EQ(FindTemplate(object_class::kResource, kGold, Terrain::kSnow)->def, "AVTgold0.def");
  EXPECT_EQ(FindTemplate(object_class::kMine, 9, Terrain::kSnow), nullptr);
}

TEST(Creatures, EachHasAMonster) {
  EXPECT_EQ(AllCreatures().size(), TemplatesOfClass(object_class::kMonster).size());
  for (const Creature& creature : AllCreatures()) {
    EXPECT_NE(FindTemplate(object_class::kMonster, creature.id, Terrain::kGrass), nullptr);
  }
  EXPECT_EQ(FindCreature(13)->name, "Archangel");
  EXPECT_EQ(FindCreature(122), nullptr);
  EXPECT_EQ(MonsterValue({.shape = FindTemplate("AvWPike.def"), .amount = 10}), 800);
}

TEST(Creatures, TheDayOfAGuardInvertsTheEstimate) {
  for (int day = 1; day < kLastDay; ++day) {
    EXPECT_EQ(DayGuardFalls(GuardValueOnDay(day)), day);
    EXPECT_EQ(DayGuardFalls(GuardValueOnDay(day) + 1), day + 1);
    EXPECT_LT(GuardValueOnDay(day), ArmyValueOnDay(day));
  }
  EXPECT_EQ(DayGuardFalls(2'000'000'000), kLastDay);
}

TEST(Board, HeroesSlipBetweenDiagonalObstacles) {
  EXPECT_EQ(Way(Draw({".#", "#."}), {0, 0}, {1, 1}), 1);
  EXPECT_EQ(Way(Draw({".#.", ".#."}), {0, 0}, {2, 0}), kUnreached);
}

TEST(Board, ABuildingIsShutTowardsTheRowAboveButAPickupIsNot) {
  const World monolith = Draw({"...", ".P.", "..."});
  EXPECT_EQ(Way(monolith, {1, 0}, {1, 1}), 2);
  EXPECT_EQ(Way(monolith, {1, 1}, {1, 0}), 2);
  EXPECT_EQ(Way(Draw({"...", ".$.", "..."}), {1, 0}, {1, 1}), 1);
}

TEST(Board, TheTileBeingLeftSetsThePrice) {
  const World world = Draw({"s.==s", "#.###"});
  EXPECT_EQ(Way(world, {0, 0}, {4, 0}, {.in_points = true}), 175 + 100 + 50 + 100);
  EXPECT_EQ(Way(world, {0, 0}, {1, 1}, {.in_points = true}), 247);
  EXPECT_EQ(Way(world, {0, 0}, {1, 1}, {.in_points = true, .native = Terrain::kSwamp}), 141);
}

TEST(Board, WaterTakesABoatFoundOrBought) {
  EXPECT_EQ(Way(Draw({".~~~."}), {0, 0}, {4, 0}), kUnreached);
  EXPECT_EQ(Way(Draw({".b~~."}), {0, 0}, {4, 0}), 4);
  EXPECT_EQ(Way(Draw({".b~~$"}), {0, 0}, {4, 0}), kUnreached) << "landing takes a free tile";
  EXPECT_EQ(Way(Draw({".Y.~~."}), {1, 0}, {5, 0}), 4);
}

TEST(Board, TeleportsCostNothing) {
  EXPECT_EQ(Way(Draw({".P#P."}), {0, 0}, {4, 0}), 2);
  const World world = Draw({".S....S.", "........"}, {"......S.", "XXXXXX.X"});
  EXPECT_EQ(Way(world, {1, 1}, {6, 1, 1}), 2)
      << "the first gate in reading order is the one paired";
}

TEST(Board, ALockOpensOnceItsKeyIsReached) {
  EXPECT_EQ(Way(Draw({"..L."}), {0, 0}, {3, 0}), kUnreached);
  EXPECT_EQ(Way(Draw({".K...L."}), {4, 0}, {6, 0}), 4);
}

TEST(Board, AMonsterGuardsNeitherAcrossAShoreNorAnEntranceBelow) {
  const World world = Draw({"...", ".M~", ".P."});
  const Board board(world);
  EXPECT_TRUE(board.Guarded(world.Cell({0, 2})));
  EXPECT_FALSE(board.Guarded(world.Cell({1, 2})));
  EXPECT_FALSE(board.Guarded(world.Cell({2, 1})));
}

TEST(Measure, GivesEachPlayersFiguresAndTheirSpread) {
  const Measures measures = MeasurePlayers(Draw({"##0####w######1##",  //
                                                 "..........M......"}));
  ASSERT_EQ(measures.players.size(), 2);
  EXPECT_EQ(measures.players[0].figures[kWoodTiles], 5);
  EXPECT_EQ(measures.players[1].figures[kWoodTiles], 7);
  EXPECT_EQ(measures.players[0].figures[kWoodPoints], 141 + 300 + 141);
  EXPECT_EQ(measures.players[0].figures[kOreTiles], std::nullopt);
  EXPECT_EQ(measures.players[0].figures[kEnemyTiles], 12);
  EXPECT_EQ(measures.players[0].figures[kNoFightTiles], 11);
  EXPECT_EQ(measures.players[1].figures[kNoFightTiles], 6);
  EXPECT_EQ(measures.spread[kWoodTiles], 2.0 / 6);
  EXPECT_EQ(measures.spread[kOreTiles], std::nullopt);
  EXPECT_TRUE(measures.unguarded_pairs.empty());
}

TEST(Measure, AlliesAreNotEnemiesButCanBeUnguarded) {
  v1::Map map = Sketch({"##0####1####2##", "..........M...."});
  for (const int ally : {0, 1})
    map.mutable_lml()->mutable_settings()->mutable_players(ally)->set_team(5);
  const Measures measures = MeasurePlayers(*BuildWorld(map));
  EXPECT_EQ(measures.players[0].figures[kEnemyTiles], 10);
  EXPECT_THAT(measures.unguarded_pairs, ElementsAre(Pair(0, 1)));
}

TEST(Pictures, RimsFaceForeignGround) {
  World world = Draw({"......", "......", "..~~ss", "..~~ss", "......", "......"});
  ChoosePictures(world, 1);
  const Tile& shore = world.tiles[Point{1, 2}];
  EXPECT_THAT(shore.sprite, AllOf(Ge(24), Le(27))) << "sand on the west side";
  EXPECT_EQ(shore.flags, Tile::kCoast | 1) << "mirrored to the east";
  EXPECT_THAT((world.tiles[Point{5, 4}].sprite), AllOf(Ge(8), Le(11))) << "dirt on the north side";
  EXPECT_EQ((world.tiles[Point{4, 4}].sprite), 46) << "sand in one corner, dirt in the next";
  EXPECT_EQ(JudgePictures(world).misfit_edges, 0);
  world.tiles[Point{1, 2}].flags ^= 1;
  EXPECT_GT(JudgePictures(world).misfit_edges, 0);
}

TEST(Pictures, NoSpriteShowsAStrip) {
  World world = Draw({"..s..", "..s..", "..s..", "..s..", "..s.."});
  EXPECT_FALSE(HasPicture(world, world.Cell({2, 2})));
  ChoosePictures(world, 1);
  EXPECT_EQ(JudgePictures(world).thin_tiles, 5);
  EXPECT_DOUBLE_EQ(JudgePictures(world).hard_edges, 5.0 / 15);
}

TEST(Pictures, RoadsJoinTheirNeighbours) {
  World world = Draw({"..=..", "=====", "=.=.=", "===.=", "....="});
  ChoosePictures(world, 1);
  EXPECT_EQ((world.tiles[Point{2, 1}].road_sprite), 16);
  EXPECT_EQ((world.tiles[Point{4, 4}].road_sprite), 14);
  EXPECT_EQ(JudgePictures(world).misfit_roads, 0);
  world.tiles[Point{4, 4}].flags = 0;
  EXPECT_GT(JudgePictures(world).misfit_roads, 0);
}

TEST(BuildWorld, RefusesLayersThatMakeNoSense) {
  const auto error_after = [](const std::function<void(v1::Map&)>& edit) {
    v1::Map map = Sketch({"##0##", "...M."});
    edit(map);
    return std::string(BuildWorld(map).status().message());
  };
  EXPECT_THAT(error_after([](v1::Map& map) {
                ThingAt(map, {3, 1}).set_sprite("ufo.def");
              }),
              HasSubstr("\"ufo.def\""));
  EXPECT_THAT(error_after([](v1::Map& map) {
                ThingAt(map, {3, 1}).mutable_anchor()->set_x(5);
              }),
              HasSubstr("off the map"));
  EXPECT_THAT(error_after([](v1::Map& map) {
                ThingAt(map, {3, 1}).set_amount(4001);
              }),
              HasSubstr("4000 heads"));
  EXPECT_THAT(
      error_after([](v1::Map& map) { map.mutable_placement()->mutable_pieces(0)->set_owner(1); }),
      HasSubstr("player 1"));
  EXPECT_THAT(
      error_after([](v1::Map& map) { map.mutable_stock()->mutable_cells()->add_rows("....."); }),
      HasSubstr("the stock's grid"));
  EXPECT_THAT(error_after([](v1::Map& map) { map.mutable_lml()->clear_profile(); }),
              HasSubstr("--game homm3"));
  EXPECT_THAT(error_after([](v1::Map& map) { map.clear_partition(); }), HasSubstr("mw-project"));
}

TEST(Creatures, FirebirdsAndPhoenixesGrowByTwo) {
  EXPECT_EQ(FindCreature(130)->growth, 2);
  EXPECT_EQ(FindCreature(131)->growth, 2);
}

TEST(Catalogue, TavernsAndMermaidsAreVisitedFromNextDoor) {
  EXPECT_TRUE(FindTemplate(95, 0, Terrain::kGrass)->dead_end);
  EXPECT_TRUE(FindTemplate(52, 0, Terrain::kWater)->dead_end);
}

TEST(BuildWorld, KeepsTheNumbersOfTeams) {
  v1::Map map = Sketch({"##0####1####2####3##"});
  for (int seat = 0; seat < 4; ++seat) {
    map.mutable_lml()->mutable_settings()->mutable_players(seat)->set_team(1 + seat / 2);
  }
  const World world = *BuildWorld(map);
  EXPECT_EQ(world.players[1].team + 1, 1);
  EXPECT_EQ(world.players[2].team + 1, 2);
}

// The plainest search: a move takes a step off any cell's distance until none does.
std::vector<int> Relaxed(const Board& board, int start) {
  const World& world = board.world();
  std::vector<int> best(world.tiles.size(), kUnreached);
  best[start] = 0;
  for (bool changed = true; std::exchange(changed, false);) {
    for (int from = 0; from < Count(best); ++from) {
      if (best[from] == kUnreached) continue;
      board.ForEachMove(from, [&](int to) {
        const Point step = world.shape().At(to) - world.shape().At(from);
        int points = world.tiles[from].terrain == Terrain::kSwamp ? 175 : 100;
        if (world.tiles[from].road != 0 && world.tiles[to].road != 0) points = 50;
        if (step.x != 0 && step.y != 0) points = points * 141421 / 100000;
        if (Holds(board.JumpsFrom(from), Board::Jump{to})) points = 0;
        if (best[to] != kUnreached && best[to] <= best[from] + points) return;
        best[to] = best[from] + points;
        changed = true;
      });
    }
  }
  return best;
}

TEST(Board, FindsTheCheapestWaysOnRandomGround) {
  Random random(1);
  for (int trial = 0; trial < 30; ++trial) {
    Rows rows(14, std::string(14, '.'));
    for (std::string& row : rows) {
      for (char& cell : row) cell = random.Chance(0.02) ? 'P' : "...ss==##"[random.Below(9)];
    }
    const World world = Draw(rows);
    const Board board(world);
    const std::vector<int> truth = Relaxed(board, 90);
    ASSERT_EQ(board.Distances(90, {.in_points = true}), truth);
    const std::vector<int> goals[] = {{3, 40}, {150}};
    const std::vector<int> early = board.Distances(90, {.in_points = true, .goals = goals});
    for (const std::vector<int>& goal : goals)
      ASSERT_EQ(Nearest(early, goal), Nearest(truth, goal));
  }
}

}  // namespace
}  // namespace mapwright::homm3
