#include "stages/gloomhaven/combat/focus.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <set>
#include <string>

#include "stages/core/lists.h"
#include "stages/gloomhaven/combat/move_cases.h"

namespace mapwright::gloomhaven::combat {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

// Hexes stand at every second column. M is the monster, m its ally, a digit an enemy with that
// initiative, # an obstacle, ^ a trap, ~ difficult terrain, and a space a wall. A lower-case letter
// from a to e names an empty hex. Gives each result as the hex's name and the enemies attacked.
std::set<std::string> Results(const std::vector<std::string>& rows, int move, Strike strike,
                              Gait gait = Gait::kWalk) {
  std::vector<Hex> hexes;
  std::string symbols;
  for (int row = 0; row < Count(rows); ++row) {
    for (int column = row % 2; column < Count(rows[row]); column += 2) {
      if (rows[row][column] == ' ') continue;
      hexes.push_back(HexAt(column / 2, row));
      symbols += rows[row][column];
    }
  }
  std::vector<Field::Cell> cells;
  std::vector<Field::Wall> walls;
  std::vector<Ground> ground;
  std::vector<Enemy> enemies;
  for (int cell = 0; cell < Count(hexes); ++cell) {
    cells.push_back({hexes[cell]});
    for (int direction = 0; direction < 6; ++direction) {
      const int next = PlaceOf(hexes, hexes[cell] + kHexSteps[direction]);
      cells[cell].next[direction] = next < Count(hexes) ? next : kNoCell;
      if (next == Count(hexes)) walls.push_back({hexes[cell], direction});
    }
    const char symbol = symbols[cell];
    const bool enemy = symbol >= '0' && symbol <= '9';
    if (enemy) enemies.push_back({cell, symbol - '0'});
    ground.push_back((enemy ? kPartyHere : 0) | (symbol == 'm' ? kMonsterHere : 0) |
                     (symbol == '#' ? kObstacle : 0) | (symbol == '^' ? kTrap : 0) |
                     (symbol == '~' ? kDifficult : 0));
  }
  const Field field(cells, walls, {});
  Focus focus(field);
  std::set<std::string> results;
  for (const Move& result :
       focus.Moves(ground, {PlaceOf(symbols, 'M'), move, gait}, strike, enemies)) {
    std::string text(1, symbols[result.to]);
    for (const int enemy : Each{result.targets}) text += symbols[enemies[enemy].cell];
    results.insert(text);
  }
  return results;
}

TEST(Focus, TheEarlierOfTwoEquallyNearEnemies) {
  EXPECT_THAT(Results({". . . . . . .",  //
                       " 7 a M b 3 .",   //
                       ". . . . . . ."},
                      1, {}),
              ElementsAre("b3"));
}

TEST(Focus, AnyWayWithoutATrapComesFirst) {
  const std::vector<std::string> trapped = {"^ ^ # # . . . .",  //
                                            " 1 ^ M a . . 9",   //
                                            "^ ^ # # . . . ."};
  EXPECT_THAT(Results(trapped, 1, {}), ElementsAre("a"));
  EXPECT_THAT(Results(trapped, 1, {}, Gait::kFly), ElementsAre("^1"));
}

TEST(Focus, AnArcherStepsBackUnlessMuddled) {
  const std::vector<std::string> rows = {"# # # . .",  //
                                         " a M 1 .",   //
                                         "# # # . ."};
  EXPECT_THAT(Results(rows, 1, {.range = 3}), ElementsAre("a1"));
  EXPECT_THAT(Results(rows, 1, {.range = 3, .muddled = true}), ElementsAre("M1"));
  EXPECT_THAT(Results(rows, 1, {.range = 3, .targets = 0}), ElementsAre("M"));
}

TEST(Focus, ItMovesToHitMore) {
  const std::vector<std::string> rows = {". . . 2 .",  //
                                         " M 1 a .",   //
                                         ". b . . ."};
  EXPECT_THAT(Results(rows, 1, {.targets = 2}), ElementsAre("M1"));
  EXPECT_THAT(Results(rows, 2, {.targets = 2}), ElementsAre(".21"));
}

TEST(Focus, ItStaysWithNoEnemyOrNoHexToAttackFrom) {
  EXPECT_THAT(Results({"M . .", " . . ."}, 3, {}), ElementsAre("M"));
  EXPECT_THAT(Results({"M . m 1", " . . m m"}, 3, {}), ElementsAre("M"));
}

constexpr char kCase[] = R"({"cases": [{"id": 7, "monster": [2, 2], "move": 2, "range": 0,
  "targets": 1, "enemies": [[5, 2, 10]], "hazards": [[3, 2]], "difficult": [[3, 1]],
  "answers": [{"to": [3, 3], "attacks": []}]}]})";

TEST(MoveCases, AHazardIsAvoidedLikeATrap) {
  const auto report = RunMoveCases(kCase);
  ASSERT_TRUE(report.ok()) << report.status();
  EXPECT_EQ(report->cases, 1);
  EXPECT_THAT(report->mismatches, IsEmpty());
  std::string harmless = kCase;
  harmless.replace(harmless.find("hazards"), 7, "unknown");
  EXPECT_THAT(RunMoveCases("\xEF\xBB\xBF" + harmless)->mismatches,
              ElementsAre("case 7: expected [3, 3]; got [4, 2] attacking [5, 2]"));
}

TEST(MoveCases, ErrorsNameTheCaseAndTheField) {
  std::string text = kCase;
  text.replace(text.find("[3, 2]"), 6, "[3, 9]");
  EXPECT_THAT(std::string(RunMoveCases(text).status().message()),
              HasSubstr("case 7: \"hazards\" has [3, 9], which is off the board"));
  EXPECT_FALSE(RunMoveCases("{").ok());
  EXPECT_FALSE(RunMoveCases("[3]").ok());
}

}  // namespace
}  // namespace mapwright::gloomhaven::combat
