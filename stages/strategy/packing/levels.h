// Which zones go underground.
#pragma once

#include <optional>
#include <vector>

#include "proto/common.pb.h"
#include "stages/core/random.h"

namespace mapwright::strategy {

// One of the good ways to give each zone that is not `fixed` a level. `thrift`, up to 1, is how
// much stairs are avoided: with more of them, fewer links cross on either level.
std::vector<int> ChooseLevels(const v1::Graph& graph, const std::vector<std::optional<int>>& fixed,
                              double thrift, Random& random);

}  // namespace mapwright::strategy
