// Colours, the two drawing styles, and the palette that all painters share.
#pragma once

#include <cstdint>

namespace mapwright::render {

// kInk is black line on white: it saves toner, and says with shape and pattern all that kColour
// says with colour.
enum class Style : std::uint8_t { kColour, kInk };

// Each part is from 0 to 1. The default is transparent, which draws nothing.
struct Colour {
  double red = 0;
  double green = 0;
  double blue = 0;
  double alpha = 0;
};

constexpr Colour Rgb(std::uint32_t hex, double alpha = 1) {
  return {(hex >> 16 & 255) / 255.0, (hex >> 8 & 255) / 255.0, (hex & 255) / 255.0, alpha};
}
constexpr Colour Faded(Colour colour, double opacity) {
  return {colour.red, colour.green, colour.blue, colour.alpha * opacity};
}
// `a` at t = 0 and `b` at t = 1.
constexpr Colour Mix(Colour a, Colour b, double t) {
  return {a.red + (b.red - a.red) * t, a.green + (b.green - a.green) * t,
          a.blue + (b.blue - a.blue) * t, a.alpha + (b.alpha - a.alpha) * t};
}

inline constexpr Colour kNone = {};
inline constexpr Colour kWhite = Rgb(0xffffff);
inline constexpr Colour kBlack = Rgb(0x000000);
inline constexpr Colour kInk = Rgb(0x2a2320);     // Lines and text.
inline constexpr Colour kMuted = Rgb(0x6f655c);   // Notes and captions.
inline constexpr Colour kAccent = Rgb(0x8c2f1f);  // Headings and what must catch the eye.
inline constexpr Colour kGold = Rgb(0xf0bd3c);
inline constexpr Colour kParchment = Rgb(0xf7f0de);

constexpr Colour Lighter(Colour colour, double t) { return Mix(colour, kWhite, t); }
constexpr Colour Darker(Colour colour, double t) { return Mix(colour, Rgb(0x1c1a24), t); }
// How light `colour` looks, from 0 to 1.
constexpr double Lightness(Colour colour) {
  return 0.299 * colour.red + 0.587 * colour.green + 0.114 * colour.blue;
}

// One of eight colours for a series of things, after Okabe and Ito's colour-blind-safe set. It
// repeats past the eighth. Pair it with a number, letter or dash, so that ink loses nothing.
constexpr Colour SeriesColour(unsigned index) {
  constexpr std::uint32_t kSeries[] = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7,
                                       0xe69f00, 0x56b4e9, 0x5d3a9b, 0x7f7f7f};
  return Rgb(kSeries[index % 8]);
}

}  // namespace mapwright::render
