// Searches over anything whose places are numbered from 0: cells, zones, rooms.
//
// A `neighbours(node, visit)` function calls visit(next) for each step from node:
//
//   const std::vector<int> steps = StepsFrom(grid.size(), {start}, [&](int cell, auto visit) {
//     grid.shape().ForSides(cell, [&](int next) { if (grid[next] != '#') visit(next); });
//   });
#pragma once

#include <functional>
#include <numeric>
#include <queue>
#include <utility>
#include <vector>

namespace mapwright {

inline constexpr int kUnreached = -1;

// A breadth-first search that can be run many times, each at the cost of what it visits.
class Flood {
 public:
  explicit Flood(int count) : steps_(count, kUnreached) {}

  // Returns the nodes reached, nearest first. They are valid until the next run.
  template <typename Neighbours>
  const std::vector<int>& Run(const std::vector<int>& starts, Neighbours&& neighbours) {
    for (const int node : order_) steps_[node] = kUnreached;
    order_.clear();
    int steps = 0;
    const auto visit = [&](int next) {
      if (steps_[next] != kUnreached) return;
      steps_[next] = steps;
      order_.push_back(next);
    };
    for (const int start : starts) visit(start);
    // NOLINTNEXTLINE(modernize-loop-convert): the vector grows.
    for (size_t head = 0; head < order_.size(); ++head) {
      steps = steps_[order_[head]] + 1;
      neighbours(int{order_[head]}, visit);
    }
    return order_;
  }

  bool Reached(int node) const { return steps_[node] != kUnreached; }
  // Steps from the nearest start to each node, or kUnreached.
  const std::vector<int>& steps() const { return steps_; }
  const std::vector<int>& order() const { return order_; }

 private:
  std::vector<int> steps_;
  std::vector<int> order_;
};

// Steps from the nearest start to each node, or kUnreached.
template <typename Neighbours>
std::vector<int> StepsFrom(int count, const std::vector<int>& starts, Neighbours&& neighbours) {
  Flood flood(count);
  flood.Run(starts, neighbours);
  return flood.steps();
}

struct Routes {
  std::vector<int> cost;      // From the nearest start, or kUnreached.
  std::vector<int> previous;  // The node before on the cheapest way, or kUnreached.
  int goal = kUnreached;      // Where the search stopped, if it did.

  // The cheapest way to a node, listed backwards from it to its start.
  std::vector<int> WayBack(int node) const {
    std::vector<int> way;
    for (; node != kUnreached && cost[node] != kUnreached; node = previous[node])
      way.push_back(node);
    return way;
  }
};

// Dijkstra's search, where `neighbours` calls visit(next, cost) with a cost of 0 or more.
// It stops at the first node for which is_goal(node) holds.
template <typename Neighbours, typename IsGoal>
Routes CheapestRoutes(int count, const std::vector<int>& starts, Neighbours&& neighbours,
                      IsGoal&& is_goal) {
  Routes routes{std::vector<int>(count, kUnreached), std::vector<int>(count, kUnreached)};
  using Entry = std::pair<int, int>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  for (const int start : starts) {
    routes.cost[start] = 0;
    queue.emplace(0, start);
  }
  while (!queue.empty()) {
    const int cost = queue.top().first;
    const int node = queue.top().second;
    queue.pop();
    if (cost > routes.cost[node]) continue;
    if (is_goal(node)) {
      routes.goal = node;
      break;
    }
    neighbours(node, [&](int next, int price) {
      if (routes.cost[next] != kUnreached && routes.cost[next] <= cost + price) return;
      routes.cost[next] = cost + price;
      routes.previous[next] = node;
      queue.emplace(cost + price, next);
    });
  }
  return routes;
}

template <typename Neighbours>
Routes CheapestRoutes(int count, const std::vector<int>& starts, Neighbours&& neighbours) {
  return CheapestRoutes(count, starts, neighbours, [](int) { return false; });
}

// Groups that only ever merge. A group is named by its lowest member.
class DisjointSets {
 public:
  explicit DisjointSets(int count) { Reset(count); }

  // Begins again with `count` groups of one, in the same memory.
  void Reset(int count) {
    parent_.resize(count);
    std::iota(parent_.begin(), parent_.end(), 0);
    groups_ = count;
  }

  int Find(int node) {
    while (parent_[node] != node) node = parent_[node] = parent_[parent_[node]];
    return node;
  }
  // Returns whether they were apart.
  bool Join(int a, int b) {
    a = Find(a);
    b = Find(b);
    if (a == b) return false;
    parent_[std::max(a, b)] = std::min(a, b);
    --groups_;
    return true;
  }
  int groups() const { return groups_; }

 private:
  std::vector<int> parent_;
  int groups_ = 0;
};

}  // namespace mapwright
