#include "stages/homm3/stock/guards.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

#include "stages/homm3/battle/losses.h"
#include "stages/homm3/stock/lots.h"
#include "stages/homm3/stock/table.h"

namespace mapwright::homm3 {
namespace {

// At the usual dial.
constexpr int kWeakestGuard = 1500;
constexpr double kLeastShareOfToll = 1.0 / 3;
// As in the game, a stack has from its creature's usual number of heads up to this.
constexpr int kLargestStack = 100;
constexpr double kNeutralChance = 0.4;
// Creatures that are tried for a guard.
constexpr int kAuditions = 4;
// The most by which a faction's stack differs from the usual one.
constexpr double kMostHandicap = 0.25;

int HeadsOf(const Creature& creature, int value) {
  return std::clamp((value + creature.ai_value / 2) / creature.ai_value, 1, kMostHeads);
}

// How far the heads lie outside what looks right, as a factor from 1.
double Misfit(const Creature& creature, int value) {
  const double heads = 1.0 * value / creature.ai_value;
  const double least = (creature.least_heads + creature.most_heads) / 2.0;
  return std::max({1.0, least / heads, heads / kLargestStack});
}

std::vector<int> Distinct(std::span<const int> factions) {
  std::vector<int> distinct;
  for (const int faction : factions) {
    if (!Holds(distinct, faction)) distinct.push_back(faction);
  }
  return distinct;
}

// The greatest loss less the least, over their sum.
double Partiality(const Creature& creature, int value, std::span<const int> factions) {
  double least = 1;
  double most = 0;
  for (const int faction : factions) {
    const double loss =
        ExpectedLoss(faction, DayGuardFalls(value), {&creature, 1.0 * HeadsOf(creature, value)});
    least = std::min(least, loss);
    most = std::max(most, loss);
  }
  return most == 0 ? 0 : (most - least) / (most + least);
}

// All copies of a guard stay on one side of what bounds the opening.
int Bounded(int heads, const Creature& creature, int usual, int weakest) {
  const int opening = GuardValueOnDay(kOpeningDays) / creature.ai_value;
  const int slack = static_cast<int>(usual * kMostHandicap);
  const int least = std::max({usual - slack, std::min(usual, HeadsOf(creature, weakest)),
                              usual > opening ? opening + 1 : 1});
  return std::clamp(heads, least, std::min(usual + slack, usual > opening ? kMostHeads : opening));
}

}  // namespace

int GuardCurve(int worth, int strength) {
  const v1::TreasureTable::Curve& curve = StepOf(strength).curve();
  const double value = std::max<double>(0, 1.0 * worth - curve.low()) * curve.low_rate() +
                       std::max<double>(0, 1.0 * worth - curve.high()) * curve.high_rate();
  constexpr int kMost = std::numeric_limits<int>::max() / 8;
  return static_cast<int>(std::min<double>(value, kMost));
}

int LevelGuard(int level, int monsters_dial) {
  const int day = static_cast<int>(
      std::lround(TheTreasureTable().level_day(level - 1) * StepOf(monsters_dial).monsters()));
  return (GuardValueOnDay(day) + GuardValueOnDay(day - 1)) / 2;
}

GuardRule GuardRule::OfTemplate(const v1::ZoneStock& stock, int monsters_dial) {
  if (stock.monsters() == v1::ZoneStock::MONSTERS_NONE) return {};
  const int shift = stock.monsters() == v1::ZoneStock::MONSTERS_WEAK     ? -1
                    : stock.monsters() == v1::ZoneStock::MONSTERS_STRONG ? 1
                                                                         : 0;
  return {std::max(monsters_dial + shift, 1), kWeakestTemplateGuard};
}

GuardRule GuardRule::Behind(int toll, int monsters_dial) {
  return {monsters_dial, static_cast<int>(std::max(kWeakestGuard * StepOf(monsters_dial).monsters(),
                                                   toll * kLeastShareOfToll))};
}

int GuardRule::For(int worth, bool must) const {
  if (strength == 0) return 0;
  const int value = GuardCurve(worth, strength);
  return value >= weakest ? value : must ? weakest : 0;
}

uint16_t GuardFactionsOf(const v1::ZoneStock& stock) {
  uint16_t factions = 0;
  for (const std::string& name : stock.guard_factions()) {
    if (name == "neutral" || FactionNamed(name) != kRandomFaction)
      factions |= 1 << (FactionNamed(name) + 1);
  }
  return factions == 0 ? Encounter::kAnyFaction : factions;
}

Muster::Muster(std::span<const Player> players, bool keeps_value, Random& random)
    : keeps_value_(keeps_value), random_(random) {
  for (const Player& player : players) factions_.push_back(FightingFaction(player));
  for (const Template& look : TemplatesOfClass(object_class::kMonster)) {
    if (const Creature* creature = FindCreature(look.subclass)) creatures_.push_back(creature);
  }
}

const Creature& Muster::Choose(int value, uint16_t allowed, std::span<const int> factions) {
  const auto misfit = [&](const Creature* creature) {
    return (allowed >> (creature->faction + 1) & 1) != 0 ? Misfit(*creature, value)
                                                         : std::numeric_limits<double>::max();
  };
  double best_fit = std::numeric_limits<double>::max();
  for (const Creature* creature : creatures_) best_fit = std::min(best_fit, misfit(creature));
  std::vector<double> chances;
  chances.reserve(creatures_.size());
  for (const Creature* creature : creatures_) {
    chances.push_back(misfit(creature) > best_fit            ? 0
                      : creature->faction == kNeutralFaction ? kNeutralChance
                                                             : 1);
  }
  const std::vector<int> distinct = Distinct(factions);
  const Creature* chosen = creatures_[random_.Roulette(chances)];
  if (distinct.size() < 2) return *chosen;
  double least = Partiality(*chosen, value, distinct);
  for (int i = 1; i < kAuditions; ++i) {
    const Creature* rival = creatures_[random_.Roulette(chances)];
    if (const double partiality = Partiality(*rival, value, distinct); partiality < least) {
      least = partiality;
      chosen = rival;
    }
  }
  return *chosen;
}

std::vector<Thing> Muster::Stacks(int value, std::span<const Encounter> fights, int weakest) {
  value = std::max(value, 1);
  const bool contested = std::any_of(
      fights.begin(), fights.end(), [](const Encounter& fight) { return fight.player == kNobody; });
  std::vector<int> factions = factions_;
  if (!contested) {
    factions.clear();
    for (const Encounter& fight : fights) factions.push_back(factions_[fight.player]);
  }
  std::map<uint16_t, const Creature*> chosen;
  for (const Encounter& fight : fights) {
    if (!chosen.contains(fight.factions))
      chosen[fight.factions] = &Choose(value, fight.factions, factions);
  }
  std::vector<int> even_heads;
  if (!contested && !keeps_value_ && chosen.size() == 1)
    even_heads = HeadsOfEqualCost(factions, *chosen.begin()->second, value);
  std::vector<Thing> stacks;
  for (int seat = 0; seat < Count(fights); ++seat) {
    const Creature& creature = *chosen[fights[seat].factions];
    const int usual = HeadsOf(creature, value);
    const int heads =
        even_heads.empty() ? usual : Bounded(even_heads[seat], creature, usual, weakest);
    stacks.push_back({.shape = FindTemplate(object_class::kMonster, creature.id, Terrain::kGrass),
                      .amount = heads,
                      .value = heads * creature.ai_value});
  }
  return stacks;
}

}  // namespace mapwright::homm3
