// From the zones and links that a request keeps to a zone graph.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "proto/strategy.pb.h"
#include "stages/core/scores.h"
#include "stages/homm3/template/fit.h"

namespace mapwright::homm3 {

inline constexpr std::string_view kTownKind = "town";
inline constexpr std::string_view kMineKind = "mine";
// A town of its zone's player's faction.
inline constexpr std::string_view kKinRole = "kin";

// Adds the roles that templates need: they have no wishes, and no grammar draws them.
void AddTemplateRoles(v1::Profile& profile);

// The player whose faction a zone follows, if any.
std::optional<int> OwnerOf(const TemplateFit& fit, int zone);

// One node for each of the kept zones, in their order, with towns, mines and treasure. Towns
// have no faction yet.
v1::Graph ZonesOf(const TemplateFit& fit);

// Sets every `origin` and `players`. Returns, for each player, a number from 1 that like starts
// share. The graph must be connected.
std::vector<int> MarkCopies(const TemplateFit& fit, v1::Graph& graph);

// For each zone, a number that it shares with those that can stand in for it. Terrain, factions
// and which rare mine it has make no difference.
std::vector<int> ZoneColours(const v1::Graph& graph);

// Drops features of a kind, evenly, until the map has no more than `most`.
void KeepAtMost(std::string_view kind, int most, v1::Graph& graph, Scores& scores);

}  // namespace mapwright::homm3
