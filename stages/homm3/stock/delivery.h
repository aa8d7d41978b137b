// Puts the orders on the map, those that need the most room first.
#pragma once

#include <array>
#include <vector>

#include "stages/homm3/stock/dealer.h"
#include "stages/homm3/stock/orders.h"

namespace mapwright::homm3 {

// What was ordered for one purpose, over all lots, and how much of it found room.
struct Tally {
  int piles = 0;
  int piles_placed = 0;
  double worth = 0;
  double worth_placed = 0;
};

struct Delivery {
  std::array<Tally, kPurposeCount> tallies;

  const Tally& of(Purpose purpose) const { return tallies[static_cast<int>(purpose)]; }
  // The share of all the worth that found no room.
  double ShareLeftOut() const;
};

// A guarded pile that fits nowhere shrinks to its dearest thing. In a template's zone, what it
// loses lies in the open if that needs no guard. No hut stands without its artifact, and no border
// guard without its tent.
Delivery Deliver(const strategy::ZonePlan& plan, const std::vector<LotGroup>& groups,
                 std::vector<Order> orders, Draft& draft, Muster& muster, Dealer& dealer);

}  // namespace mapwright::homm3
