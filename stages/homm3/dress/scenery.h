// mw-dress on a World: the whole recipe, and its score.
#pragma once

#include <absl/status/statusor.h>

#include <cstdint>

#include "stages/core/random.h"
#include "stages/core/scores.h"
#include "stages/geometry/grid.h"
#include "stages/homm3/world/world.h"

namespace mapwright::homm3 {

// The World with scenery appended to its objects, rivers, and terrain that sprites can show.
// `borders` is nonzero on the borders between zones. Sprites are left to ChoosePictures.
//
// It verifies that every move is as it was, and fails if not.
absl::StatusOr<World> AddScenery(const World& bare, const Grid<uint8_t>& borders, Random& random,
                                 Scores& scores);

}  // namespace mapwright::homm3
