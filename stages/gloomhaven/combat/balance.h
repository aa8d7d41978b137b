// The search for a scenario that the simulated party wins as often as was asked.
//
// It takes the candidate whose monsters look nearest to right. For each size of party in turn it
// then plays games and promotes, demotes, adds or removes monsters, until the win rate is well
// inside the band. If the box's rules stop it short, it goes on to another candidate. It plays a
// bounded number of games.
#pragma once

#include <absl/status/statusor.h>

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "stages/core/random.h"
#include "stages/core/scores.h"
#include "stages/gloomhaven/model/scenario.h"

namespace mapwright::gloomhaven::combat {

struct PlayWish {
  std::string difficulty = "normal";
  std::optional<double> win_rate = std::nullopt;  // In place of the difficulty's band.
  std::optional<double> rise = std::nullopt;      // The place in a campaign, from 0 to 1.
  std::vector<std::string> party = {};            // If given, only its size is balanced.
  int level = 1;
};

// Returns one of the first few scenarios that `candidate` makes, changed only in its monsters and
// as sound as it was. Sets the scores of band.h, and says so if it thinks that the band is missed.
absl::StatusOr<Scenario> SearchByPlay(
    const PlayWish& wish, const std::function<absl::StatusOr<Scenario>(Random&)>& candidate,
    Random& random, Scores& scores);

}  // namespace mapwright::gloomhaven::combat
