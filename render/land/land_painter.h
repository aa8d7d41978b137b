// Paints a Land: its levels side by side, each in a frame with coordinates.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "render/land/land.h"

namespace mapwright::render {

// The panel holds `blocks`, and then a legend of what is on the map.
std::unique_ptr<Painter> MakeLandPainter(Land land, std::string subtitle,
                                         std::vector<Block> blocks);

}  // namespace mapwright::render
