// When each part of the map opens to a player, and what the fight costs.
//
// Days come from the army estimate of creatures.h, and losses from a simulated battle on that day.
// The time that walking takes is not counted, nor armies inside buildings.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "stages/homm3/world/board.h"
#include "stages/homm3/world/measure.h"

namespace mapwright::homm3 {

// What this monster costs the player's army of that day; unset if the game picks the creature.
std::optional<double> LossTo(const Object& monster, const Player& player, int day);

// The strongest monster on a player's easiest way to somewhere.
struct Hurdle {
  const Object* monster = nullptr;  // Null if the way is free.
  int value = 0;

  int Day() const;
  std::optional<double> Loss(const Player& player) const;
};

class Timetable {
 public:
  // The board must outlive this.
  Timetable(const Board& board, const Measures& measures);

  // For the player with this place in the measures, on the way to the easiest of these cells. Unset
  // if there is no way.
  std::optional<Hurdle> To(int player, std::span<const int> cells) const;

 private:
  std::vector<int> WalkFrom(const Board& board, int start) const;

  std::vector<Hurdle> hurdles_;  // None, and then the monsters from the weakest.
  // Places in `hurdles_`, by cell: of the strongest monster in reach, and for each player of the
  // strongest on the way, or kUnreached.
  std::vector<int> watcher_;
  std::vector<std::vector<int>> on_the_way_;
};

}  // namespace mapwright::homm3
