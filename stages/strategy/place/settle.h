// From a search's result to buildings that stand.
#pragma once

#include <vector>

#include "stages/strategy/place/search.h"

namespace mapwright::strategy {

// Stands a group's buildings at or near their entrances in the layout. Ways that were reserved
// since the search may have taken a place. Returns false if one fits nowhere.
bool Settle(Worksite& site, const Problem& problem, const std::vector<int>& group, Layout layout);

// The same, with each exactly as many steps from its player's home as the others are from theirs,
// and as nearly as it can be as many movement points. Homes themselves are matched by their ways to
// their zones' ends. The ways are reserved. Returns false, and changes nothing, if there are no
// such places.
bool SettleExactly(Worksite& site, const Problem& problem, const std::vector<int>& group,
                   const Layout& layout);

}  // namespace mapwright::strategy
