// Points, rectangles and paths for drawing. x runs right and y runs down.
#pragma once

#include <cmath>
#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "stages/geometry/vec.h"

namespace mapwright::render {

inline constexpr double kPi = 3.14159265358979323846;

using mapwright::CellCentre;
using mapwright::Vec;

constexpr Vec Lerp(Vec a, Vec b, double t) { return a + (b - a) * t; }
inline double Length(Vec a) { return a.Length(); }
// `radians` turn clockwise from east.
inline Vec Polar(double length, double radians) {
  return {length * std::cos(radians), length * std::sin(radians)};
}

// An upright rectangle, given by its top left corner and its size.
struct Box {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;

  static constexpr Box Around(Vec centre, double width, double height) {
    return {centre.x - width / 2, centre.y - height / 2, width, height};
  }
  // The smallest box that holds `points`; empty if there are none.
  static Box Holding(const std::vector<Vec>& points);
  // The same for whole cells, each given by its top-left corner.
  static Box OverCells(const std::vector<Vec>& corners) {
    const Box box = Holding(corners);
    return {box.x, box.y, box.width + 1, box.height + 1};
  }

  constexpr double right() const { return x + width; }
  constexpr double bottom() const { return y + height; }
  constexpr Vec centre() const { return {x + width / 2, y + height / 2}; }
  // Larger by `margin` on every side; smaller if it is negative.
  constexpr Box Grown(double margin) const {
    return {x - margin, y - margin, width + 2 * margin, height + 2 * margin};
  }
  constexpr bool Overlaps(const Box& other) const {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }
  constexpr bool Holds(const Box& other) const {
    return x <= other.x && other.right() <= right() && y <= other.y && other.bottom() <= bottom();
  }
};

// Any number of figures made of lines and curves. Every method appends, so calls chain:
//
//   canvas.Fill(Path().Circle({0, 0}, 1).Rectangle({2, 0, 1, 1}), kInk);
//
// Filling follows the non-zero rule: figures that run the same way add up, and one that runs the
// other way cuts a hole. The ready-made figures run clockwise. One path of many figures draws much
// faster than many paths.
class Path {
 public:
  enum class Verb : std::uint8_t { kMove, kLine, kCurve, kClose };

  // Reads SVG path data with absolute M, L, Q, C and Z, plus "O x y r" for a circle. It is meant
  // for literals, and stops at the first thing that it does not understand.
  static Path Parse(std::string_view data);

  Path& MoveTo(Vec point);
  Path& LineTo(Vec point);
  Path& QuadTo(Vec control, Vec end);
  Path& CurveTo(Vec control1, Vec control2, Vec end);
  Path& Close();

  Path& Line(Vec from, Vec to);
  Path& Polyline(const std::vector<Vec>& points);
  Path& Polygon(const std::vector<Vec>& points);
  // A curve that rounds off each corner of `points`. An open one starts and ends with them.
  Path& Smooth(const std::vector<Vec>& points, bool closed);
  Path& Rectangle(const Box& box, double corner_radius = 0);
  Path& Circle(Vec centre, double radius);
  Path& Ellipse(Vec centre, double radius_x, double radius_y);
  // An open arc, clockwise between two angles in radians from east.
  Path& Arc(Vec centre, double radius, double from, double to);
  // A regular polygon with a corner straight above `centre`, then turned clockwise by `radians`.
  Path& Regular(Vec centre, double radius, int corners, double radians = 0);
  Path& Star(Vec centre, double outer_radius, double inner_radius, int points);
  // The figures of `other`, scaled about the origin and then moved.
  Path& Add(const Path& other, Vec offset = {}, double scale = 1);

  bool empty() const { return verbs_.empty(); }
  const std::vector<Verb>& verbs() const { return verbs_; }
  // One point for each move or line, and three for each curve.
  const std::vector<Vec>& points() const { return points_; }

 private:
  std::vector<Verb> verbs_;
  std::vector<Vec> points_;
};

// The outlines of the square cells for which `inside` holds, with a point at every cell corner on
// the way. Outer loops run clockwise and holes the other way, so together they fill as the cells.
// Cells that touch only at a corner are kept apart. `inside` is asked only about cells on the grid.
std::vector<std::vector<Vec>> TraceCells(int width, int height,
                                         const std::function<bool(int x, int y)>& inside);

// A number in [0, 1) that depends only on its arguments, for scatter and wobble that look the same
// on every page of a map.
double Scatter(int x, int y, int salt = 0);

}  // namespace mapwright::render
