// Runs an order's stages on each candidate, checks it, and keeps the best.
#pragma once

#include <absl/status/statusor.h>

#include <functional>
#include <vector>

#include "stages/pipeline/order.h"
#include "stages/pipeline/watch.h"

namespace mapwright::pipeline {

// Takes each map that is kept, with its position among them. What it returns is called in order.
using Deliver = std::function<absl::StatusOr<Finish>(v1::Map map, size_t position)>;

// Returns the number from which the candidates that gave a map were counted. Dropped candidates go
// to `warnings`, unless none is left; the last is then the error.
absl::StatusOr<uint64_t> MakeCandidates(const Order& order, const Host& host, Watch& watch,
                                        const Deliver& deliver, std::vector<Warning>& warnings);

}  // namespace mapwright::pipeline
