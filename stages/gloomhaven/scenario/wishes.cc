#include "stages/gloomhaven/scenario/wishes.h"

#include <absl/strings/numbers.h>
#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/gloomhaven/model/figures.h"
#include "stages/gloomhaven/scenario/lore.h"

namespace mapwright::gloomhaven {
namespace {

constexpr int kMostDemandedTypes = 6;
constexpr double kHexArea = kHexMillimetres * kHexMillimetres * kHexRowHeight;

// An overlay answers to its name, its title, its role and each word of its name but a number.
std::vector<std::string> NamesFor(const OverlayKind& kind) {
  if (kind.role == Role::kStart || kind.role == Role::kMarker) return {};
  std::vector<std::string> names = absl::StrSplit(kind.name, '/');
  if (names.size() > 2) names.pop_back();
  if (const std::string last = names.back(); last.back() >= '1' && last.back() <= '3') {
    names.push_back(last.substr(0, last.size() - 2));
  }
  names.push_back(kind.name);
  names.push_back(BoxSpelling(kind.title));
  return names;
}

int Sum(const std::vector<int>& values) { return std::accumulate(values.begin(), values.end(), 0); }

template <typename Test>
int OverlaysLeft(const Supply& supply, Test test) {
  int count = 0;
  for (int kind = 0; kind < Count(TheBox().overlays); ++kind) {
    if (test(TheBox().overlays[kind])) count += supply.overlays[kind];
  }
  return count;
}

// Several tiles waste about a quarter of the table, so a small one must take a large tile whole.
absl::Status CheckTable(const Wishes& wishes, int tiles, int hexes) {
  if (!wishes.table) return absl::OkStatus();
  int most = wishes.TableHexes() * 3 / 4;
  for (const Side& side : TheBox().sides) {
    if (tiles == 1 && wishes.FitsTable(side.Turned(0).reach.Millimetres())) {
      most = std::max(most, side.size());
    }
  }
  if (most >= hexes) return absl::OkStatus();
  return BadInput("a table of ", (*wishes.table)[0] / 10.0, "x", (*wishes.table)[1] / 10.0,
                  " cm is too small: it holds about ", most, " hexes, and the map needs ", hexes,
                  " or more; a usual one takes 60x45");
}

absl::Status CheckMap(const Wishes& wishes) {
  const int rooms = std::max(wishes.rooms, wishes.loops > 0 ? 2 : 1);
  const int tiles = rooms + std::max(wishes.corridors, 0);
  const int hexes = std::max(kLeastHexes, 10 * tiles);
  MW_RETURN_IF_ERROR(CheckTable(wishes, tiles, hexes));
  const std::vector<int> usable = wishes.UsableTiles(wishes.terrain);
  if (Count(usable) < tiles || Sum(usable) < hexes) {
    return BadInput("only ", usable.size(), " map tiles with ", Sum(usable),
                    " hexes are left by --without, --theme and --table, and the map needs ", tiles,
                    " with ", hexes);
  }
  const int doors = wishes.supply.Doors();
  const int corridors = OverlaysLeft(
      wishes.supply, [](const OverlayKind& kind) { return IsPaving(kind) && kind.hexes == 1; });
  if (doors < rooms - 1 + std::max(wishes.loops, 0)) {
    return BadInput("--without leaves ", doors, " doors, too few for ", rooms, " rooms");
  }
  if (corridors < 2 * wishes.corridors) return BadInput("--without leaves too few corridors");
  if (wishes.rooms != kAny && wishes.loops >= wishes.rooms) {
    return BadInput("--loops ", wishes.loops, " needs --rooms ", wishes.loops + 1, " or more");
  }
  return absl::OkStatus();
}

absl::Status CheckMonsters(const Wishes& wishes) {
  if (wishes.supply.Monsters(wishes.theme).empty()) {
    return BadInput(
        "--without leaves no monsters",
        wishes.theme == kAny ? "" : Cat(" of the theme ", TheBox().themes[wishes.theme]));
  }
  const int rooms = wishes.rooms == kAny ? kMostDrawnRooms : wishes.rooms;
  double most = wishes.goal == Goal::kBoss ? kBossRating : 0;
  for (const int type : wishes.supply.Monsters(kAny)) {
    const MonsterType& monster = TheBox().monsters[type];
    most += 2 * monster.rating * monster.standees * (wishes.goal == Goal::kSurvive ? 1 : rooms);
  }
  if (most < wishes.middle_of_band - kDifficultyBand) {
    return BadInput("the monsters left by --without reach a difficulty of at most ", most, ", and ",
                    wishes.middle_of_band - kDifficultyBand, " is needed");
  }
  if (wishes.goal == Goal::kBoss && wishes.Bosses(kAny, rooms).empty()) {
    return BadInput("--goal boss needs a boss and what it summons, and --without leaves none");
  }
  if (wishes.goal == Goal::kLoot && wishes.supply.overlays[TheBox().chest] == 0) {
    return BadInput("--goal loot needs chests, and --without leaves none");
  }
  return absl::OkStatus();
}

absl::Status CheckDemand(const Wishes& wishes) {
  const Demand& demand = wishes.demand;
  const int tiles = (wishes.rooms == kAny ? kMaxRooms : wishes.rooms) +
                    (wishes.corridors == kAny ? kMaxMerges : wishes.corridors);
  if (Count(demand.tiles) > tiles) {
    return BadInput("--with names ", demand.tiles.size(), " map tiles, and the map has at most ",
                    tiles, "; raise --rooms or --corridors");
  }
  for (const std::vector<int>& sides : demand.tiles) {
    const Side& side = TheBox().sides[sides[0]];
    if (!wishes.FitsTable(side.Turned(0).reach.Millimetres())) {
      return BadInput("--with ", side.name.substr(0, 2), " does not fit on the --table");
    }
    const auto suits = [&](int index) { return TheBox().sides[index].terrain == wishes.terrain; };
    if (wishes.terrain != kAny && std::none_of(sides.begin(), sides.end(), suits)) {
      return BadInput("--with ", side.name.substr(0, sides.size() > 1 ? 2 : 3), " is no ",
                      TheBox().terrains[wishes.terrain], " tile, as --theme asks");
    }
  }
  if (Count(demand.monsters) > kMostDemandedTypes) {
    return BadInput("--with names ", demand.monsters.size(), " monsters, and the limit is ",
                    kMostDemandedTypes);
  }
  if (demand.boss != kAny && wishes.rooms != kAny &&
      !Holds(wishes.Bosses(kAny, wishes.rooms), demand.boss)) {
    return BadInput("--with ", TheBox().monsters[demand.boss].name,
                    " needs a door to open behind him, and so --rooms 3 or more");
  }
  return absl::OkStatus();
}

}  // namespace

bool IsPaving(const OverlayKind& kind) {
  return kind.role == Role::kCorridor && kind.name.find("pressure-plate") == std::string::npos;
}

Supply::Supply() {
  for (const Side& side : TheBox().sides) sides.push_back(side.cardboard >= 0);
  for (const MonsterType& type : TheBox().monsters) monsters.push_back(type.standees > 0);
  for (const OverlayKind& kind : TheBox().overlays) overlays.push_back(kind.known);
  rules.assign(TheLore().rules.size(), true);
}

absl::Status Supply::Remove(std::string_view name) {
  const Box& box = TheBox();
  const std::string wanted = BoxSpelling(name);
  std::vector<std::string> known;
  const auto answers = [&](const std::vector<std::string>& names) {
    known.insert(known.end(), names.begin(), names.end());
    return Holds(names, wanted);
  };
  for (int side = 0; side < Count(sides); ++side) {
    const Side& entry = box.sides[side];
    if (entry.cardboard >= 0 &&
        answers({entry.name, entry.name.substr(0, 2), box.terrains[entry.terrain]})) {
      sides[side] = false;
    }
  }
  for (int type = 0; type < Count(monsters); ++type) {
    const MonsterType& entry = box.monsters[type];
    if (answers({entry.name, entry.theme < 0 ? entry.name : box.themes[entry.theme]})) {
      monsters[type] = false;
    }
  }
  for (int kind = 0; kind < Count(overlays); ++kind) {
    if (answers(NamesFor(box.overlays[kind]))) overlays[kind] = 0;
  }
  for (int rule = 0; rule < Count(rules); ++rule) {
    const Lore::SpecialRule& entry = TheLore().rules[rule];
    if (answers({BoxSpelling(entry.rule.name), entry.group.empty() ? "rules" : entry.group, "rules",
                 "special-rules"})) {
      rules[rule] = false;
    }
  }
  if (Holds(known, wanted)) return absl::OkStatus();
  return BadInput("--without: ", UnknownName("name", name, known));
}

bool Supply::HasMonster(int type) const {
  const std::vector<int>& summons = TheBox().monsters[type].summons;
  return monsters[type] &&
         std::all_of(summons.begin(), summons.end(), [&](int other) { return monsters[other]; });
}

std::vector<int> Supply::Monsters(int theme) const {
  const std::vector<MonsterType>& all = TheBox().monsters;
  std::vector<int> types;
  types.reserve(all.size());
  for (int type = 0; type < Count(all); ++type) {
    if (!all[type].boss && (theme == kAny || all[type].theme == theme) && HasMonster(type)) {
      types.push_back(type);
    }
  }
  return types;
}

int Supply::Doors() const {
  return OverlaysLeft(*this, [](const OverlayKind& kind) { return kind.role == Role::kDoor; });
}

absl::Status Demand::Add(std::string_view name, const Supply& supply) {
  const Box& box = TheBox();
  const std::string wanted = BoxSpelling(name);
  const auto left_out = [&] {
    return BadInput("--with ", wanted, " is ruled out by --without, or what it summons is");
  };
  std::vector<std::string> known;
  for (int type = 0; type < Count(box.monsters); ++type) {
    const MonsterType& entry = box.monsters[type];
    if (entry.standees == 0) continue;
    known.push_back(entry.name);
    if (entry.name != wanted && entry.name != "the-" + wanted) continue;
    if (!supply.HasMonster(type)) return left_out();
    if (entry.boss && boss != kAny && boss != type) return BadInput("--with takes one boss");
    if (entry.boss) boss = type;
    if (!entry.boss && !Holds(monsters, type)) monsters.push_back(type);
    return absl::OkStatus();
  }
  std::vector<int> sides;
  for (int side = 0; side < Count(box.sides); ++side) {
    const std::string& own = box.sides[side].name;
    if (box.sides[side].cardboard < 0) continue;
    known.insert(known.end(), {own, own.substr(0, 2)});
    if (supply.sides[side] && (own == wanted || own.substr(0, 2) == wanted)) sides.push_back(side);
  }
  if (Holds(box.themes, wanted) || Holds(box.terrains, wanted)) {
    return BadInput("--with takes a monster, boss or tile; use --theme ", wanted);
  }
  if (!Holds(known, wanted)) return BadInput("--with: ", UnknownName("name", name, known));
  if (sides.empty()) return left_out();
  for (std::vector<int>& earlier : tiles) {
    if (box.sides[earlier[0]].cardboard != box.sides[sides[0]].cardboard) continue;
    std::erase_if(earlier, [&](int side) { return !Holds(sides, side); });
    if (!earlier.empty()) return absl::OkStatus();
    return BadInput("--with names both sides of tile ", wanted.substr(0, 2));
  }
  tiles.push_back(sides);
  return absl::OkStatus();
}

// The cardboard reaches half a hex past the floor.
int Wishes::TableHexes() const {
  if (!table) return kUncounted;
  const auto inside = [](int side) { return std::max(0.0, side - kHexMillimetres / 2); };
  return static_cast<int>(inside((*table)[0]) * inside((*table)[1]) / kHexArea);
}

std::vector<int> Wishes::UsableTiles(int of_terrain) const {
  std::vector<int> seen;
  std::vector<int> sizes;
  for (int index = 0; index < Count(TheBox().sides); ++index) {
    const Side& side = TheBox().sides[index];
    if (supply.sides[index] && (of_terrain == kAny || side.terrain == of_terrain) &&
        (!table || FitsTable(side.Turned(0).reach.Millimetres())) && !Holds(seen, side.cardboard)) {
      seen.push_back(side.cardboard);
      sizes.push_back(side.size());
    }
  }
  return sizes;
}

std::vector<int> Wishes::Bosses(int of_theme, int with_rooms) const {
  std::vector<int> bosses;
  for (int type = 0; type < Count(TheBox().monsters); ++type) {
    const MonsterType& boss = TheBox().monsters[type];
    if (boss.boss && supply.HasMonster(type) && (!boss.opens_doors || with_rooms > 2) &&
        (of_theme == kAny || Holds(TheLore().themes[of_theme].bosses, type))) {
      bosses.push_back(type);
    }
  }
  return bosses;
}

absl::StatusOr<std::array<int, 2>> ParseTable(std::string_view text) {
  const std::vector<std::string> parts =
      absl::StrSplit(absl::StrReplaceAll(Lower(text), {{"cm", ""}, {"×", "x"}}), 'x');
  std::array<int, 2> sides = {};
  for (int i = 0; i < 2; ++i) {
    double length = 0;
    if (parts.size() != 2 || !absl::SimpleAtod(parts[i], &length) || std::isnan(length) ||
        length < 1 || length > 1000) {
      return BadInput("--table takes two lengths from 1 to 1000 centimetres, such as 90x60");
    }
    sides[i] = static_cast<int>(std::lround(length * 10));
  }
  std::sort(sides.begin(), sides.end(), std::greater<>());
  return sides;
}

absl::Status CheckWishes(const Wishes& wishes) {
  MW_RETURN_IF_ERROR(CheckMap(wishes));
  MW_RETURN_IF_ERROR(CheckDemand(wishes));
  return CheckMonsters(wishes);
}

}  // namespace mapwright::gloomhaven
