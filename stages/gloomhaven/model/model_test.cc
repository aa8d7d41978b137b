#include <gmock/gmock.h>

#include <set>

#include "stages/gloomhaven/model/board.h"
#include "stages/gloomhaven/model/rule_words.h"

namespace mapwright::gloomhaven {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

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

Tile Laid(const char* side, Hex origin = {}, int turns = 0) {
  return {IndexOf(TheBox().sides, side), origin, turns};
}

TEST(Outline, HoldsEveryFloorHexInEveryTurn) {
  for (const Side& side : TheBox().sides) {
    for (int turns = 0; turns < 6 && side.cardboard >= 0; ++turns) {
      const Outline& outline = side.Turned(turns);
      for (const Hex hex : outline.floor) {
        Outline lone;
        lone.parts.emplace_back().Add(hex);
        EXPECT_GE(outline.OverlapMillimetres(lone, {}), 16) << side.name << " " << turns;
      }
    }
  }
}

TEST(Outline, TilesThatMeetDoNotOverlap) {
  EXPECT_EQ(Laid("l1a").Overlap(Laid("i1b", HexAt(0, 8))), 0);
  EXPECT_EQ(Laid("l1a").Overlap(Laid("i1b", HexAt(0, 7))), 28);
  // A tile can lie in the angle of an H.
  EXPECT_EQ(Laid("h1a").Overlap(Laid("b1a", HexAt(5, 3))), 0);
}

TEST(Board, ALoneTileHasItsMirrorsInAnyTurn) {
  for (int turns = 0; turns < 6; ++turns) {
    const Tile tile = Laid("k1a", {3, -2}, turns);
    const Board board({{tile}, {}});
    ASSERT_EQ(board.rooms()[0].mirrors.size(), 1);
    for (int cell = 0; cell < board.size(); ++cell) {
      EXPECT_TRUE(tile.HasFloor(board.rooms()[0].mirrors[0](board.hex(cell))));
    }
  }
}

std::vector<Effect> EffectsOf(const char* text, const char* name = "") {
  Scenario scenario;
  scenario.rules = {{name, text}};
  ReadEffectsFromWords(scenario);
  return scenario.rules[0].effects;
}

TEST(RuleWords, GiveTheEffectsOfStoredRules) {
  EXPECT_THAT(EffectsOf("Every character begins with Wound."),
              ElementsAre(Effect{.kind = Effect::kStartCondition, .condition = Condition::kWound}));
  EXPECT_THAT(EffectsOf("Each character shuffles three -1 cards into their modifier deck."),
              ElementsAre(Effect{.kind = Effect::kAddCards, .card = Card::kMinusOne, .amount = 3}));
  EXPECT_THAT(
      EffectsOf(
          "Ice becomes strong at the start of odd rounds, and Air at the start of even ones."),
      ElementsAre(
          Effect{.kind = Effect::kInfuse, .element = Element::kIce, .round = 1, .period = 2},
          Effect{.kind = Effect::kInfuse, .element = Element::kAir, .round = 2, .period = 2}));
  const int bear = IndexOf(TheBox().overlays, "trap/bear");
  EXPECT_THAT(
      EffectsOf("They deal half the scenario level's trap damage, rounded up, and give Stun.",
                "Bear traps"),
      ElementsAre(
          Effect{.kind = Effect::kTrapDamage, .overlay = bear, .amount = 50},
          Effect{.kind = Effect::kTrapCondition, .condition = Condition::kStun, .overlay = bear}));
  EXPECT_THAT(EffectsOf("The floor is lava."), IsEmpty());
}

}  // namespace
}  // namespace mapwright::gloomhaven
