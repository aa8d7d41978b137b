// The last look at a stocked map: whether it is sound, how even it is, and what it lacks.
#pragma once

#include <absl/status/status.h>

#include "stages/core/scores.h"
#include "stages/homm3/stock/delivery.h"

namespace mapwright::homm3 {

// What the earlier steps have measured.
struct Evenness {
  double distance_spread = 0;
  double opening_spread = 0;
};

// Unlucky if a player cannot get to something, or can get to another without a fight where the plan
// guards every link.
absl::Status VerifyAndScore(const strategy::ZonePlan& plan, const Draft& draft,
                            const Delivery& delivery, Evenness evenness, Scores& scores);

// `required_lacking` is as in Orders.
void SayWhatIsMissing(const strategy::ZonePlan& plan, Dials dials, const Delivery& delivery,
                      int required_lacking, Scores& scores);

}  // namespace mapwright::homm3
