#include "stages/gloomhaven/combat/modifiers.h"

#include <algorithm>
#include <cstdlib>

#include "stages/core/lists.h"

namespace mapwright::gloomhaven::combat {
namespace {

// How many the deck has of each card, from the miss up to the double.
constexpr std::array<int, 7> kCopies = {1, 1, 5, 6, 5, 1, 1};
constexpr float kCards = 20;

constexpr int Modified(int attack, int card) {
  if (card <= ModifierDeck::kMiss) return 0;
  return std::max(0, card >= ModifierDeck::kDouble ? 2 * attack : attack + card);
}

// The chance of each card with disadvantage, with neither, and with advantage.
constexpr auto kChances = [] {
  std::array<std::array<float, kCopies.size()>, 3> chances = {};
  float below = 0;
  for (size_t card = 0; card < kCopies.size(); ++card) {
    const float own = static_cast<float>(kCopies[card]) / kCards;
    chances[0][card] = own * (2 * (1 - below) - own);
    chances[1][card] = own;
    chances[2][card] = own * (2 * below + own);
    below += own;
  }
  return chances;
}();

}  // namespace

ModifierDeck::ModifierDeck() {
  for (int kind = 0; kind < Count(kCopies); ++kind) {
    for (int copy = 0; copy < kCopies[kind]; ++copy) Add(kMiss + kind);
  }
}

void ModifierDeck::Add(int card) {
  if (size_ == Count(cards_)) return;
  cards_[size_++] = cards_[undrawn_];
  cards_[undrawn_++] = static_cast<std::int8_t>(card);
}

void ModifierDeck::Remove(int card) {
  cards_[PlaceOf(cards_, card)] = cards_[size_ - 1];
  undrawn_ = --size_;
}

int ModifierDeck::CountOf(int card) const {
  return static_cast<int>(std::count(cards_.begin(), cards_.begin() + size_, card));
}

int ModifierDeck::Draw(Random& random) {
  if (undrawn_ == 0) undrawn_ = size_;
  const int place = random.Below(undrawn_--);
  const int card = cards_[place];
  std::swap(cards_[place], cards_[undrawn_]);
  if (std::abs(card) == kBlessCard) cards_[undrawn_] = cards_[--size_];
  due_ |= std::abs(card) == kDouble;
  return card;
}

int ModifierDeck::Modify(int attack, int edge, Random& random, bool may_double) {
  const auto draw = [&] {
    const int card = Draw(random);
    return Modified(attack, card >= kDouble && !may_double ? 0 : card);
  };
  const int first = draw();
  if (edge == 0) return first;
  const int second = draw();
  return edge > 0 ? std::max(first, second) : std::min(first, second);
}

void ModifierDeck::EndRound() {
  if (std::exchange(due_, false)) undrawn_ = size_;
}

Odds OddsOf(int attack, int edge, int shield, int hp) {
  const auto& chances = kChances[1 + std::clamp(edge, -1, 1)];
  Odds odds;
  for (int kind = 1; kind < Count(kCopies); ++kind) {
    const int damage = std::clamp(Modified(attack, ModifierDeck::kMiss + kind) - shield, 0, hp);
    odds.damage += chances[kind] * static_cast<float>(damage);
    odds.kill += damage == hp ? chances[kind] : 0;
  }
  return odds;
}

}  // namespace mapwright::gloomhaven::combat
