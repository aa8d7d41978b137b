#include "stages/stream/check/report.h"

#include <gtest/gtest.h>

#include "stages/core/report.h"

namespace mapwright::stream {
namespace {

v1::Report TwoPlayers() {
  v1::Report report;
  report.set_family("homm3");
  report.set_title("Two\n\"lines\"");
  for (const auto& [name, steps] : {std::pair("red", 4.0), std::pair("blue", 12.0)}) {
    v1::Report::Column& column = *report.add_per_player();
    column.set_name(name);
    AddFigure(column, "wood", "steps to wood", steps);
  }
  AddSpreads(report);
  AddFigure(report, "boats", "boats", std::nullopt);
  AddFault(report, "no_town", "blue has no town");
  return report;
}

TEST(Report, SetsThePlayersSideBySide) {
  EXPECT_EQ(ReportText(TwoPlayers(), 3),
            "map 3 (homm3, Two \"lines\"): 1 fault\n"
            "                 red  blue  spread\n"
            "  steps to wood    4    12       1\n"
            "  boats  -\n"
            "  fault (no_town): blue has no town\n");
}

TEST(Report, IsOneLineOfJson) {
  EXPECT_EQ(ReportJson(TwoPlayers(), 0),
            R"({"map":0,"family":"homm3","title":"Two\n\"lines\"",)"
            R"("faults":[{"kind":"no_town","detail":"blue has no town"}],)"
            R"("per_player":{"red":{"wood":4},"blue":{"wood":12}},"spread":{"wood":1},)"
            R"("figures":{"boats":null},"remarks":[]})"
            "\n");
}

TEST(Report, ScoresFallWithTheMeanSpread) {
  EXPECT_EQ(ReportScores(TwoPlayers()).Get("score"), 0.5);
}

}  // namespace
}  // namespace mapwright::stream
