// What each group of lots is to get, drawn before anything is placed.
#pragma once

#include <cstdint>
#include <vector>

#include "stages/homm3/stock/bands.h"
#include "stages/strategy/model/plan.h"

namespace mapwright::homm3 {

// Corresponding lots, and how they are guarded.
struct LotGroup {
  Lots lots;
  GuardRule rule;
  std::vector<Encounter> encounters;  // For each lot.
  bool opens_early = false;           // No guard on the way outlasts the opening.
  double bonus = 0;  // Above 0 for the share that a handicap adds to another group's treasure.
};

// Whose wish an order serves.
enum class Purpose : uint8_t { kTreasure, kPlaceToVisit, kRequired, kObelisk, kWhirlpool };
inline constexpr int kPurposeCount = 5;

struct Order {
  int group = 0;
  Purpose purpose = Purpose::kTreasure;
  Piles piles = {};      // A monster is not chosen yet, but a border guard stands.
  bool guarded = false;  // By a monster: at the pile, or at the tent.
  // Buildings that stand apart in the same lots: for each quest a hut, and for a lock a tent.
  std::vector<Piles> huts = {};
  Piles tents = {};
};

struct Orders {
  std::vector<Order> list;
  int required_lacking = 0;  // Objects that a template requires and the supply lacks.
};

// Bands take turns over the whole map, so a cap of the game thins all zones alike. Every order is
// for all the lots of its group.
Orders DrawOrders(const strategy::ZonePlan& plan, const Draft& draft,
                  const std::vector<LotGroup>& groups, Dials dials, Supply& supply, Random& random);

// The groups, and after them one for the lots of each that a handicap makes richer. `tolls` has, by
// zone, the hardest fight on the easiest way from a start.
std::vector<LotGroup> GroupLots(const strategy::ZonePlan& plan, std::vector<Lots> lots,
                                const std::vector<int>& tolls, Dials dials);

// How a zone's treasure and mines are guarded.
GuardRule RuleOfZone(const strategy::ZonePlan& plan, int zone, int toll, Dials dials);

}  // namespace mapwright::homm3
