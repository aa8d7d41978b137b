// Verifies a Heroes III map and measures how fair it is.
#pragma once

#include <absl/status/statusor.h>

#include "proto/common.pb.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::homm3 {

// Walks the tiles and objects of an imported map, or of a generated one from mw-place onward, and
// reports its faults, each player's figures and timetable, and who is favoured. A generated map is
// also held against its plan; its guards are judged once mw-stock has run.
//
// The headers beside this one list the faults. An error means that the map could not be read.
absl::StatusOr<v1::Report> CheckHomm3(const v1::Map& map);

}  // namespace mapwright::homm3
