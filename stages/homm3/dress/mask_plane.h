// A set of tiles that can be compared with an object's mask in one step.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <vector>

#include "stages/geometry/grid.h"
#include "stages/homm3/world/catalogue.h"

namespace mapwright::homm3 {

// The byte at (x, y) holds the tiles x - 7 to x of row y. Bytes go column by column, so the six
// rows of a frame lie side by side in memory.
class MaskPlane {
 public:
  explicit MaskPlane(Shape shape)
      : columns_(shape.width + kFrameWidth),
        rows_(shape.height + 2 * kFrameHeight),
        bytes_(static_cast<size_t>(columns_) * rows_ * shape.levels + sizeof(Mask)) {}

  void Set(Point at, bool member) {
    for (int column = 0; column < kFrameWidth; ++column) {
      uint8_t& byte = bytes_[Index({at.x + column, at.y + kFrameHeight - 1, at.z})];
      const int bit = 0x80 >> column;
      byte = static_cast<uint8_t>(member ? byte | bit : byte & ~bit);
    }
  }

  // The members in the frame of an object at `anchor`, which may overhang the map by up to a frame.
  Mask Window(Point anchor) const {
    static_assert(std::endian::native == std::endian::little);
    Mask window = 0;
    std::memcpy(&window, &bytes_[Index(anchor)], sizeof(window));
    return window & kWholeFrame;
  }

 private:
  int Index(Point at) const { return (at.z * columns_ + at.x) * rows_ + at.y; }

  int columns_;
  int rows_;
  std::vector<uint8_t> bytes_;
};

}  // namespace mapwright::homm3
