// Special rules and prizes in a form that a program can play. proto/gloomhaven.proto describes
// them.
//
// Each enum's value is its index in the array of names after it.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace mapwright::gloomhaven {

// In place of an index into the box's monsters or overlays.
inline constexpr int kNoType = -1;

// Arrays by party size hold the values for 2, 3 and 4 players.
inline constexpr int kParties = 3;
inline constexpr int kTwoPlayers = 0;
inline constexpr int kThreePlayers = 1;
inline constexpr int kFourPlayers = 2;
constexpr int Players(int party) { return party + 2; }

// A rank is also the factor on the monster's rating.
enum Rank : std::uint8_t { kAbsent = 0, kNormal = 1, kElite = 2 };
using Ranks = std::array<Rank, kParties>;

enum class Condition : std::uint8_t {
  kNone,
  kPoison,
  kWound,
  kImmobilize,
  kDisarm,
  kStun,
  kMuddle,
  kStrengthen,
  kInvisible,
  kCurse,
  kBless,
};
inline constexpr std::array<std::string_view, 11> kConditionNames = {
    "",       "poison",     "wound",     "immobilize", "disarm", "stun",
    "muddle", "strengthen", "invisible", "curse",      "bless"};

enum class Card : std::uint8_t { kNone, kCurse, kBless, kMinusOne };
inline constexpr std::array<std::string_view, 4> kCardNames = {"", "curse", "bless", "minus-one"};

enum class Element : std::uint8_t { kNone, kFire, kIce, kAir, kEarth, kLight, kDark };
inline constexpr std::array<std::string_view, 7> kElementNames = {"",      "fire",  "ice", "air",
                                                                  "earth", "light", "dark"};

enum class Stat : std::uint8_t { kNone, kHitPoints, kMove, kAttack, kShield };
inline constexpr std::array<std::string_view, 5> kStatNames = {"", "hit-points", "move", "attack",
                                                               "shield"};

struct Effect {
  enum Kind : std::uint8_t {
    kNothing,
    kStartCondition,      // condition
    kAddCards,            // card, amount
    kInfuse,              // element, round, period
    kNoRestHeal,          //
    kShortRange,          // amount
    kAmbush,              //
    kSurprise,            //
    kMonsterBonus,        // monster (kNoType for every elite), stat, amount
    kTrapDamage,          // overlay, amount (per cent)
    kTrapCondition,       // overlay (kNoType for every trap), condition
    kBreakableObstacles,  // amount
    kRicherCoins,         // amount
    kOpenDoor,            // tiles, round
    kSummonRanks,         // ranks
    kSpawn,               // monster, round, ranks
    kRoundLimit,          // round
  };
  static constexpr std::array<std::string_view, 17> kNames = {"",
                                                              "start-condition",
                                                              "add-cards",
                                                              "infuse",
                                                              "no-rest-heal",
                                                              "short-range",
                                                              "ambush",
                                                              "surprise",
                                                              "monster-bonus",
                                                              "trap-damage",
                                                              "trap-condition",
                                                              "breakable-obstacles",
                                                              "richer-coins",
                                                              "open-door",
                                                              "summon-ranks",
                                                              "spawn",
                                                              "round-limit"};

  Kind kind = kNothing;
  Condition condition = Condition::kNone;
  Card card = Card::kNone;
  Element element = Element::kNone;
  Stat stat = Stat::kNone;
  int monster = kNoType;
  int overlay = kNoType;
  std::array<int, 2> tiles = {};
  int amount = 0;
  int round = 0;
  int period = 0;
  Ranks ranks = {};

  friend bool operator==(const Effect&, const Effect&) = default;
};

struct Rule {
  std::string name;
  std::string text;
  double threat = 0;
  bool explains = false;
  std::vector<Effect> effects = {};
};

struct Prize {
  enum Kind : std::uint8_t {
    kNothing,
    kGold,
    kExperience,
    kDamage,
    kHeal,
    kCheckmark,
    kItemDesign,
    kSideScenario,
    kProsperity,
    kReputation,
    kCondition,
  };
  static constexpr std::array<std::string_view, 11> kNames = {
      "",           "gold",       "experience",  "damage",
      "heal",       "checkmark",  "item-design", "side-scenario",
      "prosperity", "reputation", "condition"};

  Kind kind = kNothing;
  int amount = 0;
  Condition condition = Condition::kNone;

  friend bool operator==(const Prize&, const Prize&) = default;
};

}  // namespace mapwright::gloomhaven
