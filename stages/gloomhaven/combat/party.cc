#include "stages/gloomhaven/combat/party.h"

#include <algorithm>

namespace mapwright::gloomhaven::combat {
namespace {

// A hand this small loses at most one turn by resting now.
constexpr int kNearlySpent = 3;
// A character with so few cards takes back the one that lies out as an augment.
constexpr int kLastCards = 3;

}  // namespace

bool Party::WantsLongRest(int hero) const {
  const Figure& figure = game_.figures[hero];
  const Arena& arena = game_.arena;
  const Appraisal appraisal(game_, outlook_, tactics_, hero);
  float worth = arena.rules.rest_heal > 0 ? appraisal.HealWorth(hero, arena.rules.rest_heal) : 0;
  if (figure.Has(kStun)) return true;
  if (arena.rules.round_limit > 0 &&
      outlook_.turns_needed() >= static_cast<float>(arena.rules.round_limit - game_.round)) {
    return false;
  }
  worth += tactics_.rest_choice;
  if (game_.monsters == 0) {
    // The others use up cards while they wait, unless they rest too.
    for (const int other : Each{arena.goal == Goal::kSurvive ? 0 : game_.Characters()}) {
      if (Size(game_.heroes[other].hand.held) > kNearlySpent) worth -= tactics_.rest_delay;
    }
    return worth > 0;
  }
  if (figure.Has(kDisarm | kImmobilize) || arena.goal == Goal::kSurvive)
    worth += tactics_.rest_in_fight / 2;
  return worth > tactics_.rest_in_fight + tactics_.rest_danger *
                                              appraisal.StanceOn(figure.cell).damage *
                                              appraisal.Pain(hero);
}

void Party::Rest(int hero) {
  Hero& own = game_.heroes[hero];
  Hand& hand = own.hand;
  if (own.augment != nullptr && Size(hand.held | hand.discarded) <= kLastCards) {
    own.augment = nullptr;
    hand.discarded |= Only(own.augment_card);
  }
  if (!hand.CanRest()) return game_.Leave(hero, Hero::kOutOfCards);
  // A last long rest, after which no turn can follow, at least draws blows and lasts a round.
  own.resting = Size(hand.held | hand.discarded) <= 2 || WantsLongRest(hero);
  if (!own.resting && hand.ShortRest(game_.figures[hero].hp > 1, *game_.random))
    game_.Hurt(hero, 1);
}

void Party::ChooseCards() {
  outlook_.Update();
  bool pause = false;
  for (const int hero : Each{game_.Characters()}) {
    game_.heroes[hero].resting = false;
    if (!game_.heroes[hero].hand.CanPlay()) Rest(hero);
    pause |= game_.heroes[hero].resting && game_.monsters == 0 &&
             Size(game_.heroes[hero].hand.held | game_.heroes[hero].hand.discarded) > 2;
  }
  for (const int hero : Each{game_.Characters()}) {
    Hero& own = game_.heroes[hero];
    const Figure& figure = game_.figures[hero];
    // Whoever would only wait or lie stunned, with few cards in hand, rests too.
    const bool waits = pause && static_cast<float>(outlook_.Steps(figure.cell)) <= tactics_.gather;
    own.resting |= (waits || figure.Has(kStun)) && Size(own.hand.held) <= kNearlySpent &&
                   Size(own.hand.discarded) > kNearlySpent;
  }
  for (const int hero : Each{game_.Characters()}) {
    Hero& own = game_.heroes[hero];
    own.initiative = kRestInitiative;
    if (own.resting) continue;
    const TurnPlan plan = planner_.ChooseCards(hero);
    own.hand.chosen = Only(plan.plays[0].card) | Only(plan.plays[1].card);
    own.hand.held &= ~own.hand.chosen;
    const int one = own.kind->cards[plan.plays[0].card].initiative;
    const int other = own.kind->cards[plan.plays[1].card].initiative;
    own.initiative = plan.early ? std::min(one, other) : std::max(one, other);
  }
}

void Party::TakeTurn(int hero) {
  Hero& own = game_.heroes[hero];
  const bool can_act = game_.BeginTurn(hero);
  if (own.resting && game_.IsAlive(hero)) {
    if (own.hand.CanRest()) own.hand.LongRest();
    own.items |= own.kind->items & kRefreshedItems;
    if (game_.arena.rules.rest_heal > 0) game_.Heal(hero, game_.arena.rules.rest_heal);
  } else if (can_act) {
    DrinkIfHurt(hero);
    PlayCards(hero);
  }
  own.hand.discarded |= std::exchange(own.hand.chosen, 0);
  game_.EndTurn(hero);
  const int cell = game_.figures[hero].cell;
  if (!game_.IsAlive(hero) || !Holds(game_.goal_cells, cell)) return;
  Loot(cell, 0);
  outlook_.Update();
  if (game_.arena.goal == Goal::kEscape && outlook_.MayLeave(hero))
    game_.Leave(hero, Hero::kEscaped);
}

// The second half is planned afresh, since the dice or a door may have changed everything.
void Party::PlayCards(int hero) {
  const Tables& tables = TheTables();
  outlook_.Update();
  const TurnPlan plan = planner_.PlanTurn(hero);
  const auto [first, second] = plan.plays;
  const AbilityCard& card = game_.heroes[hero].kind->cards[second.card];
  const bool top_left = second.half == &card.top || second.half == &tables.basic_attack;
  const Crowd rooms = game_.revealed;
  // Two moves in a row are made as one.
  const int pooled = first.half->move > 0 ? second.half->move : 0;
  Stride stride;
  Perform(hero, first, plan, pooled, stride);
  const auto can_go_on = [&] {
    if (!game_.IsAlive(hero) || game_.figures[hero].Has(kStun)) return false;
    outlook_.Update();
    return true;
  };
  if (!can_go_on()) return;
  if (pooled > 0 && (game_.revealed == rooms || stride.left < pooled)) {
    Perform(hero, second, {.to = game_.figures[hero].cell}, 0, stride);
    return;
  }
  if (game_.revealed == rooms && first.half->actions.size() == 1 && first.half->move > 0) {
    Perform(hero, second, plan, 0, stride);
    return;
  }
  // Movement is left over only from a move that stopped at a door.
  const int left = game_.revealed == rooms ? 0 : stride.left - pooled;
  const std::array<Play, 2> choices = {
      {{second.card, top_left ? &card.top : &card.bottom},
       {second.card, top_left ? &tables.basic_attack : &tables.basic_move}}};
  const TurnPlan rest = planner_.Finish(hero, choices, left, stride.jump);
  const bool walks_first = rest.plays[0].half == nullptr;
  const Play last = rest.plays[walks_first ? 1 : 0];
  stride.left = left;
  if (walks_first && last.half->move == 0) Walk(hero, rest, stride);

  const Crowd rooms_by_now = game_.revealed;
  if (game_.IsAlive(hero)) Perform(hero, last, rest, last.half->move > 0 ? left : 0, stride);
  if (game_.revealed == rooms_by_now || stride.left == 0 || !can_go_on()) return;
  Walk(hero, planner_.Finish(hero, {}, stride.left, stride.jump), stride);
}

void Party::Perform(int hero, Play play, const TurnPlan& plan, int pooled, Stride& stride) {
  Hero& own = game_.heroes[hero];
  const int came_from = game_.figures[hero].cell;
  for (const Action& action : play.half->actions) {
    if (!game_.IsAlive(hero) || game_.figures[hero].Has(kStun)) break;
    if (action.op == Op::kMove) {
      stride = {action.n + pooled, plan.jump};
      Walk(hero, plan, stride);
    } else if (action.augment) {
      if (own.augment != nullptr) own.hand.discarded |= Only(own.augment_card);
      own.augment = &action;
      own.augment_card = play.card;
    } else {
      Act(hero, action, came_from);
    }
  }
  Discard(hero, play);
}

void Party::Walk(int hero, const TurnPlan& plan, Stride& stride) {
  const Figure& figure = game_.figures[hero];
  if (plan.to == figure.cell || figure.Has(kImmobilize)) return;
  const Gait gait = plan.jump ? Gait::kJump : Gait::kWalk;
  const Mover mover = {figure.cell, stride.left, gait, kMonsterHere, true};
  routes_.From(game_.ground, mover, stride.left);
  const int cost = routes_.cost(plan.to);
  if (cost == kNoWay || MovementOf(cost) > stride.left ||
      !mover.CanEndOn(plan.to, game_.ground[plan.to])) {
    return;
  }
  stride.left -= MovementOf(cost);
  game_.Travel(hero, routes_, plan.to, gait);
}

void Party::Act(int hero, const Action& printed, int came_from) {
  Hero& own = game_.heroes[hero];
  const int cell = game_.figures[hero].cell;
  if (printed.op == Op::kInfuse || printed.op == Op::kTrap)
    return game_.Affect(hero, 0, printed, printed.n);
  if (printed.op == Op::kLoot) return Loot(cell, printed.n);
  if (printed.op == Op::kOther || (printed.op == Op::kAttack && game_.monsters == 0)) return;
  if (printed.op == Op::kSummon) {
    game_.Add({.stats = printed.ally.get(), .cell = game_.Forefront(hero, cell), .owner = hero});
    return;
  }
  if (printed.what == What::kLost) {
    own.hand.held |= std::exchange(own.hand.lost, 0);
    return;
  }
  const Appraisal appraisal(game_, outlook_, tactics_, hero);
  appraisal.Prepare(printed, 0, use_);
  const Action& action = *use_.action;
  Crowd targets = appraisal.AimFrom(appraisal.StanceOn(cell), use_).targets;
  if (action.who == Who::kPassed)
    targets = game_.Between(game_.Visible(game_.monsters), came_from, cell);
  // Plain damage spares nobody.
  if (action.op == Op::kDamage) targets = game_.Subjects(hero, cell, action);
  if (targets == 0) return;
  if (&action != &printed) game_.Consume(printed.boost);
  if (action.op == Op::kRecover) {
    Hand& hand = game_.heroes[First(targets)].hand;
    hand.held |= std::exchange(hand.discarded, 0);
  } else if (action.op != Op::kAttack) {
    game_.Affect(hero, targets, action, action.n);
  } else if (!game_.figures[hero].Has(kDisarm)) {
    Attack(hero, appraisal, targets);
  }
}

// Makes the attack that `use_` holds, with an item if that adds enough.
void Party::Attack(int hero, const Appraisal& appraisal, Crowd targets) {
  Hero& own = game_.heroes[hero];
  const bool ranged = use_.range > 0;
  Action action = *use_.action;
  action.boost = 0;
  for (const Item item : {kHammer, kGoggles, kDagger}) {
    if ((own.items & item) == 0 || (ranged && item != kGoggles)) continue;
    if (item == kDagger && Size(targets) > 1) continue;
    Action helped = action;
    helped.conditions |= item == kHammer ? kStun : item == kDagger ? kPoison : 0;
    helped.advantage = item == kGoggles;
    const Stance stance = appraisal.StanceOn(game_.figures[hero].cell);
    const float plain = appraisal.AimFrom(stance, use_).worth;
    appraisal.Prepare(helped, 0, use_);
    const float gain = appraisal.AimFrom(stance, use_).worth - plain;
    if (gain >= (item == kHammer ? tactics_.last_item : tactics_.item)) {
      own.items &= ~item;
      action = helped;
    }
    break;
  }
  if (ranged) own.Spend(What::kTargets);
  for (const int id : Each{targets}) {
    if (game_.IsAlive(hero)) game_.Attack(hero, id, action, action.n, ranged);
  }
  if (ranged || own.augment == nullptr) return;
  if (own.augment->what == What::kShieldOnHit) game_.figures[hero].round.shield += own.augment->n;
  if (own.augment->what == What::kHealOnHit) game_.Heal(hero, own.augment->n);
}

void Party::DrinkIfHurt(int hero) {
  constexpr int kPotionHeals = 3;
  const Figure& figure = game_.figures[hero];
  unsigned& items = game_.heroes[hero].items;
  if ((items & kPotion) == 0 || figure.Has(kPoison) || game_.monsters == 0) return;
  if (figure.hp + kPotionHeals > figure.stats->hp ||
      static_cast<float>(figure.hp) > tactics_.thirst)
    return;
  items &= ~kPotion;
  game_.Heal(hero, kPotionHeals);
}

// A lost card whose bonus or summon is still in play is as good as lost.
void Party::Discard(int hero, Play play) {
  Hero& own = game_.heroes[hero];
  own.hand.chosen &= ~Only(play.card);
  if (play.half->forever || (own.augment != nullptr && own.augment_card == play.card)) return;
  (play.half->lost ? own.hand.lost : own.hand.discarded) |= Only(play.card);
}

void Party::Loot(int cell, int range) {
  if (game_.arena.goal != Goal::kLoot) return;
  game_.changes += static_cast<int>(std::erase_if(game_.goal_cells, [&](int chest) {
    return game_.field.Shot(cell, chest) <= range && (game_.ground[chest] & kHidden) == 0;
  }));
}

}  // namespace mapwright::gloomhaven::combat
