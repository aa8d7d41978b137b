#include "stages/dungeon/simulator/simulator.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "stages/dungeon/simulator/survival.h"
#include "stages/dungeon/simulator/tally.h"
#include "stages/geometry/search.h"

namespace mapwright::dungeon {
namespace {

enum Strategy : uint8_t { kHunt, kLoot, kSafeLoot, kDrink, kSafeDrink, kLeave, kSafeLeave };

// In the symbols of a Level, with `^` for a trap, and `k` for the key to every `+`.
Board BoardFromSymbols(const Grid<char>& symbols) {
  Floor floor;
  floor.tiles = Grid<Tile>(symbols.shape());
  floor.locks = {"iron key"};
  for (int cell = 0; cell < symbols.size(); ++cell) {
    floor.tiles[cell] = static_cast<Tile>((std::string(kLevelSymbols) + "^k").find(symbols[cell]));
    if (symbols[cell] == '+') floor.doors.push_back({.cell = cell, .lock = 1});
    if (symbols[cell] == 'k') floor.items.push_back({.thing = Tile::kKey, .cell = cell, .lock = 1});
  }
  return Board(floor);
}

Board BoardFrom(std::initializer_list<std::string_view> rows) {
  return BoardFromSymbols(GridFromText(rows));
}

// Follows the first of `strategies` that has a target.
Controller Preferring(const std::vector<Strategy>& strategies) {
  Controller controller;
  for (int i = 0; i < Count(strategies); ++i) controller.perceptrons[strategies[i]].bias = 9 - i;
  return controller;
}

Grid<char> RandomSymbols(Shape shape, std::string_view bag, Random& random) {
  Grid<char> symbols(shape);
  for (char& symbol : symbols) symbol = random.Pick(bag);
  symbols[0] = 'E';
  symbols[symbols.size() - 1] = 'X';
  return symbols;
}

TEST(Rules, AMonsterDealsFiveToFourteenAndDies) {
  Simulator simulator(BoardFrom({"EmX"}));
  Random dice(1);
  std::set<int> seen;
  Tally damage;
  for (int run = 0; run < 2000; ++run) {
    const Outcome outcome = simulator.Play(Preferring({kLeave}), &dice);
    ASSERT_EQ(outcome.haul.monsters, 1);
    seen.insert(outcome.damage);
    damage.Add(outcome.damage);
  }
  EXPECT_THAT(seen, testing::ElementsAre(5, 6, 7, 8, 9, 10, 11, 12, 13, 14));
  EXPECT_NEAR(damage.mean(), 9.5, 0.2);
  EXPECT_NEAR(damage.Deviation(), 2.87, 0.1);
}

TEST(Rules, APotionHealsTenButNotPastForty) {
  EXPECT_EQ(Simulator(BoardFrom({"EmpX"})).Play(Preferring({kLeave}), kWorstDice).hit_points, 36);
  EXPECT_EQ(Simulator(BoardFrom({"EpmX"})).Play(Preferring({kLeave}), kWorstDice).hit_points, 26);
}

TEST(Rules, TheHeroDiesAtZeroAndTakesItsKillerAlong) {
  const Outcome outcome = Simulator(BoardFrom({"EmmmmX"})).Play(Preferring({kLeave}), kWorstDice);
  EXPECT_EQ(outcome.ending, Ending::kDeath);
  EXPECT_EQ(outcome.haul.monsters, 3);
  EXPECT_EQ(outcome.damage, 40);
}

TEST(Rules, ABossIsAKillAndATrapIsNot) {
  const Outcome outcome = Simulator(BoardFrom({"EB^X"})).Play(Preferring({kLeave}), kWorstDice);
  EXPECT_EQ(outcome.haul.monsters, 1);
  EXPECT_EQ(outcome.damage, 28 + 7);
}

TEST(Rules, NoWayLeadsAcrossTheExit) {
  const Outcome outcome =
      Simulator(BoardFrom({"E.Xr"})).Play(Preferring({kLoot, kLeave}), kWorstDice);
  EXPECT_EQ(outcome.ending, Ending::kExit);
  EXPECT_EQ(outcome.haul.treasures, 0);
}

TEST(Simulator, ASafeStrategyGoesRoundAndABoldOneThrough) {
  Simulator simulator(BoardFrom({"EmX",  //
                                 "..."}));
  std::string safe;
  std::string bold;
  simulator.Play(Preferring({kSafeLeave}), kWorstDice, &safe);
  simulator.Play(Preferring({kLeave}), kWorstDice, &bold);
  EXPECT_EQ(safe, "seen");
  EXPECT_EQ(bold, "ee");
}

TEST(Simulator, FetchesTheKeyWhenItsTargetIsLockedAway) {
  std::string moves;
  const Outcome outcome =
      Simulator(BoardFrom({"k.E+X"})).Play(Preferring({kLeave}), kWorstDice, &moves);
  EXPECT_EQ(outcome.ending, Ending::kExit);
  EXPECT_EQ(moves, "wweeee");
  EXPECT_EQ(outcome.explored, 5);
  EXPECT_EQ(outcome.actions, 6);
}

TEST(Simulator, LeavesAKeyThatItDoesNotNeed) {
  Simulator simulator(BoardFrom({"r+k.EX"}));
  EXPECT_EQ(simulator.Play(Preferring({kLeave}), kWorstDice).actions, 1);
  EXPECT_EQ(simulator.Play(Preferring({kLoot, kLeave}), kWorstDice).haul.treasures, 1);
}

TEST(Simulator, IsStuckBehindALockWithoutAKey) {
  EXPECT_EQ(Simulator(BoardFrom({"E+kX"})).Play({}, kWorstDice).ending, Ending::kStuck);
}

TEST(Simulator, StopsAPersonaThatDithers) {
  Controller contrary;  // Always wants whichever is further away.
  contrary.perceptrons[kLoot].distances[kLoot] = 1;
  contrary.perceptrons[kLeave].distances[kLeave] = 1;
  const Outcome outcome = Simulator(BoardFrom({"r...E...X"})).Play(contrary, kWorstDice);
  EXPECT_EQ(outcome.ending, Ending::kDithered);
  EXPECT_EQ(outcome.actions, 2);
}

TEST(Simulator, ASteadyPersonaNeverDithers) {
  Random random(2);
  for (int trial = 0; trial < 500; ++trial) {
    Controller steady;
    for (int i = 0; i < kStrategies; ++i) {
      steady.perceptrons[i] = {.bias = 0.2 * random.Normal(), .hit_points = 0.2 * random.Normal()};
      steady.perceptrons[i].distances[i] = random.Uniform(-2, -0.01);
    }
    Simulator simulator(BoardFromSymbols(RandomSymbols({14, 9}, "..........####mrp^+k", random)));
    ASSERT_NE(simulator.Play(steady, &random).ending, Ending::kDithered) << trial;
  }
}

TEST(Utility, RatesAsInEquationTwo) {
  const Utility killer = {.monster = 1, .exit = 0.5, .action = 0.01};
  const Outcome outcome = {.ending = Ending::kExit, .haul = {.monsters = 6}, .actions = 50};
  EXPECT_DOUBLE_EQ(killer.Rating(outcome, {.monsters = 8}), 6.5 / 8.5);
  EXPECT_DOUBLE_EQ(killer.Reward(outcome, {.monsters = 8}), 6.0 / 8.5);
}

// Opens monsters' cells and removes treasures at random, and asks about a few cells in between.
template <typename Field>
void ExpectAgreementWithAFreshSearch() {
  Grounds grounds = {};
  grounds[static_cast<int>(Tile::kWall)] = grounds[static_cast<int>(Tile::kMonster)] =
      Ground::kShut;
  grounds[static_cast<int>(Tile::kTreasure)] = Ground::kTarget;
  Random random(3);
  for (int trial = 0; trial < 100; ++trial) {
    const Board board = BoardFromSymbols(RandomSymbols({13, 9}, "........###mmr", random));
    Grid<Tile> pieces = board.pieces();
    const auto is_shut = [&](int cell) {
      return grounds[static_cast<int>(pieces[cell])] == Ground::kShut;
    };
    std::vector<int> changes;
    for (int cell = 0; cell < pieces.size(); ++cell) {
      if (pieces[cell] == Tile::kMonster || pieces[cell] == Tile::kTreasure)
        changes.push_back(cell);
    }
    Field field(board, grounds);
    field.Reset();
    random.Shuffle(changes);
    for (const int changed : changes) {
      is_shut(changed) ? field.Open(changed) : field.RemoveTarget(changed);
      pieces[changed] = Tile::kFloor;
      std::vector<int> targets;
      std::copy_if(changes.begin(), changes.end(), std::back_inserter(targets),
                   [&](int cell) { return pieces[cell] == Tile::kTreasure; });
      const std::vector<int> steps = StepsFrom(pieces.size(), targets, [&](int cell, auto visit) {
        board.ForNeighbours(cell, [&](int next) {
          if (!is_shut(next)) visit(next);
        });
      });
      for (int questions = random.Below(6); questions > 0; --questions) {
        const int cell = random.Below(pieces.size());
        if (is_shut(cell)) continue;
        ASSERT_EQ(field.From(cell), steps[cell] == kUnreached ? kFar : steps[cell]);
        board.ForNeighbours(cell, [&](int next) {
          if (steps[cell] <= 0) return;
          EXPECT_EQ(field.IsNearer(next, steps[cell]), steps[next] == steps[cell] - 1);
        });
      }
    }
  }
}

TEST(DistanceField, AgreesWithAFreshSearch) { ExpectAgreementWithAFreshSearch<DistanceField>(); }
TEST(RingField, AgreesWithAFreshSearch) { ExpectAgreementWithAFreshSearch<RingField>(); }

TEST(Simulator, TakesTheStairsBothWays) {
  Grid<Tile> tiles({3, 1, 2});
  const std::array pieces = {Tile::kExit,     Tile::kEntrance, Tile::kStairsDown,
                             Tile::kTreasure, Tile::kMonster,  Tile::kStairsUp};
  std::copy(pieces.begin(), pieces.end(), tiles.begin());
  std::string moves;
  Simulator(Board(tiles)).Play(Preferring({kLoot, kLeave}), kWorstDice, &moves);
  EXPECT_EQ(moves, "edwweeuww");
  std::swap(tiles[0], tiles[3]);
  EXPECT_EQ(SurviveWorstDice(Board(tiles)), Survival::kPossible);
}

TEST(Survival, TwoFightsCanBeSurvivedAndThreeNeedAPotionInTime) {
  EXPECT_EQ(SurviveWorstDice(BoardFrom({"EmmX"})), Survival::kPossible);
  EXPECT_EQ(SurviveWorstDice(BoardFrom({"EmmmX"})), Survival::kImpossible);
  EXPECT_EQ(SurviveWorstDice(BoardFrom({"pEmmmX"})), Survival::kPossible);
  EXPECT_EQ(SurviveWorstDice(BoardFrom({"EpmmmX"})), Survival::kImpossible);
  EXPECT_EQ(SurviveWorstDice(BoardFrom({"EmmmpX"})), Survival::kImpossible);
}

TEST(Survival, FindsADetourThatPaysForItself) {
  EXPECT_EQ(SurviveWorstDice(BoardFrom({"ppmEmmmX"})), Survival::kPossible);
  EXPECT_EQ(SurviveWorstDice(BoardFrom({"pmEmmmX"})), Survival::kImpossible);
}

TEST(Survival, CountsTheFightsForAKey) {
  EXPECT_EQ(SurviveWorstDice(BoardFrom({"kmE+mX"})), Survival::kPossible);
  EXPECT_EQ(SurviveWorstDice(BoardFrom({"kmmE+mX"})), Survival::kImpossible);
}

TEST(Survival, SaysWhenItGaveUp) {
  EXPECT_EQ(SurviveWorstDice(BoardFrom({"ppmEmmmX"}), 10), Survival::kUnknown);
}

// Tries every sequence of single steps.
bool CanSurviveStepByStep(const Board& board) {
  using State = std::tuple<int, int, std::set<int>>;  // Cell, hit points and pieces taken.
  std::vector<State> open = {{board.entrance(), kFullHealth, {}}};
  std::set<State> seen;
  while (!open.empty()) {
    const State state = open.back();
    open.pop_back();
    for (const int step : board.steps()) {
      auto [cell, health, taken] = state;
      const Tile tile = board.pieces()[cell += step];
      const bool has_key = std::any_of(taken.begin(), taken.end(),
                                       [&](int at) { return board.pieces()[at] == Tile::kKey; });
      if (tile == Tile::kExit) return true;
      if (tile == Tile::kWall || (tile == Tile::kDoor && !has_key)) continue;
      if (tile != Tile::kFloor && taken.insert(cell).second) {
        health = std::min(health - DamageOf(tile).most + (tile == Tile::kPotion ? 10 : 0), 40);
      }
      if (health > 0 && seen.emplace(cell, health, taken).second) {
        open.emplace_back(cell, health, taken);
      }
    }
  }
  return false;
}

TEST(Survival, AgreesWithTryingEveryStep) {
  Random random(4);
  int possible = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const Board board = BoardFromSymbols(RandomSymbols({6, 2}, ".#mmmmmmppB^+k", random));
    const bool expected = CanSurviveStepByStep(board);
    ASSERT_EQ(SurviveWorstDice(board), expected ? Survival::kPossible : Survival::kImpossible);
    possible += expected ? 1 : 0;
  }
  EXPECT_THAT(possible, testing::AllOf(testing::Gt(80), testing::Lt(320)));
}

}  // namespace
}  // namespace mapwright::dungeon
