// What a character's actions are worth, and on whom.
#include <algorithm>

#include "stages/gloomhaven/combat/appraisal.h"

namespace mapwright::gloomhaven::combat {
namespace {

constexpr float kUsualBlow = 2.5F;  // By which expected damage is turned into a number of blows.
constexpr float kEggDanger = 2.5F;
constexpr float kMuddleShare = 0.25F;  // Of its damage that a muddled monster loses.
constexpr float kTrapShare = 0.4F;     // The chance that a shove beside a trap finds it.
constexpr int kLastingHarmLimit = 8;   // Hit points beyond which poison and wound gain no more.
constexpr float kChestWorth = 20;
constexpr float kRecoveredCard = 0.4F;

float Real(int value) { return static_cast<float>(value); }

bool IsHostile(const Action& action) {
  const bool harms =
      action.op == Op::kAttack || action.op == Op::kApply || action.op == Op::kDamage;
  return harms && action.who != Who::kSelf && action.who != Who::kAllies;
}

}  // namespace

float Appraisal::Danger(const Threat& threat) const {
  if (game_.figures[threat.id].type == kNoType) return kEggDanger;
  const Menace& menace = *threat.menace;
  return menace.at[1] * (threat.spreads ? 1.3F : 1) + tactics_.summoner * menace.summons +
         tactics_.healer * menace.heals;
}

float Appraisal::HarmWorth(const Threat& threat, Odds odds, const Action& action) const {
  const Figure& monster = game_.figures[threat.id];
  const float danger = Danger(threat);
  float dealt = odds.damage;
  float prevented = 0;
  const Conditions given = action.conditions & ~monster.stats->immune & ~monster.conditions;
  const float survives = 1 - odds.kill;
  if (given != 0) {
    const float next_blow = monster.acted ? threat.menace->at[2] : threat.pending;
    const bool stranded = !threat.ranged && threat.rival_steps > 1 && action.range > 1;
    if ((given & (kStun | kDisarm)) != 0 && !monster.Has(kStun | kDisarm)) {
      prevented = tactics_.stun * next_blow;
    } else if ((given & kImmobilize) != 0 && stranded) {
      prevented = tactics_.immobilize * next_blow;
    } else if ((given & kMuddle) != 0) {
      prevented = kMuddleShare * next_blow;
    }
    const float kept = std::min(Real(monster.hp) - odds.damage, Real(kLastingHarmLimit));
    const float shielded = Real(monster.stats->shield);
    if ((given & kPoison) != 0) dealt += tactics_.lasting_harm * kept;
    if ((given & kWound) != 0) dealt += tactics_.lasting_harm * kept * (1 + shielded / 2);
  }
  if (action.push + action.pull > 0 && !threat.flies) {
    const auto& beside = game_.field.next(monster.cell);
    const bool by_trap = std::any_of(beside.begin(), beside.end(), [&](int cell) {
      return cell != kNoCell && (game_.ground[cell] & kTrap) != 0;
    });
    if (by_trap) dealt += survives * kTrapShare * Real(2 + game_.level);
  }
  // A point that gets through a shield is worth more, as the others will have trouble with it too.
  const float each = 1 + tactics_.armour * Real(monster.stats->shield) +
                     tactics_.focus_fire * danger / Real(monster.hp + 1);
  const bool is_goal = game_.arena.goal == Goal::kBoss && monster.type != kNoType &&
                       game_.troops[monster.type].breed->boss;
  return dealt * each * (is_goal ? tactics_.boss : 1) + survives * prevented +
         odds.kill * (tactics_.kill * danger + tactics_.forestall * threat.pending);
}

void Appraisal::PrepareHarm(int move, Use& use) const {
  const Action& action = *use.action;
  const int reach =
      move + std::max({1, use.range, action.range}) + (action.pattern ? action.pattern->reach : 0);
  for (const Threat& threat : threats_) {
    const int id = threat.id;
    if (game_.field.Range(figure_.cell, threat.cell) > reach || !threat.targetable) continue;
    use.candidates |= Only(id);
    const int hp = game_.figures[id].hp;
    if (action.op != Op::kAttack) {
      const Odds odds = {Real(std::min(action.n, hp)), action.n >= hp ? 1.0F : 0};
      use.beside[id] = use.apart[id] = HarmWorth(threat, odds, action);
      continue;
    }
    const bool ranged = use.range > 0;
    const int attack = game_.AttackOn(me_, id, action, action.n, ranged);
    const int shield = std::max(0, game_.ShieldOf(id) - action.pierce);
    float splash = 0;
    if (action.splash > 0) {
      splash = Real(Size(game_.Within(game_.AlliesOf(id), threat.cell, 1)));
      for (const int ally : Each{game_.Within(game_.AlliesOf(me_), threat.cell, 1)})
        splash -= Pain(ally);
    }
    const auto worth_at = [&](int range) {
      const Odds odds =
          OddsOf(attack, game_.EdgeOn(me_, id, action, ranged && range == 1), shield, hp);
      return HarmWorth(threat, odds, action) + Real(action.splash) * splash -
             (1 - odds.kill) * Real(game_.RetaliationOf(id, range)) * Pain(me_);
    };
    use.beside[id] = worth_at(1);
    use.apart[id] =
        ranged || action.pattern != nullptr ? worth_at(std::max(2, use.range)) : use.beside[id];
  }
  if (action.pattern != nullptr && action.pattern->ranged) PrepareCover(use);
}

void Appraisal::PrepareCover(Use& use) const {
  for (const int id : Each{use.candidates}) {
    const int cell = game_.figures[id].cell;
    use.covered[id] = Only(id);
    if (Size(game_.Within(use.candidates, cell, use.action->pattern->reach)) == 1) continue;
    float best = use.apart[id];
    for (const std::vector<Hex>& placing : use.action->pattern->placings) {
      Aim aim;
      for (const Hex offset : placing) {
        const int at = game_.field.CellAt(game_.field.hex(cell) + offset);
        const int other = at == kNoCell ? kNobody : game_.occupant[at];
        if (other == kNobody || !In(use.candidates, other)) continue;
        aim = {aim.targets | Only(other), aim.worth + use.apart[other]};
      }
      if (aim.worth > best) std::tie(use.covered[id], best) = std::pair(aim.targets, aim.worth);
    }
  }
}

void Appraisal::Prepare(const Action& printed, int move, Use& use) const {
  const Action& action =
      printed.boost != 0 && game_.CanConsume(printed.boost) ? *printed.boosted : printed;
  use.action = &action;
  use.range = game_.RangeOf(me_, action);
  use.targets = std::max(1, action.targets);
  use.fixed = FixedWorth(action);
  use.candidates = 0;
  if (action.op == Op::kAttack && use.range > 0 && hero_.Charged(What::kTargets)) ++use.targets;
  if (IsHostile(action)) {
    if (action.op != Op::kAttack || !figure_.Has(kDisarm)) PrepareHarm(move, use);
    return;
  }
  for (const int id : Each{game_.party}) {
    const Figure& figure = game_.figures[id];
    float worth = 0;
    if (action.op == Op::kHeal) worth = HealWorth(id, action.n);
    if (action.op == Op::kDamage) worth = -Real(action.n) * Pain(id);
    if (action.op == Op::kShield && id != me_) {
      worth = Real(action.n * Size(game_.Within(game_.monsters, figure.cell, 1))) * Pain(id) / 2;
    }
    if (action.op == Op::kBuff && action.what == What::kAttack && action.uses == 0 &&
        !action.augment) {
      const bool strikes =
          (id == me_ || !figure.acted) && game_.Within(game_.monsters, figure.cell, 3) != 0;
      worth = strikes ? Real(action.n) : 0;
    }
    if (action.what == What::kDiscarded && game_.IsHero(id) && id != me_) {
      const Hand& hand = game_.heroes[id].hand;
      const int turns = TurnsLeft(Size(hand.held), Size(hand.discarded));
      worth = kRecoveredCard * Real(Size(hand.discarded)) * TurnWorth(Real(turns));
    }
    if (worth == 0) continue;
    use.candidates |= Only(id);
    use.apart[id] = worth;
  }
}

Aim Appraisal::AimAtEnemies(const Stance& stance, const Use& use) const {
  const Action& action = *use.action;
  const Crowd beside = stance.within[1];
  const auto worth_of = [&](int id) { return In(beside, id) ? use.beside[id] : use.apart[id]; };
  const auto total = [&](Crowd crowd) {
    Aim aim;
    for (const int id : Each{crowd & use.candidates}) {
      if (worth_of(id) > 0) aim = {aim.targets | Only(id), aim.worth + worth_of(id)};
    }
    return aim;
  };
  const bool fans_out = action.pattern != nullptr && !action.pattern->ranged;
  const int reach = fans_out
                        ? action.pattern->reach
                        : std::max({1, use.range, action.who == Who::kAdjacent ? action.range : 0});
  Crowd near = stance.within[std::min(reach, kLongestRange)] & use.candidates;
  if (near == 0) return {};
  Aim best;
  const auto consider = [&](Crowd crowd) {
    const Aim aim = total(crowd);
    if (aim.worth > best.worth) best = aim;
  };
  if (action.who == Who::kAdjacent || action.who == Who::kAdjacentFigures) {
    consider(near);
    if (action.who == Who::kAdjacent) return best;
    const Crowd friends = game_.Within(game_.AlliesOf(me_), stance.cell, 1);
    for (const int id : Each{friends}) best.worth -= Real(action.n) * Pain(id);
    best.targets |= friends;
  } else if (action.who == Who::kPassed) {
    consider(game_.Between(use.candidates, figure_.cell, stance.cell));
  } else if (action.who == Who::kOnPath) {
    for (const int id : Each{near})
      consider(game_.Between(near, stance.cell, game_.figures[id].cell));
  } else if (fans_out && (near != (near & beside) || Size(near) > 1)) {
    for (const std::vector<Hex>& placing : action.pattern->placings) {
      Crowd caught = 0;
      for (const Hex offset : placing) {
        const int at = game_.field.CellAt(game_.field.hex(stance.cell) + offset);
        if (at != kNoCell && game_.occupant[at] != kNobody) caught |= Only(game_.occupant[at]);
      }
      consider(caught & near);
    }
  } else if (action.pattern != nullptr && !fans_out) {
    for (const int id : Each{near}) consider(use.covered[id] & stance.within[kLongestRange]);
  } else {
    for (int left = use.targets; left > 0 && near != 0; --left) {
      const int id = Highest(near, worth_of);
      near &= ~Only(id);
      if (worth_of(id) > 0) best = {best.targets | Only(id), best.worth + worth_of(id)};
    }
  }
  return best;
}

Aim Appraisal::AimAtFriends(const Stance& stance, const Use& use) const {
  const Action& action = *use.action;
  if (action.op == Op::kLoot) {
    Aim aim;
    for (const int cell : game_.goal_cells) {
      const bool chest = game_.arena.goal == Goal::kLoot && (game_.ground[cell] & kHidden) == 0;
      if (chest && game_.field.Shot(stance.cell, cell) <= action.n) aim.worth += kChestWorth;
    }
    return aim;
  }
  if (action.who == Who::kSelf && action.op != Op::kHeal) {
    const float blows = stance.damage / kUsualBlow;
    float worth = 0;
    if (action.op == Op::kShield) worth = Real(action.n) * blows * Pain(me_);
    if (action.op == Op::kRetaliate)
      worth = Real(action.n) * std::min(blows, Real(Size(stance.within[2]))) / 2;
    if ((action.conditions & kInvisible) != 0) worth = stance.cost;
    return {Only(me_), worth};
  }
  const Crowd others = use.candidates & ~Only(me_);
  Crowd reached =
      action.range == Action::kBaseRange ? others : game_.Within(others, stance.cell, action.range);
  if (action.who == Who::kSelf) reached = 0;
  if (action.who != Who::kAllies) reached |= use.candidates & Only(me_);
  if (action.who == Who::kTarget && reached != 0) {
    reached = Only(Highest(reached, [&](int id) { return use.apart[id]; }));
  }
  Aim aim = {reached};
  for (const int id : Each{reached}) aim.worth += use.apart[id];
  return aim;
}

Aim Appraisal::AimFrom(const Stance& stance, const Use& use) const {
  Aim aim = IsHostile(*use.action) ? AimAtEnemies(stance, use) : AimAtFriends(stance, use);
  aim.worth += use.fixed;
  return aim;
}

}  // namespace mapwright::gloomhaven::combat
