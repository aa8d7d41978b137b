// The World of any Heroes III map in a stream.
#pragma once

#include <absl/status/statusor.h>

#include "stages/homm3/world/build_world.h"

namespace mapwright::homm3 {

// Reads an imported map's file, or builds a generated map as BuildWorld does and puts the
// starting heroes that were named in their towns.
absl::StatusOr<World> LoadWorld(const v1::Map& map);

}  // namespace mapwright::homm3
