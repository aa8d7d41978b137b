#include "stages/homm3/check/check.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <set>

#include "stages/core/layers.h"
#include "stages/geometry/raster.h"
#include "stages/homm3/dress/dress.h"
#include "stages/homm3/h3m/gzip.h"
#include "stages/homm3/h3m/load_world.h"
#include "stages/homm3/h3m/writer.h"
#include "stages/homm3/import/import.h"
#include "stages/homm3/sketch/sketch.h"
#include "stages/homm3/to_h3m/to_h3m.h"
#include "stages/homm3/world/creatures.h"

namespace mapwright::homm3 {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

std::set<std::string> FaultsOf(const v1::Map& map) {
  const v1::Report report = CheckHomm3(map).value();
  std::set<std::string> kinds;
  for (const v1::Report::Fault& fault : report.faults()) kinds.insert(fault.kind());
  return kinds;
}

double FigureOf(const v1::Report& report, int player, std::string_view name) {
  for (const v1::Report::Figure& figure : report.per_player(player).figures()) {
    if (figure.name() == name && figure.has_value()) return figure.value();
  }
  return -1;
}

v1::Map Dressed(v1::Map map) {
  Random random(1);
  Scores scores;
  *map.mutable_dressing() = Dress(map, {}, random, scores).value();
  return map;
}

const Rows& Neighbours() {
  static const auto* const rows = new Rows{"##0####w#####w####1##",  //
                                           "..........#..........",  //
                                           "..........M..........",  //
                                           "..........#..........",  //
                                           "..........#..........",  //
                                           "..........#..........",  //
                                           "..........#.........."};
  return *rows;
}

// Two players' zones with a guarded gate between them, after some cells are redrawn.
v1::Map TwoZones(std::initializer_list<std::pair<Point, std::string>> edits = {},
                 const Rows& underground = {}) {
  Rows rows = Neighbours();
  for (const auto& [at, text] : edits) rows[at.y].replace(at.x, text.size(), text);
  v1::Map map = Sketch(rows, underground);
  AddZone(map, {11, 0}, {20, 20});
  AddLink(map, "gate", 0, 1, {10, 2}, {10, 2});
  return map;
}

v1::Map Imported(const World& world) { return ImportH3m(WriteH3m(world).value()).value(); }

TEST(Check, PassesASoundMapBeforeAndAfterDressing) {
  EXPECT_THAT(FaultsOf(TwoZones()), IsEmpty());
  EXPECT_THAT(FaultsOf(Dressed(TwoZones())), IsEmpty());
}

TEST(Check, FindsAGateWithoutItsGuard) {
  EXPECT_THAT(FaultsOf(TwoZones({{{10, 2}, "."}})),
              ElementsAre("link_bypass", "unguarded_players"));
}

TEST(Check, FindsAGuardThatCanBeWalkedRound) {
  v1::Map map = TwoZones({{{10, 1}, "M"}, {{10, 2}, "."}, {{10, 3}, "."}});
  ThingAt(map, {10, 1}).set_link(0);
  EXPECT_THAT(FaultsOf(map), ElementsAre("link_bypass", "unguarded_players"));
}

TEST(Check, FindsAnUnplannedWayEvenIfItIsGuarded) {
  EXPECT_THAT(FaultsOf(TwoZones({{{10, 6}, "M"}})), ElementsAre("unplanned_way"));
}

TEST(Check, FindsAWayRoundTheGuardBySea) {
  EXPECT_THAT(FaultsOf(TwoZones({{{7, 6}, "~~~~~~~"}})), IsEmpty()) << "there is no boat";
  const v1::Map map = TwoZones({{{7, 6}, "b~~~~~~"}});
  EXPECT_THAT(FaultsOf(map), ElementsAre("unguarded_players", "unplanned_way"));
  EXPECT_THAT(CheckHomm3(map)->faults(0).detail(), HasSubstr("by sea"));
}

TEST(Check, FindsAGateThatOpensIntoAThirdZone) {
  v1::Map map = TwoZones({{{11, 3}, ".#"}, {{11, 4}, "##"}});
  AddZone(map, {11, 3}, {11, 3});
  EXPECT_THAT(FaultsOf(map), ElementsAre("third_zone"));
}

TEST(Check, FindsAPlannedLinkThatIsShut) {
  EXPECT_THAT(FaultsOf(TwoZones({{{10, 2}, "#"}})),
              ElementsAre("missing_link", "player_cut_off", "walled_in"));
}

TEST(Check, FindsTreasureThatCanBeTakenBehindItsGuardsBack) {
  const auto nook = [](const std::string& row) {
    v1::Map map = TwoZones({{{0, 5}, row}, {{0, 6}, "$..M"}});
    *ThingAt(map, {3, 6}).add_guards() = ToPosition({0, 6});
    return map;
  };
  EXPECT_THAT(FaultsOf(nook("####")), IsEmpty());
  EXPECT_THAT(FaultsOf(nook("#.##")), ElementsAre("treasure_bypass"));
}

TEST(Check, FindsAPickupThatCanBeTakenFromNextDoor) {
  const auto pile = [](const std::string& above, const std::string& row) {
    v1::Map map = TwoZones({{{0, 5}, above}, {{0, 6}, row}});
    *ThingAt(map, {2, 6}).add_guards() = ToPosition({1, 6});
    return map;
  };
  EXPECT_THAT(FaultsOf(pile("#..", "#$M")), IsEmpty());
  EXPECT_THAT(FaultsOf(pile("...", "#$M")), ElementsAre("treasure_bypass"));
}

TEST(Check, FindsAGoalArtifactThatNeedsNoFight) {
  const auto goal = [](const std::string& above) {
    v1::Map map = TwoZones({{{0, 5}, above}, {{0, 6}, "#AM"}});
    map.mutable_lml()->mutable_settings()->set_victory("acquire-artifact");
    ThingAt(map, {1, 6}).set_goal(true);
    return Imported(*LoadWorld(Dressed(map)));
  };
  EXPECT_THAT(FaultsOf(goal("#..")), IsEmpty());
  EXPECT_THAT(FaultsOf(goal("...")), ElementsAre("loose_goal"));
}

TEST(Check, FindsAHeaderThatTheGameCannotUse) {
  World world = *LoadWorld(Dressed(TwoZones()));
  world.victory.goal = Victory::kBuildGrail;
  EXPECT_THAT(FaultsOf(Imported(world)), IsEmpty());
  world.victory.usual_too = false;
  world.players[1].team = world.players[0].team;
  EXPECT_THAT(FaultsOf(Imported(world)), ElementsAre("one_team", "victory_flag"));
}

TEST(Check, FindsAPlayerWithoutATown) {
  v1::Map map = TwoZones();
  map.mutable_placement()->mutable_pieces()->DeleteSubrange(0, 1);
  EXPECT_THAT(FaultsOf(map), Contains("main_town"));
}

TEST(Check, FindsMoreObjectsThanTheGameAllows) {
  World world = *LoadWorld(Dressed(TwoZones()));
  const Object stone = {FindTemplate(100, 0, Terrain::kGrass), {5, 5}};
  world.objects.insert(world.objects.end(), 32, stone);
  EXPECT_THAT(FaultsOf(Imported(world)), IsEmpty());
  world.objects.push_back(stone);
  EXPECT_THAT(CheckHomm3(Imported(world))->faults(0).detail(),
              HasSubstr("33 objects of the class Learning Stone; the game allows 32"));
}

TEST(Check, FindsAShipyardThatCannotLaunch) {
  EXPECT_THAT(FaultsOf(TwoZones({{{3, 4}, "Y"}, {{4, 5}, "~"}})), IsEmpty());
  EXPECT_THAT(FaultsOf(TwoZones({{{3, 4}, "Y"}, {{4, 5}, "@"}})), ElementsAre("no_berth"));
}

TEST(Check, ABorderGuardGuardsALinkIfItsTentCanBeReached) {
  const auto locked = [](const std::string& tent) {
    v1::Map map =
        TwoZones({{{10, 2}, "L"}, {{8, 5}, tent}, {{8, 6}, "M"}, {{15, 5}, tent}, {{15, 6}, "M"}});
    ThingAt(map, {10, 2}).set_link(0);
    ThingAt(map, {8, 6}).set_amount(GuardValueOnDay(9) / FindCreature(0)->ai_value);
    return map;
  };
  EXPECT_THAT(FaultsOf(locked("K")), IsEmpty());
  EXPECT_EQ(FigureOf(*CheckHomm3(locked("K")), 0, "enemy_day"), 9) << "the tent's guard";
  EXPECT_THAT(FaultsOf(locked(".")), Contains("lock_without_key"));
}

TEST(Check, FindsAQuestThatCannotBeSolvedAndWhatIsBanned) {
  v1::Map map = TwoZones({{{2, 4}, "H"}, {{5, 5}, "A"}});
  const auto hut = std::ranges::find_if(*map.mutable_stock()->mutable_things(), [](auto& thing) {
    return FindTemplate(thing.sprite())->body == Body::kSeer;
  });
  hut->set_content(72);
  EXPECT_THAT(FaultsOf(map), IsEmpty());
  hut->set_content(73);
  map.mutable_lml()->mutable_settings()->add_bans("angel-wings");
  EXPECT_THAT(FaultsOf(map), ElementsAre("banned", "unsolvable_quest"));
}

TEST(Check, ATemplateMayLeaveALinkOpenAndItsStartsUnequal) {
  v1::Map map = TwoZones({{{10, 2}, "."}, {{13, 0}, "##w"}});
  map.mutable_template_layout()->add_start_kinds(1);
  map.mutable_template_layout()->add_start_kinds(2);
  map.mutable_lml()->mutable_settings()->set_monsters(3);
  v1::Graph::Edge& edge = *map.mutable_mlml()->mutable_graph()->mutable_edges(0);
  edge.set_value(2999);
  EXPECT_THAT(FaultsOf(map), IsEmpty());
  EXPECT_THAT(CheckHomm3(map)->remarks(0), HasSubstr("unequal on purpose"));
  edge.set_value(3000);
  EXPECT_THAT(FaultsOf(map), ElementsAre("link_bypass"));
}

TEST(Check, ComparesCorrespondingZonesAndGuards) {
  v1::Map map = TwoZones({{{0, 5}, "#."}, {{0, 6}, "$M"}, {{19, 5}, ".#"}, {{19, 6}, "M$"}});
  for (int side = 0; side < 2; ++side) {
    map.mutable_mlml()->mutable_graph()->mutable_nodes(side)->set_origin(1);
    v1::Stock::Thing& guard = ThingAt(map, {1 + 18 * side, 6});
    guard.set_origin(1);
    guard.set_amount(40);
    *guard.add_guards() = ToPosition({20 * side, 6});
    ThingAt(map, {20 * side, 6}).set_value(1000);
  }
  EXPECT_THAT(CheckHomm3(map)->remarks(), Contains(HasSubstr("the same worth")));
  EXPECT_THAT(CheckHomm3(map)->remarks(), Contains(HasSubstr("differ by under 1 in 100")));
  ThingAt(map, {20, 6}).set_value(3000);
  ThingAt(map, {19, 6}).set_amount(80);
  const v1::Report report = *CheckHomm3(map);
  EXPECT_THAT(report.remarks(), Contains(HasSubstr("differs by at most 100%")));
  EXPECT_GT(FigureOf(report, 1, "guard_loss"), 2 * FigureOf(report, 0, "guard_loss"));
}

TEST(Check, WithAHandicapComparesOnlyTheHumans) {
  v1::Map map = Sketch({"##0####w##1####w##2#####w##", "..........................."});
  const auto wood_spread = [&] { return CheckHomm3(map)->spread(0).value(); };
  map.mutable_lml()->mutable_settings()->mutable_players(0)->set_computer_only(true);
  EXPECT_GT(wood_spread(), 0);
  map.mutable_lml()->mutable_settings()->set_handicap(1);
  EXPECT_EQ(wood_spread(), 0);
}

TEST(Check, FindsWhatCannotBeReached) {
  EXPECT_THAT(FaultsOf(TwoZones({{{0, 5}, "##"}, {{0, 6}, "$#"}})), ElementsAre("unreachable"));
  EXPECT_THAT(FaultsOf(TwoZones({{{6, 1}, "###"}})), ElementsAre("unreachable")) << "the sawmill";
  EXPECT_THAT(FaultsOf(TwoZones({{{4, 6}, "K#"}})), ElementsAre("unreachable_site"));
}

TEST(Check, FindsACoveredEntrance) {
  EXPECT_THAT(FaultsOf(TwoZones({{{3, 0}, "$"}})), ElementsAre("covered_entrance"));
}

TEST(Check, FindsAPlannedTownOrGrailLeftOut) {
  v1::Map map = TwoZones();
  v1::Graph::Node& zone = *map.mutable_mlml()->mutable_graph()->mutable_nodes(1);
  zone.add_features()->set_kind("town");
  EXPECT_THAT(FaultsOf(map), IsEmpty());
  zone.add_features()->set_kind("town");
  map.mutable_lml()->mutable_settings()->set_grail(true);
  EXPECT_THAT(FaultsOf(map), ElementsAre("missing_grail", "missing_town"));
}

TEST(Check, FindsAVictoryWithoutItsGoal) {
  v1::Map map = TwoZones();
  map.mutable_lml()->mutable_settings()->set_victory("defeat-monster");
  EXPECT_THAT(FaultsOf(map), ElementsAre("unwritable"));
  ThingAt(map, {10, 2}).set_goal(true);
  EXPECT_THAT(FaultsOf(map), IsEmpty());
  EXPECT_EQ(FigureOf(*CheckHomm3(map), 1, "goal_tiles"), 8);
}

TEST(Check, FindsAStartThatIsWalledIn) {
  EXPECT_THAT(FaultsOf(TwoZones({{{1, 1}, "###"}})), Contains("walled_in"));
  EXPECT_THAT(FaultsOf(TwoZones({{{2, 2}, "M"}})), ElementsAre("walled_in")) << "by a monster";
}

TEST(Check, FindsATownThatFacesWater) {
  EXPECT_THAT(FaultsOf(TwoZones({{{2, 1}, "~"}})), ElementsAre("town_faces_water"));
}

TEST(Check, FindsASubterraneanGateOntoWaterOrRock) {
  const auto cellar = [](const std::string& doorstep) {
    v1::Map map = TwoZones({{{4, 4}, "S"}, {{4, 5}, "M"}},
                           {"", "", "", "", "XXX.S.", "XXX." + doorstep + "."});
    AddZone(map, {0, 0, 1}, {20, 20, 1});
    AddLink(map, "stairs", 0, 2, {4, 4}, {4, 4, 1});
    return map;
  };
  EXPECT_THAT(FaultsOf(cellar(".")), IsEmpty());
  EXPECT_THAT(FaultsOf(cellar("~")), ElementsAre("gate_blocked"));
  EXPECT_THAT(FaultsOf(cellar("X")), ElementsAre("gate_blocked"));
}

TEST(Check, FindsMonolithsBetweenZonesThatShareAGate) {
  v1::Map map = TwoZones({{{4, 4}, "P"}, {{4, 5}, "M"}, {{16, 4}, "P"}});
  EXPECT_THAT(FaultsOf(map), ElementsAre("unplanned_way"));
  AddLink(map, "teleport", 0, 1, {4, 4}, {16, 4});
  EXPECT_THAT(FaultsOf(map), ElementsAre("needless_monolith"));
  map.mutable_mlml()->mutable_graph()->mutable_edges(1)->set_network(1);
  EXPECT_THAT(CheckHomm3(map)->remarks(),
              Contains(HasSubstr("1 pair of zones that share a border")));
}

TEST(Check, AcceptsEveryWayThroughANetworkOfMonoliths) {
  v1::Map map = Sketch({"##0####1####2####3##", "....#....#....#.....", "P...#P...#P...#P....",
                        "M...#M...#M...#M...."});
  for (const int x : {5, 10, 15}) AddZone(map, {x, 0}, {19, 19});
  for (int zone = 0; zone < 4; ++zone) {
    const int next = (zone + 1) % 4;
    AddLink(map, "teleport", zone, next, {5 * zone, 2}, {5 * next, 2});
  }
  EXPECT_THAT(FaultsOf(map), IsEmpty());
}

TEST(Check, FindsSceneryThatWasEdited) {
  v1::Map map = Dressed(TwoZones());
  v1::Dressing::Scenery& palm = *map.mutable_dressing()->add_scenery();
  palm.set_sprite("AVLplm10.def");
  *palm.mutable_anchor() = ToPosition({5, 5});
  EXPECT_THAT(FaultsOf(map), ElementsAre("misplaced_scenery", "scenery_changes_ways"));
}

TEST(Check, TheTimetableFollowsTheStrongestGuardOnTheWay) {
  v1::Map map = TwoZones();
  ThingAt(map, {10, 2}).set_amount(GuardValueOnDay(12) / FindCreature(0)->ai_value);
  const v1::Report report = *CheckHomm3(map);
  EXPECT_EQ(FigureOf(report, 0, "level_1_day"), 1);
  EXPECT_EQ(FigureOf(report, 0, "level_2_day"), 12);
  EXPECT_EQ(FigureOf(report, 1, "enemy_day"), 12);
  EXPECT_EQ(FigureOf(report, 0, "level_1_loss"), 0);
  EXPECT_GT(FigureOf(report, 0, "level_2_loss"), 0.02);
  EXPECT_LT(FigureOf(report, 0, "level_2_loss"), 1);
}

TEST(Check, SaysWhoIsFavouredAndByHowMuch) {
  EXPECT_EQ(CheckHomm3(TwoZones())->remarks(0), "Nobody is favoured.");
  const v1::Report report = *CheckHomm3(TwoZones({{{13, 0}, "##w"}}));
  EXPECT_EQ(
      report.remarks(0),
      "Blue is slightly favoured, at 8% above the average; red is worst off, at 8% below it.");
  EXPECT_EQ(report.remarks(1), "Blue is 2 steps nearer to a sawmill than red (3 against 5).");
  EXPECT_EQ(report.remarks(2), "No player can reach an ore pit.");
  EXPECT_EQ(report.remarks(4), "Everyone is 16 steps from an enemy.");
}

TEST(Import, GivesTheSameFiguresAsBeforeExport) {
  const v1::Map map = Dressed(TwoZones({{{0, 5}, "b~~"}, {{0, 6}, "~~@"}, {{12, 3}, "===s"}}));
  const std::string file = ToH3m(map, {}).value();
  ASSERT_TRUE(LooksLikeH3m(file));
  const v1::Map imported = ImportH3m(file).value();
  const v1::Report before = *CheckHomm3(map);
  const v1::Report after = *CheckHomm3(imported);
  EXPECT_THAT(after.faults(), IsEmpty());
  EXPECT_EQ(after.title(), "Sketch");
  for (int i = 0; i < after.figures_size(); ++i) {
    EXPECT_EQ(after.figures(i).DebugString(), before.figures(i).DebugString());
  }
  for (const v1::Report::Figure& figure : after.per_player(1).figures()) {
    EXPECT_EQ(FigureOf(after, 1, figure.name()), FigureOf(before, 1, figure.name()));
  }
  EXPECT_EQ(*ToH3m(imported, {}), file);
}

TEST(Import, FindsFaultsOfTheFile) {
  World world = *LoadWorld(Dressed(TwoZones()));
  const std::string plain = *Gunzip(*WriteH3m(world));
  EXPECT_THAT(FaultsOf(*ImportH3m(plain)), IsEmpty());
  EXPECT_THAT(FaultsOf(*ImportH3m(plain + "x")), ElementsAre("bytes_left_over"));
  EXPECT_THAT(FaultsOf(*ImportH3m(plain.substr(0, plain.size() - 1))),
              ElementsAre("bytes_missing"));

  Template odd = *world.objects.back().shape;
  ++odd.subclass;
  world.objects.back().shape = &odd;
  world.objects.push_back({FindTemplate("AVLplm10.def"), {40, 0}});
  world.tiles[0].sprite = 79;
  world.tiles[1].road = 4;
  world.tiles[2].river = 5;
  world.players[0].main_town = Point{3, 0};
  EXPECT_THAT(FaultsOf(Imported(world)),
              ElementsAre("main_town", "outside_map", "river_sprite", "road_sprite",
                          "template_mismatch", "terrain_sprite"));
  world.players.clear();
  EXPECT_THAT(FaultsOf(Imported(world)), Contains("no_players"));
}

TEST(ToH3m, TheDescriptionHoldsACommandThatTheGameCanShow) {
  v1::Map map = Dressed(TwoZones());
  map.mutable_lml()->mutable_settings()->set_name("Złoto");
  v1::Recipe::Step& step = *map.mutable_recipe()->add_steps();
  step.set_stage("lml");
  step.set_seed(7);
  step.set_state(StepState(0, "lml", 7, 0));
  v1::Recipe::Option& name = *step.add_options();
  name.set_name("name");
  name.set_value("Złoto");
  const World world = ReadH3m(ToH3m(map, {}).value()).value();
  EXPECT_EQ(world.name, "Zloto");
  EXPECT_THAT(world.description, HasSubstr("mw-lml --name Zloto --seed 7"));

  name.set_value(std::string(300, 'a'));
  EXPECT_THAT(ReadH3m(ToH3m(map, {}).value())->description, HasSubstr("too long"));
}

Exported Export(const v1::Map& map, size_t position = 0) {
  return *ExportH3m({.maps = {&map, 1}, .path = "map.h3m", .position = position}, {});
}

TEST(ToH3m, NumbersTheNameAndPutsANamedHeroInTheTown) {
  v1::Map map = Dressed(TwoZones());
  map.mutable_lml()->mutable_settings()->set_name("Round {n}");
  map.mutable_lml()->mutable_settings()->mutable_players(1)->set_hero("crag-hack");
  const World world = *ReadH3m(Export(map, 3).bytes);
  EXPECT_EQ(world.name, "Round 3");
  EXPECT_EQ(world.players[1].hero, 102);
  EXPECT_EQ(std::ranges::count_if(world.objects,
                                  [](const Object& object) {
                                    return object.shape->def == "ah12_e.def" && object.owner == 1 &&
                                           object.at == Point{20, 0};
                                  }),
            1);
  EXPECT_THAT(FaultsOf(map), IsEmpty());
}

TEST(ToH3m, WritesAnImportedMapAnewAndSaysIfThatFails) {
  std::string plain = *WriteUnpacked(*LoadWorld(Dressed(TwoZones({}, {"X"}))));
  v1::Map map = *ImportH3m(plain);
  EXPECT_THAT(Export(map).missed, IsEmpty());
  map.mutable_h3m()->set_name("Sketcx");
  plain.replace(plain.find("Sketch"), 6, "Sketcx");
  EXPECT_EQ(Export(map).bytes, plain);

  plain[9] = 2;  // Means "has an underground", as the 1 that the writer gives does.
  const Exported odd = Export(*ImportH3m(plain));
  EXPECT_EQ(odd.bytes, plain);
  EXPECT_THAT(odd.missed.at(0).got, HasSubstr("offset 9"));
}

TEST(ToH3m, RefusesAMapThatIsNotDressed) {
  EXPECT_THAT(std::string(ToH3m(TwoZones(), {}).status().message()), HasSubstr("run mw-dress"));
}

}  // namespace
}  // namespace mapwright::homm3
