// What a generated map was meant to be. The checker holds the tiles and objects against it.
//
// strategy::ReadLand refuses a map whose links are broken, which is what the checker must report.
// This reader asks only that every index is in range.
#pragma once

#include <absl/status/statusor.h>

#include <vector>

#include "stages/geometry/grid.h"
#include "stages/homm3/world/world.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::homm3 {

struct Plan {
  struct Zone {
    int level = 0;
    int towns = 0;
    int mines = 0;
  };

  struct Link {
    bool is_gap = true;  // A gate or harbour, rather than stairs or a teleport.
    int channel = -1;    // Of a teleport.
    int zones[2] = {};
    Point ends[2] = {};  // The gap twice, or the entrance in each zone.
  };

  struct Guard {
    Point at = {};
    int link = -1;                  // If it guards one.
    std::vector<Point> cells = {};  // If it guards treasure.
  };

  Grid<int> zone_of;  // -1 for rock.
  std::vector<Zone> zones;
  std::vector<Link> links;
  std::vector<Guard> guards;
  bool stocked = false;   // If not, there are no guards yet.
  bool handicap = false;  // The computer-only players are meant to be richer.
  bool grail = false;     // One must be buried.
};

// Every index and point of the result is valid for `world`, which is the same map's.
absl::StatusOr<Plan> ReadPlan(const v1::Map& map, const World& world);

}  // namespace mapwright::homm3
