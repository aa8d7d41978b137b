// Rules of thumb that need no board: what a card is good for, and what a monster threatens. The
// unit is a point of damage.
#pragma once

#include <array>

#include "stages/gloomhaven/combat/tables.h"

namespace mapwright::gloomhaven::combat {

// What giving these conditions adds to an attack.
float ConditionWorth(Conditions conditions);

struct CardWorth {
  // Of each half in a usual round, beyond the basic action; 0 for a half that loses the card.
  float top = 0;
  float bottom = 0;
  // A character who must lose a card loses the one with the least of this.
  float keep = 0;
};

struct ClassWorth {
  explicit ClassWorth(const Class& kind);

  std::array<CardWorth, kMaxHand> cards = {};
  int recovery = -1;  // The card that takes back the lost ones, if there is one.
  int range = 1;      // From which it likes to attack.
  Elements uses = 0;
};

// What a monster does to one character with one ability card.
struct Blow {
  float damage = 0;
  int move = 0;
  int range = 0;  // 1 for melee.
  bool ranged = false;
  bool spreads = false;  // Whether it has several targets.
};

struct Menace {
  static constexpr int kFar = 13;

  constexpr Menace() = default;
  Menace(const Breed& breed, const Stats& stats);

  std::array<Blow, kDeckCards> blows = {};
  // Their mean damage to a character so many steps away; the last is 0.
  std::array<float, kFar + 1> at = {};
  // The share of its cards that summon, and that heal others.
  float summons = 0;
  float heals = 0;
};

}  // namespace mapwright::gloomhaven::combat
