// The map while features are being placed: what stands where, and how far things are.
#pragma once

#include <climits>
#include <cstdint>
#include <map>
#include <memory>
#include <vector>

#include "stages/geometry/grid.h"
#include "stages/strategy/model/land.h"
#include "stages/strategy/place/features.h"

namespace mapwright::strategy {

// Steps from somewhere to each cell, or kUnreached.
using Field = std::vector<int>;

// Farther than anything on a map, yet safe to add up.
inline constexpr int kFar = 100000;

inline constexpr int kStraight = 10;
inline constexpr int kDiagonal = 14;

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
    kApron = 1 << 7,    // Around a building, so no other may stand here.
    kWatched = 1 << 8,  // A guard may attack whoever steps here.
    kNoRoad = 1 << 9,   // Beside an entrance's road.
    kJump = 1 << 10,
    kMarker = 1 << 11,
  };

  Ground(const Land& land, uint64_t seed);

  const Land& land() const { return *land_; }
  const Shape& shape() const { return land_->shape(); }
  bool Has(int cell, int flags) const { return (flags_[cell] & flags) != 0; }
  // The same for the cell or, on a mirror map, any that a turn takes it to.
  bool AnyImageHas(int cell, int flags) const;
  void Mark(int cell, int flags) { flags_[cell] |= flags; }
  void Unmark(int cell, int flags) { flags_[cell] &= ~flags; }
  void Watch(int post);
  void AddJump(int from, int to);
  // From 0 to 1, in smooth patches; ways wind around the high ones.
  double Roughness(int cell) const { return (*roughness_)[cell] / 255.0; }

  // Whether the building may stand with its entrance here. It keeps a ring of open cells, so it can
  // never cut a way. If `guardable`, a guard before it would bar no reserved way either.
  bool Fits(const Building& building, int entrance, bool guardable) const;
  void Stand(const Building& building, int entrance);

  // Moves go in eight directions. Water takes a boat, and teleports cost nothing.
  Field StepsFrom(int start, int limit = INT_MAX) const;
  // The same without leaving the zone.
  Field StepsWithin(int start, int zone) const;
  // The same in lengths, where a straight step is kStraight and a diagonal one √2 times that.
  Field LengthsWithin(int start, int zone) const;
  // The steps to the entrance if the building stood here, from a field that was measured without
  // it. A step counts `unit` in that field.
  int StepsTo(const Field& field, const Building& building, int entrance, int unit = 1) const;
  // Reserves one shortest way from the field's start to the cell.
  void ReserveWay(const Field& field, int cell);

  // As in Placement.cells. On a mirror map, whatever is open or built on in one copy is open in
  // all.
  Grid<char> ToCells() const;

 private:
  bool CanStep(int from, int to) const;

  const Land* land_;
  Grid<uint16_t> flags_;
  std::shared_ptr<const Grid<uint8_t>> roughness_;
  std::map<int, std::vector<int>> jumps_;
};

}  // namespace mapwright::strategy
