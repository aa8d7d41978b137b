#include "stages/homm3/stock/mirror_ways.h"

#include "stages/homm3/stock/lots.h"
#include "stages/homm3/world/board.h"

namespace mapwright::homm3 {

MirrorWays::MirrorWays(const Yard& yard) : was_building_(yard.shape().cells()) {
  const World world = yard.ToWorld();
  const Board board(world);
  for (int cell = 0; cell < Count(was_building_); ++cell)
    was_building_[cell] = yard.Has(cell, Yard::kBuilding) ? 1 : 0;
  for (const int home : HomesOf(world)) {
    const std::vector<int>& steps = steps_.emplace_back(board.Distances(home));
    std::vector<int>& previous = previous_.emplace_back(steps.size(), kNoCell);
    for (int cell = 0; cell < Count(steps); ++cell) {
      if (steps[cell] == kUnreached) continue;
      const bool reserved = yard.Has(cell, Yard::kReserved);
      board.ForEachMove(cell, [&](int next) {
        if (steps[next] == steps[cell] + 1 && (previous[next] == kNoCell || reserved))
          previous[next] = cell;
      });
    }
  }
}

int MirrorWays::ReserveWayInto(int player, int door, const Template& look, Yard& yard) const {
  const std::vector<int>& steps = steps_[player];
  int last = kNoCell;
  yard.shape().ForAround(door, [&](int cell) {
    const bool allowed = (cell >= door - 1 || look.open_on_top) &&
                         yard.land().water[cell] == yard.land().water[door];
    if (allowed && !yard.Has(cell, Yard::kShut) && steps[cell] != kUnreached &&
        (last == kNoCell || steps[cell] < steps[last]))
      last = cell;
  });
  if (last == kNoCell) return 0;
  // The way ends at the home, or where a teleport or a new boat began it; the rest is reserved
  // already.
  for (int cell = last; cell != kNoCell; cell = previous_[player][cell]) {
    if (yard.Has(cell, Yard::kShut) && was_building_[cell] == 0) return 0;
    if (!yard.Has(cell, Yard::kReserved)) yard.Change(cell, Yard::kReserved);
  }
  return steps[last] + 1;
}

}  // namespace mapwright::homm3
