// A template's links as the edges of a zone graph, with the template's slips mended.
#pragma once

#include "proto/common.pb.h"
#include "stages/core/scores.h"
#include "stages/homm3/template/fit.h"

namespace mapwright::homm3 {

// Adds edges and pulls to the nodes that ZonesOf gave. Zones that nothing leads to get a link,
// which is said. In a mirror, an edge from a zone to itself leads to the zone's copy.
void AddLinks(const TemplateFit& fit, v1::Graph& graph, Scores& scores);

// Makes plain links of portals, a group of copies at a time, until `channels` are enough.
void SparePortals(int channels, v1::Graph& graph, Scores& scores);

// Adds the copy of a mirror's level underground, for as many `players` again.
void AddTwinLevel(int players, v1::Graph& graph);

}  // namespace mapwright::homm3
