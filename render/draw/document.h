// Turns drawing into the bytes of a PNG, PDF or SVG file. The same drawing gives the same bytes:
// no file holds a date.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "render/draw/canvas.h"
#include "render/draw/painter.h"

namespace mapwright::render {

// The largest PNG: in pixels, and in pixels along one side.
inline constexpr std::int64_t kMaxPixels = 100'000'000;
inline constexpr int kMaxPixelSide = 32'000;

// One white page. `draw` gets a canvas in points (1/72 inch), with its origin at the top left.
struct Page {
  double width = 0;
  double height = 0;
  std::function<void(Canvas&)> draw;
  bool transparent = false;  // Clear where nothing is drawn.
};

// What a file says about itself, as plain text.
struct Metadata {
  std::string title;
  std::string command;
};

// Refuses a picture past the limits before it takes memory, and names the --dpi that would fit.
absl::StatusOr<std::string> EncodePng(const Page& page, Style style, double dpi,
                                      const Metadata& metadata = {});
absl::StatusOr<std::string> EncodeSvg(const Page& page, Style style, const Metadata& metadata = {});
// A vector PDF with embedded fonts and selectable text.
absl::StatusOr<std::string> EncodePdf(const std::vector<Page>& pages, Style style,
                                      const Metadata& metadata = {});

// A PNG of `area` of the map and nothing else, with exactly `pixels_per_unit` pixels to a cell.
// Past the limits, the error names the pixels per cell that would fit.
absl::StatusOr<std::string> BarePng(const Painter& painter, const Box& area, int pixels_per_unit,
                                    Style style = Style::kColour);

// The first few letters of `text` that no font has.
std::string LettersWithoutFont(std::string_view text);

// Runs `measure` on a canvas in points that draws nothing, to lay out text before a page exists.
void WithScratchCanvas(const std::function<void(Canvas&)>& measure);

}  // namespace mapwright::render
