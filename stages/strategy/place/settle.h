// From a search's result to buildings that stand.
#pragma once

#include <optional>
#include <vector>

#include "stages/strategy/place/search.h"

namespace mapwright::strategy {

// Stands a group's buildings at or near their entrances in the layout, which it updates. Ways that
// were reserved since the search may have taken a place. Returns false if one fits nowhere.
bool Settle(Ground& ground, const Problem& problem, const std::vector<int>& group, Layout& layout);

// The same, with each exactly as many steps from each of its own `sources` as the others are from
// theirs, and those ways reserved. Ways with about as many diagonals are preferred. Returns false,
// and changes nothing, if there are no such places.
bool SettleExactly(Ground& ground, const Problem& problem, const std::vector<int>& group,
                   const std::vector<std::vector<int>>& sources, Layout& layout);

}  // namespace mapwright::strategy
