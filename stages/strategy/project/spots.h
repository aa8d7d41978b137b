// The search for places of gates, stairs and teleporters at like distances.
#pragma once

#include <optional>
#include <vector>

#include "stages/strategy/model/plan.h"

namespace mapwright::strategy {

// One end of a link, or both ends where they share their x and y.
struct Spot {
  std::vector<int> zones;
  std::vector<Point> candidates;  // Not empty.
  int group = 0;                  // Corresponding spots have the same group.
  int seat = 0;
  bool building = false;  // It needs more room than a gate.
  Vec wish;               // Where it would be if nothing else mattered.
  Point at;
};

// Sets each spot's `at`. Returns the root mean square by which distances differ from those that
// they correspond to, or nothing if two spots of a zone must lie too close together.
std::optional<double> ArrangeSpots(const ZonePlan& plan, const std::vector<Vec>& zone_centres,
                                   std::vector<Spot>& spots);

}  // namespace mapwright::strategy
