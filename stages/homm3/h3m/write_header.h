// All that a map file says before its tiles.
#pragma once

#include <string_view>

#include "stages/homm3/h3m/output.h"
#include "stages/homm3/world/world.h"

namespace mapwright::homm3::h3m {

// `name` is in ASCII; if it is empty, an imported map keeps its own. `bans` are the file's lists.
void WriteHeader(const World& world, std::string_view name, const Bans& bans, Output& out);

}  // namespace mapwright::homm3::h3m
