// The Cairo side of a Canvas. Only this package sees it.
#pragma once

#include <cairo.h>

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <tuple>

#include "render/draw/canvas.h"

namespace mapwright::render {

struct CairoDeleter {
  void operator()(cairo_t* context) const { cairo_destroy(context); }
  void operator()(cairo_surface_t* surface) const { cairo_surface_destroy(surface); }
};
using Surface = std::unique_ptr<cairo_surface_t, CairoDeleter>;

struct Canvas::State {
  // The canvas starts in device units, of which `device_units_per_point` make a point.
  State(cairo_surface_t* surface, Style style, double device_units_per_point);

  // `colour` as this style shows it.
  Colour Shown(Colour colour) const;
  void SetColour(Colour colour) const;
  void SetPen(const Pen& pen) const;
  void SetPath(const Path& path) const;

  std::unique_ptr<cairo_t, CairoDeleter> cairo;
  Style style;
  double device_units_per_point;
  bool raster;
  // Stamps by key and by the scale and turn at which they were drawn.
  std::map<std::tuple<std::string, std::int64_t, std::int64_t>, Surface> stamps;
};

// `text` as one line of valid UTF-8 without control characters.
std::string Printable(std::string_view text);

}  // namespace mapwright::render
