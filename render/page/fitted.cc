// One map on one page: tries each way of sharing the paper between map and panel.
#include <algorithm>
#include <cmath>
#include <memory>

#include "render/page/pages.h"
#include "render/page/panel.h"

namespace mapwright::render {
namespace {

constexpr double kGutter = 16;

struct Content {
  Picture picture;
  Strip title;
  std::vector<Strip> strips;
};

struct Layout {
  Paper paper;
  Box body;
  Box room;         // For the map.
  Columns columns;  // With an indent, they hold the title; or else it runs across the top.
  double merit = -1;
};

int ColumnsAcross(double width, double zoom) {
  return std::max(1, static_cast<int>((width / zoom + kColumnGap) / (kColumnWidth + kColumnGap)));
}

bool AllFit(const Content& content, const Columns& columns) {
  return Flow(content.strips, 0, columns, nullptr) == content.strips.size();
}

// The least height, up to the one given, at which the columns hold every strip from `first` on.
double LevelledHeight(const Content& content, std::size_t first, Columns columns) {
  double low = 0;
  double high = columns.height;
  while (high - low > 1) {
    columns.height = (low + high) / 2;
    (Flow(content.strips, first, columns, nullptr) == content.strips.size() ? high : low) =
        columns.height;
  }
  return high;
}

Layout PanelBeside(const Content& content, Layout layout, int count, double zoom) {
  const Box body = layout.body;
  layout.columns = {{}, count, body.height, zoom, content.title.height};
  const double width = layout.columns.width();
  layout.columns.origin = {body.right() - width, body.y};
  layout.room = {body.x, body.y, body.width - width - kGutter, body.height};
  return layout;
}

// With `map_first`, the panel gets only what the map leaves.
Layout PanelBelow(const Content& content, Layout layout, int count, bool map_first) {
  const Painter& painter = *content.picture.painter;
  Box room = layout.body;
  room.y += kHeaderHeight;
  room.height -= kHeaderHeight;
  Columns& columns = layout.columns;
  columns = {{}, count, room.height, 1};
  columns.zoom = room.width / columns.width();
  columns.height = LevelledHeight(content, 0, columns);
  if (map_first) {
    columns.height = std::min(columns.height, room.height - Fitted(painter, room).height - kGutter);
  }
  room.height -= content.strips.empty() ? 0 : std::max(columns.height + kGutter, 0.0);
  layout.room = room;
  columns.origin = {room.x, room.bottom() + kGutter};
  return layout;
}

// A large map counts most, then large text, then keeping to one page.
double Merit(const Content& content, const Layout& layout) {
  constexpr double kSmallestZoom = 0.8;
  constexpr double kLargestZoom = 1.45;
  constexpr double kOverflowPenalty = 0.68;
  constexpr double kLandscapeBonus = 1.06;  // It suits a screen.
  const double zoom = layout.columns.zoom;
  if (zoom < kSmallestZoom || zoom > kLargestZoom) return -1;
  return FittingScale(*content.picture.painter, layout.room) *
         std::pow(zoom, zoom < 1 ? 0.5 : 0.2) *
         (AllFit(content, layout.columns) ? 1 : kOverflowPenalty) *
         (layout.paper.width > layout.paper.height ? kLandscapeBonus : 1);
}

Layout BestLayout(const Content& content, const Paper& paper) {
  Layout best;
  const auto consider = [&](Layout layout) {
    layout.merit = Merit(content, layout);
    if (layout.merit > best.merit) best = layout;
  };
  for (const Paper& turned : {paper, paper.Turned()}) {
    const Layout blank = {turned, BodyOf(turned, content.picture.command), {}, {}};
    for (int count = 2; count <= 6; ++count) {
      consider(PanelBelow(content, blank, count, false));
      consider(PanelBelow(content, blank, count, true));
    }
    for (int step = 0; step < 12 && !content.strips.empty(); ++step) {
      const double zoom = 0.85 + 0.05 * step;
      consider(PanelBeside(content, blank, 1, zoom));
      consider(PanelBeside(content, blank, 2, zoom));
    }
  }
  return best;
}

std::shared_ptr<const Content> SetContent(const Picture& picture) {
  const Painter& painter = *picture.painter;
  std::vector<Block> blocks = painter.Blocks();
  // A page's header may have to shorten the title.
  constexpr std::size_t kLongestInHeader = 60;
  if (painter.Title().size() > kLongestInHeader)
    blocks.insert(blocks.begin(), {.paragraphs = {painter.Title()}});
  return std::make_shared<Content>(
      Content{picture, SetTitle(painter.Title(), painter.Subtitle()), SetBlocks(blocks)});
}

void DrawFirstPage(Canvas& canvas, const Content& content, const Layout& layout) {
  const Painter& painter = *content.picture.painter;
  DrawFitted(canvas, painter, layout.room);
  if (layout.columns.indent > 0) {
    const Canvas::Scope scope(canvas);
    canvas.Place(layout.columns.origin, layout.columns.zoom);
    content.title.draw(canvas);
  } else {
    DrawHeader(canvas, layout.body, painter.Title(), painter.Subtitle());
  }
  Flow(content.strips, 0, layout.columns, &canvas);
  DrawCommand(canvas, layout.paper, content.picture.command);
}

// The strip after those that the columns take, and always at least one further on.
std::size_t Advance(const Content& content, std::size_t first, const Columns& columns) {
  return std::max(first + 1, Flow(content.strips, first, columns, nullptr));
}

}  // namespace

std::vector<Page> FittedPages(const Picture& picture, const Paper& paper) {
  const auto content = SetContent(picture);
  std::vector<Page> pages;
  std::size_t first = 0;
  if (picture.painter->Extent().width > 0) {
    const Layout layout = BestLayout(*content, paper);
    pages.push_back({layout.paper.width, layout.paper.height,
                     [=](Canvas& canvas) { DrawFirstPage(canvas, *content, layout); }});
    first = Flow(content->strips, 0, layout.columns, nullptr);
  }
  const Box body = BodyOf(paper, picture.command);
  Columns columns = {{body.x, body.y + kHeaderHeight},
                     ColumnsAcross(body.width, pages.empty() ? 1 : 0.8),
                     body.height - kHeaderHeight};
  columns.zoom = body.width / columns.width();
  for (std::size_t next = first; next < content->strips.size() || pages.empty();
       next = Advance(*content, next, columns)) {
    const std::string subtitle = pages.empty() ? picture.painter->Subtitle() : "continued";
    pages.push_back({paper.width, paper.height, [=](Canvas& canvas) {
                       DrawHeader(canvas, body, content->picture.painter->Title(), subtitle);
                       Flow(content->strips, next, columns, &canvas);
                       DrawCommand(canvas, paper, content->picture.command);
                     }});
  }
  return pages;
}

Page FittedPage(const Picture& picture, const Paper& paper) {
  const auto content = SetContent(picture);
  const Layout layout = BestLayout(*content, paper);
  const std::size_t next = Flow(content->strips, 0, layout.columns, nullptr);
  // The rest goes below, in level columns.
  Columns rest = {{kMargin, layout.paper.height}, ColumnsAcross(layout.body.width, 0.8), 1e7};
  rest.zoom = layout.body.width / rest.width();
  rest.height = LevelledHeight(*content, next, rest);
  const double added = next < content->strips.size() ? rest.height + kMargin : 0;
  return {layout.paper.width, layout.paper.height + added, [=](Canvas& canvas) {
            DrawFirstPage(canvas, *content, layout);
            Flow(content->strips, next, rest, &canvas);
          }};
}

}  // namespace mapwright::render
