// Picks a persona's strategy for each step, and asks only for the distances that can matter.
//
// Measuring a distance is nearly all that a playthrough costs. Most personas rate most strategies
// so low that they would lose at any distance, and then it is never measured.
#pragma once

#include <algorithm>
#include <array>
#include <bit>

#include "stages/dungeon/simulator/persona.h"

namespace mapwright::dungeon {

class Chooser {
 public:
  // The controller must outlive the chooser.
  explicit Chooser(const Controller& controller) : controller_(controller) {
    for (int strategy = 0; strategy < kStrategies; ++strategy) {
      for (int i = 0; i < kStrategies; ++i) {
        const double weight = controller.perceptrons[strategy].distances[i];
        most_from_distances_[strategy] += std::max(weight, 0.0);
        if (weight != 0) weighed_[strategy] |= 1U << i;
      }
    }
  }

  // The strategy rated highest of those with a target in reach, and the first of equals;
  // kOutOfReach if there is none. measure(strategy) gives the steps to its target, or kOutOfReach.
  template <typename Measure>
  int Choose(int hit_points, Measure&& measure) {
    const double health = hit_points * (1.0 / kFullHealth);
    unsigned measured = 0;
    const auto distance = [&](int i) {
      if ((measured >> i & 1) == 0) distances_[i] = measure(i);
      measured |= 1U << i;
      return distances_[i];
    };
    int best = kOutOfReach;
    double best_value = 0;
    const auto consider = [&](int strategy) {
      const Perceptron& perceptron = controller_.perceptrons[strategy];
      double value = perceptron.bias + perceptron.hit_points * health;
      if (best != kOutOfReach && value + most_from_distances_[strategy] + kRounding < best_value)
        return;
      if (distance(strategy) == kOutOfReach) return;
      for (unsigned rest = weighed_[strategy]; rest != 0; rest &= rest - 1) {
        const int i = std::countr_zero(rest);
        value += perceptron.distances[i] * InputOf(distance(i));
      }
      if (best == kOutOfReach || value > best_value || (value == best_value && strategy < best)) {
        best = strategy;
        best_value = value;
      }
    };
    // The last choice is the likeliest, and so rules out most of the others.
    consider(last_);
    for (int strategy = 0; strategy < kStrategies; ++strategy) {
      if (strategy != last_) consider(strategy);
    }
    if (best != kOutOfReach) last_ = best;
    return best;
  }

  // The steps to the target of the strategy that was just chosen.
  int distance() const { return distances_[last_]; }

 private:
  // The distance that counts as half way to "out of reach". Inputs that level off let a persona
  // trained on small levels play a dungeon of any size.
  static constexpr double kHalfWay = 12;
  static constexpr double kRounding = 1e-9;

  static double InputOf(int steps) { return steps == kOutOfReach ? 1 : steps / (steps + kHalfWay); }

  const Controller& controller_;
  std::array<double, kStrategies> most_from_distances_ = {};
  std::array<unsigned, kStrategies> weighed_ = {};  // A bit for each distance with a weight.
  Distances distances_ = {};
  int last_ = 0;
};

}  // namespace mapwright::dungeon
