// The map while it is being stocked. Every change can be taken back:
//
//   const Draft::Moment before = draft.Now();
//   draft.Add(monster, cell);
//   if (!draft.KeepsWays(before, cell)) draft.GoBack(before);
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "stages/geometry/area.h"
#include "stages/geometry/search.h"
#include "stages/homm3/stock/pile.h"

namespace mapwright::homm3 {

class Draft {
 public:
  enum Flag : uint16_t {
    kBlocked = 1 << 0,   // By scenery or rock.
    kSolid = 1 << 1,     // It may never be opened: a border, or a pile's wall.
    kBuilding = 1 << 2,  // Any cell of a building.
    kDoor = 1 << 3,      // An entrance, or a building's cell that may open during the game.
    kReserved = 1 << 4,  // It stays open.
    kRoad = 1 << 5,
    kDoorstep = 1 << 6,  // It stays empty, and out of guards' reach.
    kWatched = 1 << 7,   // A guard attacks whoever steps here.
    kBehindGuard = 1 << 8,
    kTaken = 1 << 9,  // A pickup or a guard.
    kPlot = 1 << 10,  // Near a building, where a mirror map need not be exact.
    kRock = 1 << 11,
    kWater = 1 << 12,
  };
  static constexpr int kShut = kBlocked | kBuilding;
  static constexpr int kNotFree = kShut | kWatched | kBehindGuard;

  // `bare` is the world before this stage, and `zones` has each cell's zone. Both must outlive it.
  Draft(const World& bare, const Grid<int>& zones);

  const World& bare() const { return bare_; }
  const Shape& shape() const { return bare_.shape(); }
  const std::vector<Thing>& things() const { return things_; }
  int ZoneAt(int cell) const { return zones_[cell]; }
  Terrain TerrainAt(int cell) const { return bare_.tiles[cell].terrain; }

  bool Has(int cell, int flags) const { return (flags_[cell] & flags) != 0; }
  // One can walk here without meeting a guard of this zone.
  bool IsFree(int cell) const { return !Has(cell, kNotFree); }
  // The cells that have any of the flags.
  Area Where(int flags) const;
  // Sets flags for good, so no Moment may be pending.
  void Mark(const Area& area, int flags);

  void Change(int cell, int set, int clear = 0);
  // Marks the thing's cells, and for a monster those that it watches.
  void Add(Thing thing, int cell);
  // Moves the loose pickup things()[index] for good.
  void Move(int index, int cell);

  struct Moment {
    int changes = 0;
    int things = 0;
  };
  struct Undo {
    int cell = 0;
    uint16_t flags = 0;  // Before the change.
  };
  Moment Now() const { return {Count(log_), Count(things_)}; }
  std::span<const Undo> ChangesSince(Moment since) const {
    return std::span(log_).subspan(since.changes);
  }
  void GoBack(Moment moment);
  // Whether the free cells next to those that were shut or watched since then are still joined, by
  // ways near `around`, and there is at least one.
  bool KeepsWays(Moment since, int around);

  World ToWorld() const;

 private:
  const World& bare_;
  const Grid<int>& zones_;
  Grid<uint16_t> flags_;
  std::vector<Thing> things_;
  std::vector<Undo> log_;
  Flood flood_;
};

// The anchor of a template whose entrance is at the cell.
inline Point AnchorFor(const Shape& shape, const Template& look, int cell) {
  return shape.At(cell) - look.Entrance();
}

// Whether cells of the building may open during the game: a prison vanishes, and a random dwelling
// takes another shape. It must not be part of any wall.
inline bool MayOpen(const Template& look) {
  return look.removable || look.body == Body::kRandomDwelling;
}

}  // namespace mapwright::homm3
