// Turns a Heroes III world into a landscape.
#pragma once

#include <map>

#include "render/land/land.h"
#include "stages/homm3/world/board.h"

namespace mapwright::render {

// For players, guards, treasure and the grail are left out.
// `guard_days` has, by place, the day on which each monster between two zones can be beaten.
Land LandOfWorld(const homm3::Board& board, const View& view,
                 const std::map<Point, int>& guard_days = {});

}  // namespace mapwright::render
