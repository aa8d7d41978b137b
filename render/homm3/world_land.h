// Turns a Heroes III world into a landscape.
#pragma once

#include "render/land/land.h"
#include "stages/homm3/world/board.h"

namespace mapwright::render {

// For players, guards, treasure and the grail are left out.
// `link_guards` are the places of the monsters that stand between zones, if those are known.
Land LandOfWorld(const homm3::Board& board, const View& view,
                 const std::vector<Point>& link_guards = {});

}  // namespace mapwright::render
