// The kinds of layout that the paper discusses. Rooms count from 0 in reading order.
#include "stages/dungeon/objectives/objectives.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "proto/map.pb.h"
#include "stages/dungeon/floor/text_grid.h"

namespace mapwright::dungeon {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class ObjectivesTest : public testing::Test {
 protected:
  absl::StatusOr<v1::Objectives> Choose(const v1::Map& map) {
    Random random(0);
    return ChooseObjectives(map, options_, random, scores_);
  }
  std::vector<int> Rooms(const v1::Map& map) {
    chosen_ = Choose(map).value();
    std::vector<int> rooms;
    for (const v1::Objectives::Room& room : chosen_.chosen()) rooms.push_back(room.node());
    return rooms;
  }
  std::vector<int> Rooms(std::string_view text) { return Rooms(ImportTextGrid(text).value()); }
  // The best pattern and the goal of a room with these contents.
  std::string Reading(const std::string& contents) {
    Rooms("E+" + contents);
    return chosen_.chosen(0).patterns(0).kind() + ": " + chosen_.chosen(0).goal();
  }

  v1::ObjectivesOptions options_;
  v1::Objectives chosen_;
  Scores scores_;
};

TEST_F(ObjectivesTest, TwoRooms) {
  EXPECT_THAT(Rooms("Em+B"), ElementsAre(1));
  EXPECT_EQ(scores_.Get("count"), 1);
  EXPECT_EQ(scores_.Get("main_distance"), 1);
  EXPECT_EQ(scores_.Get("dead_ends"), 1);
}

TEST_F(ObjectivesTest, ALineUsesItsFarEnd) {
  EXPECT_THAT(Rooms("E+B+m+r+m"), ElementsAre(4, 3));
  EXPECT_EQ(scores_.Get("main_distance"), 4);
}

TEST_F(ObjectivesTest, AMovedStartUsesBothEnds) {
  EXPECT_THAT(Rooms("m+E+B+r+m"), ElementsAre(4, 0));
}

TEST_F(ObjectivesTest, ARingHasOneOppositeTheStart) {
  EXPECT_THAT(Rooms("E+B+r\n"
                    "+###+\n"
                    "B+r+m\n"),
              ElementsAre(5));
}

TEST_F(ObjectivesTest, AnEmptyCornerLeavesItsNeighboursToQuality) {
  EXPECT_THAT(Rooms("E+m+r\n"
                    "+###+\n"
                    "m###m\n"
                    "+###+\n"
                    "r+B+.\n"),
              ElementsAre(6, 4));
}

TEST_F(ObjectivesTest, ManyDeadEndsComeFirstByDistanceThenQuality) {
  EXPECT_THAT(Rooms("r#m#r.r\n"
                    "+#+#+##\n"
                    "E+B+B+r\n"
                    "##+####\n"
                    "##B####\n"),
              ElementsAre(2, 6, 7, 1, 0));
  EXPECT_EQ(scores_.Get("dead_ends"), 5);
}

TEST_F(ObjectivesTest, FewerConnectionsBeatQuality) {
  options_.set_k(2);
  EXPECT_THAT(Rooms("E+B+.\n"
                    "+#+##\n"
                    "m+.##\n"),
              ElementsAre(3, 1));
}

TEST_F(ObjectivesTest, MergedRoomsLowerTheCountAndSizeDoesNotMatter) {
  EXPECT_THAT(Rooms("E+m+m+r\n"
                    "+###+##\n"
                    "m+m+m+r\n"
                    "####+##\n"
                    "####r##\n"),
              ElementsAre(7, 8, 3, 6));
  EXPECT_THAT(Rooms("E+m+m+r\n"
                    "+###+##\n"
                    "m.m.m+r\n"
                    "####+##\n"
                    "####r##\n"),
              ElementsAre(3, 5, 6, 2));
  EXPECT_THAT(Rooms("E+m.m+r\n"
                    "+###+##\n"
                    "m.m.m+r\n"
                    "####+##\n"
                    "####r##\n"),
              ElementsAre(2, 4, 5));
}

TEST_F(ObjectivesTest, KSetsHowManyOtherRoomsGetOne) {
  options_.set_k(1);
  EXPECT_THAT(Rooms("E+m+m+m"), ElementsAre(3, 2, 1));
  EXPECT_EQ(scores_.Get("wanted"), 4);
  options_.set_k(100);
  EXPECT_THAT(Rooms("E+m+m+m"), ElementsAre(3));
}

TEST_F(ObjectivesTest, NoneForTheStartOrARoomWithoutPatternOrOutOfReach) {
  EXPECT_THAT(Rooms("EB+p#r"), IsEmpty());
  EXPECT_EQ(scores_.Get("count"), 0);
}

TEST_F(ObjectivesTest, ContentsDecideThePatternAndGoal) {
  EXPECT_EQ(Reading("..mm"), "guard room: defeat the enemies");
  EXPECT_EQ(Reading("mm.."), "ambush: defeat the enemies");
  EXPECT_EQ(Reading("..rr"), "treasure room: find the treasure");
  EXPECT_EQ(Reading("..mmrr"), "guarded treasure: defeat the enemies");
  EXPECT_EQ(Reading("..mrrr"), "treasure room: find the treasure");
  EXPECT_EQ(Reading("mmrrrB"), "boss room: defeat the boss");
}

TEST_F(ObjectivesTest, AScenarioNeedsOnlyItsGraph) {
  v1::Map map;
  v1::Graph& graph = *map.mutable_scenario()->mutable_graph();
  graph = ImportTextGrid("E+m+r").value().level().graph();
  EXPECT_THAT(Rooms(map), ElementsAre(2));
  graph.mutable_edges(0)->set_to(9);
  EXPECT_FALSE(Choose(map).ok());
}

TEST_F(ObjectivesTest, SaysWhichStageComesFirst) {
  v1::Map map;
  map.mutable_rooms();
  EXPECT_THAT(std::string(Choose(map).status().message()), HasSubstr("run mw-furnish before"));
}

}  // namespace
}  // namespace mapwright::dungeon
