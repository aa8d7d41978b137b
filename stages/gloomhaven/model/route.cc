#include "stages/gloomhaven/model/route.h"

#include <algorithm>
#include <limits>

namespace mapwright::gloomhaven {
namespace {

constexpr int kMostTargets = 12;
using Legs = std::vector<std::vector<int>>;

// Held and Karp's search. `first` is the way from the start to each target.
int ShortestTour(const std::vector<int>& first, const Legs& legs) {
  constexpr int kNone = std::numeric_limits<int>::max();
  const int count = Count(first);
  std::vector<int> best(static_cast<size_t>(count) << count, kNone);  // By set, then last target.
  for (int i = 0; i < count; ++i) best[(1 << i) * count + i] = first[i];
  for (int seen = 1; seen < 1 << count; ++seen) {
    for (int last = 0; last < count; ++last) {
      const int so_far = best[seen * count + last];
      for (int next = 0; next < count && so_far != kNone; ++next) {
        if ((seen >> next & 1) != 0) continue;
        int& onward = best[(seen | 1 << next) * count + next];
        onward = std::min(onward, so_far + legs[last][next]);
      }
    }
  }
  return *std::min_element(best.end() - count, best.end());
}

}  // namespace

std::vector<int> MovementFrom(const Setup& setup, const std::vector<int>& starts) {
  // A breadth-first search, in which difficult terrain waits one more round of the queue.
  std::vector<int> movement(setup.board.size(), kUnreached);
  std::vector<std::pair<int, int>> queue;  // A cell, and the movement spent so far.
  queue.reserve(2 * movement.size());
  for (const int start : starts) {
    movement[start] = 0;
    queue.emplace_back(start, 0);
  }
  for (size_t head = 0; head < queue.size(); ++head) {
    const auto [cell, spent] = queue[head];
    if (spent < movement[cell]) {
      queue.emplace_back(cell, spent + 1);
      continue;
    }
    for (const int next : setup.board.next(cell)) {
      if (next == kOffBoard || movement[next] != kUnreached ||
          Has(setup.roles[next], Role::kObstacle))
        continue;
      movement[next] = spent + (Has(setup.roles[next], Role::kDifficult) ? 2 : 1);
      queue.emplace_back(next, spent + 1);
    }
  }
  return movement;
}

std::optional<int> RouteBeyond(const Setup& setup, std::vector<int> targets, int limit) {
  const auto steps = [&](int cell) { return cell == kOffBoard ? kUnreached : setup.steps[cell]; };
  std::erase_if(targets, [&](int cell) { return steps(cell) == kUnreached; });
  std::stable_sort(targets.begin(), targets.end(),
                   [&](int a, int b) { return steps(a) > steps(b); });
  targets.resize(std::min(Count(targets), kMostTargets));
  if (targets.size() < 2) return std::nullopt;

  // Each leg ends beside its target, and the next begins there.
  const auto beside = [&](int cell) {
    std::vector<int> cells = {cell};
    for (const int next : setup.board.next(cell)) {
      if (steps(next) != kUnreached) cells.push_back(next);
    }
    return cells;
  };
  const auto legs_from = [&](const std::vector<int>& starts) {
    const std::vector<int> movement = MovementFrom(setup, starts);
    std::vector<int> legs;
    for (const int target : targets) {
      int least = movement[target];
      for (const int cell : beside(target)) least = std::min(least, movement[cell]);
      legs.push_back(std::max(least, 0));  // Groups that start apart may never meet.
    }
    return legs;
  };
  Legs legs;
  for (const int target : targets) legs.push_back(legs_from(beside(target)));
  const int tour = ShortestTour(legs_from(setup.starts), legs);
  return tour > limit ? std::optional(tour) : std::nullopt;
}

}  // namespace mapwright::gloomhaven
