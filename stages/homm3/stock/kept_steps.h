// Each player's steps to every cell, for changing a mirror map where it cannot be exact.
//
// A building cannot be turned, so its copies block different cells. They are equally many steps
// from their players for good, since a change is allowed only if it makes no way longer or shorter.
#pragma once

#include <optional>
#include <vector>

#include "stages/homm3/stock/draft.h"

namespace mapwright::homm3 {

class KeptSteps {
 public:
  explicit KeptSteps(const Draft& draft);

  int To(int player, int cell) const { return steps_[player][cell]; }

  // Whether the cells that were shut or opened since then leave all the player's other steps as
  // they are. If not, the caller must take the change back.
  bool Allows(const Draft& draft, int player, Draft::Moment since);

  // Reserves the cell from which the player enters a building's door soonest, and returns the steps
  // into it.
  std::optional<int> ReserveWayIn(Draft& draft, int player, const Template& look, int door) const;

 private:
  std::vector<std::vector<int>> steps_;
};

}  // namespace mapwright::homm3
