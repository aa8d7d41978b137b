// One zone's cells in a small grid of their own, and the distances within it.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <vector>

#include "stages/geometry/grid.h"

namespace mapwright::strategy {

// Farther than anything on a map, yet safe to add up.
inline constexpr int kFar = 10'000'000;

// Points are movement points, if every cell that can carry a road had one. No later road can make a
// way cheaper than that, so a way that is then paved costs exactly what was measured.
enum class Metric : uint8_t { kSteps, kPoints };

// A way's length by both metrics.
struct Ride {
  int steps = kFar;
  int points = kFar;

  friend Ride operator+(Ride a, Ride b) { return {a.steps + b.steps, a.points + b.points}; }
  void Shorten(Ride other) {
    steps = std::min(steps, other.steps);
    points = std::min(points, other.points);
  }
};

// The points of a step in a direction of kAround, where a straight one costs `price`.
constexpr int StepPoints(int price, int direction) {
  return direction % 2 == 0 ? price : price * 1414 / 1000;
}

// The distance from somewhere to each cell of a ZoneGrid, or kFar.
using Field = std::vector<int>;

// Cells are named by their index in this grid. Its rim is never open.
class ZoneGrid {
 public:
  // All cells are shut. The corners are those of the zone, which the grid exceeds by one cell.
  ZoneGrid(Point low, Point high);

  int size() const { return Count(moves_); }
  int width() const { return width_; }
  // The corners that were given.
  Point low() const { return corner_ + Point{1, 1}; }
  Point high() const { return corner_ + Point{width_ - 2, size() / width_ - 2}; }
  bool Holds(Point at) const {
    return at.x >= low().x && at.y >= low().y && at.x <= high().x && at.y <= high().y;
  }
  int Index(Point at) const { return (at.y - corner_.y) * width_ + at.x - corner_.x; }
  Point At(int cell) const { return corner_ + Point{cell % width_, cell / width_}; }
  // From a cell to its neighbour in a direction of kAround.
  int Offset(int direction) const { return offsets_[direction]; }

  // The points of a straight step to or from the cell; 0 shuts it.
  int price(int cell) const { return prices_[cell]; }
  void SetPrice(int cell, int price) { prices_[cell] = static_cast<uint16_t>(price); }
  // A bit for each direction in which one may leave the cell.
  void SetMoves(int cell, unsigned moves) { moves_[cell] = static_cast<uint8_t>(moves); }

  Field From(int start, Metric metric) const;
  // Whether a shortest way of the field enters the cell by a step in this direction.
  bool Arrives(const Field& field, Metric metric, int cell, int direction) const {
    const int before = cell - offsets_[direction];
    return field[before] < field[cell] && (moves_[before] >> direction & 1) != 0 &&
           field[before] + Cost(metric, before, direction) == field[cell];
  }
  // Among the shortest ways from the field's start to the cell, the one with the least sum of
  // tolls, listed from the start. Empty if there is none.
  std::vector<Point> WayTo(const Field& field, Metric metric, int cell,
                           const std::function<int(Point)>& toll) const;

 private:
  int Cost(Metric metric, int from, int direction) const {
    return metric == Metric::kSteps
               ? 1
               : StepPoints(std::max(prices_[from], prices_[from + offsets_[direction]]),
                            direction);
  }
  Field StepsFrom(int start) const;
  Field PointsFrom(int start) const;

  Point corner_;
  int width_;
  std::array<int, 8> offsets_{};
  std::vector<uint8_t> moves_;
  std::vector<uint16_t> prices_;
};

}  // namespace mapwright::strategy
