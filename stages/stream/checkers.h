// Verifies a map of any family.
#pragma once

#include <absl/status/statusor.h>

#include "proto/common.pb.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::stream {

// The report of the checker for the map's family. A map that none of them can judge yet is checked
// for its newest zone or room graph alone.
absl::StatusOr<v1::Report> Check(const v1::Map& map);

}  // namespace mapwright::stream
