// Text set in lines. typeset_pango.cc does it on a desktop, where Pango shapes any script and finds
// fonts for it. typeset_freetype.cc does it in the web page, with the few fonts that it carries.
#pragma once

#include <cairo.h>

#include <cstddef>
#include <memory>
#include <string>

#include "render/draw/canvas.h"

namespace mapwright::render {

// Text is set unhinted at this size and then scaled, so it measures the same in every format.
inline constexpr double kEm = 100;

// Garamond is small for its em; this evens out the faces.
inline double Enlargement(const TextStyle& style) {
  return style.face == Face::kSerif && !style.bold ? 1.08 : 1;
}

// Garamond's cut for 8 points is the sturdier one.
inline bool TakesSmallCut(const TextStyle& style) { return style.size < 11; }

class Typeset {
 public:
  // `text` is Printable. Its first `bold_bytes` are bold. It is wrapped to `width`, in which the
  // style's size is kEm, if that is positive.
  static std::unique_ptr<Typeset> Set(const std::string& text, std::size_t bold_bytes, double width,
                                      const TextStyle& style);
  virtual ~Typeset() = default;

  // At least 1.
  virtual int Lines() const = 0;
  // The byte of the text at which a line starts.
  virtual std::size_t Start(int line) const = 0;
  virtual double Width(int line) const = 0;
  // Whether some letter is in no font.
  virtual bool HasGaps() const = 0;

  // With the left end of the baseline at the origin: adds the outlines to the path, or draws text.
  virtual void Trace(cairo_t* cairo, int line) const = 0;
  virtual void Show(cairo_t* cairo, int line) const = 0;
};

}  // namespace mapwright::render
