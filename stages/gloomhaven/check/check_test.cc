#include "stages/gloomhaven/check/check.h"

#include <gmock/gmock.h>

#include <set>

#include "proto/map.pb.h"
#include "stages/gloomhaven/model/faults.h"
#include "stages/gloomhaven/model/figures.h"
#include "stages/gloomhaven/model/layer.h"
#include "stages/gloomhaven/vgb/format.h"
#include "stages/gloomhaven/vgb/testing.h"
#include "stages/gloomhaven/vgb/vgb.h"

namespace mapwright::gloomhaven {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

std::set<std::string> FaultsIn(const Scenario& scenario) {
  const Board board(scenario.layout);
  std::set<std::string> kinds;
  for (const Fault& fault : FindFaults(scenario, Setup(board, scenario.pieces))) {
    kinds.insert(fault.kind);
  }
  return kinds;
}

std::set<std::string> FaultsOf(const File& file) {
  const absl::StatusOr<Scenario> scenario = ReadVgb(file.Text());
  if (!scenario.ok()) return {scenario.status().ToString()};
  return FaultsIn(*scenario);
}

TEST(Figures, OfTwoRooms) {
  const File file = {.overlays = Obstacle("pillar", "[1,2]") + Obstacle("pillar", "[4,2]") +
                                 Obstacle("crate", "[0,0]"),
                     .monsters = Figure("cave-bear", 2, 1, "none")};
  const Scenario scenario = *ReadVgb(file.Text());
  const Board board(scenario.layout);
  const Figures figures = Measure(gloomhaven::Setup(board, scenario.pieces));
  EXPECT_EQ(figures.rooms, 2);
  EXPECT_EQ(figures.hexes, 32 + 28 + 1);
  EXPECT_THAT(board.footprint(), ElementsAre(388, 192));
  EXPECT_EQ(figures.obstacle_symmetry, 2.0 / 3);
  EXPECT_EQ(figures.parties[0].difficulty, 1);
  EXPECT_EQ(figures.parties[1].difficulty, 3);
  EXPECT_EQ(figures.parties[2].difficulty, 6);
  EXPECT_EQ(figures.parties[0].start_to_monster, 12);
  EXPECT_EQ(figures.parties[2].start_to_monster, 9);
  EXPECT_EQ(InterlockedShare(board), 1);
}

TEST(Check, FindsFaultsInTheCardboard) {
  EXPECT_THAT(FaultsOf({}), IsEmpty());
  EXPECT_THAT(FaultsOf({.cellar = "l1b"}), ElementsAre("tab-clash", "tile-reused"));
  // Half a turn of the symmetric hall brings its other tab to this door.
  EXPECT_THAT(FaultsOf({.door = R"("room1X": 1, "room1Y": 7, "room2X": 2, "room2Y": -1)"}),
              IsEmpty());
  EXPECT_THAT(FaultsOf({.door = R"("room1X": 0, "room1Y": 7, "room2X": 2, "room2Y": -1)"}),
              ElementsAre("tab-clash"));
  EXPECT_THAT(FaultsOf({.door = R"("room1X": 2, "room1Y": 6, "room2X": 2, "room2Y": -1)"}),
              testing::IsSupersetOf({"door", "tile-overlap"}));
  EXPECT_THAT(FaultsOf({.door = R"("room1X": 2, "room1Y": 9, "room2X": 2, "room2Y": -1)"}),
              ElementsAre("door", "goal", "unreachable"));
}

TEST(Check, FindsFaultsInThePieces) {
  EXPECT_THAT(FaultsOf({.starts = 3}), ElementsAre("starts"));
  EXPECT_THAT(FaultsOf({.overlays = Obstacle("pillar", "[9,2]")}), ElementsAre("off-board"));
  EXPECT_THAT(FaultsOf({.overlays = Obstacle("table", "[0,2]")}), ElementsAre("overlay-shape"));
  EXPECT_THAT(FaultsOf({.overlays = Obstacle("table", "[1,2],[0,2]")}), ElementsAre("drawn-askew"));
  EXPECT_THAT(FaultsOf({.overlays = Obstacle("table", "[2,0],[3,0]")}),
              ElementsAre("goal", "unreachable"));
  EXPECT_THAT(FaultsOf({.overlays = Obstacle("fountain", "[0,0]") + Obstacle("fountain", "[5,0]")}),
              ElementsAre("overlay-unproven"));
  EXPECT_THAT(FaultsOf({.overlays = Piece(R"("type": "treasure", "subType": "coin", "amount": 51)",
                                          "[0,0]")}),
              ElementsAre("overlay-count"));
  EXPECT_THAT(FaultsOf({.monsters = Figure("ooze", 2, 4)}), ElementsAre("stacked"));
  EXPECT_THAT(FaultsOf({.monsters = Figure("ooze", 2, -4)}), ElementsAre("lost-in-vgb"));
  EXPECT_THAT(FaultsOf({.monsters = Figure("valrath-savage", 0, 0)}), ElementsAre("not-in-box"));
  std::string pack;
  for (int x = 0; x < 6; ++x) pack += Figure("hound", x, 2);
  EXPECT_THAT(FaultsOf({.monsters = pack}), ElementsAre("standees"));
}

TEST(Check, VerifiesEachGoal) {
  const std::string boss = R"("kind": "boss")";
  EXPECT_THAT(FaultsOf({.goal = boss}), ElementsAre("goal"));
  EXPECT_THAT(FaultsOf({.goal = boss, .monsters = Figure("captain-of-the-guard", 3, 4)}),
              IsEmpty());
  EXPECT_THAT(FaultsOf({.goal = boss, .monsters = Figure("captain-of-the-guard", 3, 4, "none")}),
              ElementsAre("goal"));
  for (const char* needy : {"bandit-commander", "the-gloom", "merciless-overseer"}) {
    EXPECT_THAT(FaultsOf({.goal = boss,
                          .monsters = Figure(needy, 3, 4),
                          .summoned = R"("living-bones", "vermling-scout")"}),
                ElementsAre("boss-room"));
  }

  const std::string loot = R"("kind": "loot")";
  const std::string chest =
      Piece(R"("type": "treasure", "subType": "chest", "id": "goal")", "[0,0]");
  EXPECT_THAT(FaultsOf({.goal = loot}), ElementsAre("goal"));
  EXPECT_THAT(FaultsOf({.goal = loot, .overlays = chest}), IsEmpty());

  const std::string escape = R"("kind": "escape")";
  std::string exits;
  for (int x = 0; x < 4; ++x) {
    EXPECT_THAT(FaultsOf({.goal = escape, .overlays = exits}), ElementsAre("goal"));
    exits += Piece(R"("type": "token", "value": "E")", Cat("[", x, ",3]"));
  }
  EXPECT_THAT(FaultsOf({.goal = escape, .overlays = exits}), IsEmpty());
  EXPECT_THAT(FaultsOf({.goal = escape, .overlays = exits + Obstacle("pillar", "[0,3]")}),
              ElementsAre("goal"));

  EXPECT_THAT(FaultsOf({.goal = R"("kind": "survive", "rounds": 16)"}), IsEmpty());
  EXPECT_THAT(FaultsOf({.goal = R"("kind": "survive", "rounds": 17)"}), ElementsAre("goal"));
}

// `count` elites for four players, of two types, on two rows of the cellar.
std::string Elites(int count) {
  std::string figures;
  for (int i = 0; i < count; ++i)
    figures += Figure(i < 5 ? "ooze" : "giant-viper", i % 5, 1 + i / 5);
  return figures;
}

TEST(Check, CountsGoldStandsForRoomsThatAreOpenTogether) {
  EXPECT_THAT(FaultsOf({.monsters = Elites(7)}), IsEmpty());
  EXPECT_THAT(FaultsOf({.monsters = Elites(8)}), ElementsAre("gold-stands"));
  Scenario scenario = *ReadVgb(File{.monsters = Elites(7)}.Text());
  Monster in_the_hall = scenario.pieces.monsters[0];
  in_the_hall.tile = 0;
  in_the_hall.hex = scenario.layout.tiles[0].ToTable(HexAt(2, 4));
  scenario.pieces.monsters.push_back(in_the_hall);
  EXPECT_THAT(FaultsIn(scenario), IsEmpty());
  scenario.rules = {
      {"Alarm", "", 0, true, {{.kind = Effect::kOpenDoor, .tiles = {0, 1}, .round = 2}}}};
  EXPECT_THAT(FaultsIn(scenario), ElementsAre("gold-stands"));
}

Scenario Tiles(const std::vector<std::tuple<const char*, Hex, int>>& tiles) {
  Scenario scenario;
  for (const auto& [side, origin, turns] : tiles) {
    scenario.layout.tiles.push_back({IndexOf(TheBox().sides, side), origin, turns});
  }
  return scenario;
}

TEST(Check, FindsCornersThatCollideThoughNoHexDoes) {
  EXPECT_THAT(FaultsIn(Tiles({{"a1a", HexAt(6, 4), 0}, {"d1a", HexAt(1, 2), 0}})),
              testing::AllOf(Contains("corner-overlap"), testing::Not(Contains("tile-overlap"))));
  EXPECT_THAT(FaultsIn(Tiles({{"a1a", HexAt(6, 4), 0}, {"d1a", HexAt(21, 2), 0}})),
              ElementsAre("starts"));
}

TEST(Check, FindsAPieceOnAPhantomHex) {
  // J1a's hex (0, 0) is far from its floor, and here is the floor of the other tile.
  Scenario scenario = Tiles({{"j1a", {}, 0}, {"b1a", HexAt(0, -2), 0}});
  scenario.pieces.overlays = {{.kind = TheBox().coin, .hexes = {{0, 0}}, .tile = 1}};
  EXPECT_THAT(FaultsIn(scenario), Contains("phantom-hex"));
  scenario.pieces.overlays[0].hexes = {{1, 0}};
  EXPECT_THAT(FaultsIn(scenario), testing::Not(Contains("phantom-hex")));
}

TEST(Check, MeasuresTheWholeRoute) {
  // Three halls of 7 rows to the north of the start, and three to the south.
  Scenario scenario = Tiles({{"l1a", HexAt(0, -24), 0},
                             {"l2a", HexAt(0, -16), 0},
                             {"l3a", HexAt(0, -8), 0},
                             {"m1a", HexAt(0, 0), 0},
                             {"n1a", HexAt(0, 8), 0},
                             {"f1a", HexAt(1, 16), 0}});
  scenario.goal.kind = Goal::kKillAll;
  for (int tile = 0; tile < 5; ++tile) {
    scenario.Add({IndexOf(TheBox().overlays, "door/stone"),
                  {HexAt(2, 8 * tile - 17)},
                  tile,
                  TileBit(tile) | TileBit(tile + 1)});
  }
  scenario.Add({TheBox().start, {HexAt(2, 0)}, 3});
  const int hound = IndexOf(TheBox().monsters, "hound");
  scenario.pieces.monsters = {{hound, HexAt(2, -24), 0, {kNormal, kNormal, kNormal}}};
  EXPECT_THAT(FaultsIn(scenario), testing::Not(Contains(testing::AnyOf("route", "goal"))));
  scenario.pieces.monsters.push_back({hound, HexAt(2, 24), 5, {kNormal, kNormal, kNormal}});
  EXPECT_THAT(FaultsIn(scenario),
              testing::AllOf(Contains("route"), testing::Not(Contains("goal"))));
}

TEST(Check, WantsASummonedTypeListedUnlessEveryPartyMeetsIt) {
  const std::string cultist = Figure("cultist", 0, 2);
  EXPECT_THAT(FaultsOf({.monsters = cultist + Figure("living-bones", 1, 2)}), IsEmpty());
  File file = {.monsters = cultist + Figure("living-bones", 1, 2, "none")};
  EXPECT_THAT(FaultsOf(file), ElementsAre("unlisted-summon"));
  EXPECT_THAT(FaultsIn(*ReadVgb(*WriteVgb(*ReadVgb(file.Text()), ""))), IsEmpty());
}

std::string Saying(const std::string& text) {
  return Cat(R"({"name": "Rule", "text": ")", text, "\"}");
}

TEST(Check, FindsRulesThatDoNothingOrCannotBeFollowed) {
  const std::string dark = Saying("Dark becomes strong at the start of each odd round.");
  EXPECT_THAT(FaultsOf({.rules = dark}), ElementsAre("idle-rule"));
  EXPECT_THAT(FaultsOf({.monsters = Figure("night-demon", 0, 2, "none"), .rules = dark}),
              ElementsAre("idle-rule"));
  EXPECT_THAT(FaultsOf({.monsters = Figure("night-demon", 0, 2), .rules = dark}), IsEmpty());
  EXPECT_THAT(FaultsOf({.rules = Saying("Every trap gives Immobilize.")}),
              ElementsAre("idle-rule"));

  const auto curses = [](const char* count) {
    return Saying(Cat("Each character shuffles ", count, " Curse cards in as a scenario effect."));
  };
  EXPECT_THAT(FaultsOf({.rules = curses("two")}), IsEmpty());
  EXPECT_THAT(FaultsOf({.rules = curses("three")}), ElementsAre("rule-supply"));

  const std::string doors =
      Saying("At the end of every second round, open the closed door nearest.");
  EXPECT_THAT(FaultsOf({.goal = R"("kind": "survive", "rounds": 3)", .rules = doors}),
              ElementsAre("wording"));
  EXPECT_THAT(FaultsOf({.goal = R"("kind": "survive", "rounds": 2)", .rules = doors}),
              ElementsAre("idle-rule", "wording"));
}

TEST(Check, AFaultOfWordingIsARemark) {
  const File file = {.rules = Saying("Every character begins with Poison.")};
  const v1::Report report = *CheckScenario(*ImportVgb(file.Text()));
  EXPECT_THAT(report.faults(), IsEmpty());
  EXPECT_THAT(report.remarks(0), HasSubstr("as a scenario effect"));
}

TEST(Check, FindsAFileThatIsTooLargeForVgb) {
  const Scenario padded = *ReadVgb(File().Text() + std::string(kVgbMessageLimit, ' '));
  EXPECT_THAT(FaultsIn(padded), ElementsAre("too-large"));
  v1::Map map = *ImportVgb(File().Text());
  map.mutable_scenario()->set_introduction(std::string(kVgbMessageLimit, 'a'));
  EXPECT_EQ(CheckScenario(map)->faults(0).kind(), "too-large");
}

TEST(Check, WarningsAreRemarks) {
  const File file = {.overlays = Obstacle("table", "[1,2],[0,2]")};
  const v1::Report report = *CheckScenario(*ImportVgb(file.Text()));
  EXPECT_THAT(report.faults(), IsEmpty());
  EXPECT_THAT(report.remarks(0), HasSubstr("the table at I1b (1, 2) does not run default"));
}

TEST(Layer, RefusesValuesOutOfRange) {
  const v1::Scenario sound = ImportVgb(File().Text())->scenario();
  const auto refuses = [&](void (*spoil)(v1::Scenario&)) {
    v1::Scenario layer = sound;
    spoil(layer);
    return absl::IsInvalidArgument(FromLayer(layer).status());
  };
  EXPECT_FALSE(refuses([](v1::Scenario&) {}));
  EXPECT_TRUE(refuses([](v1::Scenario& layer) { layer.clear_tiles(); }));
  EXPECT_TRUE(refuses([](v1::Scenario& layer) { layer.mutable_tiles(0)->set_turns(6); }));
  EXPECT_TRUE(refuses([](v1::Scenario& layer) { layer.mutable_monsters(0)->set_tile(2); }));
  EXPECT_TRUE(refuses([](v1::Scenario& layer) { layer.mutable_overlays(0)->add_joins(-1); }));
  EXPECT_TRUE(refuses([](v1::Scenario& layer) { layer.mutable_overlays(0)->set_name("moat"); }));
  EXPECT_TRUE(
      refuses([](v1::Scenario& layer) { layer.mutable_tiles(1)->mutable_origin()->set_x(301); }));
}

}  // namespace
}  // namespace mapwright::gloomhaven
