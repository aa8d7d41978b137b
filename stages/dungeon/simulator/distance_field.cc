#include "stages/dungeon/simulator/distance_field.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "stages/geometry/grid.h"

namespace mapwright::dungeon {

DistanceField::DistanceField(std::vector<int> cells, std::array<int, 4> steps, Scratch& scratch)
    : distance_(std::move(cells)), steps_(steps) {
  // A cell enters the queue at most once, and Spread writes one slot ahead.
  if (scratch.queue.size() <= distance_.size()) scratch.queue.resize(distance_.size() + 1);
  scratch.seeds.clear();
  for (int cell = 0; cell < Count(distance_); ++cell) {
    if (distance_[cell] == 0) scratch.seeds.emplace_back(0, cell);
  }
  Spread(scratch);
}

void DistanceField::Open(int cell, Scratch& scratch) {
  distance_[cell] = ByNeighbours(cell);
  if (distance_[cell] == kFar) return;
  scratch.seeds.assign(1, {distance_[cell], cell});
  Spread(scratch);
}

void DistanceField::RemoveTarget(int cell, Scratch& scratch) {
  // Forget the distance of every cell that has a shortest way to this target.
  int* const lost = scratch.queue.data();
  int count = 0;
  lost[count++] = cell;
  distance_[cell] = kFar;
  for (int head = 0, further = 1; head < count; ++further) {
    for (const int ring_end = count; head < ring_end; ++head) {
      for (const int step : steps_) {
        const int next = lost[head] + step;
        if (distance_[next] != further) continue;
        distance_[next] = kFar;
        lost[count++] = next;
      }
    }
  }
  scratch.work += count;

  // Fill the hole from its rim.
  scratch.seeds.clear();
  for (int i = 0; i < count; ++i) {
    if (const int distance = ByNeighbours(lost[i]); distance != kFar) {
      scratch.seeds.emplace_back(distance, lost[i]);
    }
  }
  std::sort(scratch.seeds.begin(), scratch.seeds.end());
  for (const auto& [distance, seed] : scratch.seeds) distance_[seed] = distance;
  Spread(scratch);
}

int DistanceField::ByNeighbours(int cell) const {
  // As an unsigned number, kShut is beyond kFar.
  unsigned least = kFar - 1;
  for (const int step : steps_) {
    least = std::min(least, static_cast<unsigned>(distance_[cell + step]));
  }
  return static_cast<int>(least) + 1;
}

void DistanceField::Spread(Scratch& scratch) {
  int* const distance = distance_.data();
  int* const queue = scratch.queue.data();
  const std::array<int, 4> steps = steps_;
  int head = 0;
  int tail = 0;
  // Written without branches, since whether a neighbour improves cannot be predicted.
  const auto relax = [&](int cell) {
    const int further = distance[cell] + 1;
    for (const int step : steps) {
      const int old = distance[cell + step];
      distance[cell + step] = std::min(old, further);
      queue[tail] = cell + step;
      tail += old > further ? 1 : 0;
    }
  };
  for (const auto& [level, seed] : scratch.seeds) {
    while (head < tail && distance[queue[head]] < level) relax(queue[head++]);
    relax(seed);
  }
  while (head < tail) relax(queue[head++]);
  scratch.work += tail;
}

}  // namespace mapwright::dungeon
