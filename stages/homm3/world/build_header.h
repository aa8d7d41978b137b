// From what a group asked for to a map's header.
#pragma once

#include <absl/status/status.h>

#include <span>

#include "stages/homm3/world/header.h"

namespace mapwright::v1 {
class Settings;
}  // namespace mapwright::v1

namespace mapwright::homm3 {

// Fills in all that the settings say; main towns and the goal's place come from later layers. An
// unknown victory, ban or hero, and a hero who cannot start, are BadInput errors.
absl::Status FillHeader(const v1::Settings& settings, Header& header);

// On a map from a template, a player's peers are those whose start is of the same kind.
void SortIntoPeers(std::span<const int> start_kinds, Header& header);

}  // namespace mapwright::homm3
