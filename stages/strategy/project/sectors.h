// From the embedding to a zone for each cell of the surface, by way of a coarse grid of sectors.
#pragma once

#include <vector>

#include "stages/core/random.h"
#include "stages/geometry/grid.h"
#include "stages/strategy/model/plan.h"
#include "stages/strategy/project/embedding.h"

namespace mapwright::strategy {

struct Sectors {
  double size = 1;           // Cells along a sector's side; smaller for small zones.
  Grid<int> zones;           // Each sector's zone.
  Grid<uint8_t> chained;     // Set where a sector carries a link.
  std::vector<int> missing;  // The plan's edges whose zones share too little border.
};

// Gives each sector to a vertex, and moves the vertices until the zones fill the map with their
// planned areas and linked zones touch. The sectors are seen through noise, so borders wind.
// `urgency`, from 0 to 1, trades winding borders and compact zones for links that touch.
Sectors FitToMap(const ZonePlan& plan, Embedding& embedding, double urgency, Random& random);

// Joins the zones of each missing edge with a Bresenham line of sectors, half for each.
void ChainLinkedZones(const ZonePlan& plan, const Embedding& embedding, Sectors& sectors);

// Gives each cell of the surface the zone of the nearest random control point of a sector. Cells
// below are kNone. Also marks the cells that chains need.
Grid<int> VoronoiPartition(const ZonePlan& plan, const Sectors& sectors, Random& random,
                           Grid<uint8_t>& pinned);

}  // namespace mapwright::strategy
