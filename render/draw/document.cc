#include "render/draw/document.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>

#include <algorithm>
#include <map>
#include <memory>
#include <set>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "render/draw/canvas_state.h"
#include "render/draw/png.h"

namespace mapwright::render {
namespace {

constexpr double kPointsPerInch = 72;

cairo_status_t Append(void* bytes, const unsigned char* data, unsigned int size) {
  static_cast<std::string*>(bytes)->append(data, data + size);
  return CAIRO_STATUS_SUCCESS;
}

absl::Status ToStatus(cairo_status_t status) {
  if (status == CAIRO_STATUS_SUCCESS) return absl::OkStatus();
  return absl::InternalError(absl::StrCat("cannot draw: ", cairo_status_to_string(status)));
}

absl::Status Draw(cairo_surface_t* surface, const Page& page, Style style,
                  double device_units_per_point) {
  auto state = std::make_unique<Canvas::State>(surface, style, device_units_per_point);
  cairo_t* cairo = state->cairo.get();
  Canvas canvas(std::move(state));
  // In a PDF too: Cairo tracks the region that a page covers, which is cheap if it is one
  // rectangle.
  if (!page.transparent) {
    cairo_set_source_rgb(cairo, 1, 1, 1);
    cairo_paint(cairo);
  }
  canvas.Place({}, device_units_per_point);
  page.draw(canvas);
  return ToStatus(cairo_status(cairo));
}

// The most pixels to a unit at which a picture of this size is within the limits.
double MaxPixelsPerUnit(double width, double height) {
  return std::min(std::sqrt(static_cast<double>(kMaxPixels) / (width * height)),
                  kMaxPixelSide / std::max(width, height));
}

absl::Status TooLarge(double width, double height, const std::string& advice) {
  return absl::InvalidArgumentError(absl::StrFormat(
      "a picture of %.0f x %.0f pixels is past the limit of %d million, or %d a side; %s", width,
      height, kMaxPixels / 1'000'000, kMaxPixelSide, advice));
}

std::string EscapeXml(const std::string& text) {
  return absl::StrReplaceAll(
      Printable(text),
      {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&apos;"}});
}

// Cairo numbers an SVG's groups by a counter that runs through the whole process. Numbering them
// afresh makes the file independent of whatever else was drawn.
std::string Renumbered(const std::string& svg) {
  constexpr std::string_view kName = "surface";
  std::map<std::string, std::size_t> numbers;
  std::string result;
  std::size_t copied = 0;
  for (std::size_t at = svg.find(kName); at != std::string::npos; at = svg.find(kName, copied)) {
    const std::size_t digits = at + kName.size();
    const std::size_t end = std::min(svg.find_first_not_of("0123456789", digits), svg.size());
    result.append(svg, copied, digits - copied);
    absl::StrAppend(
        &result, numbers.emplace(svg.substr(digits, end - digits), numbers.size()).first->second);
    copied = end;
  }
  return result.append(svg, copied);
}

// Cairo 1.16 lists a stamp among a page's resources once for each use, but a PDF dictionary may
// hold a key only once. Spaces take the place of the repeats, so that no offset moves.
void BlankRepeatedResources(std::string& pdf) {
  constexpr std::string_view kList = "\n   /XObject <<";
  for (std::size_t at = pdf.find(kList); at != std::string::npos; at = pdf.find(kList, at)) {
    std::set<std::string> seen;
    for (at += kList.size(); pdf.compare(at, 3, " /x") == 0;) {
      const std::size_t end = pdf.find_first_not_of("0123456789 ", at + 3);
      if (end == std::string::npos || pdf[end] != 'R') break;
      const std::size_t size = end + 1 - at;
      if (!seen.insert(pdf.substr(at, size)).second) std::fill_n(&pdf[at], size, ' ');
      at += size;
    }
  }
}

}  // namespace

absl::StatusOr<std::string> EncodePng(const Page& page, Style style, double dpi,
                                      const Metadata& metadata) {
  const double scale = dpi / kPointsPerInch;
  const double most = MaxPixelsPerUnit(page.width, page.height);
  if (!(scale <= most)) {
    const double fitting = std::floor(most * kPointsPerInch);
    return TooLarge(page.width * scale, page.height * scale,
                    absl::StrFormat("use --dpi %.0f or less, or write a PDF", fitting));
  }
  const Surface surface(
      cairo_image_surface_create(page.transparent ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24,
                                 std::max(1, static_cast<int>(std::lround(page.width * scale))),
                                 std::max(1, static_cast<int>(std::lround(page.height * scale)))));
  if (absl::Status status = Draw(surface.get(), page, style, scale); !status.ok()) return status;
  return WritePng(surface.get(), {.grey = style == Style::kInk,
                                  .dpi = dpi,
                                  .title = Printable(metadata.title),
                                  .comment = Printable(metadata.command)});
}

absl::StatusOr<std::string> EncodeSvg(const Page& page, Style style, const Metadata& metadata) {
  std::string svg;
  const Surface surface(cairo_svg_surface_create_for_stream(Append, &svg, page.width, page.height));
  absl::Status status = Draw(surface.get(), page, style, 1);
  cairo_surface_finish(surface.get());
  status.Update(ToStatus(cairo_surface_status(surface.get())));
  if (!status.ok()) return status;
  svg = Renumbered(svg);
  svg.insert(svg.find('>', svg.find("<svg")) + 1,
             absl::StrCat("\n<title>", EscapeXml(metadata.title), "</title>\n<desc>",
                          EscapeXml(metadata.command), "</desc>"));
  return svg;
}

absl::StatusOr<std::string> EncodePdf(const std::vector<Page>& pages, Style style,
                                      const Metadata& metadata) {
  std::string pdf;
  const Surface surface(cairo_pdf_surface_create_for_stream(Append, &pdf, 1, 1));
  const auto describe = [&](cairo_pdf_metadata_t field, const std::string& text) {
    cairo_pdf_surface_set_metadata(surface.get(), field, Printable(text).c_str());
  };
  describe(CAIRO_PDF_METADATA_TITLE, metadata.title);
  describe(CAIRO_PDF_METADATA_SUBJECT, metadata.command);
  describe(CAIRO_PDF_METADATA_CREATOR, "mapwright");
  describe(CAIRO_PDF_METADATA_CREATE_DATE, "");  // Cairo leaves out a date that it cannot read.
  absl::Status status;
  for (const Page& page : pages) {
    cairo_pdf_surface_set_size(surface.get(), page.width, page.height);
    status.Update(Draw(surface.get(), page, style, 1));
    cairo_surface_show_page(surface.get());
  }
  cairo_surface_finish(surface.get());
  status.Update(ToStatus(cairo_surface_status(surface.get())));
  if (!status.ok()) return status;
  BlankRepeatedResources(pdf);
  return pdf;
}

absl::StatusOr<std::string> BarePng(const Painter& painter, const Box& area, int pixels_per_unit,
                                    Style style) {
  const double most = MaxPixelsPerUnit(area.width, area.height);
  if (!(pixels_per_unit <= most)) {
    return TooLarge(area.width * pixels_per_unit, area.height * pixels_per_unit,
                    absl::StrFormat("use at most %.0f pixels a cell", std::floor(most)));
  }
  // An inch to the cell, as on the table.
  const Page page = {area.width * kPointsPerInch, area.height * kPointsPerInch,
                     [&](Canvas& canvas) {
                       canvas.Place(Vec{area.x, area.y} * -kPointsPerInch, kPointsPerInch);
                       painter.Draw(canvas);
                     }};
  return EncodePng(page, style, pixels_per_unit);
}

void WithScratchCanvas(const std::function<void(Canvas&)>& measure) {
  const Surface surface(cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1));
  Canvas canvas(std::make_unique<Canvas::State>(surface.get(), Style::kColour, 1));
  measure(canvas);
}

}  // namespace mapwright::render
