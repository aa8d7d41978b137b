#include "stages/homm3/check/timetable.h"

#include <algorithm>

#include "stages/homm3/world/creatures.h"

namespace mapwright::homm3 {

Timetable::Timetable(const Board& board)
    : board_(&board), guard_days_(board.world().tiles.size(), 1) {
  for (const Object& object : board.world().objects) {
    if (object.shape->kind != Kind::kMonster) continue;
    const int day = DayGuardFalls(MonsterValue(object));
    for (const int stand : board.world().Entrances(object)) {
      for (const int cell : board.GuardedBy(stand)) {
        guard_days_[cell] = std::max(guard_days_[cell], day);
      }
    }
  }
}

// A cell's day is final when it is first seen, since cells are opened in order of day.
std::vector<int> Timetable::OpeningDays(const PlayerFigures& player) const {
  std::vector<int> days(guard_days_.size(), kUnreached);
  std::vector<std::vector<int>> opening(kLastDay + 1);
  days[player.start] = 1;
  opening[1].push_back(player.start);
  for (int day = 1; day <= kLastDay; ++day) {
    while (!opening[day].empty()) {
      const int from = opening[day].back();
      opening[day].pop_back();
      board_->ForEachMove(from, [&](int to) {
        if (days[to] != kUnreached || player.steps[to] == kUnreached) return;
        days[to] = std::max(day, guard_days_[to]);
        opening[days[to]].push_back(to);
      });
    }
  }
  return days;
}

}  // namespace mapwright::homm3
