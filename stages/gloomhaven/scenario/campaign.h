// Plans a book of linked scenarios, so that each can then be made without sight of the others.
#pragma once

#include <absl/status/statusor.h>

#include <vector>

#include "stages/core/random.h"
#include "stages/gloomhaven/scenario/wishes.h"
#include "stages/gloomhaven/story/plot.h"

namespace mapwright::gloomhaven {

struct CampaignPlan {
  Plot plot;
  std::vector<int> tile_keys;  // For TileChecksum.

  // From 0 for the first scenario to 1 for the last.
  double Rise(int episode) const { return 1.0 * plot.episodes[episode].depth / plot.LastDepth(); }
};

// The last scenario's goal is the villain, who is the boss of Wishes::demand if it has one. The
// others have the wished goal, or a mix if that is kUnstated.
absl::StatusOr<CampaignPlan> PlanCampaign(const Wishes& wishes, int count, Random& random);

// The wishes for one scenario. Its difficulty rises from 5 below the wished to 5 above.
Wishes WishesFor(const CampaignPlan& plan, int episode, Wishes wishes);

}  // namespace mapwright::gloomhaven
