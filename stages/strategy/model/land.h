// The partition and the placement, checked and flat.
#pragma once

#include <absl/status/statusor.h>

#include <vector>

#include "proto/strategy.pb.h"
#include "stages/geometry/grid.h"
#include "stages/strategy/model/plan.h"
#include "stages/strategy/model/profile.h"
#include "stages/strategy/model/symbols.h"

namespace mapwright::strategy {

struct Link {
  int from = 0;  // Cells; the same one for a gate or harbour.
  int to = 0;
  bool teleport = false;
  int channel = 0;

  bool IsGap() const { return from == to; }
};

// The zones as mw-project laid them on the grid.
struct Land {
  ZonePlan plan;
  Grid<int> zones;
  Grid<int> terrain;
  Grid<char> cells;  // As in Partition.cells.
  Grid<uint8_t> water;
  std::vector<Link> links;  // One for each edge.

  const Shape& shape() const { return plan.shape; }
  // Where the link's guards stand: in the gap, before the stairs' upper end, or before each
  // teleporter.
  std::vector<int> PostsOf(const Link& link) const;
};

absl::StatusOr<Land> ReadLand(const v1::LogicLayout& layout, const v1::Graph& graph,
                              const v1::Partition& partition);

struct Piece {
  const v1::Placement::Piece* message = nullptr;
  Footprint footprint;
  int entrance = 0;
  // Where a guard would stand, or kNone for a piece that never has one of its own. It is beside the
  // road to the entrance, and stays open.
  int post = kNone;
};

// What mw-place built and reserved.
struct PlacedPieces {
  Grid<char> cells;  // As in Placement.cells.
  std::vector<Piece> pieces;
  Grid<uint8_t> watched;  // The posts of links and pieces, and the cells next to them.
};

// From an entrance to its post.
inline constexpr Point kPostStep = {1, 1};

// The result points into the placement.
absl::StatusOr<PlacedPieces> ReadPlacedPieces(const Land& land, const v1::Placement& placement);

}  // namespace mapwright::strategy
