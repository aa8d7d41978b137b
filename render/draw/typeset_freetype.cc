// Sets text letter by letter, without shaping, from the font files that tools/page/BUILD embeds.
#include <cairo-ft.h>

#include <array>
#include <map>
#include <string_view>
#include <vector>

#include "render/draw/typeset.h"
#include "stages/core/lists.h"
#include "stages/core/text.h"

namespace mapwright::render {
namespace {

struct Glyph {
  cairo_font_face_t* font = nullptr;
  unsigned index = 0;  // 0 is the box for a letter that the font lacks.
  double advance = 0;  // In ems.
};

class Font {
 public:
  explicit Font(const std::string& file) {
    static FT_Library library = nullptr;
    if (library == nullptr) FT_Init_FreeType(&library);
    // Cairo changes the size of the face that it draws with, so another one measures.
    FT_Face drawn = nullptr;
    for (FT_Face* face : {&face_, &drawn})
      FT_New_Face(library, ("/fonts/" + file).c_str(), 0, face);
    font_ = cairo_ft_font_face_create_for_ft_face(drawn, FT_LOAD_NO_HINTING);
  }

  Glyph GlyphOf(char32_t code) {
    const auto [known, is_new] = glyphs_.try_emplace(code);
    if (!is_new) return known->second;
    const unsigned index = IndexOf(code);
    FT_Load_Glyph(face_, index, FT_LOAD_NO_SCALE);
    return known->second = {font_, index, 1.0 * face_->glyph->advance.x / face_->units_per_EM};
  }

 private:
  // Garamond's usual figures are old-style ones.
  unsigned IndexOf(char32_t code) const {
    constexpr std::array kFigures = {"zero", "one", "two",   "three", "four",
                                     "five", "six", "seven", "eight", "nine"};
    const unsigned lining =
        code >= '0' && code <= '9'
            ? FT_Get_Name_Index(face_, (std::string(kFigures[code - '0']) + ".lnum").c_str())
            : 0;
    return lining != 0 ? lining : FT_Get_Char_Index(face_, code);
  }

  FT_Face face_ = nullptr;
  cairo_font_face_t* font_ = nullptr;
  std::map<char32_t, Glyph> glyphs_;
};

Font& FontOf(const TextStyle& style) {
  std::string file = style.bold     ? "DejaVuSansCondensed-Bold.ttf"
                     : style.italic ? "DejaVuSansCondensed-Oblique.ttf"
                                    : "DejaVuSansCondensed.ttf";
  if (style.face == Face::kMono) file = "DejaVuSansMono.ttf";
  if (style.face == Face::kSerif) {
    file = style.bold             ? "DejaVuSerifCondensed-Bold.ttf"
           : style.italic         ? "EBGaramond08-Italic.otf"
           : TakesSmallCut(style) ? "EBGaramond08-Regular.otf"
                                  : "EBGaramond12-Regular.otf";
  }
  static auto* const kFonts = new std::map<std::string, Font>;
  return kFonts->try_emplace(file, file).first->second;
}

class PlainTypeset : public Typeset {
 public:
  PlainTypeset(const std::string& text, std::size_t bold_bytes, double width, TextStyle style)
      : text_(text) {
    TextStyle bold = style;
    bold.bold = true;
    Add(0, bold_bytes, bold);
    Add(bold_bytes, text.size(), style);
    Wrap(width);
  }

  int Lines() const override { return Count(starts_) - 1; }
  std::size_t Start(int line) const override { return ByteOf(starts_[line]); }

  double Width(int line) const override {
    double width = 0;
    for (int i = starts_[line]; i < starts_[line + 1]; ++i) width += letters_[i].Advance();
    return width;
  }

  bool HasGaps() const override {
    return std::any_of(letters_.begin(), letters_.end(),
                       [](const Letter& letter) { return letter.glyph.index == 0; });
  }

  void Trace(cairo_t* cairo, int line) const override { Draw(cairo, line, true); }
  void Show(cairo_t* cairo, int line) const override { Draw(cairo, line, false); }

 private:
  struct Letter {
    Glyph glyph;
    double size = 0;
    std::size_t byte = 0;

    double Advance() const { return glyph.advance * size; }
  };

  void Add(std::size_t from, std::size_t to, const TextStyle& style) {
    if (from == to) return;
    Font& font = FontOf(style);
    for (std::string_view rest = std::string_view(text_).substr(from, to - from); !rest.empty();) {
      const std::size_t byte = to - rest.size();
      const char32_t code = TakeUtf8(rest).value_or(0);
      const Glyph glyph = font.GlyphOf(code);
      letters_.push_back(
          {glyph.index != 0 ? glyph : FontOf({}).GlyphOf(code), kEm * Enlargement(style), byte});
    }
  }

  // A line ends after a space, or inside a word that fills it.
  void Wrap(double width) {
    starts_ = {0};
    double x = 0;
    for (int i = 0, word = 0; i < Count(letters_) && width > 0; ++i) {
      x += letters_[i].Advance();
      if (text_[letters_[i].byte] == ' ') {
        word = i + 1;
      } else if (x > width && i > starts_.back()) {
        starts_.push_back(word > starts_.back() ? word : i);
        i = starts_.back() - 1;
        x = 0;
      }
    }
    starts_.push_back(Count(letters_));
  }

  std::size_t ByteOf(int letter) const {
    return letter < Count(letters_) ? letters_[letter].byte : text_.size();
  }

  void Draw(cairo_t* cairo, int line, bool as_path) const {
    cairo_font_options_t* options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_set_font_options(cairo, options);
    cairo_font_options_destroy(options);
    double x = 0;
    for (int first = starts_[line], end = first; first < starts_[line + 1]; first = end) {
      std::vector<cairo_glyph_t> glyphs;
      std::vector<cairo_text_cluster_t> clusters;
      for (; end < starts_[line + 1] && letters_[end].glyph.font == letters_[first].glyph.font;
           ++end) {
        glyphs.push_back({letters_[end].glyph.index, x, 0});
        clusters.push_back({static_cast<int>(ByteOf(end + 1) - ByteOf(end)), 1});
        x += letters_[end].Advance();
      }
      cairo_set_font_face(cairo, letters_[first].glyph.font);
      cairo_set_font_size(cairo, letters_[first].size);
      if (as_path) {
        cairo_glyph_path(cairo, glyphs.data(), Count(glyphs));
      } else {
        cairo_show_text_glyphs(cairo, &text_[ByteOf(first)],
                               static_cast<int>(ByteOf(end) - ByteOf(first)), glyphs.data(),
                               Count(glyphs), clusters.data(), Count(clusters), {});
      }
    }
  }

  std::string text_;
  std::vector<Letter> letters_;
  std::vector<int> starts_;  // The first letter of each line, and the number of letters.
};

}  // namespace

std::unique_ptr<Typeset> Typeset::Set(const std::string& text, std::size_t bold_bytes, double width,
                                      const TextStyle& style) {
  return std::make_unique<PlainTypeset>(text, bold_bytes, width, style);
}

}  // namespace mapwright::render
