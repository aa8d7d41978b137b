// Which zones go underground.
#pragma once

#include <optional>
#include <vector>

#include "proto/common.pb.h"
#include "stages/core/random.h"

namespace mapwright::strategy {

struct LevelWishes {
  int cells = 0;  // Of one level.
  // Up to 1: how much stairs are avoided. With more of them, fewer links cross on either level.
  double thrift = 1;
};

// One of the good ways to give each zone that is not `fixed` a level.
std::vector<int> ChooseLevels(const v1::Graph& graph, const std::vector<std::optional<int>>& fixed,
                              LevelWishes wishes, Random& random);

}  // namespace mapwright::strategy
