#include "render/gloomhaven/cover.h"

#include <algorithm>

#include "render/gloomhaven/art.h"
#include "render/gloomhaven/page.h"
#include "stages/core/status.h"
#include "stages/core/words.h"

namespace mapwright::render {
namespace {

using Chapter = gloomhaven::Campaign::Chapter;

// In the chart's unit, which is a box's height.
constexpr double kBoxWidth = 6.4;
constexpr double kAcross = kBoxWidth + 1.2;
constexpr double kDown = 1.9;

class Cover : public Painter {
 public:
  explicit Cover(gloomhaven::Campaign campaign) : book_(std::move(campaign)) {
    const std::vector<Chapter>& chapters = book_.chapters;
    std::vector<int> rows(chapters.size());
    for (int to = 1; to < Count(chapters); ++to) {
      rows[to] = rows[to - 1] + (Holds(chapters[to].blocks, chapters[to - 1].number) ? 0 : 1);
    }
    for (int i = 0; i < Count(rows); ++i) {
      const auto abreast = static_cast<double>(std::count(rows.begin(), rows.end(), rows[i]));
      places_.push_back(
          {kAcross * (i - PlaceOf(rows, rows[i]) - (abreast - 1) / 2), kDown * rows[i]});
    }
  }

  Box Extent() const override {
    const Box middles = Box::Holding(places_);
    const double height = middles.height + 2;
    // A short chart takes a wide strip, so that it leaves the page room for a large prologue.
    constexpr double kShort = 12;
    const double width =
        std::max(std::max(middles.width, kAcross) + kAcross, height < kShort ? 2.8 * height : 0);
    return {-width / 2, -1, width, height};
  }

  void Draw(Canvas& canvas) const override {
    const std::vector<Chapter>& chapters = book_.chapters;
    for (int from = 0; from < Count(chapters); ++from) {
      for (int to = 0; to < Count(chapters); ++to) {
        if (Holds(chapters[from].unlocks, chapters[to].number)) DrawArrow(canvas, from, to);
      }
    }
    for (int i = 0; i < Count(chapters); ++i) DrawChapter(canvas, i);
  }

  std::string Title() const override { return book_.title.empty() ? "Campaign" : book_.title; }
  std::string Subtitle() const override {
    return Cat("A Gloomhaven campaign of ", Counted(Count(book_.chapters), "scenario"),
               " for 2 to 4 players");
  }

  std::vector<Block> Blocks() const override {
    Block how = {
        .heading = "How to play it",
        .entries = {
            {nullptr, "You need", "the first-edition box and its rule book. Any party will do."},
            {nullptr, "Begin",
             Cat("with scenario ", book_.chapters[0].number,
                 ". Set each scenario's level by the rule book; the later ones are harder at the "
                 "same level.")},
            {nullptr, "When you win,",
             "read the conclusion, take the reward and tick the scenario off. If you lose, play it "
             "again."},
            {nullptr, "Between scenarios",
             "you may visit the city as usual, and you draw a road event on the way out."},
            {nullptr, "Chests",
             "have letters. This book says what they hold, and each can be looted once."}}};
    if (std::any_of(book_.chapters.begin(), book_.chapters.end(),
                    [](const Chapter& chapter) { return !chapter.blocks.empty(); })) {
      how.entries.push_back({nullptr, "At a fork,", "play one scenario and cross out the other."});
    }
    return {AloudBlock("Prologue", book_.prologue), how};
  }

 private:
  void DrawArrow(Canvas& canvas, int from, int to) const {
    const Vec start = places_[from] + Vec{0, 0.5};
    const Vec end = places_[to] - Vec{0, 0.5};
    const double bend = start.y + 0.35;
    canvas.Stroke(Path().Polyline({start, {start.x, bend}, {end.x, bend}, end - Vec{0, 0.2}}),
                  {kInk, 0.05});
    canvas.Fill(Path().Polygon({end, end + Vec{-0.13, -0.26}, end + Vec{0.13, -0.26}}), kInk);
  }

  void DrawChapter(Canvas& canvas, int index) const {
    const Chapter& chapter = book_.chapters[index];
    const Vec middle = places_[index];
    const Vec left = middle - Vec{kBoxWidth / 2, 0};
    const Colour line = chapter.unlocks.empty() ? canvas.Pick(kAccent, kInk) : kInk;
    canvas.Shape(Path().Rectangle(Box::Around(middle, kBoxWidth, 1), 0.15),
                 canvas.Pick(kParchment, kWhite), {line, chapter.unlocks.empty() ? 0.09 : 0.04});
    canvas.Shape(HexPath(left + Vec{0.55, 0}, 0.66), line, {line, 0.02});
    canvas.FittedText(Cat(chapter.number), left + Vec{0.55, 0}, 0.55,
                      {.size = 0.38, .bold = true, .colour = kWhite, .align = Align::kCentre});
    canvas.FittedText(chapter.title, left + Vec{1.1, 0}, kBoxWidth - 2.1,
                      {.size = 0.42, .face = Face::kSerif});
    canvas.Shape(Path().Rectangle(Box::Around(left + Vec{kBoxWidth - 0.5, 0}, 0.5, 0.5)), kWhite,
                 {kInk, 0.04});
    if (index > 0 && places_[index - 1].y == middle.y) {
      canvas.Text("or", Lerp(places_[index - 1], middle, 0.5),
                  {.size = 0.42, .face = Face::kSerif, .italic = true, .align = Align::kCentre});
    }
  }

  gloomhaven::Campaign book_;
  std::vector<Vec> places_;  // The middle of each chapter's box.
};

}  // namespace

std::shared_ptr<const Painter> MakeCover(const gloomhaven::Campaign& campaign) {
  return std::make_shared<Cover>(campaign);
}

}  // namespace mapwright::render
