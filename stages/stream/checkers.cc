#include "stages/stream/checkers.h"

#include <vector>

#include "proto/map.pb.h"
#include "stages/dungeon/check/check.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/gloomhaven/check/check.h"
#include "stages/homm3/check/check.h"
#include "stages/stream/check_graph.h"

namespace mapwright::stream {
namespace {

struct Checker {
  bool (*suits)(const v1::Map&);
  absl::StatusOr<v1::Report> (*check)(const v1::Map&);
};

bool IsHomm3(const v1::Map& map) {
  return map.has_h3m() || map.has_stock() ||
         (map.has_placement() && map.lml().profile().name() == "homm3");
}

}  // namespace

absl::StatusOr<v1::Report> Check(const v1::Map& map) {
  // The first that suits the map is used.
  const std::vector<Checker> checkers = {
      {dungeon::HasFloor, dungeon::CheckDungeon},
      {[](const v1::Map& map) { return map.has_scenario(); }, gloomhaven::CheckScenario},
      {IsHomm3, homm3::CheckHomm3},
  };
  for (const Checker& checker : checkers) {
    if (checker.suits(map)) return checker.check(map);
  }
  return CheckGraph(map);
}

}  // namespace mapwright::stream
