// The drawing surface that all painters use, the same for PNG, PDF and SVG.
//
//   const Canvas::Scope scope(canvas);  // Undoes the next line at the end of the block.
//   canvas.Place(CellCentre(x, y), 0.8);
//   canvas.Shape(Path().Circle({}, 0.5), canvas.Pick(kGold, kWhite), {kInk, 0.06});
//   canvas.Text("7", {}, {.size = 0.6, .bold = true, .align = Align::kCentre});
//
// Every length, line widths and text sizes included, is in the current units. In ink style the
// canvas turns every colour to grey, but a painter should still Pick() white and a pattern for
// large areas. Text is always plain text, never markup; bytes that are not UTF-8 show as U+FFFD.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "render/draw/colour.h"
#include "render/draw/geometry.h"

namespace mapwright::render {

struct Pen {
  Colour colour = kInk;
  double width = 0.05;
  double dash = 0;  // The length of a dash and of the gap after it. With no gap the line is solid;
  double gap = 0;   // with a gap and no dash it is dotted.
  bool round = true;  // Round ends and joins, or else flat ends and sharp joins.
};

// A pattern that lines up across separate calls.
struct Hatching {
  enum Kind : std::uint8_t { kLines, kCross, kDots };
  Kind kind = kLines;
  double spacing = 0.2;
  double radians = -kPi / 4;
  Pen pen = {kInk, 0.02};  // For dots, the width is their diameter.
};

enum class Face : std::uint8_t { kSans, kSerif, kMono };
enum class Align : std::uint8_t { kLeft, kCentre, kRight };

struct TextStyle {
  double size = 1;  // The em. A capital is about 0.7 of it.
  Face face = Face::kSans;
  bool bold = false;
  bool italic = false;
  Colour colour = kInk;
  Align align = Align::kLeft;
  Colour halo = kNone;  // An outline that keeps text readable on a busy ground.
};

// The methods of Canvas cut longer text. WrappedLines takes any length.
inline constexpr std::size_t kMaxTextBytes = 4000;
// FittedText makes text no smaller than this share of its size.
inline constexpr double kSmallestFit = 0.6;

// The parts of `text` that Canvas::Paragraph would put on each line. There is at least one.
std::vector<std::string> WrappedLines(std::string_view lead, std::string_view text, double width,
                                      const TextStyle& style);

class Canvas {
 public:
  // Restores the canvas's units and clip when it goes out of scope.
  class Scope {
   public:
    explicit Scope(Canvas& canvas);
    ~Scope();
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;

   private:
    Canvas& canvas_;
  };

  // Canvases come from the functions in document.h.
  struct State;
  explicit Canvas(std::unique_ptr<State> state);
  ~Canvas();
  Canvas(const Canvas&) = delete;
  Canvas& operator=(const Canvas&) = delete;

  bool ink() const;
  Colour Pick(Colour in_colour, Colour in_ink) const { return ink() ? in_ink : in_colour; }
  // How large one current unit is on paper, in points (1/72 inch). Text under about 5 points is
  // hard to read: use this to enlarge labels, and to leave out detail on a small picture.
  double PointsPerUnit() const;
  // A box around all that can show. Nothing outside it needs to be drawn.
  Box Visible() const;

  // Moves the origin to `origin`, makes the unit `scale` long, and turns clockwise by `radians`.
  void Place(Vec origin, double scale = 1, double radians = 0);
  void Clip(const Path& path);

  void Fill(const Path& path, Colour colour);
  void Stroke(const Path& path, const Pen& pen);
  void Shape(const Path& path, Colour fill, const Pen& outline);
  void Hatch(const Path& area, const Hatching& hatching);
  // Fills with colour `inner` at `centre`, fading to `outer` at `radius`.
  void Glow(const Path& area, Vec centre, double radius, Colour inner, Colour outer);

  // Draws one line. `at` is its left end, middle or right end, half way up the capitals.
  void Text(std::string_view text, Vec at, const TextStyle& style);
  // As Text(), but smaller if need be, and at last shortened, so that it is at most `width` wide.
  void FittedText(std::string_view text, Vec at, double width, const TextStyle& style);
  double TextWidth(std::string_view text, const TextStyle& style) const;
  // Draws `lead` in bold and then `text`, wrapped to `width`, and returns the height taken.
  double Paragraph(std::string_view lead, std::string_view text, Vec top_left, double width,
                   const TextStyle& style);
  double ParagraphHeight(std::string_view lead, std::string_view text, double width,
                         const TextStyle& style) const;

  // Draws a small picture that occurs hundreds of times, such as a tree, with its origin at `at`.
  // `draw` runs once for each `key` and size, and must stay inside `bounds`. A PNG reuses the
  // pixels, placed to the nearest pixel; a PDF or SVG stores the drawing once.
  void Stamp(std::string_view key, const Box& bounds, Vec at,
             const std::function<void(Canvas&)>& draw);

 private:
  std::unique_ptr<State> state_;
};

}  // namespace mapwright::render
