#include "render/page/paper.h"

#include <algorithm>

#include "render/draw/document.h"

namespace mapwright::render {
namespace {

constexpr TextStyle kCommandStyle = {.size = 6, .face = Face::kMono, .colour = kMuted};
// The command ends this far below the bottom margin, which printers still reach.
constexpr double kCommandDrop = 8;

}  // namespace

void DrawHeader(Canvas& canvas, const Box& body, const std::string& title,
                const std::string& subtitle) {
  const double title_width =
      std::min(canvas.TextWidth(title, kTitleStyle), body.width * (subtitle.empty() ? 1 : 0.6));
  canvas.FittedText(title, {body.x, body.y + 10}, title_width, kTitleStyle);
  TextStyle style = kSubtitleStyle;
  style.align = Align::kRight;
  canvas.FittedText(subtitle, {body.right(), body.y + 14.3}, body.width - title_width - 14, style);
  canvas.Stroke(Path().Line({body.x, body.y + 26}, {body.right(), body.y + 26}), {kAccent, 0.7});
}

Box BodyOf(const Paper& paper, const std::string& command) {
  Box body = Box{0, 0, paper.width, paper.height}.Grown(-kMargin);
  WithScratchCanvas([&](const Canvas& canvas) {
    body.height -=
        std::min(canvas.ParagraphHeight({}, command, body.width, kCommandStyle), paper.height / 4);
  });
  return body;
}

void DrawCommand(Canvas& canvas, const Paper& paper, const std::string& command) {
  const Box body = BodyOf(paper, command);
  canvas.Paragraph({}, command, {body.x, body.bottom() + kCommandDrop}, body.width, kCommandStyle);
}

double FittingScale(const Painter& painter, const Box& room) {
  const Box extent = painter.Extent();
  return std::max(0.0, std::min({room.width / extent.width, room.height / extent.height,
                                 painter.UnitMillimetres() * kMillimetre}));
}

Box Fitted(const Painter& painter, const Box& room) {
  const Box extent = painter.Extent();
  const double scale = FittingScale(painter, room);
  return Box::Around(room.centre(), extent.width * scale, extent.height * scale);
}

void DrawFitted(Canvas& canvas, const Painter& painter, const Box& room) {
  DrawArea(canvas, painter, painter.Extent(), Fitted(painter, room));
}

void DrawArea(Canvas& canvas, const Painter& painter, const Box& area, const Box& target) {
  const Canvas::Scope scope(canvas);
  const double scale = target.width / area.width;
  // A clip on whole pixels is much faster, so one is set only where it has work to do.
  if (!area.Holds(painter.Extent())) canvas.Clip(Path().Rectangle(target));
  canvas.Place(Vec{target.x, target.y} - Vec{area.x, area.y} * scale, scale);
  painter.Draw(canvas);
}

}  // namespace mapwright::render
