#include "stages/homm3/stock/goal.h"

#include <optional>

namespace mapwright::homm3 {
namespace {

// What a wall costs on a road, and on another reserved way, against 1 on any other open cell.
constexpr int kWallOnRoad = 30;
constexpr int kWallOnWay = 6;

Area AreaOf(const Draft& draft, int cell) { return Area::Of(draft.shape(), std::array{cell}); }

}  // namespace

void DigRound(Draft& draft, int cell) {
  const Area soft = draft.Where(Draft::kBlocked) - draft.Where(Draft::kSolid);
  for (const int near : AreaOf(draft, cell).Grown(2) & soft) {
    if (draft.ZoneAt(near) == draft.ZoneAt(cell)) draft.Change(near, 0, Draft::kBlocked);
  }
}

bool PutBehindGuard(Draft& draft, Thing prize, Thing monster, int post) {
  const Area reach = AreaOf(draft, post).Grown();
  const Area open = ~draft.Where(Draft::kShut);
  const Area roads = draft.Where(Draft::kRoad);
  const Area ways = draft.Where(Draft::kReserved);
  const Area untouchable = draft.Where(Draft::kDoor | Draft::kTaken | Draft::kWatched);
  const auto walls_of = [&](int cell) { return AreaOf(draft, cell).Around() - reach; };
  int best = kNoCell;
  int least = 0;
  for (const int cell : reach - draft.Where(Draft::kSolid | Draft::kBuilding) - untouchable) {
    const Area walls = walls_of(cell) & open;
    if (cell == post || !(walls & untouchable).empty()) continue;
    const int cost =
        walls.size() + kWallOnWay * (walls & ways).size() + kWallOnRoad * (walls & roads).size();
    if (best == kNoCell || cost < least) {
      best = cell;
      least = cost;
    }
  }
  if (best == kNoCell) return false;
  for (const int wall : walls_of(best))
    draft.Change(wall, Draft::kSolid | (draft.Has(wall, Draft::kBuilding) ? 0 : Draft::kBlocked));
  DigRound(draft, best);
  draft.Change(best, Draft::kBehindGuard);
  draft.Add(std::move(prize), best);
  monster.guards = {best};
  draft.Add(std::move(monster), post);
  return true;
}

}  // namespace mapwright::homm3
