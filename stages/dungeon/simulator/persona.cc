#include "stages/dungeon/simulator/persona.h"

#include <algorithm>
#include <cmath>

namespace mapwright::dungeon {
namespace {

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

double Utility::Rating(const Outcome& outcome, const Haul& stock) const {
  const Worth worth = WorthOf(*this, outcome, stock);
  return worth.gained / worth.span;
}

double Utility::Reward(const Outcome& outcome, const Haul& stock) const {
  const Worth worth = WorthOf(*this, outcome, stock);
  return (worth.gained - action * outcome.actions) / worth.span;
}

}  // namespace mapwright::dungeon
