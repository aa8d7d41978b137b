// How strong a guard is, and of which creature.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "proto/common.pb.h"
#include "stages/core/random.h"
#include "stages/homm3/stock/pile.h"
#include "stages/homm3/world/creatures.h"

namespace mapwright::homm3 {

// The game posts no weaker guard.
inline constexpr int kWeakestTemplateGuard = 2000;
// A guard that does not fall by this day bounds a player's opening.
inline constexpr int kOpeningDays = 3;

// The AI value that the game's generator sets before this worth, at a strength from 1 to 5.
int GuardCurve(int worth, int strength);

// The AI value of a guard that falls on about the day on which this level should open.
int LevelGuard(int level, int monsters_dial);

// How the treasure and mines of one zone are guarded.
struct GuardRule {
  int strength = 0;  // 1 to 5, or 0 if the zone has no guards.
  int weakest = 0;   // No guard is weaker.

  // A template's zone, by the game's rule.
  static GuardRule OfTemplate(const v1::ZoneStock& stock, int monsters_dial);
  // Any other zone. No guard is a pushover beside the `toll`, the hardest fight on the way there.
  static GuardRule Behind(int toll, int monsters_dial);

  // The AI value, or 0 for no guard. A worth that would have too weak a guard has none, unless it
  // `must`.
  int For(int worth, bool must) const;
};

// Who will fight one of some corresponding guards, and where.
struct Encounter {
  static constexpr uint16_t kAnyFaction = 0xFFFF;

  int player = kNobody;             // kNobody if several may.
  uint16_t factions = kAnyFaction;  // Bit 0 allows neutral creatures, and bit f + 1 faction f's.
};

uint16_t GuardFactionsOf(const v1::ZoneStock& stock);

// Chooses stacks of a given AI value with the battle simulator.
class Muster {
 public:
  // If `keeps_value`, as on a template's map, the simulator only chooses the creature.
  Muster(std::span<const Player> players, bool keeps_value, Random& random);

  // A stack for each fight, of a creature that troubles the players' factions about equally. Heads
  // are then added or taken until each player's expected army loses the same share. No stack falls
  // below `weakest` by that.
  std::vector<Thing> Stacks(int value, std::span<const Encounter> fights, int weakest = 0);

 private:
  const Creature& Choose(int value, uint16_t allowed, std::span<const int> factions);

  std::vector<int> factions_;  // By player.
  bool keeps_value_;
  Random& random_;
  std::vector<const Creature*> creatures_;  // Those that have a picture.
};

}  // namespace mapwright::homm3
