// Reads Heroes III maps: Restoration of Erathia, Armageddon's Blade and Shadow of Death.
#pragma once

#include <absl/status/statusor.h>

#include <string_view>

#include "stages/homm3/world/world.h"

namespace mapwright::homm3 {

// Whether the bytes begin as a map of any edition does, including those that ReadH3m refuses by
// name. Every gzip stream counts.
bool LooksLikeH3m(std::string_view bytes);

// Reads a file, gzipped or not. What a World does not hold, such as events, messages and heroes'
// details, is kept as bytes in its `source`, so that WriteH3m can write it back whole.
//
// A map of Horn of the Abyss or In the Wake of Gods, or a truncated or damaged file, is a BadInput
// error that says so and gives the offset.
absl::StatusOr<World> ReadH3m(std::string_view bytes);

}  // namespace mapwright::homm3
