#include "stages/homm3/battle/battle.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>

namespace mapwright::homm3 {
namespace {

// The game's rules.
constexpr int kLastColumn = 14;
constexpr int kFullRange = 10;
constexpr double kPenalty = 0.5;  // For a far shot, and for a shooter's blow.
constexpr double kGainPerAttack = 0.05;
constexpr double kMostGain = 3;
constexpr double kLossPerDefence = 0.025;
constexpr double kMostLoss = 0.7;
constexpr double kGainPerHexCharged = 0.05;

// How much more a shooter is worth killing than its AI value says.
constexpr double kShooterUrgency = 1.5;
constexpr int kMostRounds = 100;
constexpr int kEndless = 1000;

struct Stack {
  const Creature* creature = nullptr;
  int slot = 0;
  double heads = 0;         // At the start.
  double health = 0;        // Hit points left.
  double heads_per_hp = 0;  // Saves dividing.
  double urgency = 0;       // What each of its hit points is worth to the enemy.
  int column = 0;
  int shots = 0;
  int retaliations = 0;
  unsigned beside = 0;                          // Bit n: it stands next to the enemy in slot n.
  std::array<double, kMostTroops> damage = {};  // Of one head, by the target's slot.

  bool alive() const { return health > 0; }
  bool Has(Trait trait) const { return creature->Has(trait); }
  // A wounded head strikes at full strength, which adds half a head on average.
  double Strikers() const {
    const double left = health * heads_per_hp;
    return std::min(heads, left + std::min(left, 0.5));
  }
};

class Army {
 public:
  Army(std::span<const Troop> troops, int home, int forward) {
    for (const Troop& troop : troops) {
      if (troop.heads <= 0 || count_ == kMostTroops) continue;
      const Creature& creature = *troop.creature;
      const double per_hp = 1.0 / creature.hit_points;
      stacks_[count_] = {
          .creature = &creature,
          .slot = count_,
          .heads = troop.heads,
          .health = troop.heads * creature.hit_points,
          .heads_per_hp = per_hp,
          .urgency = creature.ai_value * per_hp * (creature.shots > 0 ? kShooterUrgency : 1),
          .column = home + (creature.Has(Trait::kWide) ? forward : 0),
          .shots = creature.shots};
      living_ |= 1U << count_++;
    }
  }

  Stack* begin() { return stacks_.data(); }
  Stack* end() { return stacks_.data() + count_; }
  unsigned living() const { return living_; }
  void Bury(const Stack& stack) { living_ &= ~(1U << stack.slot); }

  // The AI value of the stacks that have shots left.
  double Firepower() {
    double value = 0;
    for (const Stack& stack : *this) {
      if (stack.shots > 0) value += stack.health * stack.heads_per_hp * stack.creature->ai_value;
    }
    return value;
  }

  double Loss() {
    if (living_ == 0) return 1;
    double before = 0;
    double after = 0;
    for (const Stack& stack : *this) {
      before += stack.heads * stack.creature->ai_value;
      after += stack.health * stack.heads_per_hp * stack.creature->ai_value;
    }
    return std::max(0.0, 1 - after / before);
  }

  // Set each round.
  bool holds = false;       // It outshoots the enemy.
  bool under_fire = false;  // The enemy outshoots it.

 private:
  std::array<Stack, kMostTroops> stacks_;
  int count_ = 0;
  unsigned living_ = 0;
};

double DamageOfOneHead(const Creature& striker, const Creature& target) {
  const double edge = striker.attack - target.defence * (1 - striker.ignored_defence);
  return striker.damage * (edge >= 0 ? 1 + std::min(kMostGain, edge * kGainPerAttack)
                                     : 1 - std::min(kMostLoss, -edge * kLossPerDefence));
}

void Hit(Stack& striker, Stack& target, Army& targets, double factor) {
  const double dealt =
      std::min(target.health, striker.Strikers() * striker.damage[target.slot] * factor);
  target.health -= dealt;
  if (!target.alive()) targets.Bury(target);
  if (striker.Has(Trait::kDrainsLife) && !target.Has(Trait::kUndead)) {
    striker.health = std::min(striker.health + dealt, striker.heads * striker.creature->hit_points);
  }
}

double MeleeFactor(const Stack& stack) {
  return stack.creature->shots > 0 && !stack.Has(Trait::kNoMeleePenalty) ? kPenalty : 1;
}

int Gap(const Stack& a, const Stack& b) { return std::abs(a.column - b.column); }

void MoveTowards(Stack& stack, const Stack& target, int hexes, Army& enemies) {
  if (hexes <= 0) return;
  stack.column += target.column > stack.column ? hexes : -hexes;
  stack.beside = 0;
  for (Stack& enemy : enemies) enemy.beside &= ~(1U << stack.slot);
}

// The living enemy whose wounds are worth most, weighed by weight(enemy); null if all weigh 0.
template <typename Weight>
Stack* BestTarget(const Stack& stack, Army& enemies, Weight weight) {
  Stack* best = nullptr;
  double most = 0;
  for (Stack& enemy : enemies) {
    if (!enemy.alive()) continue;
    const double worth = weight(enemy) * stack.damage[enemy.slot] * enemy.urgency;
    if (worth <= most) continue;
    most = worth;
    best = &enemy;
  }
  return best;
}

void Shoot(Stack& stack, Army& enemies) {
  const auto range = [&](const Stack& enemy) {
    return Gap(stack, enemy) > kFullRange ? kPenalty : 1;
  };
  Stack& target = *BestTarget(stack, enemies, range);
  for (int left = stack.Has(Trait::kTwoAttacks) ? 2 : 1; left > 0 && stack.shots > 0; --left) {
    Hit(stack, target, enemies, range(target));
    --stack.shots;
  }
}

void Strike(Stack& stack, Army& friends, Stack& target, Army& enemies) {
  const int charge = std::max(0, Gap(stack, target) - 1);
  MoveTowards(stack, target, charge, enemies);
  stack.beside |= 1U << target.slot;
  target.beside |= 1U << stack.slot;
  const bool jousts = stack.Has(Trait::kJousts) && !target.Has(Trait::kStopsJousting);
  Hit(stack, target, enemies, MeleeFactor(stack) * (jousts ? 1 + charge * kGainPerHexCharged : 1));
  if (target.alive() && target.retaliations > 0 && !stack.Has(Trait::kNoRetaliation)) {
    --target.retaliations;
    Hit(target, stack, friends, MeleeFactor(target));
  }
  if (stack.Has(Trait::kTwoAttacks) && stack.creature->shots == 0 && stack.alive()) {
    Hit(stack, target, enemies, 1);
  }
}

void Advance(Stack& stack, const Army& friends, Army& enemies) {
  const Stack* nearest = nullptr;
  for (const Stack& enemy : enemies) {
    if (enemy.alive() && (nearest == nullptr || Gap(stack, enemy) < Gap(stack, *nearest))) {
      nearest = &enemy;
    }
  }
  const int speed = stack.creature->speed;
  const int their_speed = nearest->creature->speed;
  const int kept_gap = speed > their_speed && !friends.under_fire ? their_speed + 2 : 1;
  MoveTowards(stack, *nearest, std::min(speed, Gap(stack, *nearest) - kept_gap), enemies);
}

void TakeTurn(Stack& stack, Army& friends, Army& enemies) {
  if (stack.shots > 0 && (stack.beside & enemies.living()) == 0) return Shoot(stack, enemies);
  const bool screened = enemies.holds && !stack.Has(Trait::kFlies) &&
                        std::any_of(enemies.begin(), enemies.end(), [](const Stack& enemy) {
                          return enemy.alive() && enemy.shots == 0;
                        });
  Stack* target = BestTarget(stack, enemies, [&](const Stack& enemy) {
    const bool in_reach = Gap(stack, enemy) <= stack.creature->speed + 1;
    return in_reach && !(screened && enemy.shots > 0) ? 1.0 : 0.0;
  });
  if (target != nullptr) return Strike(stack, friends, *target, enemies);
  if (!friends.holds) Advance(stack, friends, enemies);
}

void StartRound(Army& army, Army& enemies) {
  army.holds = enemies.under_fire = army.Firepower() > enemies.Firepower();
  for (Stack& stack : army) {
    stack.retaliations = stack.Has(Trait::kAlwaysRetaliates)  ? kEndless
                         : stack.Has(Trait::kRetaliatesTwice) ? 2
                                                              : 1;
  }
}

}  // namespace

BattleResult Fight(std::span<const Troop> attacker, std::span<const Troop> defender) {
  std::array<Army, 2> armies = {Army(attacker, 0, 1), Army(defender, kLastColumn, -1)};
  struct Turn {
    Stack* stack;
    int side;
  };
  std::array<Turn, size_t{2}* kMostTroops> turns = {};
  int count = 0;
  for (int side = 0; side < 2; ++side) {
    for (Stack& stack : armies[side]) {
      for (const Stack& enemy : armies[1 - side]) {
        stack.damage[enemy.slot] = DamageOfOneHead(*stack.creature, *enemy.creature);
      }
      int place = count++;
      for (; place > 0 && turns[place - 1].stack->creature->speed < stack.creature->speed;
           --place) {
        turns[place] = turns[place - 1];
      }
      turns[place] = {&stack, side};
    }
  }
  const auto goes_on = [&] { return armies[0].living() != 0 && armies[1].living() != 0; };
  for (int round = 0; round < kMostRounds && goes_on(); ++round) {
    StartRound(armies[0], armies[1]);
    StartRound(armies[1], armies[0]);
    for (int i = 0; i < count && goes_on(); ++i) {
      const auto [stack, side] = turns[i];
      if (stack->alive()) TakeTurn(*stack, armies[side], armies[1 - side]);
    }
  }
  return {armies[0].Loss(), armies[1].Loss()};
}

double MatchingHeads(const Creature& creature, Troop troop) {
  constexpr double kWidestRatio = 100;  // To what AI values say.
  constexpr int kHalvings = 16;
  const double guess = troop.heads * troop.creature->ai_value / creature.ai_value;
  double low = guess / kWidestRatio;
  double high = guess * kWidestRatio;
  for (int step = 0; step < kHalvings; ++step) {
    const Troop mine = {&creature, std::sqrt(low * high)};
    const BattleResult attack = Fight({&mine, 1}, {&troop, 1});
    const BattleResult defence = Fight({&troop, 1}, {&mine, 1});
    const bool stronger =
        attack.attacker_loss + defence.defender_loss < attack.defender_loss + defence.attacker_loss;
    (stronger ? high : low) = mine.heads;
  }
  return std::sqrt(low * high);
}

}  // namespace mapwright::homm3
