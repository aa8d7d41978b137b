// What the monsters threaten, and what cards and hit points are worth.
#include "stages/gloomhaven/combat/appraisal.h"

#include <algorithm>

namespace mapwright::gloomhaven::combat {
namespace {

constexpr Menace kHarmless;
// A turn that the recovery card would gain or waste.
constexpr float kRecoveredTurn = 4;
// Stamina that comes back only later is counted at this share.
constexpr float kRecoveryShare = 0.8F;

float Real(int value) { return static_cast<float>(value); }

}  // namespace

float Appraisal::Threat::Now(int steps) const {
  return (steps <= blow.move + blow.range ? blow.damage : 0) + unknown * menace->at[steps];
}

Appraisal::Appraisal(const Game& game, const Outlook& outlook, const Tactics& tactics, int hero)
    : game_(game),
      outlook_(outlook),
      tactics_(tactics),
      me_(hero),
      figure_(game.figures[hero]),
      hero_(game.heroes[hero]) {
  for (const int id : Each{game.monsters}) {
    threats_.push_back(ThreatOf(id));
    urgency_ += threats_.back().pending;
  }
}

int Appraisal::StepsOf(const Threat& threat, int cell) const {
  const bool direct =
      threat.flies || (threat.ranged && game_.field.Shot(threat.cell, cell) != kBeyond);
  return std::min(Menace::kFar, direct ? game_.field.Range(threat.cell, cell)
                                       : game_.arena.Walk(threat.cell, cell));
}

Appraisal::Threat Appraisal::ThreatOf(int id) const {
  const Figure& monster = game_.figures[id];
  Threat threat = {.id = id,
                   .cell = monster.cell,
                   .menace = &kHarmless,
                   .flies = monster.stats->flying,
                   .ranged = monster.stats->range > 0,
                   .spreads = monster.stats->targets > 1,
                   .targetable = !monster.Has(kInvisible),
                   .later = tactics_.next_round,
                   .rival_steps = Menace::kFar};
  if (monster.type == kNoType) return threat;
  const Troop& troop = game_.troops[monster.type];
  threat.menace = &troop.menace[monster.elite];
  if (monster.Has(kStun | kDisarm)) {
    if (monster.acted) threat.later = 0;
  } else if (!monster.acted && troop.card < 0) {
    threat.unknown = 1;
  } else if (!monster.acted) {
    threat.blow = threat.menace->blows[troop.card];
    if (monster.Has(kImmobilize)) threat.blow.move = 0;
    threat.ranged |= threat.blow.ranged;
    threat.spreads |= threat.blow.spreads;
  }
  int rival = kNobody;
  for (const int other : Each{game_.Visible(game_.AlliesOf(me_))}) {
    const int steps = StepsOf(threat, game_.figures[other].cell);
    if (steps < threat.rival_steps) std::tie(rival, threat.rival_steps) = std::pair(other, steps);
  }
  threat.pending = threat.Now(std::min(threat.rival_steps, StepsOf(threat, figure_.cell)));
  if (rival == kNobody) return threat;
  const bool known = threat.blow.damage > 0;
  threat.tie_share = !known ? 0.5F : game_.Initiative(me_) <= game_.Initiative(rival) ? 1 : 0;
  const float damage =
      threat.Now(threat.rival_steps) + threat.later * threat.menace->at[threat.rival_steps];
  const float stake = tactics_.overload * damage / Real(game_.figures[rival].hp);
  threat.relief = damage * (game_.IsHero(rival) ? Pain(rival) + stake : tactics_.pain / 2);
  return threat;
}

Stance Appraisal::StanceOn(int cell) const {
  Stance stance = {cell};
  float relief = 0;
  const float shield = Real(figure_.round.shield) - (figure_.Has(kPoison) ? 1 : 0);
  for (const Threat& threat : threats_) {
    const int shot = game_.field.Shot(threat.cell, cell);
    if (shot <= kLongestRange && threat.targetable) stance.within[shot] |= Only(threat.id);
    const int steps = StepsOf(threat, cell);
    float now = threat.Now(steps);
    if (now > 0) now = std::max(0.0F, now - shield);
    const float later = threat.later * threat.menace->at[steps];
    const int lead = threat.rival_steps - steps;
    const float share = lead > 0 ? 1 : lead == 0 ? threat.tie_share : 0;
    if (threat.spreads && lead >= -1 && lead <= 1) {
      stance.damage += now + later;
    } else {
      stance.damage += share * now + std::max(share, tactics_.exposure) * later;
      relief += share * threat.relief;
    }
  }
  for (int range = 1; range <= kLongestRange; ++range)
    stance.within[range] |= stance.within[range - 1];
  if (figure_.Has(kInvisible) && (figure_.fresh & kInvisible) != 0)
    return {cell, 0, 0, stance.within};
  stance.cost =
      stance.damage * (Pain(me_) + tactics_.overload * stance.damage / Real(figure_.hp)) - relief;
  return stance;
}

float Appraisal::HealWorth(int id, int amount) const {
  const Figure& figure = game_.figures[id];
  const int healed = figure.Has(kPoison) ? 0 : std::min(amount, figure.stats->hp - figure.hp);
  const float pain =
      tactics_.pain + tactics_.frailty / (Real(figure.hp) + Real(healed) / 2 + tactics_.nerve);
  const float cured =
      tactics_.cure * ((figure.Has(kWound) ? 2.0F : 0) + (figure.Has(kPoison) ? 1.5F : 0));
  // Near the end there is no time left to need them.
  const float ahead = std::min(1.0F, outlook_.turns_needed() / 3);
  return tactics_.heal * (Real(healed) + cured) * pain * ahead * (game_.IsHero(id) ? 1 : 0.3F);
}

float Appraisal::TurnWorth(float turns) const {
  const float spare = turns - outlook_.turns_needed();
  return std::max(tactics_.least_turn,
                  std::min(tactics_.turn - tactics_.slack * spare, tactics_.most_turn));
}

float Appraisal::LossCost() const {
  const Hand& hand = hero_.hand;
  const int held = std::max(0, Size(hand.held | hand.chosen) - 2);
  const int discarded = Size(hand.held | hand.chosen | hand.discarded) - held;
  const int keeping = TurnsLeft(held, discarded);
  const int losing = TurnsLeft(held, discarded - 1);
  const float recovered =
      hand.CanRecover() ? kRecoveryShare * Real(TurnsLeft(Count(hero_.kind->cards) - 1, 0)) : 0;
  return Real(keeping - losing) * TurnWorth(1 + Real(keeping + losing) / 2 + recovered);
}

// Taking back the lost cards is worth what waiting for a later turn would not give too.
float Appraisal::RecoveryWorth() const {
  const Hand& hand = hero_.hand;
  const int held = std::max(0, Size(hand.held | hand.chosen) - 2);
  const int left = Size(hand.held | hand.chosen | hand.discarded);
  const int now = TurnsLeft(held + Size(hand.lost), left - held - 1);
  const float later =
      left <= 2
          ? 0
          : Real(TurnsLeft(held, left - held) + TurnsLeft(Count(hero_.kind->cards) - 2, 1) - 1) -
                tactics_.recovery_risk;
  return kRecoveredTurn * (Real(now) - later);
}

float Appraisal::FixedWorth(const Action& action) const {
  const bool in_fight = game_.monsters != 0;
  const float ahead = std::min(1.0F, outlook_.turns_needed() / 6);
  switch (action.op) {
    case Op::kInfuse:
      for (const int id : Each{game_.Characters()}) {
        if ((game_.heroes[id].hand.worth->uses & (action.makes | kAnyElement)) != 0) {
          return tactics_.element;
        }
      }
      return 0;
    case Op::kRecover:
      return action.what == What::kLost ? RecoveryWorth() : 0;
    case Op::kSummon:
      return in_fight ? ahead * tactics_.summon * Real(action.ally->hp + 2 * action.ally->attack)
                      : 0;
    case Op::kBuff: {
      const auto augment_worth = [&](const Action* buff) {
        return buff == nullptr
                   ? 0
                   : tactics_.augment * Real(buff->n) * (buff->what == What::kAttack ? 1 : 0.3F);
      };
      if (action.augment) return augment_worth(&action) - augment_worth(hero_.augment);
      constexpr int kUsualAttack = 3;
      const bool whole_attack = action.what == What::kTargets || action.n == 0;
      const float each = action.if_alone > 0 ? 1 : Real(whole_attack ? kUsualAttack : action.n);
      const bool guards = action.what == What::kShield || action.what == What::kNegate;
      return ahead * tactics_.lasting_bonus * Real(action.uses) * each * (guards ? Pain(me_) : 1);
    }
    default:
      return 0;
  }
}

}  // namespace mapwright::gloomhaven::combat
