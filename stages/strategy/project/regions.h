// The zones' cells, and the repairs that make them fit to play on.
#pragma once

#include <vector>

#include "stages/core/random.h"
#include "stages/geometry/grid.h"
#include "stages/strategy/model/plan.h"

namespace mapwright::strategy {

// A cell's region is its zone, the dry shore of a water zone, or kNone for rock. On a mirror map
// every change is made to all of a cell's images.
class Regions {
 public:
  Regions(const ZonePlan& plan, Grid<int> zones, Grid<uint8_t> pinned);

  const ZonePlan& plan() const { return *plan_; }
  const Shape& shape() const { return plan_->shape; }
  int region(int cell) const { return regions_[cell]; }
  int zone(int cell) const { return IsShore(cell) ? regions_[cell] - zone_count_ : regions_[cell]; }
  bool IsShore(int cell) const { return regions_[cell] >= zone_count_; }
  bool IsWater(int cell) const {
    return regions_[cell] != kNone && !IsShore(cell) && plan_->zones[regions_[cell]].water;
  }
  int ShoreOf(int zone) const { return zone + zone_count_; }
  void Set(int cell, int region);
  std::vector<int> Areas() const;
  // Set at (a, b) if the two different zones share a border.
  Grid<uint8_t> Touching() const;
  // For each zone, a number that it shares with those from which no sea parts it.
  std::vector<int> Lands() const;

  // Rounds off the corners that sectors leave.
  void Smooth();
  // Gives a zone's stray pieces to their neighbours.
  void MendPieces();
  // Moves borders until corresponding zones have equal areas.
  void EqualiseAreas(Random& random);
  // Leaves every cell in a 2 x 2 block of its region, and no water or rock pinched between two
  // corners: tile sets have no picture for anything else. Returns false if it cannot.
  bool WidenStrips();

 private:
  std::vector<double> Excess() const;
  bool InBlock(int cell, int region) const;
  int PinchingCorner(int cell) const;
  int CommonestNeighbour(int cell, bool must_form_block) const;

  const ZonePlan* plan_;
  int zone_count_;
  Grid<int> regions_;
  Grid<uint8_t> pinned_;
};

// For each cell, whether it lies in the largest piece of the cells with its label. Pieces are
// joined side to side, and labels run from 0 to count - 1; kNone lies in no piece.
Grid<uint8_t> InLargestPiece(const Grid<int>& labels, int count);

}  // namespace mapwright::strategy
