// Reading, writing and checking scenarios.
#include "stages/gloomhaven/check/check.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_replace.h>
#include <gmock/gmock.h>

#include <set>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/gloomhaven/model/faults.h"
#include "stages/gloomhaven/model/figures.h"
#include "stages/gloomhaven/model/layer.h"
#include "stages/gloomhaven/vgb/format.h"
#include "stages/gloomhaven/vgb/vgb.h"

namespace mapwright::gloomhaven {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

std::string Piece(const std::string& ref, const std::string& cells,
                  const std::string& direction = "default") {
  return Cat(R"({"ref": {)", ref, R"(}, "direction": ")", direction, R"(", "cells": [)", cells,
             "]},");
}
std::string Obstacle(const std::string& kind, const std::string& cells) {
  return Piece(Cat(R"("type": "obstacle", "subType": ")", kind, "\""), cells);
}
std::string Figure(const std::string& type, int x, int y, const std::string& two = "normal") {
  return Cat(R"({"monster": ")", type, R"(", "initialX": )", x, R"(, "initialY": )", y,
             R"(, "twoPlayer": ")", two, R"(", "threePlayer": "normal", "fourPlayer": "elite"},)");
}

// A hall with four starts, and below it, through a door, a cellar with a hound.
struct File {
  std::string goal = R"("kind": "kill-all")";
  std::string cellar = "i1b";
  std::string door = R"("room1X": 2, "room1Y": 7, "room2X": 2, "room2Y": -1)";
  std::string overlays = {};  // Of the cellar.
  std::string monsters = {};
  int starts = 4;

  std::string Text() const {
    std::string hall;
    for (int x = 0; x < starts; ++x)
      hall += Piece(R"("type": "starting-location")", Cat("[", x, ",0]"));
    return absl::StrReplaceAll(
        Cat(R"({"id": 4, "title": "Kennel", "angle": 0, "additionalMonsters": [],
          "mapwright": {"goal": {)",
            goal, R"(}},
          "mapTileData": {"ref": "l1a", "turns": 0, "monsters": [], "overlays": [)",
            hall, R"(],
            "doors": [{"subType": "stone", "direction": "default", )",
            door, R"(,
              "mapTileData": {"ref": ")",
            cellar, R"(", "turns": 0, "doors": [],
                "overlays": [)",
            overlays, R"(], "monsters": [)", Figure("hound", 2, 4), monsters, "]}}]}}"),
        {{",]", "]"}});
  }
};

std::set<std::string> FaultsOf(const File& file) {
  const absl::StatusOr<Scenario> scenario = ReadVgb(file.Text());
  if (!scenario.ok()) return {scenario.status().ToString()};
  const Board board(scenario->layout);
  std::set<std::string> kinds;
  for (const Fault& fault : FindFaults(*scenario, Setup(board, scenario->pieces))) {
    kinds.insert(fault.kind);
  }
  return kinds;
}

std::string ErrorOf(const std::string& text) {
  return std::string(ReadVgb(text).status().message());
}

TEST(Hex, TurnsAndMirrorsKeepDistances) {
  EXPECT_EQ(Turned({1, 0}, 1), (Hex{0, 1}));
  EXPECT_EQ(HexAt(0, -1), (Hex{1, -1}));
  for (int i = 0; i < 6; ++i) {
    const Hex hex = HexAt(3 - 2 * i, i - 3);
    EXPECT_EQ(HexColumn(hex), 3 - 2 * i);
    EXPECT_EQ(Turned(Turned(hex, i), -i), hex);
    EXPECT_EQ(HexMirror{i}(HexMirror{i}(hex)), hex);
    EXPECT_EQ(HexDistance(HexMirror{i}(hex), {}), HexDistance(hex, {}));
  }
}

TEST(Box, HasThirtyTilesAndItsStandees) {
  std::set<int> cardboard;
  for (const Side& side : TheBox().sides) {
    if (side.cardboard >= 0) cardboard.insert(side.cardboard);
  }
  EXPECT_EQ(cardboard.size(), 30);
  int standees = 0;
  std::set<std::string> codes;
  for (const MonsterType& type : TheBox().monsters) {
    standees += type.standees;
    EXPECT_TRUE(codes.insert(type.code).second) << type.name;
    EXPECT_FALSE(Holds(type.summons, -1)) << type.name;
  }
  EXPECT_EQ(standees, 236);
  EXPECT_LE(codes.size(), kMaxMonsterTypes);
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
  EXPECT_THAT(FaultsOf({.goal = boss, .monsters = Figure("jekserah", 3, 4)}), IsEmpty());
  EXPECT_THAT(FaultsOf({.goal = boss, .monsters = Figure("jekserah", 3, 4, "none")}),
              ElementsAre("goal"));
  for (const char* needy : {"bandit-commander", "the-gloom"}) {
    EXPECT_THAT(FaultsOf({.goal = boss, .monsters = Figure(needy, 3, 4)}),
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

TEST(Check, WarningsAreRemarks) {
  const File file = {.overlays = Obstacle("table", "[1,2],[0,2]")};
  const v1::Report report = *CheckScenario(*ImportVgb(file.Text()));
  EXPECT_THAT(report.faults(), IsEmpty());
  EXPECT_THAT(report.remarks(0), HasSubstr("the table at I1b (1, 2) does not run default"));
}

TEST(Import, GivesAGraphOfRooms) {
  const v1::Graph graph = ImportVgb(File().Text())->scenario().graph();
  ASSERT_EQ(graph.nodes_size(), 2);
  EXPECT_TRUE(graph.nodes(0).start());
  EXPECT_EQ(graph.nodes(1).features(0).value(), "Hound");
  EXPECT_EQ(graph.nodes(1).level(), 2);
  EXPECT_EQ(graph.edges_size(), 1);
}

TEST(Import, ReadsFilesAsPeopleSaveThem) {
  const std::string clean = File{.overlays = Obstacle("pillar", "[1,2]")}.Text();
  std::string utf16 = "\xFF\xFE";
  for (const char c : clean) utf16 += {c, '\0'};
  for (const std::string& saved :
       {"\xEF\xBB\xBF" + clean, utf16, absl::StrReplaceAll(clean, {{"\n", "\r\n"}}),
        absl::StrReplaceAll(absl::AsciiStrToUpper(clean), {{"KENNEL", "Kennel"}})}) {
    EXPECT_TRUE(LooksLikeVgb(saved));
    const absl::StatusOr<v1::Map> map = ImportVgb(saved);
    ASSERT_TRUE(map.ok()) << map.status();
    EXPECT_EQ(map->DebugString(), ImportVgb(clean)->DebugString());
  }
  EXPECT_FALSE(LooksLikeVgb(R"({"maps": []})"));
  EXPECT_FALSE(LooksLikeVgb("\x1F\x8B{"));
}

TEST(Import, SaysWhereAFileIsWrong) {
  EXPECT_THAT(ErrorOf("{\n \"id\": 1,\n \"title\" 2}"),
              HasSubstr("malformed JSON at line 3, column 10"));
  EXPECT_EQ(ErrorOf(File{.monsters = Figure("bandit-gaurd", 0, 0)}.Text()),
            "$.mapTileData.doors[0].mapTileData.monsters[1].monster: unknown monster "
            "\"bandit-gaurd\"; did you mean bandit-guard?");
  EXPECT_THAT(ErrorOf(File{.monsters = Figure("ooze", 1 << 30, 0)}.Text()),
              HasSubstr("from -90 to 90"));
  EXPECT_THAT(ErrorOf(std::string(100000, '[') + std::string(100000, ']')), HasSubstr("\"id\""));
  const std::string whole = File().Text();
  for (size_t size = 0; size < whole.size(); size += 37) {
    EXPECT_THAT(ErrorOf(whole.substr(0, size)), HasSubstr("malformed JSON"));
  }
}

TEST(Export, KeepsTextAsText) {
  Scenario scenario = *ReadVgb(File().Text());
  scenario.title = "\"Ærø\" <&>\n\\";
  EXPECT_EQ(ReadVgb(*WriteVgb(scenario, ""))->title, scenario.title);
}

TEST(Export, ReachesATileThatOwnsItsOnlyDoor) {
  Scenario scenario = *ReadVgb(File().Text());
  scenario.layout.links[0].tile = 1;
  EXPECT_EQ(ReadVgb(*WriteVgb(scenario, ""))->layout.tiles, scenario.layout.tiles);
  scenario.layout.links.clear();
  EXPECT_THAT(WriteVgb(scenario, "").status().ToString(), HasSubstr("joins tile I1b to L1a"));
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
