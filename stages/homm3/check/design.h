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

struct Design {
  struct Zone {
    int level = 0;
    int towns = 0;
    int mines = 0;
    int owner = kNobody;  // Of a player's own land.
    int origin = 0;       // Zones with the same number above 0 correspond.
  };

  struct Link {
    bool is_gap = true;       // A gate or harbour, rather than stairs or a teleport.
    int channel = -1;         // Of a teleport.
    bool in_network = false;  // A teleport that was asked for, not one that stands in for a gap.
    int zones[2] = {};
    Point ends[2] = {};       // The gap twice, or the entrance in each zone.
    bool needs_guard = true;  // A template may leave it open.
    bool wide = false;        // Its zones may meet anywhere.
  };

  struct Guard {
    Point at = {};
    int link = -1;                  // If it guards one.
    std::vector<Point> cells = {};  // If it guards treasure.
    int origin = 0;                 // Guards with the same number other than 0 correspond.
  };

  // A thing other than a monster.
  struct Prize {
    int cell = 0;  // Its entrance.
    int worth = 0;
    bool vanishes = false;
    bool guarded = false;  // Some guard lists it.
  };

  Grid<int> zone_of;  // -1 for rock.
  std::vector<Zone> zones;
  std::vector<Link> links;
  std::vector<Guard> guards;  // Monsters and border guards.
  std::vector<Prize> prizes;
  bool stocked = false;        // If not, there are no guards yet.
  bool from_template = false;  // Its author decides what is guarded, and how.
  bool grail = false;          // One must be buried.
};

// Every index and point of the result is valid for `world`, which is the same map's.
absl::StatusOr<Design> ReadDesign(const v1::Map& map, const World& world);

}  // namespace mapwright::homm3
