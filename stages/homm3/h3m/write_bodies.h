// The records that follow objects in a Shadow of Death file.
#pragma once

#include "stages/homm3/h3m/output.h"
#include "stages/homm3/world/world.h"

namespace mapwright::homm3::h3m {

// `identifier` must be unique and above 0. A hero or prison must name its hero in `content`.
void WriteBody(const World& world, const Object& object, int identifier, Output& out);

}  // namespace mapwright::homm3::h3m
