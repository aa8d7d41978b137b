// Whether a pile fits at a cell, how well it looks there, and putting it down.
//
// Only a link's guard stands on a road or watches one, no cell is watched twice, reserved ways stay
// open, and no free cell is cut off. A pile may be dug into obstacles, but not into a border.
#pragma once

#include <optional>

#include "stages/homm3/stock/draft.h"
#include "stages/homm3/stock/layout.h"

namespace mapwright::homm3 {

// Unset if a cell of the layout cannot serve. Otherwise 0 for a pile that is tucked against
// obstacles and out of the way, and more for each thing that is amiss.
std::optional<int> Blemishes(const Draft& draft, const Pile& pile, const Layout& layout, int mouth);

// For a place that Blemishes accepts. It changes nothing and returns false if it would cut a way.
bool Put(Draft& draft, const Pile& pile, const Layout& layout, int mouth);

bool SuitsLoosePickup(const Draft& draft, int cell);

}  // namespace mapwright::homm3
