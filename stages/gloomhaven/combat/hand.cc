#include "stages/gloomhaven/combat/hand.h"

#include <utility>

namespace mapwright::gloomhaven::combat {
namespace {

// A card with this much to keep it for is worth 1 hit point.
constexpr float kRedrawWorth = 3.6F;

}  // namespace

int Hand::LeastMissed(Crowd cards) const {
  return Highest(cards, [&](int card) { return -worth->cards[card].keep; });
}

void Hand::Lose(int card) {
  held &= ~Only(card);
  discarded &= ~Only(card);
  lost |= Only(card);
}

void Hand::Rest(int losing) {
  Lose(losing);
  held |= std::exchange(discarded, 0);
}

bool Hand::ShortRest(bool may_redraw, Random& random) {
  const int card = Drawn(discarded, random);
  const bool redraws = may_redraw && worth->cards[card].keep >= kRedrawWorth;
  Rest(redraws ? Drawn(discarded & ~Only(card), random) : card);
  return redraws;
}

bool Hand::CancelDamage() {
  const bool holds_only_recovery = worth->recovery >= 0 && held == Only(worth->recovery);
  if (held != 0 && !(holds_only_recovery && CanRest())) {
    Lose(LeastMissed(held));
  } else if (CanRest()) {
    Lose(LeastMissed(discarded));
    Lose(LeastMissed(discarded));
  } else {
    return false;
  }
  return true;
}

}  // namespace mapwright::gloomhaven::combat
