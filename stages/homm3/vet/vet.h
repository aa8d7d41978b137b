// The strategy stages know no game, so they would pass on what Heroes III cannot hold.
#pragma once

#include <absl/status/status.h>

#include <vector>

#include "stages/core/flags.h"

namespace mapwright::homm3 {

// Refuses such flags before any stage runs.
absl::Status VetFlags(const std::vector<GivenFlag>& flags);

}  // namespace mapwright::homm3
