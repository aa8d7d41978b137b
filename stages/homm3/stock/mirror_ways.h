// The players' shortest ways on a mirror map, for giving buildings exactly equal steps.
#pragma once

#include <vector>

#include "stages/homm3/stock/yard.h"

namespace mapwright::homm3 {

// A snapshot of the yard. Later changes may only block cells.
class MirrorWays {
 public:
  explicit MirrorWays(const Yard& yard);

  int StepsTo(int player, int cell) const { return steps_[player][cell]; }

  // For a building that has just been added: reserves the shortest way into its door and returns
  // its steps, or returns 0 if the building stands in that way.
  int ReserveWayInto(int player, int door, const Template& look, Yard& yard) const;

 private:
  std::vector<std::vector<int>> steps_;
  std::vector<std::vector<int>> previous_;
  std::vector<uint8_t> was_building_;
};

}  // namespace mapwright::homm3
