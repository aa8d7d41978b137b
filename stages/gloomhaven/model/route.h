// How far a party has to move, where difficult terrain costs 2.
#pragma once

#include <optional>
#include <vector>

#include "stages/gloomhaven/model/board.h"

namespace mapwright::gloomhaven {

// The movement that it takes to enter each cell, or kUnreached.
std::vector<int> MovementFrom(const Setup& setup, const std::vector<int>& starts);

// If every walk from the starting hexes that comes beside each target takes more than `limit`, a
// movement that it takes at least. Targets are cells; those off the board or out of reach are left
// out, and of more than 12 the farthest count.
std::optional<int> RouteBeyond(const Setup& setup, std::vector<int> targets, int limit);

}  // namespace mapwright::gloomhaven
