// Where each link of the graph lies on the map.
#pragma once

#include <absl/status/statusor.h>

#include <string>
#include <vector>

#include "stages/core/random.h"
#include "stages/geometry/grid.h"
#include "stages/strategy/project/embedding.h"
#include "stages/strategy/project/regions.h"

namespace mapwright::strategy {

struct LinkSite {
  std::string kind;  // As in Partition.Link.
  int from = kNone;
  int to = kNone;
  int channel = 0;
};

struct LinkSites {
  std::vector<LinkSite> links;  // One for each edge.
  int unplanned = 0;            // Edges that had to become teleports.
  double misfit = 0;  // How much corresponding distances differ: a root mean square, in steps.
};

// Chooses gates, stairs and teleporters so that distances within corresponding zones are alike.
// An edge with no room for a gate or stairs becomes a teleport, unless `strict`. Harbours lie on
// the bare coast, or behind the shores once `regions` has those.
absl::StatusOr<LinkSites> SiteLinks(const Regions& regions, const Grid<int>& open,
                                    const Embedding& embedding, bool strict, Random& random);

}  // namespace mapwright::strategy
