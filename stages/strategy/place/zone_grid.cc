#include "stages/strategy/place/zone_grid.h"

#include "stages/strategy/place/bucket_queue.h"

namespace mapwright::strategy {

ZoneGrid::ZoneGrid(Point low, Point high)
    : corner_(low - Point{1, 1}),
      width_(high.x - low.x + 3),
      moves_(static_cast<size_t>(width_) * (high.y - low.y + 3)),
      prices_(moves_.size()) {
  for (int direction = 0; direction < 8; ++direction)
    offsets_[direction] = kAround[direction].y * width_ + kAround[direction].x;
}

Field ZoneGrid::From(int start, Metric metric) const {
  return metric == Metric::kSteps ? StepsFrom(start) : PointsFrom(start);
}

Field ZoneGrid::StepsFrom(int start) const {
  Field field(size(), kFar);
  std::vector<int> queue(size() + 1);
  const std::array<int, 8> offsets = offsets_;
  field[start] = 0;
  queue[0] = start;
  for (int head = 0, tail = 1; head < tail; ++head) {
    const int cell = queue[head];
    const int steps = field[cell] + 1;
    const unsigned moves = moves_[cell];
    // Whether a neighbour is new is hard to predict, so the loop does without a branch.
#pragma GCC unroll 8
    for (int direction = 0; direction < 8; ++direction) {
      const int next = cell + offsets[direction];
      const int fresh = static_cast<int>(moves >> direction & 1) & (field[next] == kFar ? 1 : 0);
      field[next] -= fresh * (kFar - steps);
      queue[tail] = next;
      tail += fresh;
    }
  }
  return field;
}

Field ZoneGrid::PointsFrom(int start) const {
  Field field(size(), kFar);
  BucketQueue queue;
  field[start] = 0;
  queue.Push(start, 0);
  while (!queue.empty()) {
    const int cell = queue.Pop();
    const int points = queue.cost();
    if (points > field[cell]) continue;
    const unsigned moves = moves_[cell];
#pragma GCC unroll 8
    for (int direction = 0; direction < 8; ++direction) {
      const int next = cell + offsets_[direction];
      const int total = points + Cost(Metric::kPoints, cell, direction);
      if ((moves >> direction & 1) == 0 || total >= field[next]) continue;
      field[next] = total;
      queue.Push(next, total);
    }
  }
  return field;
}

std::vector<Point> ZoneGrid::WayTo(const Field& field, Metric metric, int cell,
                                   const std::function<int(Point)>& toll) const {
  if (field[cell] >= kFar) return {};
  // The search runs backwards. A toll belongs to a cell, so its first visit is the cheapest.
  std::vector<int> onward(size(), kNone);
  BucketQueue queue;
  int at = cell;
  for (; field[at] > 0; at = queue.Pop()) {
    for (int direction = 0; direction < 8; ++direction) {
      const int before = at - offsets_[direction];
      if (onward[before] != kNone || !Arrives(field, metric, at, direction)) continue;
      onward[before] = at;
      queue.Push(before, queue.cost() + toll(At(before)));
    }
  }
  std::vector<Point> way;
  for (; at != kNone; at = onward[at]) way.push_back(At(at));
  return way;
}

}  // namespace mapwright::strategy
