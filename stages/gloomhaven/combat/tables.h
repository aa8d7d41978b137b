// Monsters' stats and decks, and the starting classes' cards. proto/combat_data.proto describes the
// fields, and combat.txtpb holds the numbers.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "stages/gloomhaven/combat/pattern.h"
#include "stages/gloomhaven/model/rules.h"

namespace mapwright::gloomhaven::combat {

inline constexpr int kLevels = 8;
inline constexpr int kDeckCards = 8;
inline constexpr int kMaxHand = 12;

using Conditions = unsigned;
constexpr Conditions Bit(Condition condition) { return 1U << static_cast<unsigned>(condition); }
inline constexpr Conditions kPoison = Bit(Condition::kPoison);
inline constexpr Conditions kWound = Bit(Condition::kWound);
inline constexpr Conditions kImmobilize = Bit(Condition::kImmobilize);
inline constexpr Conditions kDisarm = Bit(Condition::kDisarm);
inline constexpr Conditions kStun = Bit(Condition::kStun);
inline constexpr Conditions kMuddle = Bit(Condition::kMuddle);
inline constexpr Conditions kStrengthen = Bit(Condition::kStrengthen);
inline constexpr Conditions kInvisible = Bit(Condition::kInvisible);
inline constexpr Conditions kCurse = Bit(Condition::kCurse);
inline constexpr Conditions kBless = Bit(Condition::kBless);
inline constexpr Conditions kPush = kBless << 1;  // Push and pull appear only among immunities.
inline constexpr Conditions kPull = kBless << 2;
inline constexpr Conditions kAilments = kPoison | kWound | kImmobilize | kDisarm | kStun | kMuddle;
// Those that end with their bearer's next turn.
inline constexpr Conditions kPassing =
    kImmobilize | kDisarm | kStun | kMuddle | kStrengthen | kInvisible;

// One bit for each of the six elements, and one that asks for any of them.
using Elements = unsigned;
constexpr Elements Bit(Element element) { return 1U << static_cast<unsigned>(element); }
inline constexpr Elements kAnyElement = Bit(Element::kDark) << 1;

enum class Op : std::uint8_t {
  kMove,
  kAttack,
  kHeal,
  kLoot,
  kApply,
  kDamage,
  kShield,
  kRetaliate,
  kBuff,
  kSummon,
  kTrap,
  kInfuse,
  kSpecial,
  kRecover,
  kOther,
};

enum class Who : std::uint8_t {
  kTarget,
  kSelf,
  kAllies,  // This and the next two are limited by the action's own range, if it has one.
  kSelfAndAllies,
  kEnemies,
  kAdjacentFigures,
  kAdjacent,  // This and the rest are enemies.
  kInRange,
  kPassed,
  kOnPath,
};

// What a buff raises, a recovery takes back, or an action of the kind kOther does.
enum class What : std::uint8_t {
  kNothing,
  kAttack,
  kShield,
  kRetaliate,
  kTargets,
  kNegate,
  kDoubleIfInvisible,
  kEvasive,
  kShieldOnHit,
  kHealOnHit,
  kDiscarded,
  kLost,
  kOpenNextDoor,
  kNextMark,
  kZephyrs,
  kScoutsActAgain,
  kMindControl,
  kLayEggs,
  kHatchEggs,
};
// Only the kinds before this one can last for a number of uses.
inline constexpr int kChargeKinds = static_cast<int>(What::kEvasive);

struct Stats {
  int hp = 0;
  int move = 0;
  int attack = 0;
  int range = 0;
  int shield = 0;
  int retaliate = 0;
  int retaliate_range = 1;
  int targets = 1;
  int pierce = 0;
  Conditions gives = 0;
  Conditions immune = 0;
  bool flying = false;
  bool evasive = false;
  bool advantage = false;
};

struct Action {
  enum Amount : std::uint8_t { kPrinted, kCharacters, kOfBoss };
  static constexpr int kBaseRange = -1;

  Op op = Op::kOther;
  Who who = Who::kTarget;
  What what = What::kNothing;
  Amount amount = kPrinted;
  int n = 0;
  int range = kBaseRange;
  int range_add = 0;
  int targets = 0;
  const Pattern* pattern = nullptr;
  Conditions conditions = 0;
  int pierce = 0;
  int push = 0;
  int pull = 0;
  int if_flanked = 0;
  int if_alone = 0;
  int per_condition = 0;
  int splash = 0;
  int heal_per_hit = 0;
  int uses = 0;
  int summons = -1;  // A type of monster in the box.
  bool jump = false;
  bool same_target = false;
  bool on_death = false;
  bool augment = false;
  bool copy_hp = false;
  bool at_target = false;
  bool advantage = false;
  Elements makes = 0;
  Elements needs = 0;
  // The element that turns this action into `boosted`.
  Elements boost = 0;
  std::shared_ptr<const Action> boosted = nullptr;
  std::shared_ptr<const Stats> ally = nullptr;

  // The range for a figure with this base range; 0 is melee.
  int RangeFor(int base) const;
};

struct Ability {
  std::vector<Action> actions = {};
  // Monsters' cards.
  int initiative = 0;
  bool shuffle = false;
  // Halves of characters' cards.
  bool lost = false;
  bool forever = false;
  // Its first move, if it has one.
  int move = 0;
  bool jump = false;
};

struct Breed {
  enum Plus : std::uint8_t { kNothing, kHexesMoved, kCharacters, kScouts };

  bool boss = false;
  // A boss's cards hold its specials in full. Empty for a type that the tables lack.
  std::vector<Ability> deck;
  // By level, normal and then elite. A boss's hit points are for each character.
  std::array<std::array<Stats, 2>, kLevels> stats = {};
  Plus attack_plus = kNothing;
  std::array<int, kLevels> special_amount = {};
};

struct AbilityCard {
  int initiative = 0;
  Ability top;
  Ability bottom;
};

// The items of the first shop that the party carries, as bits.
enum Item : std::uint8_t {
  kPotion = 1,   // Once: heals 3.
  kHammer = 2,   // Once: a whole melee attack stuns.
  kGoggles = 4,  // Once for each long rest: a whole attack has advantage.
  kDagger = 8,   // Once for each long rest: one melee attack poisons.
  kHelmet = 16,  // A monster's double counts as +0.
};
inline constexpr unsigned kRefreshedItems = kGoggles | kDagger;

// The highest character level at which the normal scenario level is 1.
inline constexpr int kCharacterLevel = 2;

// A character of kCharacterLevel, with that level's hit points, gold and perk, but level-1 cards.
struct Class {
  std::string name;
  int hp = 0;
  std::vector<AbilityCard> cards;
  unsigned items = 0;
  std::vector<int> perk_removes;
  std::vector<int> perk_adds;
};

struct Tables {
  std::vector<Pattern> patterns;
  std::vector<Breed> breeds;  // In the order of the box's monsters.
  std::vector<Class> classes;
  // What any top and any bottom may be played as, and what a character's summon does.
  Ability basic_attack;
  Ability basic_move;
  Ability summon_turn;
  // Types that bosses' specials name.
  int scout = 0;
  int hatchling = 0;
};

const Tables& TheTables();

}  // namespace mapwright::gloomhaven::combat
