#include "render/playtest/overlay.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <vector>

#include "render/draw/icons.h"

namespace mapwright::render {
namespace {

constexpr int kHeatSteps = 5;
constexpr int kStepsBetweenArrows = 5;

// Marks grow on a large map, so that they stay visible on paper.
double MarkScale(const Canvas& canvas) { return std::max(1.0, 9 / canvas.PointsPerUnit()); }

// `step` is from 0 for the coolest to kHeatSteps - 1.
void FillHeat(Canvas& canvas, const Path& cells, int step) {
  const double heat = step / (kHeatSteps - 1.0);
  const Colour colour = Mix(Rgb(0xffe04a, 0.28), Rgb(0xf0500c, 0.4), heat);
  canvas.Fill(cells, canvas.Pick(colour, Faded(kBlack, 0.06 + 0.22 * heat)));
}

// The dashes tell the personas apart without colour.
Pen PenFor(int series, double width) {
  constexpr std::array<std::array<double, 2>, 5> kDashes = {
      {{0, 0}, {4, 2}, {1.5, 2}, {0, 1.8}, {8, 2}}};
  const auto [dash, gap] = kDashes[series % kDashes.size()];
  return {Darker(SeriesColour(series), 0.25), width, dash * width, gap * width};
}

// The parts of a walk that lie on one storey.
std::vector<std::vector<Point>> StaysOn(const std::vector<Point>& cells, int storey) {
  std::vector<std::vector<Point>> stays;
  for (int i = 0; i < Count(cells); ++i) {
    if (cells[i].z != storey) continue;
    if (i == 0 || cells[i - 1].z != storey) stays.emplace_back();
    stays.back().push_back(cells[i]);
  }
  return stays;
}

// The way through the cells, kept `lane` to the right so that it does not hide its own way back.
std::vector<Vec> InLane(const std::vector<Point>& cells, double lane) {
  const auto right = [&](int from) {
    const Vec ahead = CellCentre(cells[from + 1]) - CellCentre(cells[from]);
    return Vec{-ahead.y, ahead.x} * lane;
  };
  std::vector<Vec> points = {CellCentre(cells.front())};
  for (int i = 0; i + 1 < Count(cells); ++i) {
    const Vec from = CellCentre(cells[i]);
    const Vec to = CellCentre(cells[i + 1]);
    points.push_back(Lerp(from, to, 0.3) + right(i));
    points.push_back(Lerp(from, to, 0.7) + right(i));
    if (i + 2 < Count(cells) && cells[i + 2] == cells[i]) points.push_back(Lerp(from, to, 1.05));
  }
  points.push_back(CellCentre(cells.back()));
  return points;
}

void DrawRoute(Canvas& canvas, const std::vector<Vec>& points, Pen pen, bool dashed, bool arrows) {
  const Path path = Path().Smooth(points, false);
  canvas.Stroke(path, {Faded(kWhite, 0.75), pen.width * 1.8});
  if (!dashed) pen.dash = pen.gap = 0;
  if (canvas.ink()) pen.colour = kBlack;
  canvas.Stroke(path, pen);
  if (!arrows) return;
  int straight = 0;
  for (int i = 1; i < Count(points); ++i) {
    // The middle of each step is a level or upright piece 0.4 long.
    const Vec piece = points[i] - points[i - 1];
    if (std::abs(std::abs(piece.x) + std::abs(piece.y) - 0.4) > 1e-6) continue;
    if (straight++ % kStepsBetweenArrows != 1) continue;
    DrawArrowhead(canvas, points[i - 1], points[i], 4 * pen.width, pen.colour);
  }
}

void DrawEnd(Canvas& canvas, dungeon::Ending ending, Vec at, double size) {
  if (ending != dungeon::Ending::kDeath) {
    DrawBadge(canvas, "?", at, size, canvas.Pick(kGold, kWhite));
    return;
  }
  canvas.Shape(Path().Circle(at, size / 2), kInk, {kWhite, size * 0.06});
  DrawIcon(canvas, Icon::kSkull, at, size * 0.78, kWhite);
}

void DrawEnds(Canvas& canvas, const std::map<Point, int>& ends, dungeon::Ending ending,
              int storey) {
  const double size = 0.8 * MarkScale(canvas);
  for (const auto& [cell, count] : ends) {
    if (cell.z == storey) DrawEnd(canvas, ending, CellCentre(cell), size);
  }
  for (const auto& [cell, count] : ends) {
    if (count == 1 || cell.z != storey) continue;
    DrawBadge(canvas, std::to_string(count), CellCentre(cell) + Vec{0.45, -0.42} * size,
              0.62 * size);
  }
}

}  // namespace

void Overlay::Add(int series, const std::vector<Walk>& walks) {
  std::vector<const Walk*> by_length;
  for (const Walk& walk : walks) {
    for (const Point cell : walk.cells) ++visits_[cell];
    if (walk.ending != dungeon::Ending::kExit) {
      ++(walk.ending == dungeon::Ending::kDeath ? deaths_ : stops_)[walk.cells.back()];
    }
    by_length.push_back(&walk);
  }
  std::stable_sort(by_length.begin(), by_length.end(),
                   [](const Walk* a, const Walk* b) { return a->cells.size() < b->cells.size(); });
  walks_ = std::max(walks_, Count(walks));
  routes_.push_back({series, by_length[by_length.size() / 2]->cells});
}

void Overlay::Draw(Canvas& canvas, int storey) const {
  DrawHeat(canvas, storey);
  const bool alone = routes_.size() == 1;
  const double width = 0.09 * MarkScale(canvas);
  for (int i = 0; i < Count(routes_); ++i) {
    const double lane = alone ? 0.2 : 0.06 + 0.4 * i / (Count(routes_) - 1);
    for (const std::vector<Point>& stay : StaysOn(routes_[i].cells, storey)) {
      DrawRoute(canvas, InLane(stay, lane), PenFor(routes_[i].series, width),
                !alone && canvas.ink(), alone);
    }
  }
  DrawEnds(canvas, stops_, dungeon::Ending::kDithered, storey);
  DrawEnds(canvas, deaths_, dungeon::Ending::kDeath, storey);
}

void Overlay::DrawHeat(Canvas& canvas, int storey) const {
  // A cell that every playthrough crosses once is no more than warm.
  int most = std::max(2 * walks_, 1);
  for (const auto& [cell, visits] : visits_) most = std::max(most, visits);
  std::array<Path, kHeatSteps> steps;
  for (const auto& [cell, visits] : visits_) {
    if (cell.z != storey) continue;
    const int step = static_cast<int>(kHeatSteps * (visits - 0.5) / most);
    steps[step].Rectangle(Box::Around(CellCentre(cell), 0.86, 0.86), 0.12);
  }
  for (int step = 0; step < kHeatSteps; ++step) FillHeat(canvas, steps[step], step);
}

void Overlay::DrawHeatSymbol(Canvas& canvas) {
  constexpr double kWidth = 1.0 / kHeatSteps;
  for (int step = 0; step < kHeatSteps; ++step) {
    FillHeat(canvas, Path().Rectangle({step * kWidth - 0.5, -0.4, kWidth, 0.8}), step);
  }
}

void Overlay::DrawPathSymbol(Canvas& canvas, int series) {
  DrawRoute(canvas, {{-0.5, 0}, {0.5, 0}}, PenFor(series, canvas.ink() ? 0.08 : 0.2), canvas.ink(),
            false);
}

void Overlay::DrawEndSymbol(Canvas& canvas, dungeon::Ending ending) {
  DrawEnd(canvas, ending, {}, 0.95);
}

}  // namespace mapwright::render
