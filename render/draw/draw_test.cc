#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <vector>

#include "render/draw/document.h"
#include "render/draw/icons.h"
#include "render/draw/labels.h"

namespace mapwright::render {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

// Clockwise loops count as positive.
double AreaOf(const std::vector<std::vector<Vec>>& loops) {
  double twice = 0;
  for (const std::vector<Vec>& loop : loops) {
    Vec last = loop.back();
    for (const Vec point : loop) {
      twice += last.x * point.y - point.x * last.y;
      last = point;
    }
  }
  return twice / 2;
}

TEST(TraceCells, GivesARingAnOutlineAndAHole) {
  const auto loops = TraceCells(3, 3, [](int x, int y) { return x != 1 || y != 1; });
  ASSERT_EQ(loops.size(), 2);
  EXPECT_EQ(AreaOf({loops[0]}), 9);
  EXPECT_EQ(AreaOf({loops[1]}), -1);
}

TEST(TraceCells, KeepsDiagonalNeighboursApart) {
  EXPECT_EQ(TraceCells(2, 2, [](int x, int y) { return x == y; }).size(), 2);
  EXPECT_EQ(TraceCells(2, 2, [](int x, int y) { return x != y; }).size(), 2);
}

TEST(TraceCells, EnclosesExactlyTheCellsOfAnyPattern) {
  for (int seed = 0; seed < 100; ++seed) {
    int cells = 0;
    const auto loops = TraceCells(1 + seed % 9, 1 + seed % 7, [&](int x, int y) {
      const bool inside = Scatter(x, y, seed) < 0.55;
      cells += inside ? 1 : 0;
      return inside;
    });
    EXPECT_EQ(AreaOf(loops), cells) << "seed " << seed;
  }
}

TEST(Path, ReadsLiterals) {
  const Path path = Path::Parse("M1 2 3 4 Q0 0 5 -6.5 Z O0 0 1");
  EXPECT_EQ(path.verbs().size(), 10);
  EXPECT_EQ(path.points()[1].x, 3);
  EXPECT_EQ(path.points()[4].y, -6.5);
}

TEST(Labels, NeverOverlapOrLeaveTheirBounds) {
  const Box bounds = {0, 0, 30, 20};
  Labels labels(bounds);
  std::vector<Box> boxes = {{10, 5, 6, 6}};
  labels.Reserve(boxes[0]);
  for (int i = 0; i < 300; ++i) {
    const double width = 1 + 4 * Scatter(i, 2);
    const auto centre = labels.Find({30 * Scatter(i, 0), 20 * Scatter(i, 1)}, i % 2, width, 1);
    if (!centre.has_value()) continue;
    const Box box = Box::Around(*centre, width, 1).Grown(-1e-5);
    EXPECT_TRUE(bounds.Holds(box));
    for (const Box& other : boxes) EXPECT_FALSE(box.Overlaps(other));
    boxes.push_back(box);
  }
  EXPECT_GT(boxes.size(), 80);
  EXPECT_LT(boxes.size(), 300);
}

TEST(Labels, LettersGoOnPastZ) {
  EXPECT_EQ(Letters(0), "A");
  EXPECT_EQ(Letters(25), "Z");
  EXPECT_EQ(Letters(26), "AA");
}

TEST(Icons, AllDifferInInk) {
  std::vector<std::string> pictures;
  for (int icon = 0; icon <= static_cast<int>(Icon::kHeap); ++icon) {
    const auto draw = [&](Canvas& canvas) {
      DrawIcon(canvas, static_cast<Icon>(icon), {8, 8}, 16);
    };
    pictures.push_back(EncodePng({16, 16, draw}, Style::kInk, 72).value());
  }
  std::sort(pictures.begin(), pictures.end());
  EXPECT_EQ(std::adjacent_find(pictures.begin(), pictures.end()), pictures.end());
}

TEST(Text, IsMeasuredAsPlainTextNotMarkup) {
  WithScratchCanvas([](const Canvas& canvas) {
    EXPECT_GT(canvas.TextWidth("<b>x</b>", {}), 4 * canvas.TextWidth("x", {}));
    EXPECT_GT(canvas.TextWidth("\xff\xfe", {}), 0);
    EXPECT_GT(canvas.ParagraphHeight("", "one two three four", 4, {}),
              2 * canvas.ParagraphHeight("", "one two three four", 100, {}));
  });
}

TEST(Png, IsRefusedPastTheLimitWithTheDpiThatFits) {
  const Page page = {720, 720, [](Canvas&) { FAIL() << "nothing should be drawn"; }};
  EXPECT_THAT(std::string(EncodePng(page, Style::kColour, 1001).status().message()),
              HasSubstr("use --dpi 1000 or less"));
}

TEST(Documents, RepeatAndHoldNoDate) {
  const Page page = {50, 50, [](Canvas& canvas) {
                       for (const double x : {10, 30}) {
                         canvas.Stamp("star", {-5, -5, 10, 10}, {x, 20},
                                      [](Canvas& stamp) { DrawIcon(stamp, Icon::kStar, {}, 9); });
                       }
                       canvas.Text("Ære", {5, 40}, {.size = 9});
                     }};
  const std::string svg = EncodeSvg(page, Style::kColour).value();
  const std::string pdf = EncodePdf({page}, Style::kColour).value();
  EXPECT_EQ(EncodeSvg(page, Style::kColour).value(), svg);
  EXPECT_EQ(EncodePdf({page}, Style::kColour).value(), pdf);
  EXPECT_THAT(pdf, Not(HasSubstr("Date")));
  EXPECT_THAT(svg, Not(HasSubstr("<image")));
}

}  // namespace
}  // namespace mapwright::render
