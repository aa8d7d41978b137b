#include "stages/gloomhaven/combat/game.h"

#include <gtest/gtest.h>

#include <map>
#include <memory>

#include "stages/gloomhaven/combat/balance.h"
#include "stages/gloomhaven/combat/band.h"
#include "stages/gloomhaven/combat/trials.h"
#include "stages/gloomhaven/model/faults.h"

namespace mapwright::gloomhaven::combat {
namespace {

int TypeNamed(std::string_view name) { return IndexOf(TheBox().monsters, name); }

// The tile L1a. @ is a start, x a monster of the given type, ^ a trap, $ a goal chest, E an exit.
Scenario RoomOf(const std::vector<std::string>& rows, std::string_view type = "bandit-guard") {
  const Box& box = TheBox();
  Scenario scenario;
  scenario.layout.tiles = {{IndexOf(box.sides, "l1a")}};
  const std::map<char, Overlay> overlays = {
      {'@', {.kind = box.start}},
      {'^', {.kind = IndexOf(box.overlays, "trap/spike")}},
      {'$', {.kind = box.chest, .label = std::string(kGoalChestLabel)}},
      {'E', {.kind = box.token, .label = std::string(kExitLabel)}}};
  for (int row = 0; row < Count(rows); ++row) {
    for (int column = row % 2; column < Count(rows[row]); column += 2) {
      const Hex hex = HexAt(column / 2, row);
      const char symbol = rows[row][column];
      if (symbol == 'x') {
        scenario.pieces.monsters.push_back({TypeNamed(type), hex, 0, {kNormal, kNormal, kNormal}});
      }
      if (!overlays.contains(symbol)) continue;
      scenario.pieces.overlays.emplace_back(overlays.at(symbol)).hexes = {hex};
    }
  }
  return scenario;
}

const std::vector<std::string> kSkirmish = {"@ @ @ @ .",  //
                                            " . . . .",   //
                                            ". . ^ . .",  //
                                            " . . . .",   //
                                            "x x . x x",  //
                                            " . x x .",   //
                                            "E E $ E E"};

Arena ArenaOf(const Scenario& scenario) { return *MakeArena(scenario, Board(scenario.layout)); }

Tally Played(const Scenario& scenario, int level, int games, const Parties& parties = Parties(2)) {
  const Arena arena = ArenaOf(scenario);
  Simulator simulator(arena, level);
  Tally tally;
  for (int game = 0; game < games; ++game) tally.Add(PlayGame(simulator, parties, 1, game));
  return tally;
}

TEST(Modifiers, TwentyCardsAddNothingOnAverage) {
  Random random(1);
  ModifierDeck deck;
  int total = 0;
  for (int draw = 0; draw < 20; ++draw) total += deck.Modify(3, 0, random);
  EXPECT_EQ(total, 60);
  EXPECT_FLOAT_EQ(OddsOf(3, 0, 0, 99).damage, 3);
  EXPECT_GT(OddsOf(3, 1, 0, 99).damage, 3.5);
}

TEST(Modifiers, ACurseIsDrawnOnce) {
  Random random(1);
  ModifierDeck deck;
  deck.Add(ModifierDeck::kCurseCard);
  int misses = 0;
  for (int draw = 0; draw < 21 + 20; ++draw) misses += deck.Modify(3, 0, random) == 0 ? 1 : 0;
  EXPECT_EQ(misses, 3);
}

TEST(Hand, LastsAQuarterOfItsSizeSquared) {
  Random random(1);
  for (const Class& kind : TheTables().classes) {
    const ClassWorth worth(kind);
    Hand hand(kind, worth);
    int turns = 0;
    for (; hand.CanPlay(); ++turns) {
      for (int card = 0; card < 2; ++card) {
        hand.discarded |= Only(First(hand.held));
        hand.held &= hand.held - 1;
      }
      if (!hand.CanPlay()) hand.ShortRest(false, random);
    }
    EXPECT_EQ(turns, Count(kind.cards) * Count(kind.cards) / 4) << kind.name;
    EXPECT_EQ(turns, TurnsLeft(Count(kind.cards), 0));
  }
}

class Rules : public ::testing::Test {
 protected:
  Rules() { game.Start(std::array{0, 1}, random); }

  Random random{1};
  const Arena arena = ArenaOf(RoomOf(kSkirmish));
  Game game{arena, 1};
  Figure& brute = game.figures[0];
};

TEST_F(Rules, HealingPoisonRestoresNothing) {
  game.Hurt(0, 5);
  game.Afflict(0, kPoison | kWound);
  game.Heal(0, 3);
  EXPECT_EQ(brute.hp, 7);
  EXPECT_EQ(brute.conditions, 0);
}

TEST_F(Rules, ACardIsLostInPlaceOfTheLastHitPoint) {
  game.Hurt(0, 12);
  EXPECT_EQ(brute.hp, 12);
  EXPECT_EQ(Size(game.heroes[0].hand.lost), 1);
  for (int blow = 0; blow < 10; ++blow) game.Hurt(0, 12);
  EXPECT_EQ(game.heroes[0].fate, Hero::kOutOfHitPoints);
}

TEST_F(Rules, AConditionLastsToTheEndOfTheNextTurn) {
  game.BeginTurn(0);
  game.Afflict(0, kStun | kWound);
  game.EndTurn(0);
  EXPECT_FALSE(game.BeginTurn(0));
  game.EndTurn(0);
  EXPECT_TRUE(game.BeginTurn(0));
  EXPECT_EQ(brute.hp, 10);
}

TEST_F(Rules, ATrapStrikesOnce) {
  const int trap = game.field.CellAt(HexAt(2, 2));
  game.Enter(0, trap);
  game.Enter(0, trap);
  EXPECT_EQ(brute.hp, 12 - 3);
}

TEST_F(Rules, StandeesRunOut) {
  EXPECT_EQ(game.AddMonster(TypeNamed("bandit-guard"), kNormal, game.EmptyNear(0)), kNobody);
  EXPECT_NE(game.AddMonster(TypeNamed("bandit-archer"), kNormal, game.EmptyNear(0)), kNobody);
}

TEST(Simulator, WinsFallAsTheLevelRises) {
  const Scenario scenario = RoomOf(kSkirmish, "inox-guard");
  const int easy = Played(scenario, 0, 30).wins;
  const int hard = Played(scenario, 3, 30).wins;
  EXPECT_GE(easy, 27);
  EXPECT_GT(easy, hard);
  EXPECT_GT(hard, Played(scenario, 7, 30).wins);
}

TEST(Simulator, PlaysEveryMonsterAndBoss) {
  for (int type = 0; type < Count(TheBox().monsters); ++type) {
    const MonsterType& monster = TheBox().monsters[type];
    if (monster.standees == 0) continue;
    Scenario scenario = RoomOf({"@ @ @ @ .", "", "", "", "", " . x"}, monster.name);
    if (monster.boss) scenario.goal.kind = Goal::kBoss;
    const Tally tally = Played(scenario, 0, 6, Parties(3));
    EXPECT_GE(tally.wins, monster.boss ? 1 : 6) << monster.name;
  }
}

TEST(Simulator, GoesForTheGoalPastMonstersThatItCannotKill) {
  for (const Goal::Kind goal : {Goal::kLoot, Goal::kEscape}) {
    Scenario scenario = RoomOf(kSkirmish, "stone-golem");
    scenario.pieces.monsters.resize(2);
    scenario.goal.kind = goal;
    const Tally tally = Played(scenario, 7, 15);
    EXPECT_GE(tally.wins, 14) << Goal::kNames[goal];
    EXPECT_LT(tally.Rounds(), 5);
  }
}

TEST(Simulator, PlaysSpecialRules) {
  Scenario scenario = RoomOf(kSkirmish);
  const Tally plain = Played(scenario, 0, 15);
  const auto with = [&](Effect effect) {
    scenario.rules = {{"", "", 0, false, {effect}}};
    return Played(scenario, 0, 15);
  };
  EXPECT_EQ(plain.wins, 15);
  EXPECT_EQ(with({.kind = Effect::kRoundLimit, .round = 1}).wins, 0);
  EXPECT_GT(with({.kind = Effect::kAddCards, .card = Card::kCurse, .amount = 5}).rounds,
            plain.rounds);
  EXPECT_GT(with({.kind = Effect::kSpawn,
                  .monster = TypeNamed("cave-bear"),
                  .round = 1,
                  .ranks = {kElite}})
                .rounds,
            plain.rounds);
  EXPECT_LT(with({.kind = Effect::kMonsterBonus,
                  .stat = Stat::kHitPoints,
                  .monster = TypeNamed("bandit-guard"),
                  .amount = -3})
                .rounds,
            plain.rounds);
}

TEST(Simulator, AGoalMayAskThatNobodyFalls) {
  Scenario scenario = RoomOf(kSkirmish, "inox-guard");
  scenario.goal = {Goal::kSurvive, "Have a character left.", 9};
  const int any_left = Played(scenario, 2, 15, Parties(3)).wins;
  scenario.goal.text = "Last 9 rounds. You lose if anyone is exhausted.";
  EXPECT_LT(Played(scenario, 2, 15, Parties(3)).wins, any_left);
}

TEST(Simulator, AGameDoesNotDependOnThoseBeforeIt) {
  const Arena arena = ArenaOf(RoomOf(kSkirmish, "cultist"));
  Simulator used(arena, 2);
  for (int game = 0; game < 8; ++game) {
    Simulator fresh(arena, 2);
    Trails one;
    Trails other;
    PlayGame(used, Parties(2 + game % 3), 1, game, &one);
    PlayGame(fresh, Parties(2 + game % 3), 1, game, &other);
    EXPECT_EQ(one, other) << game;
  }
}

TEST(Simulator, RefusesWhatItCannotPlay) {
  const auto refused = [](const Scenario& scenario) {
    return !MakeArena(scenario, Board(scenario.layout)).ok();
  };
  EXPECT_TRUE(refused(RoomOf({"x"})));
  EXPECT_TRUE(refused(RoomOf({"@"})));
  EXPECT_TRUE(refused(RoomOf({"@ . x"}, "valrath-savage")));
  EXPECT_FALSE(LineupNamed({"brute", "Brute"}).ok());
  EXPECT_FALSE(LineupNamed({"brute"}).ok());
}

TEST(Tally, HasWilsonsInterval) {
  const Interval interval = Tally{100, 50}.Confidence();
  EXPECT_NEAR(interval.low, 0.404, 0.001);
  EXPECT_NEAR(interval.high, 0.596, 0.001);
}

TEST(Balance, LandsNearTheRateOnFreshDice) {
  const Scenario scenario = RoomOf(kSkirmish, "living-bones");
  for (const double rate : {0.3, 0.8}) {
    Random random(1);
    Scores scores;
    const auto balanced = SearchByPlay(
        {.win_rate = rate, .party = {"brute", "spellweaver"}, .level = 2},
        [&](Random&) { return scenario; }, random, scores);
    ASSERT_TRUE(balanced.ok());
    const Board board(balanced->layout);
    EXPECT_TRUE(FindFaults(*balanced, gloomhaven::Setup(board, balanced->pieces)).empty());
    EXPECT_TRUE(scores.missed().empty());
    EXPECT_NEAR(Played(*balanced, 2, 300, Parties(Lineup{0, 2})).WinRate(), rate, 0.1);
  }
}

TEST(Balance, SaysWhenTheBandIsOutOfReach) {
  Scenario scenario = RoomOf(kSkirmish);
  scenario.goal = {Goal::kSurvive, "", 1};
  Random random(1);
  Scores scores;
  ASSERT_TRUE(SearchByPlay(
                  {.difficulty = "hard"}, [&](Random&) { return scenario; }, random, scores)
                  .ok());
  EXPECT_EQ(scores.missed().size(), 1);
  EXPECT_EQ(scores.Get(kBandMetScore), 0);
}

}  // namespace
}  // namespace mapwright::gloomhaven::combat
