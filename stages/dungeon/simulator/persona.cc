#include "stages/dungeon/simulator/persona.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace mapwright::dungeon {
namespace {

// The distance that counts as half way to "out of reach". Inputs that level off let a persona
// trained on small levels play a dungeon of any size.
constexpr double kHalfWay = 12;

// The worth of an outcome above the worst possible, and the span from worst to best.
struct Worth {
  double gained = 0;
  double span = 0;

  void Add(double weight, int count, int most) {
    gained += weight * count - std::min(weight, 0.0) * most;
    span += std::abs(weight) * most;
  }
};

Worth WorthOf(const Utility& utility, const Outcome& outcome, const Haul& stock) {
  Worth worth;
  worth.Add(utility.monster, outcome.haul.monsters, stock.monsters);
  worth.Add(utility.treasure, outcome.haul.treasures, stock.treasures);
  worth.Add(utility.potion, outcome.haul.potions, stock.potions);
  worth.Add(utility.exit, outcome.ending == Ending::kExit ? 1 : 0, 1);
  worth.Add(-utility.death, outcome.ending == Ending::kDeath ? 1 : 0, 1);
  worth.Add(-utility.damage, outcome.damage, kFullHealth + kPotionHealth * stock.potions);
  return worth.span > 0 ? worth : Worth{.gained = 1, .span = 1};
}

}  // namespace

int Controller::Choose(int hit_points, const Distances& distances) const {
  const double health = hit_points * (1.0 / kFullHealth);
  std::array<double, kStrategies> inputs = {};
  for (int i = 0; i < kStrategies; ++i) {
    inputs[i] = distances[i] == kOutOfReach ? 1 : distances[i] / (distances[i] + kHalfWay);
  }
  int best = kOutOfReach;
  double best_value = 0;
  for (int strategy = 0; strategy < kStrategies; ++strategy) {
    if (distances[strategy] == kOutOfReach) continue;
    const Perceptron& perceptron = perceptrons[strategy];
    double value = perceptron.bias + perceptron.hit_points * health;
    for (int i = 0; i < kStrategies; ++i) value += perceptron.distances[i] * inputs[i];
    if (best == kOutOfReach || value > best_value) {
      best = strategy;
      best_value = value;
    }
  }
  return best;
}

double Utility::Rating(const Outcome& outcome, const Haul& stock) const {
  const Worth worth = WorthOf(*this, outcome, stock);
  return worth.gained / worth.span;
}

double Utility::Reward(const Outcome& outcome, const Haul& stock) const {
  const Worth worth = WorthOf(*this, outcome, stock);
  return (worth.gained - action * outcome.actions) / worth.span;
}

}  // namespace mapwright::dungeon
