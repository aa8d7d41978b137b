// Pango shapes the text and falls back to other fonts as needed.
#include <pango/pangocairo.h>

#include <algorithm>

#include "render/draw/typeset.h"

namespace mapwright::render {
namespace {

struct Unref {
  void operator()(gpointer object) const { g_object_unref(object); }
};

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
  // EB Garamond's bold lacks most letters.
  if (style.bold) return "DejaVu Serif,serif";
  return TakesSmallCut(style) ? "EB Garamond 08,EB Garamond,DejaVu Serif,serif"
                              : "EB Garamond 12,EB Garamond,DejaVu Serif,serif";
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

class PangoTypeset : public Typeset {
 public:
  PangoTypeset(const std::string& text, std::size_t bold_bytes, double width,
               const TextStyle& style)
      : layout_(pango_layout_new(Context())) {
    PangoLayout* layout = layout_.get();
    pango_layout_set_text(layout, text.data(), static_cast<int>(text.size()));
    PangoAttrList* attributes = pango_attr_list_new();
    TextStyle bold = style;
    bold.bold = true;
    if (bold_bytes > 0) SetFont(attributes, bold, 0, bold_bytes);
    SetFont(attributes, style, bold_bytes, PANGO_ATTR_INDEX_TO_TEXT_END);
    // Without ligatures or added hyphens, what is copied from a PDF is what was written.
    pango_attr_list_insert(attributes, pango_attr_font_features_new("liga=0,lnum=1"));
    pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
    if (style.face == Face::kMono) KeepWordsWhole(attributes, text);
    pango_layout_set_attributes(layout, attributes);
    pango_attr_list_unref(attributes);
    pango_layout_set_auto_dir(layout, FALSE);
    if (width > 0) {
      pango_layout_set_width(layout, static_cast<int>(std::min(width, 1e6) * PANGO_SCALE));
      pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    }
  }

  int Lines() const override { return pango_layout_get_line_count(layout_.get()); }
  std::size_t Start(int line) const override { return Line(line)->start_index; }

  double Width(int line) const override {
    PangoRectangle logical;
    pango_layout_line_get_extents(Line(line), nullptr, &logical);
    return 1.0 * logical.width / PANGO_SCALE;
  }

  bool HasGaps() const override { return pango_layout_get_unknown_glyphs_count(layout_.get()) > 0; }

  void Trace(cairo_t* cairo, int line) const override {
    cairo_move_to(cairo, 0, 0);
    pango_cairo_layout_line_path(cairo, Line(line));
  }

  void Show(cairo_t* cairo, int line) const override {
    cairo_move_to(cairo, 0, 0);
    pango_cairo_show_layout_line(cairo, Line(line));
  }

 private:
  PangoLayoutLine* Line(int line) const {
    return pango_layout_get_line_readonly(layout_.get(), line);
  }

  std::unique_ptr<PangoLayout, Unref> layout_;
};

}  // namespace

std::unique_ptr<Typeset> Typeset::Set(const std::string& text, std::size_t bold_bytes, double width,
                                      const TextStyle& style) {
  return std::make_unique<PangoTypeset>(text, bold_bytes, width, style);
}

}  // namespace mapwright::render
