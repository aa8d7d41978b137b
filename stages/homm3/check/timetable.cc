#include "stages/homm3/check/timetable.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "stages/homm3/battle/losses.h"
#include "stages/homm3/world/creatures.h"

namespace mapwright::homm3 {

std::optional<double> LossTo(const Object& monster, const Player& player, int day) {
  const Creature* creature = FindCreature(monster.shape->subclass);
  if (monster.shape->object_class != object_class::kMonster || creature == nullptr) {
    return std::nullopt;
  }
  return ExpectedLoss(FightingFaction(player), day,
                      {creature, 1.0 * MonsterValue(monster) / creature->ai_value});
}

int Hurdle::Day() const { return DayGuardFalls(value); }

std::optional<double> Hurdle::Loss(const Player& player) const {
  return monster == nullptr ? 0.0 : LossTo(*monster, player, Day());
}

Timetable::Timetable(const Board& board, const Measures& measures)
    : hurdles_(1), watcher_(board.world().tiles.size()) {
  for (const Object& object : board.world().objects) {
    if (object.shape->kind == Kind::kMonster) hurdles_.push_back({&object, MonsterValue(object)});
  }
  std::stable_sort(hurdles_.begin() + 1, hurdles_.end(),
                   [](const Hurdle& a, const Hurdle& b) { return a.value < b.value; });
  for (int place = 1; place < Count(hurdles_); ++place) {
    for (const int stand : board.world().Entrances(*hurdles_[place].monster)) {
      for (const int cell : board.GuardedBy(stand)) watcher_[cell] = place;
    }
  }
  for (const PlayerFigures& row : measures.players) {
    on_the_way_.push_back(WalkFrom(board, row.start));
  }
}

// The monsters fall one by one, from the weakest, and each time all that then lies open is walked.
std::vector<int> Timetable::WalkFrom(const Board& board, int start) const {
  std::vector<int> hardest(watcher_.size(), kUnreached);
  std::vector<uint8_t> seen(watcher_.size());
  std::vector<std::vector<int>> behind(hurdles_.size());
  std::set<int> keys;
  std::map<int, std::vector<int>> locked;
  std::vector<int> open = {start};
  seen[start] = 1;
  for (int fallen = 0; fallen < Count(hurdles_); ++fallen) {
    open.insert(open.end(), behind[fallen].begin(), behind[fallen].end());
    while (!open.empty()) {
      const int from = open.back();
      open.pop_back();
      if (const std::optional<int> lock = board.LockAt(from); lock && !keys.contains(*lock)) {
        locked[*lock].push_back(from);
        continue;
      }
      hardest[from] = fallen;
      if (const std::optional<int> key = board.KeyAt(from); key && keys.insert(*key).second) {
        open.insert(open.end(), locked[*key].begin(), locked[*key].end());
      }
      board.ForEachMove(from, [&](int to) {
        if (std::exchange(seen[to], 1) != 0) return;
        (watcher_[to] > fallen ? behind[watcher_[to]] : open).push_back(to);
      });
    }
  }
  return hardest;
}

std::optional<Hurdle> Timetable::To(int player, std::span<const int> cells) const {
  const std::optional<int> place = Nearest(on_the_way_[player], cells);
  return place ? std::optional(hurdles_[*place]) : std::nullopt;
}

}  // namespace mapwright::homm3
