// What mw-stock puts on a map: things, and piles of them.
#pragma once

#include <optional>
#include <vector>

#include "stages/homm3/world/world.h"

namespace mapwright::homm3 {

// As Stock.Thing in proto/homm3.proto.
struct Thing {
  const Template* shape = nullptr;
  int amount = 0;
  int value = 0;
  int content = -1;
  Gift gift = {};
  int follows = kNobody;
  int origin = 0;
  bool goal = false;
  int link = -1;
  int cell = kNoCell;            // Its entrance.
  std::vector<int> guards = {};  // The cells that it guards.
  bool loose = false;            // It is a pickup without a guard.
};

// Things that lie together.
struct Pile {
  static constexpr int kMostPickups = 6;
  static constexpr int kMostPickupsAtBuilding = 3;
  static constexpr int kMostLoosePickups = 3;

  std::optional<Thing> guard = std::nullopt;  // A monster or a border guard.
  std::optional<Thing> building = std::nullopt;
  std::vector<Thing> pickups = {};  // The last lies deepest.

  // Without the guard.
  int Value() const {
    int value = building ? building->value : 0;
    for (const Thing& pickup : pickups) value += pickup.value;
    return value;
  }
};

// A pile for each of some corresponding lots. They are worth the same, and differ only in pictures
// and in what follows a faction.
using Piles = std::vector<Pile>;

}  // namespace mapwright::homm3
