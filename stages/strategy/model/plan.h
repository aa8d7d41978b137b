// The zone graph of all players, checked and flat.
#pragma once

#include <absl/status/statusor.h>

#include <optional>
#include <vector>

#include "proto/strategy.pb.h"
#include "stages/geometry/grid.h"
#include "stages/strategy/model/vec.h"

namespace mapwright::strategy {

inline constexpr int kMaxZones = 200;
inline constexpr int kMaxLinks = 600;
inline constexpr int kMaxFeatures = 1000;
inline constexpr int kMaxLevel = 9;
inline constexpr int kNone = -1;

// Things that correspond form a group. A seat is a thing's place in its group, clockwise.
using Groups = std::vector<std::vector<int>>;

// Groups the indices by their origins, in order of first appearance. Origin 0 is a group of one.
Groups GroupByOrigin(const std::vector<int>& origins);

struct Zone {
  bool start = false;
  bool local = false;
  bool water = false;  // A lake or a sea.
  bool sea = false;    // Water that parts the lands around it.
  int level = 1;
  int z = 0;
  int terrain = kNone;  // If the graph fixes it.
  double size = 1;
  double bonus = 0;
  std::vector<int> players;  // Never empty. A start's or a local zone's owner comes first.
  std::optional<Vec> hint;   // Its place in the planar drawing.
  int group = 0;
  int seat = 0;
};

struct Edge {
  int from = 0;
  int to = 0;
  int level = 1;
  bool teleport = false;
  int network = 0;
  int group = 0;
  int seat = 0;
};

struct ZonePlan {
  const v1::Profile* profile = nullptr;
  const v1::Settings* settings = nullptr;
  const v1::Graph* graph = nullptr;
  Shape shape;
  std::vector<Zone> zones;
  std::vector<Edge> edges;
  Groups zone_groups;
  Groups edge_groups;
  std::vector<int> starts;  // Each player's start zone.
  int turns = 1;            // A mirror map is the same after each of these 2 or 4 turns.

  int players() const { return Count(starts); }
  // The fewest cells between a home's entrance and the map's edge.
  int LeastMargin() const { return (shape.width + 11) / 12; }
  // Null if the game has no factions.
  const v1::Profile::Faction* FactionOf(int player) const;
  // Where a cell, or a zone, lies after so many turns of a mirror map.
  Point Turn(Point at, int times) const;
  int TurnCell(int cell, int times) const {
    return times == 0 ? cell : shape.Index(Turn(shape.At(cell), times));
  }
  int TurnZone(int zone, int times) const;
  // Whether the cell is the first of those that turns exchange. Always so without a mirror.
  bool IsFirstImage(int cell) const;
};

// The plan points into both layers. It refuses a graph that is not connected, that lacks a start
// for each player, or that names features which the profile lacks.
absl::StatusOr<ZonePlan> ReadPlan(const v1::LogicLayout& layout, const v1::Graph& graph);

}  // namespace mapwright::strategy
