#include "render/draw/geometry.h"

#include <absl/strings/charconv.h>

#include <algorithm>
#include <array>
#include <cstddef>

namespace mapwright::render {
namespace {

// Reads the words of a path literal.
class PathReader {
 public:
  explicit PathReader(std::string_view data) : data_(data) {}

  // The next command letter, or `current` if more numbers follow, or 0 at the end.
  char Command(char current) {
    SkipSpace();
    if (data_.empty()) return 0;
    const char letter = data_.front();
    if (letter < 'A' || letter > 'Z') return current;
    data_.remove_prefix(1);
    return letter;
  }

  double Number() {
    SkipSpace();
    double value = 0;
    const auto [end, error] = absl::from_chars(data_.data(), data_.data() + data_.size(), value);
    data_.remove_prefix(error == std::errc() ? end - data_.data() : data_.size());
    return value;
  }

  Vec Point() { return {Number(), Number()}; }

 private:
  void SkipSpace() { data_.remove_prefix(std::min(data_.find_first_not_of(" ,"), data_.size())); }

  std::string_view data_;
};

}  // namespace

Box Box::Holding(const std::vector<Vec>& points) {
  if (points.empty()) return {};
  Vec low = points.front();
  Vec high = low;
  for (const Vec point : points) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
  }
  return {low.x, low.y, high.x - low.x, high.y - low.y};
}

Path Path::Parse(std::string_view data) {
  Path path;
  PathReader reader(data);
  for (char command = reader.Command(0); command != 0; command = reader.Command(command)) {
    if (command == 'Z') {
      path.Close();
      command = 0;
      continue;
    }
    const Vec first = reader.Point();
    if (command == 'M') {
      path.MoveTo(first);
      command = 'L';
    } else if (command == 'L') {
      path.LineTo(first);
    } else if (command == 'Q') {
      path.QuadTo(first, reader.Point());
    } else if (command == 'C') {
      const Vec second = reader.Point();
      path.CurveTo(first, second, reader.Point());
    } else if (command == 'O') {
      path.Circle(first, reader.Number());
    } else {
      break;
    }
  }
  return path;
}

Path& Path::MoveTo(Vec point) {
  verbs_.push_back(Verb::kMove);
  points_.push_back(point);
  return *this;
}

Path& Path::LineTo(Vec point) {
  verbs_.push_back(Verb::kLine);
  points_.push_back(point);
  return *this;
}

Path& Path::QuadTo(Vec control, Vec end) {
  const Vec start = points_.empty() ? control : points_.back();
  return CurveTo(Lerp(start, control, 2.0 / 3), Lerp(end, control, 2.0 / 3), end);
}

Path& Path::CurveTo(Vec control1, Vec control2, Vec end) {
  verbs_.push_back(Verb::kCurve);
  points_.insert(points_.end(), {control1, control2, end});
  return *this;
}

Path& Path::Close() {
  verbs_.push_back(Verb::kClose);
  return *this;
}

Path& Path::Line(Vec from, Vec to) { return MoveTo(from).LineTo(to); }

Path& Path::Polyline(const std::vector<Vec>& points) {
  if (points.empty()) return *this;
  MoveTo(points.front());
  for (std::size_t i = 1; i < points.size(); ++i) LineTo(points[i]);
  return *this;
}

Path& Path::Polygon(const std::vector<Vec>& points) {
  return points.empty() ? *this : Polyline(points).Close();
}

Path& Path::Smooth(const std::vector<Vec>& points, bool closed) {
  const std::size_t count = points.size();
  if (count < 3) return Polyline(points);
  if (closed) {
    MoveTo(Lerp(points.back(), points.front(), 0.5));
    for (std::size_t i = 0; i < count; ++i) {
      QuadTo(points[i], Lerp(points[i], points[(i + 1) % count], 0.5));
    }
    return Close();
  }
  Line(points[0], Lerp(points[0], points[1], 0.5));
  for (std::size_t i = 1; i + 1 < count; ++i) {
    QuadTo(points[i], Lerp(points[i], points[i + 1], 0.5));
  }
  return LineTo(points.back());
}

Path& Path::Rectangle(const Box& box, double corner_radius) {
  const double radius = std::min({corner_radius, box.width / 2, box.height / 2});
  const Box inner = box.Grown(-std::max(radius, 0.0));
  const std::vector<Vec> corners = {{inner.x, inner.y},
                                    {inner.right(), inner.y},
                                    {inner.right(), inner.bottom()},
                                    {inner.x, inner.bottom()}};
  if (radius <= 0) return Polygon(corners);
  double angle = kPi;
  for (const Vec corner : corners) {
    const std::size_t start = verbs_.size();
    Arc(corner, radius, angle, angle + kPi / 2);
    if (angle > kPi) verbs_[start] = Verb::kLine;
    angle += kPi / 2;
  }
  return Close();
}

Path& Path::Circle(Vec centre, double radius) { return Ellipse(centre, radius, radius); }

Path& Path::Ellipse(Vec centre, double radius_x, double radius_y) {
  constexpr double kHandle = 0.5523;  // Makes a cubic curve follow a quarter circle.
  Vec from = {radius_x, 0};
  Vec to = {0, radius_y};
  MoveTo(centre + from);
  for (int quarter = 0; quarter < 4; ++quarter) {
    CurveTo(centre + from + to * kHandle, centre + to + from * kHandle, centre + to);
    const Vec next = from * -1;
    from = to;
    to = next;
  }
  return Close();
}

Path& Path::Arc(Vec centre, double radius, double from, double to) {
  const int pieces = std::clamp(static_cast<int>(std::ceil(std::abs(to - from) / 1.6)), 1, 16);
  const double step = (to - from) / pieces;
  const double handle = radius * 4 / 3 * std::tan(step / 4);
  MoveTo(centre + Polar(radius, from));
  for (int i = 0; i < pieces; ++i) {
    const double start = from + i * step;
    const Vec end = centre + Polar(radius, start + step);
    CurveTo(points_.back() + Polar(handle, start + kPi / 2),
            end - Polar(handle, start + step + kPi / 2), end);
  }
  return *this;
}

Path& Path::Regular(Vec centre, double radius, int corners, double radians) {
  std::vector<Vec> points;
  points.reserve(std::max(corners, 0));
  for (int i = 0; i < corners; ++i) {
    points.push_back(centre + Polar(radius, radians - kPi / 2 + 2 * kPi * i / corners));
  }
  return Polygon(points);
}

Path& Path::Star(Vec centre, double outer_radius, double inner_radius, int points) {
  std::vector<Vec> corners;
  for (int i = 0; i < points; ++i) {
    const double angle = 2 * kPi * i / points - kPi / 2;
    corners.push_back(centre + Polar(outer_radius, angle));
    corners.push_back(centre + Polar(inner_radius, angle + kPi / points));
  }
  return Polygon(corners);
}

Path& Path::Add(const Path& other, Vec offset, double scale) {
  verbs_.insert(verbs_.end(), other.verbs_.begin(), other.verbs_.end());
  for (const Vec point : other.points_) points_.push_back(point * scale + offset);
  return *this;
}

std::vector<std::vector<Vec>> TraceCells(int width, int height,
                                         const std::function<bool(int x, int y)>& inside) {
  if (width <= 0 || height <= 0) return {};
  // Corner (x, y) is the top left one of cell (x, y). A spare row and column stay outside.
  const std::ptrdiff_t stride = width + 1;
  std::vector<std::uint8_t> filled(stride * (height + 2) + 1);
  const auto is_filled = [&](std::ptrdiff_t cell) -> std::uint8_t& {
    return filled[cell + stride + 1];
  };
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) is_filled(y * stride + x) = inside(x, y) ? 1 : 0;
  }
  // Headings are east, south, west and north. An edge has its cell on its right.
  const std::array<std::ptrdiff_t, 4> step = {1, stride, -1, -stride};
  const std::array<std::ptrdiff_t, 4> on_right = {0, -1, -stride - 1, -stride};
  const auto has_edge = [&](std::ptrdiff_t corner, int heading) {
    return is_filled(corner + on_right[heading]) != 0 &&
           is_filled(corner + on_right[(heading + 3) % 4]) == 0;
  };
  std::vector<std::vector<Vec>> loops;
  std::vector<bool> went_east(stride * (height + 1));
  for (std::ptrdiff_t start = 0; start < stride * height; ++start) {
    if (went_east[start] || !has_edge(start, 0)) continue;
    std::vector<Vec>& loop = loops.emplace_back();
    std::ptrdiff_t corner = start;
    int heading = 0;
    do {
      const std::ptrdiff_t row = corner / stride;
      loop.push_back({static_cast<double>(corner % stride), static_cast<double>(row)});
      if (heading == 0) went_east[corner] = true;
      corner += step[heading];
      heading = (heading + 1) % 4;  // Turning right first keeps diagonal neighbours apart.
      while (!has_edge(corner, heading)) heading = (heading + 3) % 4;
    } while (corner != start || heading != 0);
  }
  return loops;
}

double Scatter(int x, int y, int salt) {
  std::uint32_t hash = static_cast<std::uint32_t>(x) * 0x9e3779b1U +
                       static_cast<std::uint32_t>(y) * 0x85ebca77U +
                       static_cast<std::uint32_t>(salt) * 0xc2b2ae3dU + 0x27d4eb2fU;
  hash = (hash ^ hash >> 15) * 0x2c1b3c6dU;
  hash = (hash ^ hash >> 12) * 0x297a2d39U;
  return (hash ^ hash >> 15) / 4294967296.0;
}

}  // namespace mapwright::render
