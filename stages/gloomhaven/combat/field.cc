#include "stages/gloomhaven/combat/field.h"

#include <algorithm>
#include <set>

#include "stages/core/lists.h"

namespace mapwright::gloomhaven::combat {
namespace {

// A point on a page that is stretched so that every corner has whole coordinates.
struct Point {
  int x = 0;
  int y = 0;
  friend auto operator<=>(const Point&, const Point&) = default;
};

// Corners `direction` and `direction + 1` end the edge that faces kHexSteps[direction].
Point Corner(Hex hex, int corner) {
  constexpr std::array<Point, 6> kCorners = {{{1, -1}, {1, 1}, {0, 2}, {-1, 1}, {-1, -1}, {0, -2}}};
  return {2 * hex.q + hex.r + kCorners[corner % 6].x, 3 * hex.r + kCorners[corner % 6].y};
}

struct Line {
  Point from;
  Point to;

  // 1 or -1 by the side that the point lies on; 0 if it lies in line.
  int Side(Point point) const {
    const int cross = (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
    return (cross > 0 ? 1 : 0) - (cross < 0 ? 1 : 0);
  }
  bool BoxMeets(const Line& other) const {
    return std::max(from.x, to.x) >= std::min(other.from.x, other.to.x) &&
           std::min(from.x, to.x) <= std::max(other.from.x, other.to.x) &&
           std::max(from.y, to.y) >= std::min(other.from.y, other.to.y) &&
           std::min(from.y, to.y) <= std::max(other.from.y, other.to.y);
  }
  bool Touches(const Line& other) const {
    return Side(other.from) * Side(other.to) <= 0 && other.Side(from) * other.Side(to) <= 0 &&
           BoxMeets(other);
  }
};

class Sightlines {
 public:
  Sightlines(const std::vector<Field::Cell>& cells, std::span<const Field::Wall> walls) {
    std::set<Point> on_wall;
    for (const Field::Wall& wall : walls) {
      walls_.push_back({Corner(wall.hex, wall.direction), Corner(wall.hex, wall.direction + 1)});
      on_wall.insert({walls_.back().from, walls_.back().to});
    }
    for (const Field::Cell& cell : cells) {
      std::vector<Point>& own = corners_.emplace_back();
      for (int corner = 0; corner < 6; ++corner) {
        if (!on_wall.contains(Corner(cell.hex, corner))) own.push_back(Corner(cell.hex, corner));
      }
    }
  }

  bool Sees(int one, int other) {
    for (const Point from : corners_[one]) {
      for (const Point to : corners_[other]) {
        if (IsClear({from, to})) return true;
      }
    }
    return false;
  }

 private:
  // A wall that blocks one line is likely to block the next, so it moves to the front.
  bool IsClear(const Line& line) {
    const auto wall = std::find_if(walls_.begin(), walls_.end(),
                                   [&](const Line& other) { return line.Touches(other); });
    if (wall == walls_.end()) return true;
    std::rotate(walls_.begin(), wall, wall + 1);
    return false;
  }

  std::vector<Line> walls_;
  std::vector<std::vector<Point>> corners_;  // Those of each cell that touch no wall.
};

}  // namespace

Field::Field(std::vector<Cell> cells, std::span<const Wall> walls, Sight sight)
    : cells_(std::move(cells)),
      size_(Count(cells_)),
      range_(cells_.size() * cells_.size(), kBeyond),
      shot_(range_),
      around_(size_) {
  IndexCells();
  Sightlines lines(cells_, walls);
  for (int from = 0; from < size_; ++from) {
    MeasureFrom(from, sight.limit);
    for (const int to : Around(from)) {
      const int range = Range(from, to);
      if (to < from) continue;
      if (range <= (sight.sees_next_hex ? 1 : 0) || lines.Sees(from, to)) {
        shot_[from * size_ + to] = shot_[to * size_ + from] = range;
      }
    }
  }
}

void Field::IndexCells() {
  if (cells_.empty()) return;
  Hex last = corner_ = cells_[0].hex;
  for (const Cell& cell : cells_) {
    corner_ = {std::min(corner_.q, cell.hex.q), std::min(corner_.r, cell.hex.r)};
    last = {std::max(last.q, cell.hex.q), std::max(last.r, cell.hex.r)};
  }
  width_ = last.q - corner_.q + 1;
  height_ = last.r - corner_.r + 1;
  index_.assign(static_cast<size_t>(width_) * height_, kNoCell);
  for (int cell = 0; cell < size_; ++cell) {
    const Hex at = hex(cell) - corner_;
    index_[at.r * width_ + at.q] = static_cast<std::int16_t>(cell);
  }
}

void Field::MeasureFrom(int start, int limit) {
  std::uint8_t* const range = &range_[static_cast<size_t>(start) * size_];
  std::vector<std::int16_t>& queue = around_[start];
  queue.push_back(static_cast<std::int16_t>(start));
  range[start] = 0;
  for (size_t head = 0; head < queue.size(); ++head) {
    const int cell = queue[head];
    for (const int other : next(cell)) {
      if (other == kNoCell || range[other] != kBeyond) continue;
      range[other] = std::min(range[cell] + 1, kBeyond - 1);
      queue.push_back(static_cast<std::int16_t>(other));
    }
  }
  while (range[queue.back()] > limit) queue.pop_back();
}

}  // namespace mapwright::gloomhaven::combat
