// The map while it is being stocked. Every change can be taken back.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "stages/geometry/search.h"
#include "stages/homm3/world/world.h"
#include "stages/strategy/model/land.h"

namespace mapwright::homm3 {

struct Thing {
  const Template* shape = nullptr;
  int amount = 0;
  int value = 0;
  int content = -1;
  int origin = 0;
  bool goal = false;
  int link = -1;
  int cell = kNoCell;            // Its entrance.
  std::vector<int> guards = {};  // The cells that it guards.
};

class Yard {
 public:
  enum Flag : uint16_t {
    kBlocked = 1 << 0,   // By scenery or rock.
    kSolid = 1 << 1,     // It may never be opened: a border, or the wall of a nook.
    kBuilding = 1 << 2,  // Any cell of a building.
    kDoor = 1 << 3,
    kReserved = 1 << 4,  // It stays open.
    kRoad = 1 << 5,
    kDoorstep = 1 << 6,  // It stays empty, and out of guards' reach.
    kWatched = 1 << 7,   // A guard attacks whoever steps here.
    kNook = 1 << 8,
    kTaken = 1 << 9,  // A pickup or a monster.
    kPlot = 1 << 10,  // Near a building, where a mirror map need not be exact.
    kRock = 1 << 11,
  };
  static constexpr int kShut = kBlocked | kBuilding;

  // `bare` is the world before this stage, and `obstacles` its layer's cells.
  Yard(const strategy::Land& land, const strategy::Estate& estate, const Grid<char>& obstacles,
       World bare);

  const strategy::Land& land() const { return land_; }
  const Shape& shape() const { return land_.shape(); }
  const std::vector<Thing>& things() const { return things_; }
  Terrain TerrainAt(int cell) const { return bare_.tiles[cell].terrain; }
  bool Has(int cell, int flags) const { return (flags_[cell] & flags) != 0; }
  // One can walk here without meeting a guard of this zone.
  bool IsFree(int cell) const { return !Has(cell, kShut | kWatched | kNook); }
  void Change(int cell, int set, int clear = 0);

  // Marks the thing's cells, and for a monster those that it watches.
  void Add(Thing thing, int cell);

  struct Moment {
    int changes = 0;
    int things = 0;
  };
  Moment Now() const { return {Count(log_), Count(things_)}; }
  void GoBack(Moment moment);
  // Whether the free cells next to those that were shut or watched since then are still joined, by
  // ways near `around`, and there is at least one.
  bool KeepsWays(Moment since, int around);

  // Keeps things out of the free cells that only a guard's reach joins to a road or a sea lane.
  // KeepsWays cannot tell when those lose their way out.
  void SetAsidePockets();

  World ToWorld() const;
  // As in Stock.cells.
  Grid<char> ToCells() const;

 private:
  const strategy::Land& land_;
  const Grid<char>& obstacles_;
  World bare_;
  Grid<uint16_t> flags_;
  std::vector<Thing> things_;
  std::vector<std::pair<int, uint16_t>> log_;  // A cell, and its flags before a change.
  Flood flood_;
};

// The anchor of a template whose entrance is at the cell.
inline Point AnchorFor(const Shape& shape, const Template& look, int cell) {
  return shape.At(cell) - look.Entrance();
}

}  // namespace mapwright::homm3
