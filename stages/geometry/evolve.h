// What the evolutionary searches share. Higher fitness is better, and ties go to the lower index.
//
// Roulette-wheel selection is Random::Roulette.
#pragma once

#include <algorithm>
#include <numeric>
#include <span>
#include <vector>

#include "stages/core/random.h"
#include "stages/geometry/grid.h"

namespace mapwright {

// The indices of the `count` fittest, best first.
inline std::vector<int> Fittest(std::span<const double> fitness, int count) {
  std::vector<int> order(fitness.size());
  std::iota(order.begin(), order.end(), 0);
  const auto last = order.begin() + std::clamp(count, 0, Count(order));
  std::partial_sort(order.begin(), last, order.end(), [&](int a, int b) {
    return fitness[a] != fitness[b] ? fitness[a] > fitness[b] : a < b;
  });
  order.erase(last, order.end());
  return order;
}

// A child that takes each gene from either parent.
template <typename Genes>
Genes UniformCrossover(Genes mother, const Genes& father, Random& random) {
  for (int i = 0; i < Count(mother); ++i) {
    if (random.Chance(0.5)) mother[i] = father[i];
  }
  return mother;
}

}  // namespace mapwright
