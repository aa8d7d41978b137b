// The game's creatures, and an estimate of how strong a player is on each day.
//
// Strength is AI value, the game's own measure, summed over heads. The estimate is a model, not a
// measurement of play: a hero starts with a small army and one town, builds its dwellings on fixed
// days, hires all that grows there each week, loses nothing, and gains a few percent a day from
// skills and spells. It is the mean over the nine factions. creatures.txtpb holds the numbers.
//
//   const int heads = GuardValueOnDay(10) / FindCreature(id)->ai_value;
#pragma once

#include <span>
#include <string>
#include <vector>

#include "stages/homm3/world/world.h"

namespace mapwright::homm3 {

inline constexpr int kNeutralFaction = -1;
inline constexpr int kMostHeads = 4000;  // In one monster stack.
inline constexpr int kLastDay = 336;     // The estimate covers a year of the game.

// What sets a creature apart in battle, by the numbers of Homm3Creatures.Trait.
enum class Trait : uint8_t {
  kWide = 1,
  kFlies,
  kTwoAttacks,      // A shooter's are both shots.
  kNoMeleePenalty,  // For a shooter.
  kNoRetaliation,   // Its targets do not strike back.
  kJousts,
  kStopsJousting,
  kUndead,
  kRetaliatesTwice,
  kAlwaysRetaliates,
  kDrainsLife,
};

struct Creature {
  int id = 0;  // The subclass of its monster template.
  std::string name;
  std::string plural;
  int faction = kNeutralFaction;
  int level = 1;  // 1 to 7.
  bool upgraded = false;
  int growth = 0;  // Heads a week.
  int ai_value = 0;
  int gold = 0;
  int hit_points = 1;
  int speed = 0;
  int attack = 0;
  int defence = 0;
  double damage = 0;  // The mean of one head's.
  int shots = 0;
  int least_heads = 0;  // Of a wandering stack whose size the game chooses.
  int most_heads = 0;
  double ignored_defence = 0;  // The share of its target's.
  unsigned traits = 0;

  bool Has(Trait trait) const { return (traits >> static_cast<int>(trait) & 1) != 0; }
};

// In order of id.
std::span<const Creature> AllCreatures();

// Null if there is no creature with this id.
const Creature* FindCreature(int id);

// Heads of one creature. An expected army has fractions of heads.
struct Troop {
  const Creature* creature = nullptr;
  double heads = 0;
};

// What a player of this faction has on a day, a troop for each level so far. The hero's gain is
// counted as so many more heads.
std::vector<Troop> ExpectedArmy(int faction, int day);

// A player's strength on a day, counted from 1 and clamped to kLastDay. It rises every day.
int ArmyValueOnDay(int day);

// The strongest guard that a player beats on that day without heavy losses. It rises every day.
int GuardValueOnDay(int day);

// The first day on which GuardValueOnDay reaches `value`; kLastDay if it never does.
int DayGuardFalls(int value);

// The strength of a monster object. Where the game chooses the creature or the head count, it is
// that of a typical choice.
int MonsterValue(const Object& monster);

}  // namespace mapwright::homm3
