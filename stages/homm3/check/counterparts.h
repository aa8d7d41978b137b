// Compares what a generated map gives each player: the cost of corresponding guards, and the worth
// of corresponding zones.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "stages/homm3/check/design.h"
#include "stages/homm3/world/board.h"
#include "stages/homm3/world/measure.h"

namespace mapwright::homm3 {

struct Counterparts {
  // By place in the measures: the mean share of the army lost to a guard on the player's own side
  // that has a counterpart, and the worth of the things in the player's own zones.
  std::vector<std::optional<double>> guard_loss;
  std::vector<double> own_worth;
  // The mean, over the groups of corresponding guards, of the highest loss less the lowest.
  std::optional<double> loss_gap;
  // The widest spread of worth in a group of corresponding zones.
  std::optional<double> worth_spread;
  // Pickups, boxes and prisons worth kRichPrize or more that a player gets without a fight.
  int free_prizes = 0;

  std::vector<std::string> Sentences() const;
};

inline constexpr int kRichPrize = 5000;

// Each group of guards is fought on one day, that on which its mean strength falls. Worth is what
// the stock layer says of each thing.
Counterparts CompareCounterparts(const Board& board, const Measures& measures,
                                 const Design& design);

}  // namespace mapwright::homm3
