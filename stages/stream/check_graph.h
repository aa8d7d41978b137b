// The check for a map that has no more than a zone or room graph.
#pragma once

#include <absl/status/statusor.h>
#include <google/protobuf/message.h>

#include "proto/common.pb.h"

namespace mapwright::stream {

// Takes the graph of the last layer of `map` that has one. It is sound if it is connected.
absl::StatusOr<v1::Report> CheckGraph(const google::protobuf::Message& map);

}  // namespace mapwright::stream
