#include "stages/homm3/battle/battle.h"

#include <absl/strings/numbers.h>
#include <absl/strings/str_split.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <iostream>

#include "stages/core/random.h"
#include "stages/homm3/battle/duels_data.h"
#include "stages/homm3/battle/losses.h"

namespace mapwright::homm3 {
namespace {

const Creature& Called(const std::string& name) {
  const auto all = AllCreatures();
  return *std::find_if(all.begin(), all.end(), [&](const Creature& creature) {
    return creature.name == (name == "Efreet" ? "Efreeti" : name);
  });
}

BattleResult Duel(Troop attacker, Troop defender) { return Fight({&attacker, 1}, {&defender, 1}); }

Creature With(Creature creature, Trait trait) {
  creature.traits |= 1U << static_cast<int>(trait);
  return creature;
}

TEST(Battle, DealsTheGamesDamage) {
  // The angel's blow of 50 is raised by 15 points of attack to 87.5. The 11.25 pikemen who are left
  // count as 11.75. They strike back and then attack, with 2 each, less 40% for 16 points of
  // defence. The angel's retaliation and its next blow kill the rest.
  const BattleResult result = Duel({&Called("Angel"), 1}, {&Called("Pikeman"), 20});
  EXPECT_EQ(result.defender_loss, 1);
  EXPECT_NEAR(result.attacker_loss * 200, 2 * 11.75 * 2 * 0.6, 1e-9);
}

TEST(Battle, ShootersKillSlowWalkersUnharmed) {
  const BattleResult result = Duel({&Called("Grand Elf"), 20}, {&Called("Walking Dead"), 20});
  EXPECT_EQ(result.attacker_loss, 0);
  EXPECT_EQ(result.defender_loss, 1);
}

TEST(Battle, TheFasterOfTwoEqualsWins) {
  Creature quick = Called("Swordsman");
  ++quick.speed;
  EXPECT_EQ(Duel({&Called("Swordsman"), 20}, {&quick, 20}).attacker_loss, 1);
}

TEST(Battle, EachAbilityInMeleeIsWorthHeads) {
  const Creature& plain = Called("Swordsman");
  const double even = MatchingHeads(plain, {&plain, 40});
  EXPECT_NEAR(even, 40, 0.5);
  for (const Trait trait :
       {Trait::kTwoAttacks, Trait::kNoRetaliation, Trait::kJousts, Trait::kDrainsLife}) {
    EXPECT_LT(MatchingHeads(With(plain, trait), {&plain, 40}), 0.99 * even)
        << static_cast<int>(trait);
  }
}

TEST(Battle, FlyersReachTheShootersThatWalkersCannot) {
  const std::array army = {Troop{&Called("Grand Elf"), 30}, Troop{&Called("Dendroid Guard"), 10}};
  const Creature& walker = Called("War Unicorn");
  const Creature flyer = With(walker, Trait::kFlies);
  EXPECT_GT(Fight(army, std::array{Troop{&flyer, 6}}).attacker_loss,
            Fight(army, std::array{Troop{&walker, 6}}).attacker_loss);
}

TEST(Battle, AnyTwoArmiesFightToTheEnd) {
  Random random(1);
  const auto army = [&] {
    std::vector<Troop> troops(1 + random.Below(kMostTroops));
    for (Troop& troop : troops) {
      troop.creature = &AllCreatures()[random.Below(Count(AllCreatures()))];
      troop.heads = troop.creature->growth * (1 + random.Below(5));
    }
    return troops;
  };
  for (int trial = 0; trial < 2000; ++trial) {
    const std::vector<Troop> attacker = army();
    const auto [mine, theirs] = Fight(attacker, army());
    ASSERT_EQ(std::max(mine, theirs), 1) << "trial " << trial;
    ASSERT_LT(std::min(mine, theirs), 1) << "trial " << trial;
  }
}

TEST(Losses, TheFactionsArmiesAverageToTheEstimate) {
  for (const int day : {1, 10, 40}) {
    double sum = 0;
    for (int faction = 0; faction < kFactionCount; ++faction) {
      for (const auto [creature, heads] : ExpectedArmy(faction, day)) {
        sum += heads * creature->ai_value;
      }
    }
    EXPECT_NEAR(sum / kFactionCount, ArmyValueOnDay(day), 1);
  }
}

TEST(Losses, HeadsOfEqualCostEvenOutTheFactions) {
  const std::vector<int> factions = {0, 1, 2, 3, 4, 5, 6, 7, 8};
  constexpr int kValue = 15000;
  for (const char* name : {"Hobgoblin", "Marksman", "Harpy Hag", "Iron Golem"}) {
    const Creature& creature = Called(name);
    const auto gap = [&](const std::vector<int>& heads) {
      std::vector<double> losses;
      for (const int faction : factions) {
        losses.push_back(
            ExpectedLoss(faction, DayGuardFalls(kValue), {&creature, 1.0 * heads[faction]}));
      }
      return std::ranges::max(losses) - std::ranges::min(losses);
    };
    const double even = gap(HeadsOfEqualCost(factions, creature, kValue));
    EXPECT_LT(even, gap(std::vector(factions.size(), kValue / creature.ai_value)) / 3) << name;
  }
}

// Each cell of duels.tsv says how many of the row's creature match one of the column's. An error is
// the larger of two such numbers over the smaller, less 1.
TEST(Duels, TheSimulatorHalvesTheErrorsOfAiValues) {
  constexpr int kWeeks = 10;  // Of growth in the column's stack.
  std::vector<std::vector<std::string>> rows;
  for (const auto line : absl::StrSplit(std::string(DuelsData()), '\n', absl::SkipEmpty())) {
    if (line[0] != '#') rows.push_back(absl::StrSplit(line, '\t'));
  }
  std::vector<const Creature*> creatures = {nullptr};
  for (int i = 1; i < Count(rows); ++i) creatures.push_back(&Called(rows[i][0]));
  std::vector<double> by_value;
  std::vector<double> by_battle;
  for (int row = 1; row < Count(rows); ++row) {
    for (int column = 1; column < Count(rows); ++column) {
      double theirs = 0;
      ASSERT_TRUE(absl::SimpleAtod(rows[row][column], &theirs));
      if (row == column) continue;
      const auto error = [&](double ours) { return std::max(ours / theirs, theirs / ours) - 1; };
      const Troop troop = {creatures[column], 1.0 * kWeeks * creatures[column]->growth};
      by_value.push_back(error(1.0 * troop.creature->ai_value / creatures[row]->ai_value));
      by_battle.push_back(error(MatchingHeads(*creatures[row], troop) / troop.heads));
    }
  }
  std::ranges::sort(by_value);
  std::ranges::sort(by_battle);
  for (const int percentile : {50, 90}) {
    const size_t place = by_value.size() * percentile / 100;
    std::cout << "Percentile " << percentile << " of " << by_value.size() << " duels: AI values "
              << by_value[place] << ", simulator " << by_battle[place] << "\n";
    EXPECT_LT(by_battle[place], by_value[place] / 2);
  }
}

}  // namespace
}  // namespace mapwright::homm3
