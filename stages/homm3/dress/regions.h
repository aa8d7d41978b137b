// Decides which blocked cells are mountain, forest, lake or odds and ends.
#pragma once

#include <cstdint>

#include "stages/core/random.h"
#include "stages/geometry/grid.h"
#include "stages/homm3/dress/landscape.h"
#include "stages/homm3/world/world.h"

namespace mapwright::homm3 {

enum class Role : uint8_t { kOpen, kRange, kWood, kLitter, kPool };

struct Region {
  Role role = Role::kOpen;  // kPool is only set once a pool lies there.
  bool wet = false;         // A pool may lie here.
  // What to cover the cell with, as its role calls for, and the trees that fill a range's gaps.
  const Theme* theme = nullptr;
  const Theme* wood = nullptr;
};

// Mountains follow zone borders and thick ground, in ranges many cells long; forests take the rest,
// in stands of one species. The cells near a sawmill are forest, and those near other mines are
// mountain. `borders` is nonzero on the borders between zones.
Grid<Region> PlanRegions(const World& world, const Grid<uint8_t>& borders, Random& random);

}  // namespace mapwright::homm3
