#include "stages/strategy/packing/levels.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "stages/core/lists.h"

namespace mapwright::strategy {
namespace {

constexpr int kStepsPerZone = 60;
// The underground's share of the zones' area: what is best, and how far from that costs nothing.
constexpr double kBestShare = 0.44;
constexpr double kFreeShare = 0.08;
// Costs, in flights of stairs.
constexpr double kImbalance = 200;  // For the square of the share beyond the free one.
constexpr double kEmptyLevel = 100;
constexpr double kStartBelow = 12;
constexpr double kPartedCopy = 8;
constexpr double kWideStairs = 6;
constexpr double kCrowdedStairs = 0.15;  // For the square of a zone's flights.
constexpr double kOverload = 100;        // For a whole level beyond the easy load.
// About what a zone takes of its level, at the least.
constexpr double kZoneCells = 60;
constexpr double kFeatureCells = 35;
constexpr double kEasyLoad = 0.8;

double Cost(const v1::Graph& graph, const std::vector<int>& levels, LevelWishes wishes) {
  double total = 0;
  double below = 0;
  double cost = 0;
  std::array<double, 2> loads = {};
  std::vector<int> level_of_origin(levels.size() + 1, -1);
  for (int zone = 0; zone < Count(levels); ++zone) {
    const v1::Graph::Node& node = graph.nodes(zone);
    total += node.size();
    below += levels[zone] * node.size();
    loads[levels[zone]] += (kZoneCells + kFeatureCells * node.features_size()) / wishes.cells;
    cost += node.start() ? kStartBelow * levels[zone] : 0;
    if (node.origin() <= 0 || node.origin() > Count(levels)) continue;
    int& first = level_of_origin[node.origin()];
    if (first < 0) first = levels[zone];
    cost += first != levels[zone] ? kPartedCopy : 0;
  }
  for (const double load : loads) cost += kOverload * std::max(0.0, load - kEasyLoad);
  std::vector<int> flights(levels.size());
  for (const v1::Graph::Edge& edge : graph.edges()) {
    if (!edge.kind().empty() || levels[edge.from()] == levels[edge.to()]) continue;
    cost += edge.wide() ? kWideStairs : wishes.thrift;
    ++flights[edge.from()];
    ++flights[edge.to()];
  }
  for (const int count : flights)
    cost += std::max(wishes.thrift, 0.2) * kCrowdedStairs * count * count;
  const double excess = std::max(0.0, std::abs(below / total - kBestShare) - kFreeShare);
  // A larger graph has more stairs to save, so balance must count for more.
  const double weight = kImbalance * std::max(1.0, Count(levels) / 6.0);
  const bool empty = !Holds(levels, 0) || !Holds(levels, 1);
  return cost + weight * excess * excess + (empty ? kEmptyLevel * Count(levels) : 0);
}

}  // namespace

std::vector<int> ChooseLevels(const v1::Graph& graph, const std::vector<std::optional<int>>& fixed,
                              LevelWishes wishes, Random& random) {
  std::vector<int> levels;
  std::vector<int> free;
  for (int zone = 0; zone < Count(fixed); ++zone) {
    levels.push_back(fixed[zone].value_or(0));
    if (!fixed[zone]) free.push_back(zone);
  }
  double cost = Cost(graph, levels, wishes);
  const int steps = kStepsPerZone * Count(free);
  for (int step = 0; step < steps; ++step) {
    // Moves one or two zones, most often with their copies.
    std::vector<int> next = levels;
    for (int moves = random.Between(1, 2); moves > 0; --moves) {
      const int zone = random.Pick(free);
      const int level = 1 - next[zone];
      const int origin = random.Chance(0.8) ? graph.nodes(zone).origin() : 0;
      for (const int other : free) {
        if (other == zone || (origin > 0 && graph.nodes(other).origin() == origin))
          next[other] = level;
      }
    }
    const double tolerated = kStartBelow * random.Unit() * (steps - step) / steps;
    const double next_cost = Cost(graph, next, wishes);
    if (next_cost > cost + tolerated) continue;
    levels = std::move(next);
    cost = next_cost;
  }
  return levels;
}

}  // namespace mapwright::strategy
