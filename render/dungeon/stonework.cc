#include "render/dungeon/stonework.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "render/dungeon/palette.h"

namespace mapwright::render {
namespace {

using dungeon::Floor;

// The hatching is a mosaic of patches, each of a few strokes at an angle of its own.
constexpr double kPatchPitch = 0.6;
constexpr double kStrokeGap = 0.15;
constexpr Vec kShadowOffset = {0.24, 0.28};

double Dot(Vec a, Vec b) { return a.x * b.x + a.y * b.y; }
int Whole(double value) { return static_cast<int>(std::floor(value)); }

Vec PatchSeed(int i, int j) {
  const double stagger = (j & 1) * 0.5;
  return Vec{i + stagger + 0.6 * Scatter(i, j, 1) - 0.3, j + 0.6 * Scatter(i, j, 2) - 0.3} *
         kPatchPitch;
}

// From a point to the nearest floor, and to the nearest rock; at most about 2.
std::pair<double, double> Clearances(const Floor& floor, Vec point) {
  std::pair<double, double> nearest = {2, 2};
  for (int y = Whole(point.y) - 1; y <= Whole(point.y) + 1; ++y) {
    for (int x = Whole(point.x) - 1; x <= Whole(point.x) + 1; ++x) {
      const Vec gap = {std::max({x - point.x, point.x - x - 1, 0.0}),
                       std::max({y - point.y, point.y - y - 1, 0.0})};
      double& least = floor.IsOpen({x, y}) ? nearest.first : nearest.second;
      least = std::min(least, Length(gap));
    }
  }
  return nearest;
}

// Parallel strokes across the ground that is nearer to this patch's seed than to any other.
void AddPatch(int i, int j, Path& strokes) {
  const Vec seed = PatchSeed(i, j);
  const Vec along = Polar(1, kPi * (0.382 * i + 0.29 * j + 0.25 * Scatter(i, j, 3)));
  const Vec across = {-along.y, along.x};
  for (int line = -3; line <= 3; ++line) {
    const Vec offset = across * (line * kStrokeGap);
    double from = -kPatchPitch;
    double to = kPatchPitch;
    for (const Point step : kAround) {
      const Vec other = PatchSeed(i + step.x, j + step.y) - seed;
      const double room = Dot(other, other) / 2 - Dot(offset, other);
      const double rate = Dot(along, other);
      if (rate > 1e-9) to = std::min(to, room / rate);
      if (rate < -1e-9) from = std::max(from, room / rate);
    }
    if (to - from > 0.16) strokes.Line(seed + offset + along * from, seed + offset + along * to);
  }
}

void AddCrack(Point cell, Point wall, Path& cracks) {
  const Vec out = {-1.0 * wall.x, -1.0 * wall.y};
  const Vec aside = {out.y, -out.x};
  Vec at = CellCentre(cell) - out * 0.5 + aside * (Scatter(cell.x, cell.y, 5) - 0.5);
  cracks.MoveTo(at);
  for (int bend = 0; bend < 4; ++bend) {
    at = at + out * (0.1 + 0.2 * Scatter(cell.x, cell.y, 6 + bend)) +
         aside * ((bend % 2 == 0 ? 0.25 : -0.25) * Scatter(cell.x, cell.y, 10 + bend));
    cracks.LineTo(at);
  }
}

void DrawWear(Canvas& canvas, const Floor& floor) {
  Path cracks;
  Path pebbles;
  for (const int cell : VisibleCells(canvas, floor.shape())) {
    if (floor.tiles[cell] != dungeon::Tile::kFloor || floor.scenery[cell] != dungeon::kNoScenery)
      continue;
    const Point p = floor.shape().At(cell);
    const Point wall = kSides[Whole(4 * Scatter(p.x, p.y, 20))];
    const double roll = Scatter(p.x, p.y, 21);
    if (floor.IsOpen(p + wall) || roll > 0.3) continue;
    if (roll < 0.1) {
      AddCrack(p, wall, cracks);
      continue;
    }
    for (int i = 0; i < 3; ++i) {
      const Vec spread = {Scatter(p.x, p.y, 22 + i) - 0.5, Scatter(p.x, p.y, 25 + i) - 0.5};
      const Vec at = CellCentre(p) + Vec{1.0 * wall.x, 1.0 * wall.y} * 0.15 + spread * 0.45;
      pebbles.Regular(at, 0.075 - 0.02 * i, 5, roll * 40 + i);
    }
  }
  canvas.Stroke(cracks, {Faded(kInk, 0.75), 0.028});
  canvas.Shape(pebbles, StoneColour(canvas), {Faded(kInk, 0.8), 0.025});
}

void DrawGrid(Canvas& canvas, const Floor& floor) {
  Path lines;
  const Box visible = canvas.Visible();
  const int right = std::min(Whole(visible.right()) + 1, floor.shape().width);
  const int bottom = std::min(Whole(visible.bottom()) + 1, floor.shape().height);
  const Vec low = {std::max(std::floor(visible.x), 0.0), std::max(std::floor(visible.y), 0.0)};
  for (int x = Whole(low.x); x <= right; ++x) lines.Line({1.0 * x, low.y}, {1.0 * x, 1.0 * bottom});
  for (int y = Whole(low.y); y <= bottom; ++y) lines.Line({low.x, 1.0 * y}, {1.0 * right, 1.0 * y});
  const double width = std::max(0.014, 0.25 / canvas.PointsPerUnit());
  canvas.Stroke(lines, {.colour = Faded(kInk, 0.36), .width = width, .round = false});
}

}  // namespace

std::vector<int> VisibleCells(const Canvas& canvas, const Shape& shape) {
  const Box box = canvas.Visible().Grown(3);
  std::vector<int> cells;
  for (int y = std::max(Whole(box.y), 0); y < std::min(Whole(box.bottom()), shape.height); ++y) {
    for (int x = std::max(Whole(box.x), 0); x < std::min(Whole(box.right()), shape.width); ++x) {
      cells.push_back(shape.Index({x, y}));
    }
  }
  return cells;
}

std::vector<Loop> Inked(std::vector<Loop> walls) {
  for (Loop& loop : walls) {
    for (Vec& point : loop) {
      const int x = Whole(point.x + 0.5);
      const int y = Whole(point.y + 0.5);
      point = point + Vec{Scatter(x, y, 30) - 0.5, Scatter(x, y, 31) - 0.5} * 0.035;
    }
  }
  return walls;
}

void DrawRock(Canvas& canvas, const Floor& floor, const Path& outline) {
  if (canvas.PointsPerUnit() < kDetailPoints) {
    canvas.Stroke(outline, {canvas.Pick(Rgb(0xb5a483), Rgb(0xc8c8c8)), 1.5});
    return;
  }
  canvas.Stroke(outline, {canvas.Pick(Rgb(0xe2d2ac), Rgb(0xececec)), 1.55});
  const Box visible = canvas.Visible().Grown(1);
  const auto patch = [](double at, int side) {
    return Whole(std::clamp(at, -kRockMargin, side + kRockMargin) / kPatchPitch);
  };
  const Shape& shape = floor.shape();
  for (int j = patch(visible.y, shape.height); j <= patch(visible.bottom(), shape.height); ++j) {
    Path strokes;
    for (int i = patch(visible.x, shape.width); i <= patch(visible.right(), shape.width); ++i) {
      const auto [to_floor, to_rock] = Clearances(floor, PatchSeed(i, j));
      if (to_floor < 0.56 + 0.22 * Scatter(i, j, 4) && to_rock < 0.35) AddPatch(i, j, strokes);
    }
    const double width = canvas.PointsPerUnit() > 30 ? 0.026 : 0.04;
    canvas.Stroke(strokes, {.colour = Faded(kInk, 0.9), .width = width, .round = false});
  }
}

void DrawFlagstones(Canvas& canvas, const Floor& floor, const Path& outline, bool grid) {
  // All but the floor, moved a little: a frame that runs against the outline cuts it out.
  const double right = floor.shape().width + 1;
  const double bottom = floor.shape().height + 1;
  Path rock;
  rock.Polygon({{-1, -1}, {-1, bottom}, {right, bottom}, {right, -1}}).Add(outline, kShadowOffset);
  canvas.Fill(rock, ShadowColour(canvas));
  if (canvas.PointsPerUnit() >= kDetailPoints) DrawWear(canvas, floor);
  if (grid) DrawGrid(canvas, floor);
}

}  // namespace mapwright::render
