#include "stages/homm3/stock/dealer.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "stages/homm3/stock/testing.h"

namespace mapwright::homm3 {
namespace {

using ::testing::Each;
using ::testing::Ge;

// The rows from `top` to `bottom`, entered from the west.
Lot LotOf(TextDraft& draft, int top, int bottom, int length) {
  Lot lot;
  for (int x = 0; x < length; ++x) {
    for (int y = top; y <= bottom; ++y)
      lot.places.push_back({x * Lot::kPointsInStep, draft.Cell({x, y})});
  }
  return lot;
}

// A short lot above a long one.
class Dealing : public ::testing::Test {
 protected:
  static constexpr int kShort = 20;
  static constexpr int kLong = 60;

  bool DealGold(bool opens_early) {
    Thing gold = ThingOf(object_class::kResource, kGold);
    gold.value = 750;
    return dealer_.Deal(lots_, opens_early, Piles(2, {.pickups = {gold}}));
  }

  // How many things each third of the long lot has.
  std::vector<int> ByThird() {
    std::vector<int> counts(3);
    for (const Thing& thing : draft_->things()) {
      const Point at = draft_->shape().At(thing.cell);
      if (at.y > 2) ++counts[at.x * 3 / kLong];
    }
    return counts;
  }

  TextDraft draft_ = TextDraft(TextRows(6, std::string(kLong, '.')));
  Lots lots_ = {LotOf(draft_, 0, 2, kShort), LotOf(draft_, 3, 5, kLong)};
  strategy::ZonePlan plan_;
  Random random_ = Random(3);
  Dealer dealer_ = Dealer(plan_, *draft_, random_);
};

TEST_F(Dealing, FillsALongLotToItsEnd) {
  for (int i = 0; i < 30; ++i) ASSERT_TRUE(DealGold(false));
  EXPECT_THAT(ByThird(), Each(Ge(6)));
}

TEST_F(Dealing, GivesToAllOrToNone) {
  int dealt = 0;
  for (int i = 0; i < 100; ++i) dealt += DealGold(true) ? 1 : 0;
  EXPECT_EQ(dealt, 3 * kShort);
  EXPECT_EQ(Count(draft_->things()), 2 * dealt);
}

TEST(KeptSteps, AllowsOnlyWallsThatLengthenNoWay) {
  TextDraft draft(TextRows(5, "....."));
  draft.AddHero({0, 0});
  KeptSteps steps(*draft);
  const auto allows_wall = [&](Point at) {
    const Draft::Moment before = draft->Now();
    draft->Change(draft.Cell(at), Draft::kBlocked);
    const bool allowed = steps.Allows(*draft, 0, before);
    draft->GoBack(before);
    return allowed;
  };
  EXPECT_TRUE(allows_wall({3, 1}));
  EXPECT_FALSE(allows_wall({2, 2}));  // The only shortest way to (3, 3) leads through it.
}

}  // namespace
}  // namespace mapwright::homm3
