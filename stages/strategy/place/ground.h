// The map while features are being placed: what stands where, and what must stay open.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "stages/geometry/grid.h"
#include "stages/strategy/model/land.h"
#include "stages/strategy/place/features.h"

namespace mapwright::strategy {

class Ground {
 public:
  enum Flag : uint16_t {
    kWall = 1 << 0,
    kBody = 1 << 1,
    kDoor = 1 << 2,  // An entrance, which is shut towards the row above it.
    kWater = 1 << 3,
    kBoat = 1 << 4,
    kReserved = 1 << 5,
    kRoad = 1 << 6,
    kApron = 1 << 7,      // Around a building, so no other may stand here.
    kWatched = 1 << 8,    // A guard may attack whoever steps here.
    kNoRoad = 1 << 9,     // Such as a shore, a mine's entrance, or its guard's post.
    kMeasured = 1 << 10,  // A road whose movement points were promised.
    kMarker = 1 << 11,
    kHidden = 1 << 12,  // Behind a town, whose picture is taller than its footprint.
  };

  static constexpr int kMostRoughness = 14;

  Ground(const Land& land, uint64_t seed);

  const Land& land() const { return *land_; }
  const ZonePlan& plan() const { return land_->plan; }
  const Shape& shape() const { return land_->shape(); }
  bool Has(int cell, int flags) const { return (flags_[cell] & flags) != 0; }
  // The same for the cell or, on a mirror map, any that a turn takes it to.
  bool AnyImageHas(int cell, int flags) const;
  void Mark(int cell, int flags) { flags_[cell] |= flags; }
  void Unmark(int cell, int flags) { flags_[cell] &= ~flags; }
  void Watch(int post);
  // From 0 to kMostRoughness in smooth patches, and more along the map's edge. Ways wind around the
  // high ones.
  int Roughness(int cell) const;
  // The zone's cells that are no wall, in order.
  const std::vector<int>& CellsOf(int zone) const { return fixed_->cells[zone]; }

  // Whether the building may stand with its entrance here. It keeps a ring of open cells, so it can
  // never cut a way. If `fussy`, no town would hide it either, and a guard before it would bar no
  // reserved way.
  bool Fits(const Building& building, int entrance, bool fussy) const;
  void Stand(const Building& building, int entrance);

  // For two open cells that touch. Water takes a boat.
  bool CanStep(int from, int to) const {
    return ((flags_[from] | flags_[to]) & (kDoor | kWater)) == 0 || CanStepAtDoorOrWater(from, to);
  }
  bool CanPave(int cell) const {
    return Has(cell, kRoad) || !Has(cell, kWall | kBody | kDoor | kWater | kNoRoad);
  }

  // As in Placement.cells. On a mirror map, whatever is open or built on in one copy is open in
  // all.
  Grid<char> ToCells() const;

 private:
  // What all copies of a Ground share.
  struct Fixed {
    std::vector<std::vector<int>> cells;
    uint64_t seed = 0;
    Grid<int8_t> roughness;  // Worked out when first needed; kNone until then.
  };

  bool CanStepAtDoorOrWater(int from, int to) const;

  const Land* land_;
  Grid<uint16_t> flags_;
  std::shared_ptr<Fixed> fixed_;
};

}  // namespace mapwright::strategy
