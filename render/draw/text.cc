// The text methods of Canvas.
#include "stages/core/text.h"

#include <algorithm>
#include <memory>
#include <set>
#include <string>

#include "render/draw/canvas.h"
#include "render/draw/canvas_state.h"
#include "render/draw/document.h"
#include "render/draw/typeset.h"

namespace mapwright::render {
namespace {

constexpr double kLineSpacing = 1.22;

// Sets `lead` in bold and then `text`, wrapped to `width` if that is positive.
std::unique_ptr<Typeset> LayOut(std::string_view lead, std::string_view text, double width,
                                const TextStyle& style) {
  std::string all = Printable(lead);
  const std::size_t lead_size = all.size();
  if (!lead.empty() && !text.empty()) all += ' ';
  return Typeset::Set(all + Printable(text), lead_size, width / style.size * kEm, style);
}

// How far along a line, or a box, its anchor lies.
double Share(Align align) {
  if (align == Align::kLeft) return 0;
  return align == Align::kCentre ? 0.5 : 1;
}

void Show(const Canvas::State& state, const Typeset& set, int line, Vec at,
          const TextStyle& style) {
  constexpr double kHalfCapital = 0.362;
  cairo_t* cairo = state.cairo.get();
  const double scale = style.size / kEm;
  const double shift =
      style.align == Align::kLeft ? 0 : set.Width(line) * scale * Share(style.align);
  cairo_save(cairo);
  cairo_translate(cairo, at.x - shift, at.y + kHalfCapital * style.size);
  cairo_scale(cairo, scale, scale);
  cairo_new_path(cairo);
  // Cairo 1.16 moves each glyph to a whole pixel, which spoils the spacing. Outlines stay put.
  if (style.halo.alpha > 0 || state.raster) set.Trace(cairo, line);
  if (style.halo.alpha > 0) {
    state.SetPen({style.halo, 0.28 * kEm});
    (state.raster ? cairo_stroke_preserve : cairo_stroke)(cairo);
  }
  state.SetColour(style.colour);
  if (state.raster) {
    cairo_fill(cairo);
  } else {
    set.Show(cairo, line);
  }
  cairo_restore(cairo);
}

// Whether text of this size is large enough to leave a mark, and small enough for FreeType.
bool Drawable(const Canvas& canvas, const TextStyle& style) {
  const double points = style.size * canvas.PointsPerUnit();
  return points > 0.2 && points < 2000;
}

}  // namespace

std::string Printable(std::string_view text) {
  constexpr char32_t kReplacement = 0xFFFD;
  std::string printable;
  while (!text.empty() && printable.size() < kMaxTextBytes) {
    const char32_t code = TakeUtf8(text).value_or(kReplacement);
    const bool is_control = code < 0x20 || (code >= 0x7F && code < 0xA0);
    const bool breaks_line = code == 0x2028 || code == 0x2029;
    AppendUtf8(is_control || breaks_line || code == 0xFFFE || code == 0xFFFF ? ' ' : code,
               printable);
  }
  return printable;
}

std::string LettersWithoutFont(std::string_view text) {
  constexpr char32_t kEndOfLatin = 0x250;
  constexpr int kMostLetters = 8;
  std::set<char32_t> seen;
  std::string lacking;
  for (int count = 0; !text.empty() && count < kMostLetters;) {
    const char32_t code = TakeUtf8(text).value_or(0);
    if (code < kEndOfLatin || !seen.insert(code).second) continue;
    std::string letter;
    AppendUtf8(code, letter);
    if (!LayOut({}, letter, 0, {})->HasGaps()) continue;
    lacking += letter;
    ++count;
  }
  return lacking;
}

std::vector<std::string> WrappedLines(std::string_view lead, std::string_view text, double width,
                                      const TextStyle& style) {
  std::vector<std::string> lines;
  std::string rest;
  // What is set at once is bounded, so its last line is set again with what follows.
  do {
    std::size_t size = std::min(text.size(), kMaxTextBytes / 8);
    const std::size_t least = size - std::min<std::size_t>(size, 3);
    while (size > least && size < text.size() && (text[size] & 0xC0) == 0x80) --size;
    rest += Printable(text.substr(0, size));
    text.remove_prefix(size);
    const std::string_view bold = lines.empty() ? lead : "";
    const auto set = LayOut(bold, rest, width, style);
    const std::size_t skipped = bold.empty() ? 0 : Printable(bold).size() + 1;
    const auto start = [&](int line) {
      return line < set->Lines() ? std::max(set->Start(line), skipped) - skipped : rest.size();
    };
    const bool goes_on = !text.empty() && rest.size() < kMaxTextBytes / 2;
    const int whole = set->Lines() - (goes_on || (!text.empty() && set->Lines() > 1) ? 1 : 0);
    for (int i = 0; i < whole; ++i) lines.push_back(rest.substr(start(i), start(i + 1) - start(i)));
    rest.erase(0, start(whole));
  } while (!text.empty());
  return lines;
}

void Canvas::Text(std::string_view text, Vec at, const TextStyle& style) {
  const double reach = 2 * style.size * static_cast<double>(text.size() + 1);
  if (text.empty() || !Drawable(*this, style) ||
      !Visible().Overlaps(Box::Around(at, 2 * reach, 3 * style.size))) {
    return;
  }
  Show(*state_, *LayOut({}, text, 0, style), 0, at, style);
}

void Canvas::FittedText(std::string_view text, Vec at, double width, const TextStyle& style) {
  const double natural = TextWidth(text, style);
  if (natural <= 0 || width <= 0) return;
  TextStyle fitted = style;
  fitted.size *= std::clamp(width / natural, kSmallestFit, 1.0);
  if (width / natural >= kSmallestFit) return Text(text, at, fitted);
  Text(WrappedLines({}, Printable(text), std::max(width - fitted.size, fitted.size), fitted)[0] +
           "…",
       at, fitted);
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): measuring is a canvas's job.
double Canvas::TextWidth(std::string_view text, const TextStyle& style) const {
  return text.empty() ? 0 : LayOut({}, text, 0, style)->Width(0) * style.size / kEm;
}

double Canvas::Paragraph(std::string_view lead, std::string_view text, Vec top_left, double width,
                         const TextStyle& style) {
  if ((lead.empty() && text.empty()) || !Drawable(*this, style)) return 0;
  const auto set = LayOut(lead, text, width, style);
  const double pitch = kLineSpacing * style.size;
  for (int i = 0; i < set->Lines(); ++i) {
    Show(*state_, *set, i, top_left + Vec{width * Share(style.align), (i + 0.5) * pitch}, style);
  }
  return set->Lines() * pitch;
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): measuring is a canvas's job.
double Canvas::ParagraphHeight(std::string_view lead, std::string_view text, double width,
                               const TextStyle& style) const {
  if ((lead.empty() && text.empty()) || style.size <= 0) return 0;
  return LayOut(lead, text, width, style)->Lines() * kLineSpacing * style.size;
}

}  // namespace mapwright::render
