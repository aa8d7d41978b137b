#include "render/land/window.h"

#include <array>
#include <bit>

namespace mapwright::render {
namespace {

// How far the window reaches past what is visible, and past the map.
constexpr int kReach = 10;
constexpr int kOverhang = 3;

void Wobble(std::vector<Vec>& points, double amount) {
  for (Vec& point : points) {
    point = point +
            Vec{Patches(point.x, point.y, 1.3, 1) - 0.5, Patches(point.x, point.y, 1.3, 2) - 0.5} *
                amount;
  }
}

int StrideAt(double cell_points) {
  constexpr double kFine = 12;
  constexpr double kCoarse = 4;
  return cell_points >= kFine ? 1 : cell_points >= kCoarse ? 2 : 3;
}

// As Path::Smooth, but with one curve for about `stride` points. Each curve starts and ends half
// way between two points, heading from the one to the other.
void AddSmoothLoop(const std::vector<Vec>& points, int stride, Path& path) {
  constexpr int kFewestCurves = 4;
  const int count = Count(points);
  const int curves = std::max(kFewestCurves, (count + stride - 1) / stride);
  if (curves >= count) {
    path.Smooth(points, true);
    return;
  }
  const auto middle = [&](int i) { return Lerp(points[i % count], points[(i + 1) % count], 0.5); };
  const auto heading = [&](int i) { return points[(i + 1) % count] - points[i % count]; };
  path.MoveTo(middle(0));
  for (int curve = 0; curve < curves; ++curve) {
    const int from = curve * count / curves;
    const int to = (curve + 1) * count / curves;
    const double reach = (to - from) / 3.0;
    path.CurveTo(middle(from) + heading(from) * reach, middle(to) - heading(to) * reach,
                 middle(to));
  }
  path.Close();
}

// The ends stay.
void DropEveryOther(std::vector<Vec>& line) {
  std::vector<Vec> kept;
  for (std::size_t i = 0; i + 1 < line.size(); i += 2) kept.push_back(line[i]);
  kept.push_back(line.back());
  line = std::move(kept);
}

// Without the corners at which it goes straight on.
std::vector<Vec> Turns(const std::vector<Vec>& loop) {
  std::vector<Vec> turns;
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const Vec before = loop[(i + loop.size() - 1) % loop.size()];
    const Vec after = loop[(i + 1) % loop.size()];
    if (before.x != after.x && before.y != after.y) turns.push_back(loop[i]);
  }
  return turns;
}

// For each cell, bit n is set if it is joined to its neighbour along kAround[n].
Grid<std::uint8_t> Joins(const Grid<std::uint8_t>& filled) {
  Grid<std::uint8_t> joins(filled.shape());
  for (int cell = 0; cell < filled.size(); ++cell) {
    if (filled[cell] == 0) continue;
    const Point at = filled.shape().At(cell);
    const auto has = [&](int heading) { return filled.Get(at + kAround[heading % 8], 0) != 0; };
    for (int heading = 0; heading < 8; ++heading) {
      const bool shortcut = heading % 2 == 1 && (has(heading + 7) || has(heading + 1));
      if (has(heading) && !shortcut) joins[cell] |= 1 << heading;
    }
  }
  return joins;
}

// Where four cells form a square, drops one side of it, and a corner that leads nowhere else.
void OpenSquares(Grid<std::uint8_t>& joins) {
  constexpr std::array<Point, 4> kCorners = {{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
  const auto clockwise = [](int corner) { return (2 + 2 * corner) % 8; };
  for (int cell = 0; cell < joins.size(); ++cell) {
    const Point at = joins.shape().At(cell);
    const auto part = [&](int corner) {
      joins[at + kCorners.at(corner)] &= ~(1 << clockwise(corner));
      joins[at + kCorners.at((corner + 1) % 4)] &= ~(1 << (clockwise(corner) + 4) % 8);
    };
    int sides = 0;
    int idle = -1;
    for (int corner = 0; corner < 4 && sides == corner; ++corner) {
      const std::uint8_t joined = joins.Get(at + kCorners.at(corner), 0);
      sides += joined >> clockwise(corner) & 1;
      if (std::popcount(joined) == 2) idle = corner;
    }
    if (sides < 4) continue;
    part(std::max(idle, 0));
    if (idle >= 0) part((idle + 3) % 4);
  }
}

}  // namespace

void Relax(std::vector<Vec>& points, bool closed) {
  const std::vector<Vec> old = points;
  const int count = Count(old);
  for (int i = closed ? 0 : 1; i < (closed ? count : count - 1); ++i) {
    points[i] = Lerp(old[i], Lerp(old[(i + count - 1) % count], old[(i + 1) % count], 0.5), 0.5);
  }
}

Window::Window(const Land& land, int level, const Box& visible, double cell_points)
    : land_(&land), level_(level), stride_(StrideAt(cell_points)) {
  const Box box = visible.Grown(kReach);
  const auto bounded = [](double value, int side) {
    return static_cast<int>(std::clamp<double>(value, -kOverhang, side + kOverhang));
  };
  corner_ = {bounded(box.x, land.cells.width()), bounded(box.y, land.cells.height())};
  shape_ = {bounded(box.right(), land.cells.width()) - corner_.x,
            bounded(box.bottom(), land.cells.height()) - corner_.y};
}

void Window::ForEachCell(const std::function<void(int x, int y)>& visit) const {
  for (int cell = 0; cell < shape_.cells(); ++cell) {
    const Point at = shape_.At(cell) + corner_;
    if (land_->cells.Contains(at)) visit(at.x, at.y);
  }
}

std::vector<std::vector<Vec>> Window::Loops(const Region& inside) const {
  auto loops = TraceCells(shape_.width, shape_.height,
                          [&](int x, int y) { return inside(corner_.x + x, corner_.y + y); });
  for (std::vector<Vec>& loop : loops) {
    for (Vec& point : loop) point = point + Vec{1.0 * corner_.x, 1.0 * corner_.y};
  }
  return loops;
}

Path Window::Exact(const Region& inside) const {
  Path path;
  for (const std::vector<Vec>& loop : Loops(inside)) path.Polygon(Turns(loop));
  return path;
}

Path Window::Soft(const Region& inside, int roundness) const {
  return Outline(inside, roundness, stride_);
}

Path Window::Loose(const Region& inside) const { return Outline(inside, 2, 2 * stride_ - 1); }

Path Window::Outline(const Region& inside, int roundness, int stride) const {
  constexpr int kShortLoop = 8;  // Relaxing would shrink it to nothing.
  Path path;
  for (std::vector<Vec>& loop : Loops(inside)) {
    for (int round = 1; round <= roundness && Count(loop) > kShortLoop + 2 * (round - 1); ++round)
      Relax(loop, true);
    Wobble(loop, 0.26 + 0.16 * roundness);
    AddSmoothLoop(loop, stride, path);
  }
  return path;
}

std::vector<Path> Window::Depths(const Region& inside, int deepest, int roundness) const {
  // A chamfer distance, in two sweeps. Diagonal steps cost more, which keeps the outlines round.
  constexpr int kStep = 5;
  constexpr int kDiagonal = 7;
  const int far = deepest * kStep;
  Grid<int> cost(shape_);
  std::vector<Point> cells;
  for (Point at; at.y < shape_.height; ++at.y) {
    for (at.x = 0; at.x < shape_.width; ++at.x) {
      if (!inside(at.x + corner_.x, at.y + corner_.y)) continue;
      cells.push_back(at);
      cost[at] = far;
    }
  }
  if (cells.empty()) return {};
  for (int sweep = 0; sweep < 2; ++sweep) {
    for (const Point at : cells) {
      for (int heading = 0; heading < Count(kAround); ++heading) {
        const int price = heading % 2 == 0 ? kStep : kDiagonal;
        cost[at] = std::min(cost[at], cost.Get(at + kAround[heading], far) + price);
      }
    }
    std::reverse(cells.begin(), cells.end());
  }
  std::vector<Path> paths;
  for (int depth = 1; depth <= deepest; ++depth) {
    paths.push_back(Soft(
        [&](int x, int y) {
          return cost[Point{x, y} - corner_] >= depth * kStep;
        },
        roundness));
  }
  return paths;
}

Path Window::Network(const Region& inside, double wobble) const {
  Grid<std::uint8_t> filled(shape_);
  ForEachCell([&](int x, int y) { filled[Point{x, y} - corner_] = inside(x, y) ? 1 : 0; });
  Grid<std::uint8_t> joins = Joins(filled);
  OpenSquares(joins);
  Grid<std::uint8_t> left = joins;
  const Box map = {0, 0, 1.0 * land_->cells.width(), 1.0 * land_->cells.height()};
  Path path;
  const auto follow = [&](Point at) {
    std::vector<Vec> line = {CellCentre(at.x + corner_.x, at.y + corner_.y)};
    do {
      const int heading = std::countr_zero(left[at]);
      left[at] &= ~(1 << heading);
      at = at + kAround[heading];
      left[at] &= ~(1 << (heading + 4) % 8);
      line.push_back(CellCentre(at.x + corner_.x, at.y + corner_.y));
    } while (std::popcount(joins[at]) == 2 && left[at] != 0);
    // A line that heads off the map goes on past its edge.
    for (int end = 0; end < 2; ++end) {
      const Vec beyond = line.back() * 2 - line[line.size() - 2];
      if (!map.Holds(Box::Around(beyond, 0, 0))) line.push_back(beyond);
      std::reverse(line.begin(), line.end());
    }
    Relax(line, false);
    if (stride_ > 1) DropEveryOther(line);
    Wobble(line, wobble);
    path.Smooth(line, false);
  };
  // Lines run between ends and forks; what is left after those is rings.
  for (const bool rings : {false, true}) {
    for (int cell = 0; cell < left.size(); ++cell) {
      while (left[cell] != 0 && (rings || std::popcount(joins[cell]) != 2)) follow(shape_.At(cell));
    }
  }
  return path;
}

}  // namespace mapwright::render
