// The text methods of Canvas. Pango shapes the text and falls back to other fonts as needed.
#include "stages/core/text.h"

#include <pango/pangocairo.h>

#include <algorithm>
#include <memory>
#include <set>
#include <string>

#include "render/draw/canvas.h"
#include "render/draw/canvas_state.h"
#include "render/draw/document.h"

namespace mapwright::render {
namespace {

// Text is laid out unhinted at this size and then scaled, so it measures the same in every format.
constexpr double kEm = 100;
constexpr double kLineSpacing = 1.22;
// Longer text is cut, which bounds the time that a damaged stream can take.
constexpr std::size_t kMaxTextBytes = 4000;

struct Unref {
  void operator()(gpointer object) const { g_object_unref(object); }
};
using Layout = std::unique_ptr<PangoLayout, Unref>;

PangoContext* Context() {
  thread_local const std::unique_ptr<PangoContext, Unref> kContext([] {
    PangoContext* context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t* options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);
    pango_context_set_language(context, pango_language_from_string("en"));  // Not the locale's.
    return context;
  }());
  return kContext.get();
}

const char* Families(const TextStyle& style) {
  if (style.face == Face::kMono) return "DejaVu Sans Mono,monospace";
  if (style.face == Face::kSans) return "DejaVu Sans,sans-serif";
  // EB Garamond's bold lacks most letters, and its cut for 8 points is the sturdier one.
  if (style.bold) return "DejaVu Serif,serif";
  return style.size < 11 ? "EB Garamond 08,EB Garamond,DejaVu Serif,serif"
                         : "EB Garamond 12,EB Garamond,DejaVu Serif,serif";
}

// Garamond is small for its em; this evens out the faces.
double Enlargement(const TextStyle& style) {
  return style.face == Face::kSerif && !style.bold ? 1.08 : 1;
}

void SetFont(PangoAttrList* attributes, const TextStyle& style, std::size_t from, std::size_t to) {
  PangoFontDescription* font = pango_font_description_new();
  pango_font_description_set_family(font, Families(style));
  pango_font_description_set_absolute_size(font, kEm * Enlargement(style) * PANGO_SCALE);
  pango_font_description_set_weight(font, style.bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_font_description_set_style(font, style.italic ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL);
  pango_font_description_set_stretch(font, PANGO_STRETCH_SEMI_CONDENSED);
  PangoAttribute* attribute = pango_attr_font_desc_new(font);
  attribute->start_index = from;
  attribute->end_index = to;
  pango_attr_list_insert(attributes, attribute);
  pango_font_description_free(font);
}

// In a command, a line never ends inside a flag.
void KeepWordsWhole(PangoAttrList* attributes, const std::string& text) {
  constexpr std::size_t kLongestWord = 60;
  for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = std::min(text.find(' ', start), text.size());
    if (end == start || end - start > kLongestWord) continue;
    PangoAttribute* attribute = pango_attr_allow_breaks_new(FALSE);
    attribute->start_index = start;
    attribute->end_index = end;
    pango_attr_list_insert(attributes, attribute);
  }
}

// Lays out `lead` in bold and then `text`, wrapped to `width` if that is positive.
Layout LayOut(std::string_view lead, std::string_view text, double width, const TextStyle& style) {
  std::string all = Printable(lead);
  const std::size_t lead_size = all.size();
  if (!lead.empty() && !text.empty()) all += ' ';
  all += Printable(text);
  Layout layout(pango_layout_new(Context()));
  pango_layout_set_text(layout.get(), all.data(), static_cast<int>(all.size()));
  PangoAttrList* attributes = pango_attr_list_new();
  TextStyle bold = style;
  bold.bold = true;
  if (lead_size > 0) SetFont(attributes, bold, 0, lead_size);
  SetFont(attributes, style, lead_size, PANGO_ATTR_INDEX_TO_TEXT_END);
  // Without ligatures or added hyphens, what is copied from a PDF is what was written.
  pango_attr_list_insert(attributes, pango_attr_font_features_new("liga=0,lnum=1"));
  pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
  if (style.face == Face::kMono) KeepWordsWhole(attributes, all);
  pango_layout_set_attributes(layout.get(), attributes);
  pango_attr_list_unref(attributes);
  pango_layout_set_auto_dir(layout.get(), FALSE);
  if (width > 0) {
    pango_layout_set_width(layout.get(),
                           static_cast<int>(std::min(width / style.size * kEm, 1e6) * PANGO_SCALE));
    pango_layout_set_wrap(layout.get(), PANGO_WRAP_WORD_CHAR);
  }
  return layout;
}

double Width(PangoLayoutLine* line, const TextStyle& style) {
  PangoRectangle logical;
  pango_layout_line_get_extents(line, nullptr, &logical);
  return logical.width * style.size / kEm / PANGO_SCALE;
}

PangoLayoutLine* FirstLine(const Layout& layout) {
  return pango_layout_get_line_readonly(layout.get(), 0);
}

// How far along a line, or a box, its anchor lies.
double Share(Align align) {
  if (align == Align::kLeft) return 0;
  return align == Align::kCentre ? 0.5 : 1;
}

void Show(const Canvas::State& state, PangoLayoutLine* line, Vec at, const TextStyle& style) {
  constexpr double kHalfCapital = 0.362;
  cairo_t* cairo = state.cairo.get();
  cairo_save(cairo);
  cairo_translate(cairo, at.x - Width(line, style) * Share(style.align),
                  at.y + kHalfCapital * style.size);
  cairo_scale(cairo, style.size / kEm, style.size / kEm);
  cairo_new_path(cairo);
  if (style.halo.alpha > 0) {
    cairo_move_to(cairo, 0, 0);
    pango_cairo_layout_line_path(cairo, line);
    state.SetPen({style.halo, 0.28 * kEm});
    cairo_stroke(cairo);
  }
  state.SetColour(style.colour);
  cairo_move_to(cairo, 0, 0);
  if (state.raster) {
    // Cairo 1.16 moves each glyph to a whole pixel, which spoils the spacing. Outlines stay put.
    pango_cairo_layout_line_path(cairo, line);
    cairo_fill(cairo);
  } else {
    pango_cairo_show_layout_line(cairo, line);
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
  if (text.empty()) return {};
  gchar* valid =
      g_utf8_make_valid(text.data(), static_cast<gssize>(std::min(text.size(), kMaxTextBytes)));
  std::string printable;
  for (const gchar* at = valid; *at != '\0'; at = g_utf8_find_next_char(at, nullptr)) {
    const gunichar code = g_utf8_get_char(at);
    const bool breaks_line = code == 0x2028 || code == 0x2029;
    if (g_unichar_iscntrl(code) != 0 || breaks_line || code == 0xfffe || code == 0xffff) {
      printable += ' ';
    } else {
      printable.append(at, g_utf8_find_next_char(at, nullptr) - at);
    }
  }
  g_free(valid);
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
    if (pango_layout_get_unknown_glyphs_count(LayOut({}, letter, 0, {}).get()) == 0) continue;
    lacking += letter;
    ++count;
  }
  return lacking;
}

void Canvas::Text(std::string_view text, Vec at, const TextStyle& style) {
  const double reach = 2 * style.size * static_cast<double>(text.size() + 1);
  if (text.empty() || !Drawable(*this, style) ||
      !Visible().Overlaps(Box::Around(at, 2 * reach, 3 * style.size))) {
    return;
  }
  Show(*state_, FirstLine(LayOut({}, text, 0, style)), at, style);
}

void Canvas::FittedText(std::string_view text, Vec at, double width, const TextStyle& style) {
  constexpr double kSmallest = 0.6;
  const double natural = TextWidth(text, style);
  if (natural <= 0 || width <= 0) return;
  TextStyle fitted = style;
  fitted.size *= std::clamp(width / natural, kSmallest, 1.0);
  if (!Drawable(*this, fitted)) return;
  const Layout layout = LayOut({}, text, width / natural < kSmallest ? width : 0, fitted);
  pango_layout_set_ellipsize(layout.get(), PANGO_ELLIPSIZE_END);
  Show(*state_, FirstLine(layout), at, fitted);
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): measuring is a canvas's job.
double Canvas::TextWidth(std::string_view text, const TextStyle& style) const {
  return text.empty() ? 0 : Width(FirstLine(LayOut({}, text, 0, style)), style);
}

double Canvas::Paragraph(std::string_view lead, std::string_view text, Vec top_left, double width,
                         const TextStyle& style) {
  if ((lead.empty() && text.empty()) || !Drawable(*this, style)) return 0;
  const Layout layout = LayOut(lead, text, width, style);
  const int lines = pango_layout_get_line_count(layout.get());
  const double pitch = kLineSpacing * style.size;
  for (int i = 0; i < lines; ++i) {
    Show(*state_, pango_layout_get_line_readonly(layout.get(), i),
         top_left + Vec{width * Share(style.align), (i + 0.5) * pitch}, style);
  }
  return lines * pitch;
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): measuring is a canvas's job.
double Canvas::ParagraphHeight(std::string_view lead, std::string_view text, double width,
                               const TextStyle& style) const {
  if ((lead.empty() && text.empty()) || style.size <= 0) return 0;
  return pango_layout_get_line_count(LayOut(lead, text, width, style).get()) * kLineSpacing *
         style.size;
}

}  // namespace mapwright::render
