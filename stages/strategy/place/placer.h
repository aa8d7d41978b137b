// The two halves of an attempt at placing everything. Each is Unlucky if features do not fit.
#pragma once

#include <absl/status/status.h>

#include "stages/core/random.h"
#include "stages/strategy/place/worksite.h"

namespace mapwright::strategy {

struct Effort {
  int generations = 1;
  // Where room is cramped, all features stand before any way between towns is reserved, at the
  // price that a mine may then lengthen one.
  bool cramped = false;
};

// Homes, other towns and goals.
absl::Status PlaceTowns(Worksite& site, Effort effort, Random& random);

// All other features, and the roads.
absl::Status PlaceTheRest(Worksite& site, Effort effort, Random& random);

}  // namespace mapwright::strategy
