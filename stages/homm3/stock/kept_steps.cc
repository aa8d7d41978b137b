#include "stages/homm3/stock/kept_steps.h"

#include <algorithm>
#include <limits>

#include "stages/homm3/world/board.h"
#include "stages/homm3/world/measure.h"

namespace mapwright::homm3 {

KeptSteps::KeptSteps(const Draft& draft) {
  const World world = draft.ToWorld();
  const Board board(world);
  for (const Player& player : world.players)
    steps_.push_back(board.Distances(StartOf(world, player)));
}

bool KeptSteps::Allows(const Draft& draft, int player, Draft::Moment since) {
  std::vector<int>& steps = steps_[player];
  const auto for_ways_round = [&](int cell, auto visit) {
    draft.shape().ForAround(cell, [&](int next) {
      if (!draft.Has(next, Draft::kShut) && steps[next] != kUnreached &&
          draft.Has(next, Draft::kWater) == draft.Has(cell, Draft::kWater))
        visit(next);
    });
  };
  const auto has_way_in = [&](int cell) {
    bool found = false;
    for_ways_round(cell, [&](int from) { found = found || steps[from] == steps[cell] - 1; });
    return found;
  };
  for (const auto& [changed, before] : draft.ChangesSince(since)) {
    const int cell = changed;
    const bool was_shut = (before & Draft::kShut) != 0;
    bool kept = true;
    if (!was_shut && draft.Has(cell, Draft::kShut)) {
      for_ways_round(cell, [&](int next) {
        kept = kept && (steps[next] != steps[cell] + 1 || has_way_in(next));
      });
    } else if (was_shut && !draft.Has(cell, Draft::kShut)) {
      int least = std::numeric_limits<int>::max();
      int most = -1;
      for_ways_round(cell, [&](int next) {
        least = std::min(least, steps[next]);
        most = std::max(most, steps[next]);
      });
      kept = most >= 0 && most - least <= 2;
      draft.shape().ForAround(cell, [&](int next) {
        // Only the guard of a new building may stand at a door.
        kept = kept && (!draft.Has(next, Draft::kDoor) || draft.Has(cell, Draft::kTaken));
      });
      if (kept) steps[cell] = least + 1;
    }
    if (!kept) return false;
  }
  return true;
}

std::optional<int> KeptSteps::ReserveWayIn(Draft& draft, int player, const Template& look,
                                           int door) const {
  const std::vector<int>& steps = steps_[player];
  int last = kNoCell;
  draft.shape().ForAround(door, [&](int cell) {
    const bool allowed = (cell >= door - 1 || look.open_on_top) &&
                         draft.Has(cell, Draft::kWater) == draft.Has(door, Draft::kWater);
    if (allowed && !draft.Has(cell, Draft::kShut) && steps[cell] != kUnreached &&
        (last == kNoCell || steps[cell] < steps[last]))
      last = cell;
  });
  if (last == kNoCell) return std::nullopt;
  draft.Change(last, Draft::kReserved);
  return steps[last] + 1;
}

}  // namespace mapwright::homm3
