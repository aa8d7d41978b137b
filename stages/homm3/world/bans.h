// What a group has ruled out of its game, and the heroes with whom it starts.
//
//   MW_ASSIGN_OR_RETURN(const Bans bans, ParseBans({"angel-wings", "town-portal", "prison"}));
//   if (bans.Has(Named::kSpell, spell) || bans.Has(*shape)) continue;
#pragma once

#include <absl/status/statusor.h>

#include <array>
#include <bitset>
#include <string>
#include <utility>
#include <vector>

#include "stages/homm3/world/catalogue.h"
#include "stages/homm3/world/names.h"

namespace mapwright::homm3 {

class Bans {
 public:
  static constexpr int kAnySubclass = -1;
  static constexpr int kMostIds = 160;  // No list of a file is longer.

  void Add(Named kind, int id) {
    if (id >= 0 && id < kMostIds) named_[static_cast<int>(kind)].set(id);
  }
  void AddObject(int object_class, int subclass) { objects_.emplace_back(object_class, subclass); }

  bool Has(Named kind, int id) const {
    return id >= 0 && id < kMostIds && named_[static_cast<int>(kind)][id];
  }
  // Whether the object is banned, or is a banned artifact.
  bool Has(const Template& shape) const;

 private:
  std::array<std::bitset<kMostIds>, std::size(kAllNamed)> named_;
  std::vector<std::pair<int, int>> objects_;  // Class and subclass.
};

// A name bans all that goes by it: "scholar" is a skill and an object. A prefix (spell:, artifact:,
// skill:, hero: or object:) picks one. An unknown name is a BadInput error that suggests the
// nearest ones. So is what a map cannot do without, such as a town or a mine.
absl::StatusOr<Bans> ParseBans(const std::vector<std::string>& names);

// The number of each hero, or -1 for "" and "random". A hero who is unknown, named twice, banned or
// not for hire is a BadInput error.
absl::StatusOr<std::vector<int>> ParseStartingHeroes(const std::vector<std::string>& names,
                                                     const Bans& bans);

}  // namespace mapwright::homm3
