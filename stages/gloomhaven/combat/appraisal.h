// How one character sees the board at one moment: what each hex risks, and what each action would
// be worth from there. It knows only what a player knows: no card that is still to be drawn.
#pragma once

#include <absl/container/inlined_vector.h>

#include <array>

#include "stages/gloomhaven/combat/game.h"
#include "stages/gloomhaven/combat/outlook.h"

namespace mapwright::gloomhaven::combat {

// The longest range on a character's card.
inline constexpr int kLongestRange = 5;

// A hex that the character could act from.
struct Stance {
  int cell = 0;
  float damage = 0;  // To expect there.
  float cost = 0;    // Of that damage, less what it spares the others.
  std::array<Crowd, kLongestRange + 1> within = {};  // The monsters in sight, by range.
};

// Whom an action is best used on.
struct Aim {
  Crowd targets = 0;
  float worth = 0;
};

class Appraisal {
 public:
  // An action with what it is worth against each figure.
  struct Use {
    const Action* action = nullptr;
    int range = 0;  // 0 is melee.
    int targets = 1;
    float fixed = 0;       // Wherever the character stands.
    Crowd candidates = 0;  // The figures that the next two are filled in for.
    std::array<float, kMaxCrowd> beside;
    std::array<float, kMaxCrowd> apart;
    std::array<Crowd, kMaxCrowd> covered;  // With each target, by a ranged pattern.
  };

  Appraisal(const Game& game, const Outlook& outlook, const Tactics& tactics, int hero);

  Stance StanceOn(int cell) const;
  // `move` is how far the character may go first.
  void Prepare(const Action& action, int move, Use& use) const;
  Aim AimFrom(const Stance& stance, const Use& use) const;

  // What a hit point of a member of the party is worth.
  float Pain(int id) const {
    return tactics_.pain +
           tactics_.frailty / (static_cast<float>(game_.figures[id].hp) + tactics_.nerve);
  }
  float HealWorth(int id, int amount) const;
  // What losing one of this turn's two cards costs.
  float LossCost() const;
  // The damage that threatens the party this round.
  float urgency() const { return urgency_; }

 private:
  // A monster as a danger.
  struct Threat {
    int id = 0;
    int cell = 0;
    const Menace* menace = nullptr;
    bool flies = false;
    bool ranged = false;
    bool spreads = false;
    bool targetable = false;
    Blow blow = {};       // What it is known to do yet this round.
    float unknown = 0;    // The weight of its mean blow for this round, if its card is not drawn.
    float later = 0;      // And for the next.
    int rival_steps = 0;  // To the nearest of the others.
    float tie_share = 0;  // The chance that it chooses this character at the same distance.
    float relief = 0;     // Of drawing it off that other.
    float pending = 0;    // The damage that it will do to somebody this round.

    float Now(int steps) const;
  };

  Threat ThreatOf(int id) const;
  int StepsOf(const Threat& threat, int cell) const;
  float Danger(const Threat& threat) const;
  float HarmWorth(const Threat& threat, Odds odds, const Action& action) const;
  void PrepareHarm(int move, Use& use) const;
  void PrepareCover(Use& use) const;
  float FixedWorth(const Action& action) const;
  float RecoveryWorth() const;
  float TurnWorth(float turns) const;
  Aim AimAtEnemies(const Stance& stance, const Use& use) const;
  Aim AimAtFriends(const Stance& stance, const Use& use) const;

  const Game& game_;
  const Outlook& outlook_;
  const Tactics& tactics_;
  const int me_;
  const Figure& figure_;
  const Hero& hero_;
  absl::InlinedVector<Threat, 16> threats_;
  float urgency_ = 0;
};

}  // namespace mapwright::gloomhaven::combat
