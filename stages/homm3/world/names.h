// Spells, artifacts, skills and heroes, by number and by name.
//
// A name matches in any letter case and with any punctuation, so "Angel Wings", "angel-wings" and
// VCMI's "angelWings" are one.
//
//   const std::optional<int> id = FindNamed(Named::kSpell, "town-portal");  // 9
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace mapwright::homm3 {

enum class Named : uint8_t { kSpell, kArtifact, kSkill, kHero };
inline constexpr Named kAllNamed[] = {Named::kSpell, Named::kArtifact, Named::kSkill, Named::kHero};

struct NamedThing {
  int id = 0;
  std::string name;  // "Titan's Gladius".
  int level = 0;     // A spell's, 1 to 5, or an artifact's class, from 1 (treasure) to 4 (relic).
  std::vector<std::string> keys;  // NameKey of its name and of each alias.
};

// In order of id: spells 0 to 69, artifacts 7 to 140, skills 0 to 27 and heroes 0 to 155.
std::span<const NamedThing> AllNamed(Named kind);

std::optional<int> FindNamed(Named kind, std::string_view name);

// "Titan's Gladius"; empty if there is none with this number.
std::string_view NameOfId(Named kind, int id);

// "spell", "artifact", "skill" or "hero".
std::string_view NamedWord(Named kind);

// What is compared: "titansgladius".
std::string NameKey(std::string_view name);

// What people type after --ban: "titans-gladius".
std::string FlagName(std::string_view name);

// Whether taverns offer this hero. The others belong to the campaigns.
bool IsForHire(int hero);

// For a hero who is for hire: their class, from 0 (Knight) to 17, and their faction, from 0
// (Castle).
int ClassOfHero(int hero);
inline int FactionOfHero(int hero) { return ClassOfHero(hero) / 2; }

}  // namespace mapwright::homm3
