// Turns a Heroes III world into a landscape.
#pragma once

#include "render/land/land.h"
#include "stages/homm3/world/board.h"

namespace mapwright::render {

// For players, guards, treasure and the grail are left out.
Land LandOfWorld(const homm3::Board& board, const View& view);

}  // namespace mapwright::render
