#include "stages/strategy/fill/automaton.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "stages/strategy/sketch/sketch.h"

namespace mapwright::strategy {
namespace {

using ::testing::ElementsAre;

// Zones as in a Sketch, and the cells of a placement on them. In results, `o` is an obstacle.
class Case {
 public:
  Case(std::initializer_list<std::string_view> zones, std::initializer_list<std::string_view> rows)
      : sketch_(zones), placed_({GridFromText(rows), {}, Grid<uint8_t>(sketch_.land.shape())}) {}

  Automaton Start() const { return {sketch_.land, placed_}; }

  std::vector<std::string> TextOf(const Automaton& automaton) const {
    return RowsOf(sketch_.land.shape(), [&](int cell) {
      return std::string_view(".o+#B")[static_cast<int>(automaton.colours()[cell])];
    });
  }

 private:
  Sketch sketch_;
  PlacedPieces placed_;
};

TEST(Automaton, ObstaclesGrowIntoNooksAndLeaveWaysOpen) {
  const Case room({"#########",  //
                   "#aaaaaaa#",  //
                   "#aaaaaaa#",  //
                   "#aaaaaaa#",  //
                   "#########"},
                  {"#########",  //
                   "#......+#",  //
                   "#......+#",  //
                   "#......+#",  //
                   "#########"});
  Automaton automaton = room.Start();
  automaton.Step();
  EXPECT_THAT(room.TextOf(automaton), ElementsAre("#########",  //
                                                  "#o.....+#",  //
                                                  "#......+#",  //
                                                  "#o.....+#",  //
                                                  "#########"));
  automaton.Step();
  EXPECT_THAT(room.TextOf(automaton), ElementsAre("#########",  //
                                                  "#oo....+#",  //
                                                  "#o.....+#",  //
                                                  "#oo....+#",  //
                                                  "#########"));
}

TEST(Automaton, APocketThatCannotBeReachedIsFilled) {
  const Case rooms({"aa#aaGbb",  //
                    "aa#aa#bb"},
                   {"..#.+++.",  //
                    "..#..#.."});
  Automaton automaton = rooms.Start();
  EXPECT_EQ(automaton.OpenPockets(), 0);
  EXPECT_THAT(rooms.TextOf(automaton), ElementsAre("oo#.+++.",  //
                                                   "oo#..#.."));
}

TEST(Automaton, AWayIsDugToAReservedCell) {
  const Case corridor({"aaaaaGb"}, {"+...+++"});
  Automaton automaton = corridor.Start();
  automaton.Step();
  EXPECT_THAT(corridor.TextOf(automaton), ElementsAre("+ooo+++"));
  EXPECT_EQ(automaton.OpenPockets(), 1);
  EXPECT_THAT(corridor.TextOf(automaton), ElementsAre("+++++++"));
}

TEST(Automaton, TrimmingGivesZonesEquallyManyOpenCells) {
  const Case rooms({"#############",  //
                    "#aaaaaa#bbbb#",  //
                    "#aaaaaaGbbbb#",  //
                    "#aaaaaa#bbbb#",  //
                    "#############"},
                   {"#############",  //
                    "#......#....#",  //
                    "#.....+++...#",  //
                    "#......#....#",  //
                    "#############"});
  Automaton automaton = rooms.Start();
  Random random(1);
  automaton.Trim({10, 10}, random);
  EXPECT_THAT(automaton.OpenCellsByZone(), ElementsAre(10, 10));
}

}  // namespace
}  // namespace mapwright::strategy
