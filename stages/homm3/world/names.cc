#include "stages/homm3/world/names.h"

#include <absl/strings/ascii.h>

#include <array>

#include "proto/homm3_tables.pb.h"
#include "stages/core/lists.h"
#include "stages/homm3/world/names_data.h"

namespace mapwright::homm3 {
namespace {

constexpr int kHeroesInClass = 8;
constexpr int kLordHaart = 4;     // Sir Mullich has his place in the taverns,
constexpr int kSirMullich = 144;  // and is the last who is for hire.

using Lists = std::array<std::vector<NamedThing>, std::size(kAllNamed)>;

Lists ReadLists() {
  v1::Homm3Names data;
  data.ParseFromArray(NamesData().data(), Count(NamesData()));
  Lists lists;
  auto* list = lists.data();
  for (const auto* rows : {&data.spells(), &data.artifacts(), &data.skills(), &data.heroes()}) {
    for (const v1::Homm3Names::Entry& row : *rows) {
      list->push_back({row.id(), row.name(), row.level(), {NameKey(row.name())}});
      for (const std::string& alias : row.aliases()) list->back().keys.push_back(NameKey(alias));
    }
    ++list;
  }
  return lists;
}

}  // namespace

std::span<const NamedThing> AllNamed(Named kind) {
  static const Lists* const lists = new Lists(ReadLists());
  return (*lists)[static_cast<int>(kind)];
}

std::optional<int> FindNamed(Named kind, std::string_view name) {
  const std::string key = NameKey(name);
  for (const NamedThing& thing : AllNamed(kind)) {
    if (Holds(thing.keys, key)) return thing.id;
  }
  return std::nullopt;
}

std::string_view NameOfId(Named kind, int id) {
  const std::span<const NamedThing> all = AllNamed(kind);
  if (id < all.front().id || id > all.back().id) return {};
  return all[id - all.front().id].name;
}

std::string_view NamedWord(Named kind) {
  static constexpr std::string_view kWords[] = {"spell", "artifact", "skill", "hero"};
  return kWords[static_cast<int>(kind)];
}

std::string NameKey(std::string_view name) {
  std::string key;
  for (const char letter : name) {
    if (absl::ascii_isalnum(letter)) key += absl::ascii_tolower(letter);
  }
  return key;
}

std::string FlagName(std::string_view name) {
  std::string word;
  for (const char letter : name) {
    if (letter != '\'') word += letter == ' ' ? '-' : absl::ascii_tolower(letter);
  }
  return word;
}

bool IsForHire(int hero) { return hero >= 0 && hero <= kSirMullich && hero != kLordHaart; }

int ClassOfHero(int hero) { return hero == kSirMullich ? 0 : hero / kHeroesInClass; }

}  // namespace mapwright::homm3
