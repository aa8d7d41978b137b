#include "render/draw/canvas.h"

#include <algorithm>
#include <array>
#include <utility>

#include "render/draw/canvas_state.h"

namespace mapwright::render {
namespace {

// A hatching with more lines than this across the visible area is finer than anyone can see.
constexpr double kMaxHatchLines = 20'000;
constexpr double kMaxHatchDots = 500'000;

// A stamp with a longer side, in device units, is drawn in place.
constexpr double kMaxStampSide = 600;

}  // namespace

Canvas::State::State(cairo_surface_t* surface, Style style, double device_units_per_point)
    : cairo(cairo_create(surface)),
      style(style),
      device_units_per_point(device_units_per_point),
      raster(cairo_surface_get_type(surface) == CAIRO_SURFACE_TYPE_IMAGE) {
  if (raster) cairo_set_tolerance(cairo.get(), 0.2);
}

Colour Canvas::State::Shown(Colour colour) const {
  if (style == Style::kColour) return colour;
  const double grey = Lightness(colour) < 0.2 ? 0 : Lightness(colour);
  return {grey, grey, grey, colour.alpha};
}

void Canvas::State::SetColour(Colour colour) const {
  const Colour shown = Shown(colour);
  // The edge of a faint wash does not need the finest smoothing.
  const bool faint = raster && colour.alpha < 0.3;
  cairo_set_antialias(cairo.get(), faint ? CAIRO_ANTIALIAS_FAST : CAIRO_ANTIALIAS_DEFAULT);
  cairo_set_source_rgba(cairo.get(), shown.red, shown.green, shown.blue, shown.alpha);
}

void Canvas::State::SetPen(const Pen& pen) const {
  SetColour(pen.colour);
  cairo_set_line_width(cairo.get(), pen.width);
  if (!raster) {
    // Curves are written as they are. Cairo flattens them only to find each stroke's bounds, anew
    // for every use of a stamp, and that need be no finer than the pen.
    Vec width = {pen.width, 0};
    cairo_user_to_device_distance(cairo.get(), &width.x, &width.y);
    cairo_set_tolerance(cairo.get(), Length(width) / 3);
  }
  cairo_set_line_cap(cairo.get(), pen.round ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
  cairo_set_line_join(cairo.get(), pen.round ? CAIRO_LINE_JOIN_ROUND : CAIRO_LINE_JOIN_MITER);
  const std::array<double, 2> dashes = {std::max(pen.dash, pen.gap / 100), pen.gap};
  cairo_set_dash(cairo.get(), dashes.data(), pen.gap > 0 ? 2 : 0, 0);
}

void Canvas::State::SetPath(const Path& path) const {
  cairo_new_path(cairo.get());
  auto point = path.points().begin();
  for (const Path::Verb verb : path.verbs()) {
    switch (verb) {
      case Path::Verb::kMove:
        cairo_move_to(cairo.get(), point->x, point->y);
        ++point;
        break;
      case Path::Verb::kLine:
        cairo_line_to(cairo.get(), point->x, point->y);
        ++point;
        break;
      case Path::Verb::kCurve:
        cairo_curve_to(cairo.get(), point[0].x, point[0].y, point[1].x, point[1].y, point[2].x,
                       point[2].y);
        point += 3;
        break;
      case Path::Verb::kClose:
        cairo_close_path(cairo.get());
        break;
    }
  }
}

Canvas::Scope::Scope(Canvas& canvas) : canvas_(canvas) { cairo_save(canvas_.state_->cairo.get()); }
Canvas::Scope::~Scope() { cairo_restore(canvas_.state_->cairo.get()); }

Canvas::Canvas(std::unique_ptr<State> state) : state_(std::move(state)) {}
Canvas::~Canvas() = default;

bool Canvas::ink() const { return state_->style == Style::kInk; }

double Canvas::PointsPerUnit() const {
  Vec unit = {1, 0};
  cairo_user_to_device_distance(state_->cairo.get(), &unit.x, &unit.y);
  return Length(unit) / state_->device_units_per_point;
}

Box Canvas::Visible() const {
  Vec low;
  Vec high;
  cairo_clip_extents(state_->cairo.get(), &low.x, &low.y, &high.x, &high.y);
  return {low.x, low.y, high.x - low.x, high.y - low.y};
}

void Canvas::Place(Vec origin, double scale, double radians) {
  cairo_t* cairo = state_->cairo.get();
  cairo_translate(cairo, origin.x, origin.y);
  const double invertible = std::max(scale, 1e-6);
  cairo_scale(cairo, invertible, invertible);
  if (radians != 0) cairo_rotate(cairo, radians);
}

void Canvas::Clip(const Path& path) {
  state_->SetPath(path);
  cairo_clip(state_->cairo.get());
}

void Canvas::Fill(const Path& path, Colour colour) {
  if (path.empty() || colour.alpha <= 0) return;
  state_->SetPath(path);
  state_->SetColour(colour);
  cairo_fill(state_->cairo.get());
}

void Canvas::Stroke(const Path& path, const Pen& pen) {
  if (path.empty() || pen.colour.alpha <= 0 || pen.width <= 0) return;
  state_->SetPath(path);
  state_->SetPen(pen);
  cairo_stroke(state_->cairo.get());
}

void Canvas::Shape(const Path& path, Colour fill, const Pen& outline) {
  Fill(path, fill);
  Stroke(path, outline);
}

void Canvas::Hatch(const Path& area, const Hatching& hatching) {
  if (area.empty() || hatching.spacing <= 0) return;
  const Scope scope(*this);
  Clip(area);
  Place({}, hatching.spacing, hatching.radians);
  const Box box = Visible();
  if (box.width <= 0 || box.width + box.height > kMaxHatchLines) return;
  const Vec first = {std::floor(box.x), std::floor(box.y)};
  const int columns = static_cast<int>(box.width) + 3;
  const int rows = static_cast<int>(box.height) + 3;
  if (hatching.kind == Hatching::kDots && box.width * box.height > kMaxHatchDots) return;
  Path lines;
  for (int row = 0; row < rows; ++row) {
    lines.Line(first + Vec{0, 1.0 * row}, first + Vec{1.0 * columns, 1.0 * row});
  }
  for (int column = 0; hatching.kind == Hatching::kCross && column < columns; ++column) {
    lines.Line(first + Vec{1.0 * column, 0}, first + Vec{1.0 * column, 1.0 * rows});
  }
  Pen pen = hatching.pen;
  pen.width /= hatching.spacing;
  pen.dash /= hatching.spacing;
  pen.gap /= hatching.spacing;
  if (hatching.kind == Hatching::kDots) pen = {pen.colour, pen.width, 0.01, 0.99};
  Stroke(lines, pen);
}

void Canvas::Glow(const Path& area, Vec centre, double radius, Colour inner, Colour outer) {
  cairo_pattern_t* glow =
      cairo_pattern_create_radial(centre.x, centre.y, 0, centre.x, centre.y, radius);
  double offset = 0;
  for (const Colour colour : {state_->Shown(inner), state_->Shown(outer)}) {
    cairo_pattern_add_color_stop_rgba(glow, offset++, colour.red, colour.green, colour.blue,
                                      colour.alpha);
  }
  state_->SetPath(area);
  cairo_set_source(state_->cairo.get(), glow);
  cairo_fill(state_->cairo.get());
  cairo_pattern_destroy(glow);
}

void Canvas::Stamp(std::string_view key, const Box& bounds, Vec at,
                   const std::function<void(Canvas&)>& draw) {
  if (!Visible().Overlaps({at.x + bounds.x, at.y + bounds.y, bounds.width, bounds.height})) return;
  cairo_t* cairo = state_->cairo.get();
  const Scope scope(*this);
  cairo_matrix_t matrix;
  cairo_get_matrix(cairo, &matrix);
  const auto turned = [&](double x, double y) {
    cairo_matrix_transform_distance(&matrix, &x, &y);
    return Vec{x, y};
  };
  const Box device =
      Box::Holding({turned(bounds.x, bounds.y), turned(bounds.right(), bounds.y),
                    turned(bounds.right(), bounds.bottom()), turned(bounds.x, bounds.bottom())});
  if (std::max(device.width, device.height) > kMaxStampSide) {
    Place(at);
    draw(*this);
    return;
  }
  // Cairo rounds coordinates to 1/256 of a device unit, so a vector stamp is recorded enlarged.
  const double zoom = state_->raster ? 1 : 16;
  const Vec origin = {std::ceil(-device.x * zoom) + 1, std::ceil(-device.y * zoom) + 1};
  const cairo_rectangle_t size = {0, 0, std::ceil(device.width * zoom) + 3,
                                  std::ceil(device.height * zoom) + 3};
  Surface& stamp = state_->stamps[{std::string(key), std::llround(matrix.xx * 1024),
                                   std::llround(matrix.yx * 1024)}];
  if (stamp == nullptr) {
    stamp.reset(state_->raster
                    ? cairo_image_surface_create(CAIRO_FORMAT_ARGB32, static_cast<int>(size.width),
                                                 static_cast<int>(size.height))
                    : cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &size));
    Canvas canvas(
        std::make_unique<State>(stamp.get(), state_->style, state_->device_units_per_point * zoom));
    canvas.Place(origin, zoom * std::hypot(matrix.xx, matrix.yx), std::atan2(matrix.yx, matrix.xx));
    draw(canvas);
  }
  cairo_user_to_device(cairo, &at.x, &at.y);
  cairo_identity_matrix(cairo);
  // To the nearest pixel, or to a sixteenth of a point, which takes few digits to write.
  Place(Vec{std::round(at.x * zoom), std::round(at.y * zoom)} * (1 / zoom), 1 / zoom);
  cairo_set_source_surface(cairo, stamp.get(), -origin.x, -origin.y);
  cairo_paint(cairo);
}

}  // namespace mapwright::render
