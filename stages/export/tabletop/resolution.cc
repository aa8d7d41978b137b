#include "stages/export/tabletop/resolution.h"

#include <algorithm>
#include <cmath>

#include "stages/core/status.h"

namespace mapwright::dungeon {
namespace {

constexpr int kCoarsePixels = 50;
// The longest side of a texture that tabletops in a browser can count on.
constexpr int kUsualMostSide = 16384;

}  // namespace

absl::StatusOr<int> PixelsPerCell(const Resolution& resolution, const render::Box& extent,
                                  std::vector<MissedWish>& missed) {
  const int side = static_cast<int>(std::max(extent.width, extent.height));
  const int by_area = static_cast<int>(
      std::sqrt(resolution.usual_megapixels * 1e6 / (extent.width * extent.height)));
  const int fitting = std::max(std::min(by_area, kUsualMostSide / side), 1);
  const int wanted = resolution.asked.value_or(
      fitting >= resolution.usual ? resolution.usual : std::min(fitting, kCoarsePixels));
  if (!resolution.max_side || wanted * side <= *resolution.max_side) return wanted;
  const int capped = *resolution.max_side / side;
  if (capped == 0) {
    return BadInput("--max-side ", *resolution.max_side, " leaves no pixel for each of ", side,
                    " cells; raise it");
  }
  if (resolution.asked) {
    missed.push_back({Cat("--pixels-per-grid ", wanted), Cat(capped),
                      Cat("raise --max-side to ", wanted * side)});
  }
  return capped;
}

}  // namespace mapwright::dungeon
