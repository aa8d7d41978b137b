// A map at playing size, on as many sheets as it takes.
#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>

#include "render/draw/labels.h"
#include "render/page/pages.h"
#include "stages/core/status.h"

namespace mapwright::render {
namespace {

// Below a tile: its cut marks, label and ruler.
constexpr double kFootHeight = 8 * kMillimetre;
constexpr double kMarkLength = 3.5 * kMillimetre;
constexpr Pen kHairline = {kBlack, 0.4, 0, 0, false};

double PointsPerUnit(const Painter& painter) { return painter.UnitMillimetres() * kMillimetre; }

// Equal pieces that cover a stretch of the map.
struct Division {
  double start = 0;
  double step = 0;
  double count = 0;
};

// Cuts fall on whole units, which hides them in the grid lines, unless that takes more paper.
Division Divide(double from, double to, double longest) {
  constexpr double kSlack = 1e-6;
  const double count = std::max(1.0, std::ceil((to - from) / longest - kSlack));
  const double whole = std::floor(longest);
  if (std::floor(from) + count * whole >= to - kSlack) return {std::floor(from), whole, count};
  return {from, longest, count};
}

std::optional<Tiling> TileOn(const Picture& picture, const Paper& paper) {
  constexpr double kMostToTry = 50.0 * kMaxTiles;
  const Painter& painter = *picture.painter;
  const Box extent = painter.Extent();
  const Box window = BodyOf(paper, picture.command).Grown(-kOverlap);
  const double scale = PointsPerUnit(painter);
  const Division across = Divide(extent.x, extent.right(), window.width / scale);
  const Division down = Divide(extent.y, extent.bottom(), (window.height - kFootHeight) / scale);
  if (!(across.count * down.count <= kMostToTry)) return std::nullopt;
  Tiling tiling = {paper, {}};
  for (int row = 0; row < down.count; ++row) {
    for (int column = 0; column < across.count; ++column) {
      const Box area = {across.start + column * across.step, down.start + row * down.step,
                        across.step, down.step};
      if (!painter.IsEmpty(area)) tiling.tiles.push_back({column, row, area});
      if (tiling.tiles.size() > kMaxTiles) return std::nullopt;
    }
  }
  return tiling;
}

std::string TileName(const Tiling::Tile& tile) { return Cat(Letters(tile.row), tile.column + 1); }

// 100 mm above the line and 4 inches below it, with `right` at the end of the longer.
void DrawRuler(Canvas& canvas, Vec right) {
  const Vec left = right - Vec{4 * 72, 0};
  Path ruler = Path().Line(left, right);
  for (int mm = 0; mm <= 100; mm += 5) {
    const Vec at = left + Vec{mm * kMillimetre, 0};
    ruler.Line(at, at - Vec{0, mm % 10 == 0 ? 5.0 : 2.5});
  }
  for (int quarter = 0; quarter <= 16; ++quarter) {
    const Vec at = left + Vec{quarter * 18.0, 0};
    ruler.Line(at, at + Vec{0, quarter % 4 == 0 ? 5.0 : 2.5});
  }
  canvas.Stroke(ruler, kHairline);
  constexpr TextStyle kStyle = {.size = 5.5, .align = Align::kRight};
  canvas.Text("100 mm", left + Vec{-3, -3.2}, kStyle);
  canvas.Text("4 inches", left + Vec{-3, 3.2}, kStyle);
}

void DrawCutMarks(Canvas& canvas, const Box& trim) {
  const Box shown = trim.Grown(kOverlap);
  const Box outer = shown.Grown(kMarkLength);
  Path marks;
  for (const double x : {trim.x, trim.right()}) {
    marks.Line({x, outer.y}, {x, trim.y - 2}).Line({x, trim.bottom() + 2}, {x, outer.bottom()});
  }
  for (const double y : {trim.y, trim.bottom()}) {
    marks.Line({outer.x, y}, {trim.x - 2, y}).Line({trim.right() + 2, y}, {outer.right(), y});
  }
  canvas.Stroke(marks, {kWhite, 1.2});
  canvas.Stroke(marks, kHairline);
}

// Names the page that continues the map, beyond each side that has one.
void DrawNeighbours(Canvas& canvas, const Tiling& tiling, const Tiling::Tile& tile,
                    const Box& shown) {
  for (const Tiling::Tile& other : tiling.tiles) {
    const Vec side = {1.0 * other.column - tile.column, 1.0 * other.row - tile.row};
    if (std::abs(side.x) + std::abs(side.y) != 1) continue;
    const Canvas::Scope scope(canvas);
    canvas.Place(
        shown.centre() + Vec{side.x * (shown.width / 2 + 5), side.y * (shown.height / 2 + 5)}, 1,
        side.x * kPi / 2);
    canvas.Text(Cat("joins ", TileName(other)), {},
                {.size = 6, .colour = kMuted, .align = Align::kCentre});
  }
}

void DrawTile(Canvas& canvas, const Picture& picture, const Tiling& tiling, std::size_t index) {
  const Painter& painter = *picture.painter;
  const Tiling::Tile& tile = tiling.tiles[index];
  const double scale = PointsPerUnit(painter);
  const Box area = tile.area.Grown(kOverlap / scale);
  const Box shown = {kMargin, kMargin, area.width * scale, area.height * scale};
  DrawArea(canvas, painter, area, shown);
  DrawCutMarks(canvas, shown.Grown(-kOverlap));
  DrawNeighbours(canvas, tiling, tile, shown);
  const Box body = BodyOf(tiling.paper, picture.command);
  const double y = body.bottom() - 3;
  canvas.FittedText(TileName(tile), {body.x, y}, 30, {.size = 13, .bold = true});
  canvas.FittedText(Cat(painter.Title(), ", sheet ", index + 1, " of ", tiling.tiles.size()),
                    {body.x + 34, y}, body.width - 34 - 4 * 72 - 34, {.size = 7.5});
  DrawRuler(canvas, {body.right(), y});
  DrawCommand(canvas, tiling.paper, picture.command);
}

void DrawAssembly(Canvas& canvas, const Picture& picture, const Tiling& tiling) {
  const Painter& painter = *picture.painter;
  const Box extent = painter.Extent();
  Box body = BodyOf(tiling.paper, picture.command);
  const auto centimetres = [&](double units) {
    return std::lround(units * painter.UnitMillimetres() / 10);
  };
  DrawHeader(canvas, body, painter.Title(),
             Cat("Assembly: ", tiling.tiles.size(), tiling.tiles.size() == 1 ? " sheet" : " sheets",
                 ", ", centimetres(extent.width), " × ", centimetres(extent.height), " cm"));
  double top = body.y + kHeaderHeight;
  top += 12 + canvas.Paragraph(
                  {},
                  "Print at 100%, without \"fit to page\", and check the ruler. Cut each sheet "
                  "along the marks on its left and top, then lay it over its neighbours so that "
                  "the drawing and the marks line up. Sheets with nothing on them are left out.",
                  {body.x, top}, body.width, {.size = 9.5, .face = Face::kSerif});
  DrawRuler(canvas, {body.right(), body.bottom() - 3});
  DrawCommand(canvas, tiling.paper, picture.command);

  std::vector<Vec> corners = {{extent.x, extent.y}, {extent.right(), extent.bottom()}};
  for (const Tiling::Tile& tile : tiling.tiles) {
    corners.push_back({tile.area.x, tile.area.y});
    corners.push_back({tile.area.right(), tile.area.bottom()});
  }
  const Box all = Box::Holding(corners);
  const Box room = {body.x, top, body.width, body.bottom() - kFootHeight - top};
  const double scale = std::min(room.width / all.width, room.height / all.height);
  const Canvas::Scope scope(canvas);
  canvas.Place(room.centre() - all.centre() * scale, scale);
  DrawArea(canvas, painter, extent, extent);
  for (const Tiling::Tile& tile : tiling.tiles) {
    canvas.Shape(Path().Rectangle(tile.area), Faded(kWhite, 0.45), {kAccent, 0.8 / scale});
    canvas.Text(TileName(tile), tile.area.centre(),
                {.size = std::min(tile.area.width / 3.2, 20 / scale),
                 .bold = true,
                 .align = Align::kCentre,
                 .halo = kWhite});
  }
}

}  // namespace

absl::StatusOr<Tiling> TileMap(const Picture& picture, const Paper& paper) {
  std::optional<Tiling> upright = TileOn(picture, paper);
  std::optional<Tiling> turned = TileOn(picture, paper.Turned());
  if (turned && (!upright || turned->tiles.size() < upright->tiles.size())) {
    return *std::move(turned);
  }
  if (upright) return *std::move(upright);
  return BadInput("at table scale this map takes more than the limit of ", kMaxTiles,
                  " sheets; use larger --paper, or --scale fit");
}

std::vector<Page> TablePages(const Picture& picture, const Tiling& tiling) {
  const auto shared = std::make_shared<Tiling>(tiling);
  const Paper paper = tiling.paper;
  std::vector<Page> pages = {
      {paper.width, paper.height, [=](Canvas& canvas) { DrawAssembly(canvas, picture, *shared); }}};
  for (std::size_t i = 0; i < tiling.tiles.size(); ++i) {
    pages.push_back({paper.width, paper.height,
                     [=](Canvas& canvas) { DrawTile(canvas, picture, *shared, i); }});
  }
  return pages;
}

Page TablePage(const Picture& picture) {
  const Box extent = picture.painter->Extent();
  const double scale = PointsPerUnit(*picture.painter);
  const Box map = {kMargin, kMargin, extent.width * scale, extent.height * scale};
  Paper paper = {std::max(map.right() + kMargin, Paper().width),
                 map.bottom() + kFootHeight + kMargin};
  paper.height += paper.height - kMargin - BodyOf(paper, picture.command).bottom();
  return {paper.width, paper.height, [=](Canvas& canvas) {
            DrawArea(canvas, *picture.painter, extent, map);
            const Box body = BodyOf(paper, picture.command);
            canvas.FittedText(picture.painter->Title(), {body.x, body.bottom() - 3},
                              body.width - 5 * 72, {.size = 12, .face = Face::kSerif});
            DrawRuler(canvas, {body.right(), body.bottom() - 3});
            DrawCommand(canvas, paper, picture.command);
          }};
}

}  // namespace mapwright::render
