#include "stages/gloomhaven/combat/worth.h"

#include <algorithm>

#include "stages/core/lists.h"

namespace mapwright::gloomhaven::combat {
namespace {

constexpr float kBasicWorth = 2;  // Of Attack 2, and of Move 2.
constexpr float kFurtherTarget = 0.4F;
constexpr float kRangeWorth = 0.25F;
constexpr float kHealWorth = 0.75F;
constexpr float kStepWorth = 0.6F;
constexpr float kAugmentWorth = 2;  // For each point that it adds to attacks.
constexpr float kLossHalfShare = 0.15F;
constexpr float kQuickCardWorth = 1;
constexpr float kRecoveryWorth = 100;
constexpr int kUsualBossBonus = 3;

bool Spreads(const Action& action) {
  return action.targets > 1 || action.pattern != nullptr || action.who != Who::kTarget;
}

float HalfWorth(const Ability& half) {
  float worth = 0;
  for (const Action& action : half.actions) {
    const auto n = static_cast<float>(action.n);
    if (action.op == Op::kAttack) {
      worth += (n + ConditionWorth(action.conditions) + static_cast<float>(action.if_flanked) / 2) *
                   (Spreads(action) ? 1 + kFurtherTarget : 1) +
               kRangeWorth * static_cast<float>(action.RangeFor(0));
    }
    if (action.op == Op::kHeal) worth += kHealWorth * n + 1;
    if (action.op == Op::kMove) worth += kBasicWorth + kStepWorth * (n - 2);
    if (action.augment && action.what == What::kAttack) worth += kAugmentWorth * n;
  }
  return std::max(0.0F, worth - kBasicWorth);
}

Blow BlowOf(const Ability& card, const Stats& stats, int bonus) {
  Blow blow;
  for (const Action& action : card.actions) {
    if (action.op == Op::kMove && blow.damage == 0) blow.move = std::max(0, stats.move + action.n);
    if (action.op != Op::kAttack || action.on_death || action.needs != 0) continue;
    const int range = action.RangeFor(stats.range);
    const int hits = action.same_target ? stats.targets : 1;
    blow.damage += static_cast<float>(hits * std::max(0, stats.attack + bonus + action.n)) +
                   ConditionWorth(action.conditions | stats.gives);
    blow.range = std::max({blow.range, range, action.pattern ? action.pattern->reach : 1});
    blow.ranged |= range > 0;
    blow.spreads |= Spreads(action) || stats.targets > hits;
  }
  return blow;
}

}  // namespace

float ConditionWorth(Conditions conditions) {
  constexpr std::array<std::pair<Conditions, float>, 7> kWorths = {{{kStun, 2.5F},
                                                                    {kDisarm, 2},
                                                                    {kWound, 1.2F},
                                                                    {kPoison, 0.9F},
                                                                    {kImmobilize, 0.6F},
                                                                    {kCurse, 0.5F},
                                                                    {kMuddle, 0.4F}}};
  float worth = 0;
  for (const auto& [condition, own] : kWorths) worth += (conditions & condition) != 0 ? own : 0;
  return worth;
}

ClassWorth::ClassWorth(const Class& kind) {
  int melee = 0;
  int ranged = 0;
  for (int index = 0; index < Count(kind.cards); ++index) {
    const AbilityCard& card = kind.cards[index];
    CardWorth& worth = cards[index];
    for (const Ability* half : {&card.top, &card.bottom}) {
      if (half->lost) {
        worth.keep += kLossHalfShare * HalfWorth(*half);
      } else {
        (half == &card.top ? worth.top : worth.bottom) = HalfWorth(*half);
      }
      for (const Action& action : half->actions) {
        if (action.what == What::kLost) recovery = index;
        if (action.op == Op::kAttack && !half->lost) ++(action.RangeFor(0) > 0 ? ranged : melee);
        uses |= action.boost;
      }
    }
    worth.keep += std::max(worth.top, worth.bottom) + std::min(worth.top, worth.bottom) / 2 +
                  kQuickCardWorth * static_cast<float>(100 - card.initiative) / 100 +
                  (recovery == index ? kRecoveryWorth : 0);
  }
  range = ranged > melee ? 3 : 1;
}

Menace::Menace(const Breed& breed, const Stats& stats) {
  const bool counted =
      breed.attack_plus == Breed::kHexesMoved || breed.attack_plus == Breed::kScouts;
  for (int card = 0; card < Count(breed.deck); ++card) {
    const Blow& blow = blows[card] = BlowOf(breed.deck[card], stats, counted ? kUsualBossBonus : 0);
    for (int steps = 0; steps <= std::min(blow.move + blow.range, kFar - 1); ++steps) {
      at[steps] += blow.damage / kDeckCards;
    }
    for (const Action& action : breed.deck[card].actions) {
      if (action.op == Op::kSummon) summons += 1.0F / kDeckCards;
      if (action.op == Op::kHeal && action.who != Who::kSelf) heals += 1.0F / kDeckCards;
    }
  }
}

}  // namespace mapwright::gloomhaven::combat
