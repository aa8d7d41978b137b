// What the evolutionary searches share. Higher fitness is better, and ties go to the lower index.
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

// Roulette-wheel selection. Fitnesses lie so close together that a plain wheel would hardly select,
// so each one's slice is its lead over the weakest, or the square of that for more pressure.
class ParentWheel {
 public:
  enum Slice : bool { kLead, kSquaredLead };

  // `fitness` is not empty.
  explicit ParentWheel(std::span<const double> fitness, Slice slice = kLead)
      : slices_(fitness.begin(), fitness.end()) {
    const double weakest = *std::min_element(slices_.begin(), slices_.end());
    for (double& lead : slices_) {
      lead -= weakest;
      if (slice == kSquaredLead) lead *= lead;
    }
  }

  // The index of a parent.
  int Spin(Random& random) const { return random.Roulette(slices_); }

 private:
  std::vector<double> slices_;
};

// A child that takes each gene from either parent.
template <typename Genes>
Genes UniformCrossover(Genes mother, const Genes& father, Random& random) {
  for (int i = 0; i < Count(mother); ++i) {
    if (random.Chance(0.5)) mother[i] = father[i];
  }
  return mother;
}

}  // namespace mapwright
