// Carries out a plan.
#pragma once

#include <absl/status/statusor.h>

#include <string>

#include "tools/mapwright/plan.h"

namespace mapwright::front_door {

// Gives the text for standard output. Either every output is written, from maps that passed
// mw-check, or none is.
absl::StatusOr<std::string> Make(const Plan& plan);

}  // namespace mapwright::front_door
