#include "stages/stream/checkers.h"

#include <vector>

#include "proto/map.pb.h"
#include "stages/stream/check_graph.h"

namespace mapwright::stream {
namespace {

struct Checker {
  bool (*suits)(const v1::Map&);
  absl::StatusOr<v1::Report> (*check)(const v1::Map&);
};

}  // namespace

absl::StatusOr<v1::Report> Check(const v1::Map& map) {
  // The first that suits the map is used.
  const std::vector<Checker> checkers = {
      // {[](const v1::Map& map) { return map.has_scenario(); }, gloomhaven::CheckScenario},
  };
  for (const Checker& checker : checkers) {
    if (checker.suits(map)) return checker.check(map);
  }
  return CheckGraph(map);
}

}  // namespace mapwright::stream
