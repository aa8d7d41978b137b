// What is drawn, before it has a place: guards, objects and piles.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>
#include <set>

#include "stages/core/scores.h"
#include "stages/homm3/battle/losses.h"
#include "stages/homm3/stock/bands.h"
#include "stages/homm3/stock/recruits.h"
#include "stages/homm3/stock/testing.h"

namespace mapwright::homm3 {
namespace {

using ::testing::AllOf;
using ::testing::DoubleNear;
using ::testing::Each;
using ::testing::Ge;
using ::testing::Le;
using Table = v1::TreasureTable;

constexpr int kCastle = 0;
constexpr int kTower = 2;
constexpr int kFortress = 7;
constexpr int kLearningStone = 100;
constexpr int kUtopia = 25;

TEST(GuardRule, FollowsTheGamesTable) {
  const auto row = [](int strength) {
    std::vector<int> guards;
    for (const int worth : {3000, 6000, 12500, 45000})
      guards.push_back(GuardRule{strength, kWeakestTemplateGuard}.For(worth, false));
    return guards;
  };
  EXPECT_EQ(row(1), (std::vector{0, 0, 7500, 40000}));
  EXPECT_EQ(row(2), (std::vector{0, 3375, 12000, 60750}));
  EXPECT_EQ(row(3), (std::vector{2000, 5000, 16500, 81500}));
  EXPECT_EQ(row(4), (std::vector{3750, 9250, 25500, 106750}));
  EXPECT_EQ(row(5), (std::vector{4500, 10500, 30000, 127500}));
}

TEST(GuardRule, AZoneShiftsTheStrengthOrHasNoGuards) {
  v1::ZoneStock zone;
  zone.set_monsters(v1::ZoneStock::MONSTERS_STRONG);
  EXPECT_EQ(GuardRule::OfTemplate(zone, 3).For(6000, false), 9250);
  zone.set_monsters(v1::ZoneStock::MONSTERS_NONE);
  EXPECT_EQ(GuardRule::OfTemplate(zone, 3).For(45000, true), 0);
}

TEST(GuardRule, NoPushoverStandsBehindAStrongGuard) {
  EXPECT_EQ(GuardRule::Behind(60000, 3).For(3500, true), 20000);
}

TEST(Muster, EvensOutTheLossesOfUnlikeFactions) {
  const std::vector<Player> players = {{.colour = 0, .faction = kTower},
                                       {.colour = 1, .faction = kFortress}};
  const std::vector<Encounter> fights = {{0}, {1}};
  Random random(1);
  Muster muster(players, false, random);
  double sized = 0;
  double plain = 0;
  for (int value = 8000; value < 40000; value += 1000) {
    const std::vector<Thing> stacks = muster.Stacks(value, fights);
    ASSERT_EQ(stacks[0].shape, stacks[1].shape);
    const Creature* creature = FindCreature(stacks[0].shape->subclass);
    const auto spread = [&](double first_heads, double second_heads) {
      return Spread(
          std::array{ExpectedLoss(kTower, DayGuardFalls(value), {creature, first_heads}),
                     ExpectedLoss(kFortress, DayGuardFalls(value), {creature, second_heads})});
    };
    sized += spread(stacks[0].amount, stacks[1].amount);
    const int heads = value / creature->ai_value;
    plain += spread(heads, heads);
  }
  EXPECT_LT(sized, plain / 2);
}

TEST(Muster, KeepsATemplatesValueAndFactions) {
  const std::vector<Player> players = {{.colour = 0, .faction = kTower},
                                       {.colour = 1, .faction = kFortress}};
  v1::ZoneStock zone;
  zone.add_guard_factions("castle");
  const std::vector<Encounter> fights = {{0, GuardFactionsOf(zone)}, {1, GuardFactionsOf(zone)}};
  Random random(1);
  Muster muster(players, true, random);
  for (int value = 2000; value < 2'000'000; value += value / 3) {
    for (const Thing& stack : muster.Stacks(value, fights)) {
      EXPECT_EQ(FindCreature(stack.shape->subclass)->faction, kCastle);
      EXPECT_THAT(1.0 * stack.value / value, DoubleNear(1, 0.1));
    }
  }
}

TEST(Recruits, AreRoundedAsInTheGamesBoxes) {
  EXPECT_EQ(GiftHeads(RecruitOf(kCastle, 1, false), 5000), 60);  // 62 pikemen.
  EXPECT_EQ(GiftHeads(RecruitOf(kCastle, 4, false), 12000), 25);
  EXPECT_EQ(GiftHeads(RecruitOf(kCastle, 7, true), 27000), 3);
}

class Drawing : public ::testing::Test {
 protected:
  // The first lot's things, from so many draws.
  std::vector<Thing> DrawMany(int draws, const std::vector<v1::ObjectRule>& rules = {}) {
    Supply supply(header_, false, random_);
    Assortment assortment(lots_, supply, random_);
    for (const v1::ObjectRule& rule : rules) assortment.Apply(rule);
    std::vector<Thing> things;
    for (int i = 0; i < draws; ++i) {
      if (const std::optional<Find> find = assortment.Draw({0, 50000})) {
        things.insert(things.end(), find->things.begin(), find->things.end());
        things.insert(things.end(), find->huts.begin(), find->huts.end());
      }
    }
    return things;
  }

  static std::map<int, int> ByClass(const std::vector<Thing>& things) {
    std::map<int, int> counts;
    for (const Thing& thing : things) ++counts[thing.shape->object_class];
    return counts;
  }

  Header header_;
  Lots lots_ = LotsOfFactions({kCastle, kTower, kFortress});
  Random random_ = Random(7);
};

TEST_F(Drawing, StopsAtTheLastWholeRoundUnderEachCap) {
  std::map<int, int> counts = ByClass(DrawMany(20000));
  EXPECT_EQ(counts[kLearningStone], 30);
  EXPECT_EQ(counts[object_class::kPrison], 48);
  EXPECT_EQ(counts[object_class::kPandorasBox], 198);
  EXPECT_EQ(counts[object_class::kDwelling] + counts[20], 144);
}

TEST_F(Drawing, ReachesEveryOrdinaryArtifactAndScrollsOfEveryLevel) {
  std::set<int> artifacts;
  std::set<int> levels;
  for (const Thing& thing : DrawMany(20000)) {
    if (thing.shape->object_class == object_class::kArtifact)
      artifacts.insert(thing.shape->subclass);
    if (thing.shape->object_class == object_class::kScroll)
      levels.insert(AllNamed(Named::kSpell)[thing.content].level);
  }
  EXPECT_EQ(Count(artifacts), 120 - TheTreasureTable().sea_artifacts_size());
  EXPECT_THAT(artifacts, Each(AllOf(Ge(7), Le(126))));
  EXPECT_EQ(levels, (std::set{1, 2, 3, 4, 5}));
}

TEST_F(Drawing, HoldsNothingThatIsBanned) {
  constexpr int kTownPortal = 9;
  constexpr int kAngelWings = 72;
  constexpr int kLogistics = 2;
  header_.bans = *ParseBans({"angel-wings", "town-portal", "logistics", "dragon-utopia", "gems"});
  for (int hero = 0; hero < 90; ++hero) header_.bans.Add(Named::kHero, hero);
  std::set<int> prisoners;
  for (const Thing& thing : DrawMany(10000)) {
    const Template& look = *thing.shape;
    EXPECT_NE(look.object_class, kUtopia);
    EXPECT_FALSE(look.object_class == object_class::kArtifact && look.subclass == kAngelWings);
    EXPECT_FALSE(look.object_class == object_class::kResource && look.subclass == kGems);
    EXPECT_FALSE(look.body == Body::kScroll && thing.content == kTownPortal);
    EXPECT_FALSE(look.body == Body::kWitch && thing.content == kLogistics);
    EXPECT_FALSE(Holds(thing.gift.spells, kTownPortal));
    EXPECT_TRUE(look.body != Body::kHero || prisoners.insert(thing.content).second);
  }
  EXPECT_THAT(prisoners, AllOf(::testing::SizeIs(Ge(30)), Each(Ge(90))));
}

TEST_F(Drawing, ObeysATemplatesRulesInOrder) {
  std::vector<v1::ObjectRule> rules(3);
  rules[0].set_banned(true);
  rules[1].set_object_class(kUtopia);
  rules[1].set_zone_limit(2);
  rules[2].set_object_class(object_class::kPandorasBox);
  rules[2].set_reward(v1::ObjectRule::REWARD_GOLD);
  rules[2].set_amount(10000);
  rules[2].set_value(777);
  rules[2].set_map_limit(10);
  const std::vector<Thing> things = DrawMany(100, rules);
  EXPECT_EQ(ByClass(things), (std::map<int, int>{{kUtopia, 6}, {object_class::kPandorasBox, 9}}));
  for (const Thing& thing : things) {
    if (thing.shape->IsPickup()) {
      EXPECT_EQ(std::pair(thing.value, thing.gift.gold), std::pair(777, 10000));
    }
  }
}

TEST_F(Drawing, ALobbySeatsDwellingsFollowItsChoice) {
  lots_[1].follows_lobby = true;
  Supply supply(header_, false, random_);
  const Find find =
      *Assortment(lots_, supply, random_).Draw({9000, 9000, 1U << Table::SORT_DWELLING});
  EXPECT_EQ(find.things[0].shape->def, "AVGcavl0.def");
  EXPECT_EQ(find.things[0].follows, kNobody);
  EXPECT_EQ(find.things[1].shape->object_class, object_class::kRandomDwellingOfLevel);
  EXPECT_EQ(find.things[1].shape->subclass, 5);
  EXPECT_EQ(find.things[1].follows, 1);
}

TEST_F(Drawing, APileComesNearItsBandWithOneBuildingBehindAGuard) {
  Supply supply(header_, false, random_);
  Assortment assortment(lots_, supply, random_);
  double mean = 0;
  constexpr int kPiles = 200;
  for (int i = 0; i < kPiles; ++i) {
    int worth = 0;
    int buildings = 0;
    const std::vector<Find> pile =
        DrawPile({.low = 10000, .high = 20000}, {3, kWeakestTemplateGuard}, assortment, random_);
    for (const Find& find : pile) {
      worth += find.value();
      buildings += find.IsBuilding() ? 1 : 0;
    }
    EXPECT_GE(pile.at(0).value(), 2500);
    EXPECT_THAT(worth, AllOf(Ge(7000), Le(25000)));
    EXPECT_LE(buildings, 1);
    mean += 1.0 * worth / kPiles;
  }
  EXPECT_THAT(mean, DoubleNear(15000, 1000));
}

}  // namespace
}  // namespace mapwright::homm3
