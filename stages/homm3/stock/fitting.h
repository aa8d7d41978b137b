// Putting one thing at one cell. Each function changes nothing if it returns false.
//
// A `choosy` attempt accepts only places that look good: tucked against obstacles, and not crowded.
#pragma once

#include <optional>
#include <span>

#include "stages/homm3/stock/yard.h"

namespace mapwright::homm3 {

inline constexpr int kLargestNook = 6;

// A pickup in the open, off the roads.
bool PutPickup(Yard& yard, const Thing& pickup, int cell, bool choosy);

// A walled nook of pickups. Its guard stands next to the free cell `mouth`, towards kSides[side].
bool PutNook(Yard& yard, const Thing& guard, std::span<const Thing> loot, int mouth, int side,
             bool choosy);

// A building whose entrance is above the free cell `doorstep`, where its guard stands if it has
// one. If it may not `dig`, the entrance must be open already, so that no way gets shorter.
bool PutBuilding(Yard& yard, const Thing& building, const std::optional<Thing>& guard, int doorstep,
                 bool dig, bool choosy);

}  // namespace mapwright::homm3
