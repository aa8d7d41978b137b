#include "stages/homm3/battle/losses.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "stages/homm3/battle/battle.h"

namespace mapwright::homm3 {
namespace {

// Into so many the game splits a stack that is a half to two thirds as strong as the hero's army.
constexpr int kGuardStacks = 3;
// Heads are sought to within this share, in steps that start at this factor.
constexpr double kTolerance = 0.02;
constexpr double kFirstStep = 1.25;

// A player on one day.
class Challenger {
 public:
  Challenger(int faction, int day) {
    for (int each = 0; each < kFactionCount; ++each) {
      if (faction == each || faction == kRandomFaction) armies_.push_back(ExpectedArmy(each, day));
    }
  }

  double Loss(Troop guard) const {
    const int count = static_cast<int>(std::clamp<double>(guard.heads, 1, kGuardStacks));
    std::array<Troop, kGuardStacks> stacks;
    stacks.fill({guard.creature, guard.heads / count});
    double sum = 0;
    for (const std::vector<Troop>& army : armies_) {
      sum += Fight(army, std::span(stacks).first(count)).attacker_loss;
    }
    return sum / Count(armies_);
  }

  // Steps away from `guess` until the loss is passed, and then halves the gap.
  int HeadsFor(const Creature& creature, double loss, int guess) const {
    struct Try {
      int heads;
      double loss;
    };
    const auto attempt = [&](double wanted) {
      const int heads = static_cast<int>(std::clamp<double>(wanted, 1, kMostHeads));
      return Try{heads, Loss({&creature, 1.0 * heads})};
    };
    Try low = attempt(guess);
    Try high = low;
    for (double step = kFirstStep; low.loss > loss && low.heads > 1; step *= step) {
      high = low;
      low = attempt(low.heads / step);
    }
    for (double step = kFirstStep; high.loss < loss && high.heads < kMostHeads; step *= step) {
      low = high;
      high = attempt(high.heads * step + 1);
    }
    while (high.heads - low.heads > std::max(1.0, kTolerance * low.heads)) {
      const Try middle = attempt((low.heads + high.heads) / 2.0);
      (middle.loss < loss ? low : high) = middle;
    }
    return loss - low.loss <= high.loss - loss ? low.heads : high.heads;
  }

 private:
  std::vector<std::vector<Troop>> armies_;
};

int HeadsOfValue(const Creature& creature, int value) {
  return static_cast<int>(
      std::clamp<double>(std::round(1.0 * value / creature.ai_value), 1, kMostHeads));
}

}  // namespace

double ExpectedLoss(int faction, int day, Troop guard) {
  return Challenger(faction, day).Loss(guard);
}

int HeadsForLoss(int faction, int day, const Creature& creature, double loss) {
  return Challenger(faction, day)
      .HeadsFor(creature, loss, HeadsOfValue(creature, GuardValueOnDay(day)));
}

std::vector<int> HeadsOfEqualCost(std::span<const int> factions, const Creature& creature,
                                  int value) {
  const int usual = HeadsOfValue(creature, value);
  std::vector<int> heads(factions.size(), usual);
  std::vector<int> distinct;
  for (const int faction : factions) {
    if (!Holds(distinct, faction)) distinct.push_back(faction);
  }
  if (distinct.size() < 2) return heads;

  std::vector<Challenger> challengers;
  double mean = 0;
  for (const int faction : distinct) {
    challengers.emplace_back(faction, DayGuardFalls(value));
    mean += challengers.back().Loss({&creature, 1.0 * usual}) / Count(distinct);
  }
  for (int i = 0; i < Count(distinct); ++i) {
    const int found = challengers[i].HeadsFor(creature, mean, usual);
    for (int seat = 0; seat < Count(factions); ++seat) {
      if (factions[seat] == distinct[i]) heads[seat] = found;
    }
  }
  return heads;
}

}  // namespace mapwright::homm3
