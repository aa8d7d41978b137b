// The pictures of towns.
#pragma once

#include "render/land/land.h"

namespace mapwright::render {

// A walled town about 1 wide with its gate at the origin, roofed and flagged in `colour`.
void DrawTown(Canvas& canvas, Roofs roofs, Colour colour, bool flagged);

}  // namespace mapwright::render
