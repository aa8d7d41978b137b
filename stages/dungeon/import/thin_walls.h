// A map whose walls and doors are lines, laid on a grid: what lies between each cell and the next,
// and which cells are the dungeon rather than rock or open country.
#pragma once

#include <cstdint>

#include "stages/geometry/grid.h"
#include "stages/geometry/vec.h"

namespace mapwright::dungeon {

// A later one replaces an earlier, since some programs draw the wall behind a door too.
enum class Barrier : uint8_t { kNone, kWall, kOpenDoor, kDoor };

inline bool IsDoor(Barrier barrier) { return barrier >= Barrier::kOpenDoor; }

class ThinWalls {
 public:
  explicit ThinWalls(Shape shape) : east_(shape), south_(shape) {}

  const Shape& shape() const { return east_.shape(); }
  // Puts a barrier between all neighbours whose middles the line parts.
  void Draw(Vec from, Vec to, Barrier barrier);
  // What lies on one of kSides of a cell. Nothing lies at the rim.
  Barrier At(Point p, int side) const;
  void Clear(Point p, int side);

  // The cells of the dungeon: the largest set of enclosed places that doors join. If doors lead
  // from open country into several such sets, as in a village, it is the country with all of them.
  Grid<uint8_t> Inside() const;

 private:
  // Whether walls or doors lie in at least three of the four directions from each cell.
  Grid<uint8_t> Sheltered() const;

  Grid<Barrier> east_;
  Grid<Barrier> south_;
};

}  // namespace mapwright::dungeon
