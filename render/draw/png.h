// Writes a Cairo image as a PNG. Cairo's own writer cannot record a resolution or a title, and
// takes longer than all the drawing.
#pragma once

#include <cairo.h>

#include <string>

#include "absl/status/statusor.h"

namespace mapwright::render {

struct PngOptions {
  bool grey = false;  // One channel, for an image whose three are equal.
  double dpi = 0;
  std::string title;  // UTF-8, as is the comment. Empty ones are left out.
  std::string comment;
};

// `image` must be in CAIRO_FORMAT_RGB24 or CAIRO_FORMAT_ARGB32.
absl::StatusOr<std::string> WritePng(cairo_surface_t* image, const PngOptions& options);

}  // namespace mapwright::render
