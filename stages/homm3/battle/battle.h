// A battle between two armies, fought with mean damage, so that it has one result.
//
// The armies start at the ends of a field 15 hexes long and move in order of speed. A stack that is
// faster than its target waits just out of reach, to strike first. An army that outshoots its enemy
// stands still, with its other troops round its shooters: walkers must get through those, and
// flyers need not. Shots lose half beyond 10 hexes, a shooter with an enemy beside it fights at
// half strength, and a stack strikes back once a round. Each Trait counts. Obstacles, morale, luck,
// spells and the field's width do not.
//
//   const BattleResult result = Fight(ExpectedArmy(faction, 10), std::array{Troop{orcs, 30}});
//
// A battle takes a few microseconds, and gives the same result on every platform.
#pragma once

#include <span>

#include "stages/homm3/world/creatures.h"

namespace mapwright::homm3 {

inline constexpr int kMostTroops = 7;  // In an army; further ones take no part.

// The share of each army's AI value that is lost, from 0 to 1. The loser's is 1.
struct BattleResult {
  double attacker_loss = 0;
  double defender_loss = 0;
};

// The attacker moves first among stacks of one speed.
BattleResult Fight(std::span<const Troop> attacker, std::span<const Troop> defender);

// How many heads of `creature` match this troop, one stack against one, whichever attacks.
double MatchingHeads(const Creature& creature, Troop troop);

}  // namespace mapwright::homm3
