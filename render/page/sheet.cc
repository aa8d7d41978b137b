// Many maps side by side: a contact sheet, or the steps of one map.
#include <algorithm>
#include <cmath>
#include <memory>
#include <span>

#include "render/page/pages.h"

namespace mapwright::render {
namespace {

constexpr double kGap = 10;
// Maps narrower than this are too small to choose by eye.
constexpr double kNarrowest = 120;
constexpr TextStyle kCaption = {.size = 7};

struct Arrangement {
  Paper paper;
  int across = 1;
  double cell_width = 0;
  double map_height = 0;
  double caption_height = 0;

  double pitch() const { return map_height + caption_height + kGap; }
};

int RowsFor(std::size_t count, int across) {
  return static_cast<int>((count + across - 1) / across);
}

// The mean height of the maps when each is 1 wide.
double Tallness(const Sheet& sheet) {
  double sum = 0;
  for (const Picture& picture : sheet.pictures) {
    const Box extent = picture.painter->Extent();
    sum += std::clamp(extent.height / extent.width, 0.4, 1.6);
  }
  return sum / static_cast<double>(sheet.pictures.size());
}

// The maps in rows of `across`, as large as the paper's width allows.
Arrangement Arrange(const Sheet& sheet, const Paper& paper, int across) {
  Arrangement arrangement = {paper, across, (paper.width - 2 * kMargin + kGap) / across - kGap};
  arrangement.map_height = arrangement.cell_width * Tallness(sheet);
  const Picture& wordiest = *std::max_element(
      sheet.pictures.begin(), sheet.pictures.end(), [](const Picture& a, const Picture& b) {
        return a.caption.size() + a.note.size() < b.caption.size() + b.note.size();
      });
  WithScratchCanvas([&](const Canvas& ruler) {
    arrangement.caption_height = 4 + ruler.ParagraphHeight(wordiest.caption, wordiest.note,
                                                           0.95 * arrangement.cell_width, kCaption);
  });
  return arrangement;
}

double RoomForRows(const Sheet& sheet, const Paper& paper) {
  return BodyOf(paper, sheet.command).height - kHeaderHeight + kGap;
}

// The arrangement that shows `count` maps largest on one sheet.
Arrangement BestArrangement(const Sheet& sheet, std::size_t count, const Paper& paper) {
  constexpr int kMostAcross = 9;
  Arrangement best = Arrange(sheet, paper, 1);
  best.map_height = 0;
  for (const Paper& turned : {paper.Turned(), paper}) {
    const double room = RoomForRows(sheet, turned);
    for (int across = 1; across <= kMostAcross; ++across) {
      Arrangement tried = Arrange(sheet, turned, across);
      tried.map_height =
          std::min(tried.map_height, room / RowsFor(count, across) - tried.caption_height - kGap);
      if (tried.map_height > 1.03 * best.map_height) best = tried;
    }
  }
  return best;
}

// About how many maps a sheet holds at their smallest.
std::size_t Capacity(const Paper& paper) {
  const auto across = static_cast<std::size_t>((paper.width - 2 * kMargin) / kNarrowest);
  const auto down =
      static_cast<std::size_t>((paper.height - 2 * kMargin) / (kNarrowest + 2 * kGap));
  return across * down;
}

Page MakePage(const std::shared_ptr<const Sheet>& sheet, std::size_t first, std::size_t count,
              const Arrangement& arrangement) {
  return {arrangement.paper.width, arrangement.paper.height, [=](Canvas& canvas) {
            const Box body = BodyOf(arrangement.paper, sheet->command);
            DrawHeader(canvas, body, sheet->title, sheet->subtitle);
            int place = 0;
            for (const Picture& picture : std::span(sheet->pictures).subspan(first, count)) {
              const int row = place / arrangement.across;
              // A short last row is centred.
              const int missing =
                  std::max(0, (row + 1) * arrangement.across - static_cast<int>(count));
              const Box cell = {body.x + (place++ % arrangement.across + missing / 2.0) *
                                             (arrangement.cell_width + kGap),
                                body.y + kHeaderHeight + row * arrangement.pitch(),
                                arrangement.cell_width, arrangement.map_height};
              DrawFitted(canvas, *picture.painter, cell);
              TextStyle style = kCaption;
              style.align = Align::kCentre;
              canvas.Paragraph(picture.caption, picture.note, {cell.x, cell.bottom() + 4},
                               cell.width, style);
            }
            DrawCommand(canvas, arrangement.paper, sheet->command);
          }};
}

}  // namespace

std::vector<Page> SheetPages(const Sheet& sheet, const Paper& paper) {
  const auto shared = std::make_shared<const Sheet>(sheet);
  const std::size_t total = sheet.pictures.size();
  const std::size_t each = std::min(total, Capacity(paper));
  const Arrangement arrangement = BestArrangement(sheet, each, paper);
  std::vector<Page> pages;
  for (std::size_t first = 0; first < total; first += each) {
    pages.push_back(MakePage(shared, first, std::min(each, total - first), arrangement));
  }
  return pages;
}

Page SheetPage(const Sheet& sheet, const Paper& paper) {
  const std::size_t total = sheet.pictures.size();
  Arrangement arrangement;
  if (total <= Capacity(paper)) {
    arrangement = BestArrangement(sheet, total, paper);
  } else {
    const int across = static_cast<int>(std::ceil(std::sqrt(1.5 * static_cast<double>(total))));
    arrangement =
        Arrange(sheet, {across * (kNarrowest + kGap) + 2 * kMargin, paper.height}, across);
  }
  // The picture ends where the last row does.
  arrangement.paper.height += RowsFor(total, arrangement.across) * arrangement.pitch() -
                              RoomForRows(sheet, arrangement.paper);
  return MakePage(std::make_shared<const Sheet>(sheet), 0, total, arrangement);
}

}  // namespace mapwright::render
