#include "stages/gloomhaven/scenario/brief.h"

#include <absl/strings/numbers.h>
#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <set>

#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/geometry/grid.h"
#include "stages/gloomhaven/model/figures.h"
#include "stages/gloomhaven/scenario/lore.h"

namespace mapwright::gloomhaven {
namespace {

// Four starts, a gap, and the monsters of an easy scenario need about this much floor.
constexpr int kLeastHexes = 28;
constexpr int kMostDrawnRooms = 5;
constexpr int kMaxMerges = 3;
// After these concessions the rooms, the size and the theme give way too.
constexpr int kPlainConcessions = 5;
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

std::vector<int> Bosses(const Wishes& wishes, int theme, int rooms) {
  std::vector<int> bosses;
  for (int type = 0; type < Count(TheBox().monsters); ++type) {
    const MonsterType& boss = TheBox().monsters[type];
    if (boss.boss && wishes.supply.HasMonster(type) && (!boss.opens_doors || rooms > 2) &&
        (theme == kAny || Holds(TheLore().themes[theme].bosses, type))) {
      bosses.push_back(type);
    }
  }
  return bosses;
}

// The floor of each piece of cardboard that may be used and fits the table by itself.
std::vector<int> UsableTiles(const Wishes& wishes, int terrain) {
  std::set<int> seen;
  std::vector<int> sizes;
  for (int index = 0; index < Count(TheBox().sides); ++index) {
    const Side& side = TheBox().sides[index];
    if (wishes.supply.sides[index] && (terrain == kAny || side.terrain == terrain) &&
        wishes.FitsTable(side.turned[0].reach.Millimetres()) &&
        seen.insert(side.cardboard).second) {
      sizes.push_back(side.size());
    }
  }
  return sizes;
}

int Sum(const std::vector<int>& values) { return std::accumulate(values.begin(), values.end(), 0); }

// At most this many hexes fit, since the cardboard reaches half a hex past the floor.
int TableHexes(const Wishes& wishes) {
  if (!wishes.table) return kUncounted;
  const auto inside = [](int side) { return std::max(0.0, side - kHexMillimetres / 2); };
  return static_cast<int>(inside((*wishes.table)[0]) * inside((*wishes.table)[1]) / kHexArea);
}

template <typename Test>
int OverlaysLeft(const Wishes& wishes, Test test) {
  int count = 0;
  for (int kind = 0; kind < Count(TheBox().overlays); ++kind) {
    if (test(TheBox().overlays[kind])) count += wishes.supply.overlays[kind];
  }
  return count;
}

int DoorsLeft(const Wishes& wishes) {
  return OverlaysLeft(wishes, [](const OverlayKind& kind) { return kind.role == Role::kDoor; });
}

// Several tiles waste about a quarter of the table, so a small one must take a large tile whole.
absl::Status CheckTable(const Wishes& wishes, int tiles, int hexes) {
  if (!wishes.table) return absl::OkStatus();
  int most = TableHexes(wishes) * 3 / 4;
  for (const Side& side : TheBox().sides) {
    if (tiles == 1 && wishes.FitsTable(side.turned[0].reach.Millimetres())) {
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
  const std::vector<int> usable = UsableTiles(wishes, wishes.terrain);
  if (Count(usable) < tiles || Sum(usable) < hexes) {
    return BadInput("only ", usable.size(), " map tiles with ", Sum(usable),
                    " hexes are left by --without, --theme and --table, and the map needs ", tiles,
                    " with ", hexes);
  }
  const int doors = DoorsLeft(wishes);
  const int corridors = OverlaysLeft(
      wishes, [](const OverlayKind& kind) { return IsPaving(kind) && kind.hexes == 1; });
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
  if (most < wishes.ideals.difficulty - kDifficultyBand) {
    return BadInput("the monsters left by --without reach a difficulty of at most ", most, ", and ",
                    wishes.ideals.difficulty - kDifficultyBand, " is needed");
  }
  if (wishes.goal == Goal::kBoss && Bosses(wishes, kAny, rooms).empty()) {
    return BadInput("--goal boss needs a boss and what it summons, and --without leaves none");
  }
  if (wishes.goal == Goal::kLoot && wishes.supply.overlays[TheBox().chest] == 0) {
    return BadInput("--goal loot needs chests, and --without leaves none");
  }
  return absl::OkStatus();
}

// Draws the rooms, loops and merges of a map of about `hexes` hexes.
void DrawShape(const Wishes& wishes, int hexes, int concession, Brief& brief, Random& random) {
  constexpr std::array<double, 4> kOddsFromTwoRooms = {12, 42, 32, 14};
  constexpr double kMergeChance = 0.3;
  constexpr double kLoopChance = 0.25;
  const int least_tiles = (hexes + 31) / 32;
  const int most_tiles = hexes / 15;
  const bool plain = concession >= 2;

  brief.rooms = std::max(2 + random.Roulette(kOddsFromTwoRooms), least_tiles - 2);
  if (concession > kPlainConcessions) brief.rooms = random.Between(1, kMostDrawnRooms);
  brief.rooms = std::min({brief.rooms, most_tiles, 1 + DoorsLeft(wishes), kMaxRooms});
  if (wishes.loops > 0) brief.rooms = std::max(brief.rooms, wishes.loops + 2);
  if (wishes.rooms != kAny) brief.rooms = wishes.rooms;

  brief.loops = !plain && brief.rooms > 2 && random.Chance(kLoopChance) ? 1 : 0;
  if (wishes.loops != kAny) brief.loops = wishes.loops;

  const bool has_space = brief.rooms < std::min(most_tiles, kMostDrawnRooms);
  brief.corridors = has_space && random.Chance(kMergeChance) ? 1 : 0;
  brief.corridors = std::min(std::max(brief.corridors, least_tiles - brief.rooms), kMaxMerges);
  if (plain) brief.corridors = random.Between(0, brief.corridors);
  // A room of several tiles reaches round to doors that one tile cannot.
  if (concession > 0 && wishes.loops > 0) {
    brief.corridors = random.Between(plain ? wishes.loops - 1 : 0, wishes.loops + 1);
  }
  if (wishes.corridors != kAny) brief.corridors = wishes.corridors;
}

// A `cramped` map needs monsters that pack much difficulty into few hexes.
void DrawSetting(const Wishes& wishes, bool cramped, Brief& brief, Random& random) {
  const Lore& lore = TheLore();
  std::vector<double> themes(lore.themes.size());
  for (int theme = 0; theme < Count(themes); ++theme) {
    const std::vector<int> types = wishes.supply.Monsters(theme);
    if (types.empty()) continue;
    double rating = 0;
    for (const int type : types) rating += TheBox().monsters[type].rating / Count(types);
    const bool at_home =
        wishes.terrain == kAny || Holds(lore.themes[theme].terrains, wishes.terrain);
    const double strength = cramped ? rating * rating * rating * rating : 1;
    themes[theme] = (4 + Count(types)) * strength * (at_home ? 1 : 0.001);
  }
  brief.theme = wishes.theme != kAny ? wishes.theme : random.Roulette(themes);
  std::vector<double> terrains(lore.terrains.size());
  for (int terrain = 0; terrain < Count(terrains); ++terrain) {
    const std::vector<int>& homes = lore.themes[brief.theme].terrains;
    const auto liking = static_cast<double>(std::count(homes.begin(), homes.end(), terrain));
    terrains[terrain] = (liking + 0.001) * Count(UsableTiles(wishes, terrain));
  }
  brief.terrain = wishes.terrain != kAny ? wishes.terrain : random.Roulette(terrains);
  if (brief.goal != Goal::kBoss) return;
  std::vector<int> bosses = Bosses(wishes, brief.theme, brief.rooms);
  if (bosses.empty()) bosses = Bosses(wishes, kAny, brief.rooms);
  if (bosses.empty()) bosses = Bosses(wishes, kAny, kMaxRooms);
  brief.boss = random.Pick(bosses);
}

void AddVariety(const Wishes& wishes, Brief& brief, Random& random) {
  constexpr double kSecondTerrainChance = 0.3;
  constexpr double kSpareChance = 0.2;
  const int second = random.Pick(TheLore().themes[brief.theme].terrains);
  if (wishes.terrain == kAny && brief.rooms > 1 && random.Chance(kSecondTerrainChance)) {
    brief.last_terrain = second;
  }
  if (brief.rooms > kMostDrawnRooms || wishes.size_given || wishes.table) return;
  for (int cardboard = 0; cardboard < 64; ++cardboard) {
    if (random.Chance(kSpareChance)) brief.spared |= std::uint64_t{1} << cardboard;
  }
}

}  // namespace

bool IsPaving(const OverlayKind& kind) {
  return kind.role == Role::kCorridor && kind.name.find("pressure-plate") == std::string::npos;
}

Supply::Supply() {
  for (const Side& side : TheBox().sides) sides.push_back(side.cardboard >= 0);
  for (const MonsterType& type : TheBox().monsters) monsters.push_back(type.standees > 0);
  for (const OverlayKind& kind : TheBox().overlays) overlays.push_back(kind.known);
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
  for (int type = 0; type < Count(all); ++type) {
    if (!all[type].boss && (theme == kAny || all[type].theme == theme) && HasMonster(type)) {
      types.push_back(type);
    }
  }
  return types;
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
  return CheckMonsters(wishes);
}

Brief DrawBrief(const Wishes& wishes, Goal::Kind goal, int concession, Random& random) {
  Brief brief = {.wishes = &wishes, .goal = goal, .ideals = wishes.ideals};
  // A table may hold less than its area promises, so late concessions build ever smaller.
  const int shrinking = wishes.table ? std::max(0, concession - kPlainConcessions) : 0;
  const auto size_to_build = [&] {
    const int roomy = std::min(brief.ideals.size, TableHexes(wishes));
    return std::max(kLeastHexes, roomy * (100 - 3 * shrinking) / 100);
  };
  DrawShape(wishes, size_to_build(), concession, brief, random);
  if (!wishes.size_given) {
    const int boss_room = goal == Goal::kBoss ? 10 : 0;
    brief.ideals.size =
        std::max(brief.ideals.size, 17 * (brief.rooms + brief.corridors) + boss_room);
  }
  brief.hexes = size_to_build();
  if (concession <= kPlainConcessions && wishes.parents.empty()) {
    brief.least_difficult = random.Chance(0.35) ? 4 : 0;
    brief.least_hazards = brief.least_difficult == 0 && random.Chance(0.2) ? 2 : 0;
  }
  brief.most_chests = goal != Goal::kLoot && random.Chance(0.25) ? 2 : 1;
  brief.mixed_terrain = concession >= 3 && wishes.terrain == kAny;
  brief.loose_doors = concession >= 4;
  DrawSetting(wishes, concession > kPlainConcessions, brief, random);
  if (concession == 0 && wishes.parents.empty()) AddVariety(wishes, brief, random);
  return brief;
}

}  // namespace mapwright::gloomhaven
