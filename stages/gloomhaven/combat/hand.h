// A character's ability cards, which are also the clock that runs against the party.
#pragma once

#include "stages/core/random.h"
#include "stages/gloomhaven/combat/crowd.h"
#include "stages/gloomhaven/combat/worth.h"

namespace mapwright::gloomhaven::combat {

// The turns that these cards last if none is lost but by resting.
constexpr int TurnsLeft(int held, int discarded) {
  const int after_rest = held + discarded - 1;
  return held / 2 + (after_rest > 0 ? after_rest * after_rest / 4 : 0);
}

struct Hand {
  Hand() = default;
  Hand(const Class& kind, const ClassWorth& its_worth)
      : worth(&its_worth), held(Only(static_cast<int>(kind.cards.size())) - 1) {}

  bool CanPlay() const { return Size(held) >= 2; }
  bool CanRest() const { return Size(discarded) >= 2; }
  // Whether the card that takes back the lost ones is still to be played.
  bool CanRecover() const {
    return worth->recovery >= 0 && In(held | chosen | discarded, worth->recovery);
  }

  // Loses the discard that is least missed, and takes back the rest.
  void LongRest() { Rest(LeastMissed(discarded)); }
  // Loses a random discard. With `may_redraw`, a card that is worth a wound is kept and another
  // drawn; returns whether that was done, which costs 1 hit point.
  bool ShortRest(bool may_redraw, Random& random);
  // Loses one card from the hand, or else two discards. Returns whether it could.
  bool CancelDamage();

  const ClassWorth* worth = nullptr;
  Crowd held = 0;
  Crowd chosen = 0;  // This round's two, until they are played.
  Crowd discarded = 0;
  Crowd lost = 0;

 private:
  int LeastMissed(Crowd cards) const;
  void Lose(int card);
  void Rest(int losing);
};

}  // namespace mapwright::gloomhaven::combat
