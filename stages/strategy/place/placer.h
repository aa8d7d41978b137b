// One attempt at placing everything, and how fair it came out.
#pragma once

#include <absl/status/statusor.h>

#include "stages/core/random.h"
#include "stages/strategy/place/features.h"

namespace mapwright::strategy {

// Spreads are (max - min) / mean of steps, over the players who should be equal.
struct Balance {
  double town_spread = 0;     // To the next town.
  double enemy_spread = 0;    // To the nearest enemy's home, among players seated alike.
  double feature_spread = 0;  // To corresponding features; the mean over their groups.
  int enemy_steps = 0;        // Between the two nearest homes.
  int inexact_groups = 0;     // Groups that should be exactly as many steps away, and are not.
  int rival_first = 0;        // Players who have a neutral town of their own, yet a rival nearer.
};

struct Placed {
  v1::Placement placement;
  Balance balance;
};

// Unlucky if the features do not fit. Where room is `cramped`, they all stand before any way is
// reserved, at the price that a mine may then lengthen the way between towns.
absl::StatusOr<Placed> PlaceOnce(const Land& land, const Features& features, int generations,
                                 bool cramped, Random& random);

}  // namespace mapwright::strategy
