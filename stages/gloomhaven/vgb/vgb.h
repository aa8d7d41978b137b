// The JSON of Virtual Gloomhaven Board (VGB).
//
// A file is a tree of tiles, in which each door holds the tile behind it. The format has no goal or
// rules, so those go in a top-level field "mapwright", which VGB ignores and the importer reads.
#pragma once

#include <absl/status/statusor.h>

#include <string>
#include <string_view>

#include "proto/gloomhaven_options.pb.h"

namespace mapwright::gloomhaven {

// Whether the bytes are JSON, whole or not, that is meant to be a scenario.
bool LooksLikeVgb(std::string_view bytes);

// Reads a scenario in any Unicode encoding and letter case, sound or not. An error gives the line
// and column of malformed JSON, or else the path of the value that VGB would refuse.
absl::StatusOr<v1::Map> ImportVgb(std::string_view bytes);

// Writes the map's scenario. Every tile must be joined to the rest by a door or corridor.
absl::StatusOr<std::string> ToVgb(const v1::Map& map, const v1::VgbOptions& options);

}  // namespace mapwright::gloomhaven
