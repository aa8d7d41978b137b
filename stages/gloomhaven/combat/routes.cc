#include "stages/gloomhaven/combat/routes.h"

namespace mapwright::gloomhaven::combat {
namespace {

// What a hex's terrain adds to the step onto it.
int Toll(Ground ground) {
  return ((ground & kDifficult) != 0 ? 1 : 0) + ((ground & kHarmful) != 0 ? kTrapCost : 0);
}

}  // namespace

Routes::Routes(const Field& field)
    : field_(field), cost_(field.size(), kNoWay), before_(field.size()) {}

template <bool kBackwards>
void Routes::Search(std::span<const Ground> ground, const Mover& mover, int start, int limit) {
  for (const int cell : reached_) cost_[cell] = kNoWay;
  const bool walks = mover.gait == Gait::kWalk;
  const Ground blocks =
      (mover.opens_doors ? kHidden : kShut) | (walks ? kObstacle | mover.enemies : 0);
  const Ground felt = walks ? kDifficult | kHarmful : 0;
  cost_[start] = 0;
  reached_.assign(1, start);
  queue_.assign(1, start);
  // Few steps have a toll, so a plain queue seldom has to take a cell twice.
  for (size_t head = 0; head < queue_.size(); ++head) {
    const int cell = queue_[head];
    const int base = cost_[cell] + 1 + (kBackwards ? Toll(ground[cell] & felt) : 0);
    if (MovementOf(base) > limit || (ground[cell] & kClosedDoor) != 0) continue;
    for (const int other : field_.next(cell)) {
      if (other == kNoCell || base >= cost_[other] || (ground[other] & blocks) != 0) continue;
      const int cost = kBackwards ? base : base + Toll(ground[other] & felt);
      if (cost >= cost_[other] || MovementOf(cost) > limit) continue;
      if (cost_[other] == kNoWay) reached_.push_back(other);
      cost_[other] = cost;
      before_[other] = cell;
      queue_.push_back(other);
    }
  }
}

void Routes::From(std::span<const Ground> ground, const Mover& mover, int limit) {
  Search<false>(ground, mover, mover.cell, limit);
  if (mover.gait != Gait::kJump) return;
  for (const int cell : reached().subspan(1)) cost_[cell] += Toll(ground[cell]);
}

void Routes::To(std::span<const Ground> ground, const Mover& mover, int goal) {
  Search<true>(ground, mover, goal, kTrapCost - 1);
}

}  // namespace mapwright::gloomhaven::combat
