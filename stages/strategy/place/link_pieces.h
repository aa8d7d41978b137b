// What links need in order to work: stairs, teleporters, boats and shipyards.
#pragma once

#include <absl/status/status.h>

#include "stages/strategy/place/ground.h"

namespace mapwright::strategy {

// Adds the pieces to both, and reserves the guards' posts, the shores and the berths. Every harbour
// gets a boat. It gets a shipyard too, if there is room for one at every harbour that corresponds
// to it.
absl::Status BuildLinks(Ground& ground, v1::Placement& placement);

}  // namespace mapwright::strategy
