#include "stages/homm3/stock/fitting.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "stages/homm3/stock/goal.h"
#include "stages/homm3/stock/testing.h"

namespace mapwright::homm3 {
namespace {

constexpr int kNorth = 0;
constexpr int kEast = 1;
constexpr int kTemple = 96;

Pile Guarded(int pickups, int guard_class = object_class::kMonster) {
  return {.guard = ThingOf(guard_class),
          .pickups = std::vector<Thing>(pickups, ThingOf(object_class::kResource))};
}

bool Place(TextDraft& draft, const Pile& pile, Point mouth, int side) {
  const Layout layout = LayOut(pile, side);
  return Blemishes(*draft, pile, layout, draft.Cell(mouth)) &&
         Put(*draft, pile, layout, draft.Cell(mouth));
}

TextDraft Field() { return TextDraft(TextRows(7, ".......")); }

TEST(Fitting, WallsEveryTileFromWhichAPickupCouldBeTakenUnwatched) {
  TextDraft draft = Field();
  ASSERT_TRUE(Place(draft, Guarded(2), {3, 5}, kNorth));
  EXPECT_EQ(draft.Rows(), (TextRows{".......",  //
                                    "..###..",  //
                                    "..#p#..",  //
                                    "...p...",  //
                                    "...G...",  //
                                    ".......",  //
                                    "......."}));
}

TEST(Fitting, ABorderGuardWatchesNothingSoItsWallsAreWhole) {
  TextDraft draft = Field();
  ASSERT_TRUE(Place(draft, Guarded(1, object_class::kBorderGuard), {1, 3}, kEast));
  EXPECT_EQ(draft.Rows(), (TextRows{".......",  //
                                    ".......",  //
                                    "..###..",  //
                                    "..Lp#..",  //
                                    "..###..",  //
                                    ".......",  //
                                    "......."}));
}

TEST(Fitting, ABuildingIsTheBackWallOfItsPickups) {
  TextDraft draft = Field();
  Pile pile = Guarded(1);
  pile.building = ThingOf(kTemple);
  ASSERT_TRUE(Place(draft, pile, {3, 5}, kNorth));
  EXPECT_EQ(draft.Rows(), (TextRows{".......",  //
                                    ".......",  //
                                    "..#DB..",  //
                                    "...p...",  //
                                    "...G...",  //
                                    ".......",  //
                                    "......."}));
}

TEST(Fitting, APrisonIsWalledBehindSinceItVanishes) {
  TextDraft draft = Field();
  Pile pile = Guarded(0);
  pile.building = ThingOf(object_class::kPrison);
  ASSERT_TRUE(Place(draft, pile, {3, 5}, kNorth));
  EXPECT_EQ(draft.Rows(), (TextRows{".......",  //
                                    ".......",  //
                                    ".####..",  //
                                    ".#BD...",  //
                                    ".#.G...",  //
                                    ".......",  //
                                    "......."}));
}

TEST(Fitting, DigsIntoObstaclesButNotIntoABorder) {
  TextDraft draft({"###XXX",  //
                   "###XXX",  //
                   "###XXX",  //
                   "......",  //
                   "......"});
  EXPECT_FALSE(Place(draft, Guarded(1), {4, 3}, kNorth));
  ASSERT_TRUE(Place(draft, Guarded(1), {1, 3}, kNorth));
  EXPECT_EQ(draft.Rows(), (TextRows{"######",  //
                                    "#p####",  //
                                    "#G####",  //
                                    "......",  //
                                    "......"}));
}

TEST(Fitting, AGuardNeitherWatchesARoadNorCutsAPassage) {
  for (const char* last_rows : {"=======", "......."}) {
    const TextRows rows = {"#######", "#######", "#######", last_rows, "#######"};
    TextDraft draft(rows);
    EXPECT_FALSE(Place(draft, Guarded(1), {3, 3}, kNorth));
    EXPECT_EQ(draft.Rows(), rows);
    EXPECT_THAT(draft->things(), ::testing::IsEmpty());
  }
}

TEST(Fitting, NoWallStandsOnAReservedWay) {
  TextDraft draft({"+++++", ".....", ".....", ".....", "....."});
  EXPECT_FALSE(Place(draft, Guarded(1), {2, 3}, kNorth));
  EXPECT_TRUE(Place(draft, Guarded(1), {1, 2}, kEast));
}

TEST(Fitting, PrefersAPlaceThatNeedsNoWalls) {
  TextDraft draft({"###....", "###....", ".......", ".......", "......."});
  const Pile pile = Guarded(1);
  EXPECT_EQ(Blemishes(*draft, pile, LayOut(pile, kNorth), draft.Cell({1, 3})), 0);
  EXPECT_EQ(Blemishes(*draft, pile, LayOut(pile, kNorth), draft.Cell({5, 3})), 3);
}

TEST(Goal, LiesOnTheSideWhereItsWallsSpareTheRoads) {
  TextDraft draft({"...=...",  //
                   "...=...",  //
                   "...=...",  //
                   "=======",  //
                   ".......",  //
                   ".......",  //
                   "......."});
  ASSERT_TRUE(PutBehindGuard(*draft, ThingOf(object_class::kArtifact, 35),
                             ThingOf(object_class::kMonster), draft.Cell({3, 3})));
  EXPECT_EQ(draft.Rows(), (TextRows{"...=...",  //
                                    "...=...",  //
                                    "...=...",  //
                                    "===G===",  //
                                    "...p...",  //
                                    "..###..",  //
                                    "......."}));
}

}  // namespace
}  // namespace mapwright::homm3
