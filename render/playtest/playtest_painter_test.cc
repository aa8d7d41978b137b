#include "render/playtest/playtest_painter.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>

#include "proto/map.pb.h"
#include "render/draw/document.h"
#include "stages/dungeon/floor/text_grid.h"

namespace mapwright::render {
namespace {

v1::Map Played(const std::string& moves, const std::string& ending, int players = 1) {
  v1::Map map = dungeon::ImportTextGrid("E..m..X\n######.").value();
  v1::Playtest& playtest = *map.mutable_playtest();
  for (int i = 0; i < players; ++i) {
    v1::Playtest::Player& player = *playtest.add_players();
    player.set_persona("tester");
    player.set_runs(1);
    v1::Playtest::Trace& trace = *player.add_traces();
    trace.set_moves(moves);
    trace.set_ending(ending);
  }
  return map;
}

// The picture of the middle of the cell in column `x` of the top row.
std::string Cell(const v1::Map& map, int x, const View& view = {}) {
  const auto painter = MakePlaytestPainter(map, view);
  return BarePng(*painter.value(), Box::Around(CellCentre(x, 0), 0.5, 0.5), 40).value();
}

TEST(PlaytestPainter, MarksWhereTheHeroWalkedAndDiedAndNowhereElse) {
  const v1::Map still = Played("", "stuck");
  const v1::Map died = Played("eee", "death");
  EXPECT_NE(Cell(died, 2), Cell(still, 2));
  EXPECT_NE(Cell(died, 3), Cell(Played("eee", "dithered"), 3));
  EXPECT_EQ(Cell(died, 5), Cell(still, 5));
}

TEST(PlaytestPainter, ShowsThePlayersNothing) {
  EXPECT_EQ(Cell(Played("eee", "death"), 2, {.for_players = true}),
            Cell(Played("", "stuck"), 2, {.for_players = true}));
}

TEST(PlaytestPainter, GivesEachOfSeveralPersonasAPanel) {
  const Box one = MakePlaytestPainter(Played("e", "stuck"), {}).value()->Extent();
  const Box five = MakePlaytestPainter(Played("e", "stuck", 5), {}).value()->Extent();
  EXPECT_GT(five.width, 3 * one.width);
  EXPECT_GT(five.height, 2 * one.height);
}

TEST(PlaytestPainter, RefusesATraceThatDoesNotFit) {
  for (const char* moves : {"s", "w", "e?"}) {
    EXPECT_THAT(std::string(MakePlaytestPainter(Played(moves, "exit"), {}).status().message()),
                testing::HasSubstr("does not fit"));
  }
  EXPECT_FALSE(MakePlaytestPainter(Played("e", "nap"), {}).ok());
  EXPECT_FALSE(MakePlaytestPainter(Played("e", "exit", 0), {}).ok());
}

}  // namespace
}  // namespace mapwright::render
