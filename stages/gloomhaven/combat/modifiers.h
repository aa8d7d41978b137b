// The attack modifier deck.
#pragma once

#include <array>
#include <cstdint>

#include "stages/core/random.h"

namespace mapwright::gloomhaven::combat {

// The box's curses for each side, and its blessings.
inline constexpr int kCurseCards = 10;

// An `edge` is above 0 for advantage and below 0 for disadvantage.
class ModifierDeck {
 public:
  // The others are their own amount, from -2 to 2.
  enum Special : std::int8_t { kCurseCard = -4, kMiss = -3, kDouble = 3, kBlessCard = 4 };

  ModifierDeck();

  // Shuffles one card into the draw pile.
  void Add(int card);
  // Takes one out before the game.
  void Remove(int card);
  int CountOf(int card) const;
  // The attack after its modifier; 0 or more. If `may_double` is false, a double is +0.
  int Modify(int attack, int edge, Random& random, bool may_double = true);
  // Shuffles if a miss or a double was drawn.
  void EndRound();

 private:
  int Draw(Random& random);

  std::array<std::int8_t, 64> cards_ = {};
  int size_ = 0;
  int undrawn_ = 0;  // These come first.
  bool due_ = false;
};

struct Odds {
  float damage = 0;  // The mean, of at most the target's hit points.
  float kill = 0;
};

// What an attack can be expected to do with a fresh deck.
Odds OddsOf(int attack, int edge, int shield, int hp);

}  // namespace mapwright::gloomhaven::combat
