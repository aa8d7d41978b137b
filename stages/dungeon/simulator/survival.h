// Whether a dungeon can be survived with the worst dice, by any way of playing it.
#pragma once

#include <cstdint>

#include "stages/dungeon/simulator/board.h"

namespace mapwright::dungeon {

enum class Survival : uint8_t {
  kPossible,    // Some order of fights, potions and keys leads to the exit alive.
  kImpossible,  // None does.
  kUnknown,     // There are too many orders to try.
};

// Searches the sets of monsters, traps and potions that the hero can have met, while everything
// deals its greatest damage. An answer other than kUnknown is exact. The search stops after about
// `budget` steps; the default settles any level with the paper's 8 monsters and 4 potions.
Survival SurviveWorstDice(const Board& board, int64_t budget = 20'000'000);

}  // namespace mapwright::dungeon
