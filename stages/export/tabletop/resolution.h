// How many pixels a cell gets in a tabletop's picture.
#pragma once

#include <absl/status/statusor.h>

#include <optional>
#include <vector>

#include "render/draw/geometry.h"
#include "stages/core/scores.h"

namespace mapwright::dungeon {

struct Resolution {
  std::optional<int> asked;     // --pixels-per-grid
  std::optional<int> max_side;  // --max-side, which wins.
  int usual = 0;
  double usual_megapixels = 0;  // The picture's size at most, unless more is asked for.
};

// If the usual number does not fit, it is 50, the least that all tabletops take, or else what fits.
absl::StatusOr<int> PixelsPerCell(const Resolution& resolution, const render::Box& extent,
                                  std::vector<MissedWish>& missed);

}  // namespace mapwright::dungeon
