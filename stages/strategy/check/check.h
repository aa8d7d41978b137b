// The check for a map that has no more than zones.
#pragma once

#include <absl/status/statusor.h>

#include "proto/common.pb.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::strategy {

// Takes the zone graph of all players, or else that of one. It is sound if it is connected.
absl::StatusOr<v1::Report> CheckZones(const v1::Map& map);

}  // namespace mapwright::strategy
