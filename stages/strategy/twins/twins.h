// Maps whose underground is a copy of the surface, as a mirror template asks.
#pragma once

#include <absl/status/status.h>

#include <algorithm>

#include "stages/geometry/grid.h"
#include "stages/strategy/model/plan.h"

namespace mapwright::strategy {

// An error unless the second half of the zones copies the first underground. The edges must be
// those from the surface, and then the copies of those that stay on it. One that leads down goes to
// its zone's copy, or is one of two adjacent teleports that lead to each other's.
absl::Status CheckTwinLevels(const ZonePlan& plan);

// Moves each piece of a feature underground to below its twin, and copies the cells.
absl::Status CopyPlacement(const ZonePlan& plan, v1::Placement& placement);

// Overwrites the second level with the first.
template <typename T>
void CopyFirstLevel(Grid<T>& grid) {
  std::copy_n(grid.begin(), grid.size() / 2, grid.begin() + grid.size() / 2);
}

}  // namespace mapwright::strategy
