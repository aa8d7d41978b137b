// The colours and pens that the parts of a dungeon's picture share.
#pragma once

#include "render/draw/canvas.h"

namespace mapwright::render {

inline constexpr double kWallWidth = 0.21;
inline constexpr Pen kFinePen = {kInk, 0.05};
// Under so many points to a cell, fine detail only muddies the picture.
inline constexpr double kDetailPoints = 4;

inline Colour FloorColour(const Canvas& canvas) { return canvas.Pick(Rgb(0xfffaec), kWhite); }
inline Colour ShadowColour(const Canvas& canvas) {
  return canvas.Pick(Rgb(0x5a4630, 0.2), Rgb(0x000000, 0.12));
}
inline Colour StoneColour(const Canvas& canvas) { return canvas.Pick(Rgb(0xe6e0d4), kWhite); }
inline Colour WoodColour(const Canvas& canvas) { return canvas.Pick(Rgb(0xd9b382), kWhite); }

}  // namespace mapwright::render
