// The steps by which a template's graph is projected, in place of the paper's.
#pragma once

#include <absl/status/statusor.h>

#include "proto/strategy.pb.h"
#include "stages/core/random.h"
#include "stages/strategy/project/embedding.h"
#include "stages/strategy/project/links.h"
#include "stages/strategy/project/regions.h"

namespace mapwright::strategy {

// Whether the graph is a template's, with the drawing that mw-template gives it.
bool IsDrawnTemplate(const ZonePlan& plan);

// Of twin levels, the first alone. A link that leads down then leads to its own zone.
absl::StatusOr<ZonePlan> FirstLevelOf(const ZonePlan& plan);

// Adds the second of twin levels to the partition of the first.
absl::StatusOr<v1::Partition> WithTwinLevel(const ZonePlan& plan, const v1::Partition& first);

// Makes each size a number of cells: the zone's share of the map, or more if that would not hold
// the open cells that it `needs`, some treasure, and a border with each neighbour.
void SizeInCells(std::vector<int> needs, ZonePlan& plan);

// Gives each cell a zone, with room for stairs wherever linked zones lie above each other.
Regions GrowRegions(const ZonePlan& plan, Random& random);

// Takes away the border between zones that a wide link joins on the surface, but for the gates'
// posts.
void OpenWideLinks(const Regions& regions, const std::vector<LinkSite>& sites, Grid<int>& open);

// A vertex in the middle of each zone.
Embedding CentresOf(const Regions& regions);

}  // namespace mapwright::strategy
