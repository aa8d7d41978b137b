// When each part of the map opens to a player, by the army estimate of creatures.h.
#pragma once

#include <vector>

#include "stages/homm3/world/board.h"
#include "stages/homm3/world/measure.h"

namespace mapwright::homm3 {

class Timetable {
 public:
  // The board must outlive this.
  explicit Timetable(const Board& board);

  // By cell, the first day on which the player can beat every monster on some way there, or
  // kUnreached. The time that walking takes is not counted, nor armies inside buildings.
  std::vector<int> OpeningDays(const PlayerFigures& player) const;

 private:
  const Board* board_;
  std::vector<int> guard_days_;  // By cell, when the strongest monster in reach of it falls.
};

}  // namespace mapwright::homm3
