// The tables of themes and kins, and the ones that a dungeon has.
#pragma once

#include <string_view>

#include "proto/dungeon.pb.h"
#include "proto/dungeon_data.pb.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/prose/teller.h"

namespace mapwright::dungeon {

// The kins that stray into any dungeon.
inline constexpr std::string_view kVermin = "vermin";
inline constexpr std::string_view kGuardians = "guardians";

const v1::DungeonTables& Tables();
// Null if there is none of that name.
const v1::DungeonTheme* FindTheme(std::string_view name);
const v1::Kin* FindKin(std::string_view name);
// The theme whose words a title or a story has first; null if it has none.
const v1::DungeonTheme* ThemeShownBy(std::string_view text);

// The kin with bosses whose words such a text has last, since it tells of the present last.
const v1::Kin* HoldersShownBy(std::string_view text);

struct Setting {
  const v1::DungeonTheme& theme;
  const v1::Kin& holders;

  // Teaches the common prose, the theme's and the holders'. That of every kin is also learnt under
  // names such as vermin_doing.
  void Teach(Teller& teller) const;
};

// A furnishing of release 1.0.0 names neither, so they follow from its boss and its title.
Setting SettingOf(const v1::Furnishing& furnishing, const Floor& floor);

// The boss of the story, or null.
const Item* BossOf(const Floor& floor);
// The greatest treasure, or null.
const Item* RelicOf(const v1::Furnishing& furnishing, const Floor& floor);

// Whether a text names scenery of one kind.
bool NamesScenery(std::string_view text, char symbol);

// Whether all the scenery that a text names is in the area, and as often as the text says.
class SceneryCheck {
 public:
  SceneryCheck(const Floor& floor, const Area& area);
  bool operator()(std::string_view text) const;
  int CountOf(char symbol) const { return counts_[kScenerySymbols.find(symbol)]; }

 private:
  std::array<int, kScenerySymbols.size()> counts_ = {};
};

// What creatures of a kin are doing in an area, and how they meet the party. `teller` was taught by
// a Setting.
std::string SayDoing(Teller& teller, const v1::Kin& kin, const SceneryCheck& check);

}  // namespace mapwright::dungeon
