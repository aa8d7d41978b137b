#include "stages/dungeon/encounters/bestiary.h"

#include <absl/strings/numbers.h>
#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>

#include <cstdint>
#include <map>

#include "stages/core/lists.h"
#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/dungeon/encounters/monsters.h"
#include "stages/dungeon/encounters/rules.h"

namespace mapwright::dungeon {
namespace {

// The columns of srd_monsters.tsv.
enum Column : uint8_t {
  kName,
  kType,
  kSize,
  kChallenge,
  kXp,
  kArmourClass,
  kHitPoints,
  kHitDice,
  kSpeed,
  kOtherSpeeds,
  kAttack,
  kAttackKind,
  kAttackBonus,
  kMeanDamage,
  kDamage,
  kMultiattack,
  kColumns,
};

int Number(const std::string& text) {
  int number = 0;
  return absl::SimpleAtoi(text, &number) ? number : 0;
}

v1::Creature CreatureOf(const std::vector<std::string>& row) {
  v1::Creature creature;
  creature.set_name(row[kName]);
  creature.set_type(row[kType]);
  creature.set_size(row[kSize]);
  creature.set_challenge(row[kChallenge]);
  creature.set_xp(Number(row[kXp]));
  creature.set_armour_class(Number(row[kArmourClass]));
  creature.set_hit_points(Number(row[kHitPoints]));
  std::string speed = Cat(row[kSpeed], " ft.");
  for (const auto other : absl::StrSplit(row[kOtherSpeeds], ' ', absl::SkipEmpty())) {
    speed += Cat(", ", absl::StrReplaceAll(other, {{":", " "}}), " ft.");
  }
  creature.set_speed(speed);
  creature.set_attack(row[kAttack].empty()
                          ? "none"
                          : Cat(row[kAttack], " +", row[kAttackBonus], " (", row[kAttackKind],
                                "), ", absl::StrReplaceAll(row[kDamage], {{";", " plus"}})));
  creature.set_multiattack(Number(row[kMultiattack]) != 0);
  return creature;
}

template <typename Names>
Pack PackOf(const Names& names) {
  Pack pack;
  for (const std::string& name : names) {
    if (const v1::Creature* creature = FindCreature(name)) pack.push_back(creature);
  }
  return pack;
}

}  // namespace

const v1::RuleTables& Rules() {
  static const v1::RuleTables* const kRules = [] {
    auto* rules = new v1::RuleTables;
    rules->ParseFromArray(RuleTableBytes().data(), Count(RuleTableBytes()));
    return rules;
  }();
  return *kRules;
}

const v1::Creature* FindCreature(std::string_view name) {
  static const auto* const kCreatures = [] {
    auto* creatures = new std::map<std::string, v1::Creature, std::less<>>;
    for (const std::string_view line : SplitLines(SrdMonsters())) {
      const std::vector<std::string> row = absl::StrSplit(std::string(line), '\t');
      if (Count(row) == kColumns && row[kName] != "name")
        (*creatures)[row[kName]] = CreatureOf(row);
    }
    return creatures;
  }();
  const auto found = kCreatures->find(name);
  return found == kCreatures->end() ? nullptr : &found->second;
}

const Roster& RosterOf(std::string_view kin) {
  static const auto* const kRosters = [] {
    auto* rosters = new std::map<std::string, Roster, std::less<>>{{"", {}}};
    for (const v1::RuleTables::Roster& names : Rules().rosters()) {
      Roster& roster = (*rosters)[names.kin()];
      for (const auto& pack : names.packs()) roster.packs.push_back(PackOf(pack.creatures()));
      roster.leaders = PackOf(names.leaders());
      if (!roster.leaders.empty()) roster.animals = PackOf(Rules().animals().creatures());
    }
    return rosters;
  }();
  const auto found = kRosters->find(kin);
  return found == kRosters->end() ? kRosters->at("") : found->second;
}

const Pack& Hirelings() {
  static const Pack* const kHirelings = new Pack(PackOf(Rules().hirelings().creatures()));
  return *kHirelings;
}

}  // namespace mapwright::dungeon
