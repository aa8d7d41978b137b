// What attacks and other actions do to figures.
#include <algorithm>

#include "stages/gloomhaven/combat/game.h"

namespace mapwright::gloomhaven::combat {

void Game::Kill(int id) {
  if (IsHero(id)) return Leave(id, Hero::kOutOfHitPoints);
  Remove(id);
  const Figure& figure = figures[id];
  if (figure.type == kNoType || troops[figure.type].card < 0) return;
  for (const Action& action : troops[figure.type].Drawn().actions) {
    if (!action.on_death || figure.Has(kStun | kDisarm)) continue;
    for (const int on : Each{Visible(Within(party, figure.cell, 1))}) {
      Attack(id, on, action, figure.stats->attack + action.n, false);
    }
  }
}

void Game::Hurt(int id, int damage) {
  if (damage <= 0 || !IsAlive(id)) return;
  Figure& figure = figures[id];
  if (IsHero(id)) {
    if (heroes[id].Spend(What::kNegate) != nullptr) return;
    if (damage >= figure.hp && heroes[id].hand.CancelDamage()) return;
  }
  figure.hp -= damage;
  if (figure.hp <= 0) Kill(id);
}

void Game::Heal(int id, int amount) {
  Figure& figure = figures[id];
  if (!figure.Has(kPoison)) figure.hp = std::min(figure.stats->hp, figure.hp + amount);
  figure.conditions &= ~(kPoison | kWound);
}

void Game::Afflict(int id, Conditions conditions) {
  Figure& figure = figures[id];
  conditions &= ~figure.stats->immune;
  figure.conditions |= conditions & ~(kCurse | kBless);
  if (id == active) figure.fresh |= conditions;
  if ((conditions & (kCurse | kBless)) == 0) return;
  const bool of_party = figure.owner != kNobody;
  ModifierDeck& deck = of_party ? heroes[figure.owner].modifiers : monster_modifiers;
  int curses = of_party ? 0 : deck.CountOf(ModifierDeck::kCurseCard);
  int blessings = monster_modifiers.CountOf(ModifierDeck::kBlessCard);
  for (int hero = 0; hero < players; ++hero) {
    curses += of_party ? heroes[hero].modifiers.CountOf(ModifierDeck::kCurseCard) : 0;
    blessings += heroes[hero].modifiers.CountOf(ModifierDeck::kBlessCard);
  }
  if ((conditions & kCurse) != 0 && curses < kCurseCards) deck.Add(ModifierDeck::kCurseCard);
  if ((conditions & kBless) != 0 && blessings < kCurseCards) deck.Add(ModifierDeck::kBlessCard);
}

// Whoever shoves takes a trap if there is one. Monsters make the players go the whole way.
void Game::Shove(int by, int id, int hexes, bool away) {
  const Figure& figure = figures[id];
  if ((figure.stats->immune & (away ? kPush : kPull)) != 0) return;
  const int from = figures[by].cell;
  const bool by_party = figures[by].owner != kNobody;
  const Ground blocks = kShut | kFigureHere | (figure.stats->flying ? 0 : kObstacle);
  for (; hexes > 0 && IsAlive(id); --hexes) {
    int to = kNoCell;
    for (const int next : field.next(figure.cell)) {
      if (next == kNoCell || (ground[next] & blocks) != 0) continue;
      if (field.Range(from, next) != field.Range(from, figure.cell) + (away ? 1 : -1)) continue;
      if (to == kNoCell || ((ground[next] & kHarmful) != 0) == by_party) to = next;
    }
    if (to == kNoCell) return;
    // The party pulls only onto harm, and pushes no archer out of its disadvantage.
    const bool helps = (ground[to] & kHarmful) != 0 || (away && figure.stats->range == 0);
    if (by_party && !helps) return;
    Enter(id, to);
  }
}

void Game::AddEffects(int by, int on, const Action& action) {
  if (!IsAlive(on)) return;
  Afflict(on, action.conditions | (action.op == Op::kAttack ? figures[by].stats->gives : 0));
  if (action.push > 0) Shove(by, on, action.push, true);
  if (action.pull > 0) Shove(by, on, action.pull, false);
}

int Game::AttackOn(int by, int on, const Action& action, int amount, bool ranged) const {
  const Figure& target = figures[on];
  amount += figures[by].round.attack + (target.Has(kPoison) ? 1 : 0);
  int if_alone = action.if_alone;
  bool doubled = false;
  if (IsHero(by)) {
    const Hero& hero = heroes[by];
    if (hero.augment && !ranged && hero.augment->what == What::kAttack) amount += hero.augment->n;
    if (const Action* buff = hero.Charged(What::kAttack)) if_alone += buff->if_alone;
    doubled = figures[by].Has(kInvisible) && hero.Charged(What::kDoubleIfInvisible) != nullptr;
  }
  if (action.if_flanked > 0 && Within(AlliesOf(by), target.cell, 1) != 0)
    amount += action.if_flanked;
  if (if_alone > 0 && Within(AlliesOf(on), target.cell, 1) == 0) amount += if_alone;
  if (action.per_condition > 0)
    amount += action.per_condition * Size(target.conditions & kAilments);
  return std::max(0, doubled ? 2 * amount : amount);
}

int Game::EdgeOn(int by, int on, const Action& action, bool point_blank) const {
  const Figure& attacker = figures[by];
  const int sprung = attacker.just_revealed ? arena.rules.reveal_edge : 0;
  const bool better =
      action.advantage || attacker.stats->advantage || attacker.Has(kStrengthen) || sprung > 0;
  const bool worse = point_blank || attacker.Has(kMuddle) || sprung < 0 ||
                     figures[on].stats->evasive || figures[on].round.evasive;
  return (better ? 1 : 0) - (worse ? 1 : 0);
}

int Game::RetaliationOf(int id, int range) const {
  const Figure& figure = figures[id];
  return (range <= figure.stats->retaliate_range ? figure.stats->retaliate : 0) +
         (range <= figure.round.retaliate_range ? figure.round.retaliate : 0);
}

int Game::RangeOf(int id, const Action& action) const {
  const int range = action.RangeFor(figures[id].stats->range);
  if (action.op != Op::kAttack || range <= 2) return range;
  return std::max(2, range - arena.rules.range_penalty);
}

void Game::Attack(int by, int on, const Action& action, int amount, bool ranged) {
  if (!IsAlive(on)) return;
  const Figure& attacker = figures[by];
  const int cell = figures[on].cell;
  ModifierDeck& deck =
      attacker.owner == kNobody ? monster_modifiers : heroes[attacker.owner].modifiers;
  const int edge = EdgeOn(by, on, action, ranged && field.Range(attacker.cell, cell) == 1);
  const bool helmeted = IsHero(on) && (heroes[on].items & kHelmet) != 0;
  const int attack =
      deck.Modify(AttackOn(by, on, action, amount, ranged), edge, *random, !helmeted);
  const int pierce = action.pierce + attacker.stats->pierce;
  int damage = attack - std::max(0, ShieldOf(on) - pierce);
  if (IsHero(on) && damage > 0) {
    if (const Action* ward = heroes[on].Spend(What::kShield)) damage -= ward->n;
  }
  if (IsHero(by)) {
    if (Within(AlliesOf(on), cell, 1) == 0) heroes[by].Spend(What::kAttack);
    if (attacker.Has(kInvisible)) heroes[by].Spend(What::kDoubleIfInvisible);
  }
  Hurt(on, damage);
  if (action.splash > 0) {
    for (const int id : Each{Within((party | monsters) & ~Only(on) & ~Only(by), cell, 1)}) {
      Hurt(id, action.splash);
    }
  }
  if (damage > 0 && action.heal_per_hit > 0 && IsAlive(by)) Heal(by, action.heal_per_hit);
  AddEffects(by, on, action);
  if (!IsAlive(on)) return;
  const int range = field.Range(attacker.cell, figures[on].cell);
  const Action* spikes = IsHero(on) && range == 1 ? heroes[on].Spend(What::kRetaliate) : nullptr;
  Hurt(by, RetaliationOf(on, range) + (spikes != nullptr ? spikes->n : 0));
}

void Game::Buff(int id, const Action& action, int amount) {
  Figure::ThisRound& bonus = figures[id].round;
  if (action.uses > 0) {
    heroes[id].charges[static_cast<int>(action.what)] = {&action, action.uses};
  } else if (action.op == Op::kShield) {
    bonus.shield += amount;
  } else if (action.op == Op::kRetaliate) {
    bonus.retaliate += amount;
    bonus.retaliate_range = std::max(bonus.retaliate_range, action.range);
  } else if (action.what == What::kEvasive) {
    bonus.evasive = true;
  } else if (action.what == What::kAttack) {
    bonus.attack += amount;
  }
}

void Game::Affect(int by, Crowd targets, const Action& action, int amount) {
  if (action.op == Op::kInfuse) infused |= action.makes;
  if (action.op == Op::kTrap) {
    const int cell = Forefront(by, figures[by].cell);
    if (cell == kNoCell) return;
    ground[cell] |= kTrap;
    traps_[cell] = {amount};
  }
  for (const int id : Each{targets}) {
    if (!IsAlive(id)) continue;
    if (action.op == Op::kHeal) Heal(id, amount);
    if (action.op == Op::kDamage) Hurt(id, amount);
    if (action.op == Op::kApply) AddEffects(by, id, action);
    if (action.op == Op::kShield || action.op == Op::kRetaliate || action.op == Op::kBuff) {
      Buff(id, action, amount);
    }
  }
}

Crowd Game::Subjects(int id, int cell, const Action& action) const {
  const auto near = [&](Crowd crowd) {
    return action.range == Action::kBaseRange ? crowd : Within(crowd, cell, action.range);
  };
  // Plain damage needs no target, so it finds the invisible too.
  const auto enemies = [&] {
    return action.op == Op::kDamage ? EnemiesOf(id) : Visible(EnemiesOf(id));
  };
  switch (action.who) {
    case Who::kSelf:
      return Only(id);
    case Who::kAllies:
      return near(AlliesOf(id));
    case Who::kSelfAndAllies:
      return near(AlliesOf(id)) | Only(id);
    case Who::kEnemies:
      return near(enemies());
    case Who::kAdjacentFigures:
      return Within((party | monsters) & ~Only(id), cell, 1);
    case Who::kAdjacent:
      return Within(enemies(), cell, std::max(1, action.range));
    case Who::kInRange:
      return Within(enemies(), cell, std::max(1, RangeOf(id, action)));
    default:
      return 0;
  }
}

bool Game::Consume(Elements wanted) {
  if (!CanConsume(wanted)) return false;
  const Elements element =
      wanted != kAnyElement ? wanted : 1U << First(waning != 0 ? waning : strong);
  strong &= ~element;
  waning &= ~element;
  return true;
}

bool Game::BeginTurn(int id) {
  active = id;
  figures[id].acted = true;
  if (figures[id].Has(kWound)) Hurt(id, 1);
  return IsAlive(id) && !figures[id].Has(kStun);
}

void Game::EndTurn(int id) {
  Figure& figure = figures[id];
  figure.conditions &= ~kPassing | std::exchange(figure.fresh, 0);
  strong |= std::exchange(infused, 0);
  waning &= ~strong;
  active = kNobody;
}

}  // namespace mapwright::gloomhaven::combat
