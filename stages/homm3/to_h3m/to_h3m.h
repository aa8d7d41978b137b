// Writes a map that Heroes III can load.
#pragma once

#include <absl/status/statusor.h>

#include <string>

#include "proto/homm3_options.pb.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::homm3 {

// The gzipped Shadow of Death file of a map that mw-dress has finished. Its description holds the
// command that makes it again. An imported map gives back the file that it came from, byte for
// byte, so its events and quests are kept.
absl::StatusOr<std::string> ToH3m(const v1::Map& map, const v1::ToH3mOptions& options);

}  // namespace mapwright::homm3
