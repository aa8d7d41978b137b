#include "stages/homm3/stock/delivery.h"

#include <algorithm>
#include <bit>
#include <map>
#include <tuple>

namespace mapwright::homm3 {
namespace {

// As in the game, a zone is full of one kind of pile after so many found no room in a row.
constexpr int kMostFailures = 5;
// A building of this worth is placed with the guarded piles.
constexpr int kGreatWorth = 5000;

enum class Phase : uint8_t { kMirroredPickups, kPromised, kGuarded, kBuildings, kLoosePickups };

// The cells of its building.
int BulkOf(const Pile& pile) {
  return pile.building ? std::popcount(pile.building->shape->blocked) : 0;
}

Phase PhaseOf(const Order& order, bool mirror) {
  const Pile& pile = order.piles[0];
  // On a mirror map, the walls that are exact come before the buildings that are not.
  if (mirror && order.guarded && !pile.building) return Phase::kMirroredPickups;
  if (order.purpose != Purpose::kTreasure && order.purpose != Purpose::kPlaceToVisit)
    return Phase::kPromised;
  if (order.guarded || (pile.building && pile.Value() >= kGreatWorth)) return Phase::kGuarded;
  return pile.building ? Phase::kBuildings : Phase::kLoosePickups;
}

void SortByNeedOfRoom(std::vector<Order>& orders, bool mirror) {
  std::vector<std::tuple<Phase, int, int>> keys;
  keys.reserve(orders.size());
  for (const Order& order : orders) {
    const Phase phase = PhaseOf(order, mirror);
    const Pile& pile = order.piles[0];
    const int need = phase == Phase::kBuildings      ? BulkOf(pile)
                     : phase == Phase::kLoosePickups ? Count(pile.pickups)
                                                     : pile.Value();
    keys.emplace_back(phase, -need, Count(keys));
  }
  std::sort(keys.begin(), keys.end());
  std::vector<Order> sorted;
  sorted.reserve(orders.size());
  for (const auto& [phase, need, index] : keys) sorted.push_back(std::move(orders[index]));
  orders = std::move(sorted);
}

// Keeps only the building or the deepest pickup, whichever is worth more. False if that is all.
bool Shrink(Order& order) {
  const Pile& first = order.piles[0];
  if (Count(first.pickups) + (first.building ? 1 : 0) < 2) return false;
  const bool keeps_building = first.building && first.building->value > first.pickups.back().value;
  for (Pile& pile : order.piles) {
    pile.pickups.erase(pile.pickups.begin(), pile.pickups.end() - (keeps_building ? 0 : 1));
    if (!keeps_building) pile.building.reset();
  }
  return true;
}

bool HoldsArtifact(const Pile& pile, int artifact) {
  return std::any_of(pile.pickups.begin(), pile.pickups.end(), [&](const Thing& pickup) {
    return pickup.shape->object_class == object_class::kArtifact &&
           pickup.shape->subclass == artifact;
  });
}

// An order for each thing that was `drawn` but is not in `placed`, and can do without a guard.
void Salvage(const Order& drawn, const Pile& placed, const GuardRule& rule,
             std::vector<Order>& leftovers) {
  const auto add = [&](auto pile_of) {
    Order& order = leftovers.emplace_back(Order{drawn.group, drawn.purpose});
    for (const Pile& pile : drawn.piles) order.piles.push_back(pile_of(pile));
  };
  const auto is_cheap = [&](const Thing& thing) {
    return thing.value < kGreatWorth && rule.For(thing.value, false) == 0;
  };
  const Pile& first = drawn.piles[0];
  if (first.building && !placed.building &&
      (first.building->shape->kind == Kind::kBank || is_cheap(*first.building)))
    add([](const Pile& pile) { return Pile{.building = pile.building}; });
  for (int i = 0; i < Count(first.pickups) - Count(placed.pickups); ++i) {
    if (is_cheap(first.pickups[i]))
      add([&](const Pile& pile) { return Pile{.pickups = {pile.pickups[i]}}; });
  }
}

class Courier {
 public:
  Courier(const std::vector<LotGroup>& groups, Draft& draft, Muster& muster, Dealer& dealer)
      : groups_(groups), draft_(draft), muster_(muster), dealer_(dealer) {}

  // Returns whether it, or what it has shrunk to, found room.
  bool Place(Order& order) {
    int& failures = failures_[{order.group, order.guarded, BulkOf(order.piles[0])}];
    if (failures >= kMostFailures) return false;
    const bool placed = Attempt(order) || (Shrink(order) && Attempt(order));
    failures = placed ? 0 : failures + 1;
    return placed;
  }

 private:
  bool Attempt(const Order& order) {
    const LotGroup& group = groups_[order.group];
    const auto deal = [&](Piles piles) {
      return dealer_.Deal(group.lots, group.opens_early, std::move(piles));
    };
    if (!order.guarded) return deal(order.piles);
    Piles guarded = order.tents.empty() ? order.piles : order.tents;
    std::vector<Thing> stacks = muster_.Stacks(group.rule.For(order.piles[0].Value(), true),
                                               group.encounters, group.rule.weakest);
    for (int seat = 0; seat < Count(guarded); ++seat) guarded[seat].guard = std::move(stacks[seat]);
    const Draft::Moment start = draft_.Now();
    if (deal(std::move(guarded)) && (order.tents.empty() || deal(order.piles))) return true;
    draft_.GoBack(start);
    return false;
  }

  const std::vector<LotGroup>& groups_;
  Draft& draft_;
  Muster& muster_;
  Dealer& dealer_;
  std::map<std::tuple<int, bool, int>, int> failures_;  // By group, guard and bulk.
};

}  // namespace

double Delivery::ShareLeftOut() const {
  double worth = 0;
  double placed = 0;
  for (const Tally& tally : tallies) {
    worth += tally.worth;
    placed += tally.worth_placed;
  }
  return worth == 0 ? 0 : 1 - placed / worth;
}

Delivery Deliver(const strategy::ZonePlan& plan, const std::vector<LotGroup>& groups,
                 std::vector<Order> orders, Draft& draft, Muster& muster, Dealer& dealer) {
  const bool mirror = plan.turns > 1;
  SortByNeedOfRoom(orders, mirror);
  Delivery delivery;
  Courier courier(groups, draft, muster, dealer);
  std::vector<Order> huts;
  std::vector<Order> leftovers;
  const auto place_huts = [&] {
    for (Order& hut : std::exchange(huts, {})) courier.Place(hut);
  };
  for (Order& order : orders) {
    if (PhaseOf(order, mirror) >= Phase::kBuildings) place_huts();
    Tally& tally = delivery.tallies[static_cast<int>(order.purpose)];
    const int copies = Count(order.piles);
    tally.piles += copies;
    tally.worth += 1.0 * copies * order.piles[0].Value();
    const LotGroup& group = groups[order.group];
    const bool salvaged = order.guarded && plan.graph->nodes(group.lots[0].zone).has_stock();
    const Order drawn = salvaged ? order : Order();
    const bool placed = courier.Place(order);
    if (salvaged) Salvage(drawn, placed ? order.piles[0] : Pile(), group.rule, leftovers);
    if (!placed) continue;
    tally.piles_placed += copies;
    tally.worth_placed += 1.0 * copies * order.piles[0].Value();
    for (Piles& seers : order.huts) {
      if (HoldsArtifact(order.piles[0], seers[0].building->content))
        huts.push_back({order.group, order.purpose, std::move(seers)});
    }
  }
  place_huts();
  SortByNeedOfRoom(leftovers, mirror);
  for (Order& order : leftovers) {
    if (!courier.Place(order)) continue;
    delivery.tallies[static_cast<int>(order.purpose)].worth_placed +=
        1.0 * Count(order.piles) * order.piles[0].Value();
  }
  return delivery;
}

}  // namespace mapwright::homm3
