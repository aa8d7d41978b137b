// What a guard costs a player, and how many heads make it cost what is wanted.
//
// The player fights with ExpectedArmy. A loss is a share of that army's AI value, from 0 to 1. For
// kRandomFaction it is the mean over all nine, which takes nine times as long.
//
//   // A guard of about 6,000 for each player's link, as dear to Tower as to Fortress.
//   const std::vector<int> heads = HeadsOfEqualCost(factions, *FindCreature(id), 6000);
#pragma once

#include <span>
#include <vector>

#include "stages/homm3/world/creatures.h"

namespace mapwright::homm3 {

// The faction to fight with: kRandomFaction if the player picks one in the game.
inline int FightingFaction(const Player& player) {
  return player.lobby ? kRandomFaction : player.faction;
}

// One battle, in which the guard stands in three stacks. It is 1 if the player loses.
double ExpectedLoss(int faction, int day, Troop guard);

// The heads, 1 to kMostHeads, whose ExpectedLoss is nearest to `loss`. About seven battles.
int HeadsForLoss(int faction, int day, const Creature& creature, double loss);

// For each faction, the heads of a guard whose AI value is about `value`, such that all lose the
// same share on the day when such a guard falls. Equal factions get equal heads, and are fought
// once. The further the heads lie apart, the more this creature favours some factions, and the
// better it is to try another.
std::vector<int> HeadsOfEqualCost(std::span<const int> factions, const Creature& creature,
                                  int value);

}  // namespace mapwright::homm3
