// From mw-lml's flags to a profile and settings.
#pragma once

#include <absl/status/statusor.h>

#include "proto/strategy.pb.h"
#include "proto/strategy_options.pb.h"
#include "stages/core/random.h"

namespace mapwright::strategy {

// The fewest cells that a zone is planned to have.
inline constexpr int kLeastZoneCells = 150;

// Fills in the layout's profile and settings, and returns the size that was chosen.
absl::StatusOr<v1::Profile::Size> SettleRequest(const v1::LmlOptions& options, Random& random,
                                                v1::LogicLayout& layout);

// An error, which names a size that would fit, unless each player has land for the grammar's zones.
absl::Status CheckRoom(const v1::LmlOptions& options, const v1::LogicLayout& layout,
                       const v1::Profile::Size& size);

// The share of the surface that is water, for a value of --water.
double WaterShare(const std::string& water);

// Each player's cells of land on the surface.
double LandPerPlayer(int side, int players, const std::string& water);

// The feature in the goal zone, if the settings call for one.
const v1::Profile::Victory* GoalOf(const v1::LogicLayout& layout);

}  // namespace mapwright::strategy
