#include "stages/gloomhaven/scenario/brief.h"

#include <algorithm>
#include <cmath>

#include "stages/gloomhaven/model/figures.h"
#include "stages/gloomhaven/scenario/lore.h"

namespace mapwright::gloomhaven {
namespace {

// After these concessions the rooms, the size, the theme and the furniture give way too.
constexpr int kPlainConcessions = 5;
constexpr int kSmallTile = 15;  // Hexes, as a mean over a map.
constexpr int kLeastPerTile = 17;
constexpr int kLargeTile = 32;
constexpr int kBossHexes = 10;
constexpr double kUnlikely = 0.001;

// The size that is fixed before the rooms are, if any is.
std::optional<int> FixedSize(const Wishes& wishes) {
  return wishes.ideal_size || !wishes.paper ? wishes.ideal_size : kPaperSize;
}

// A table may hold less than its area promises, so late concessions build ever smaller.
int SizeToBuild(const Wishes& wishes, int ideal, int concession) {
  const int shrinking = wishes.table ? std::max(0, concession - kPlainConcessions) : 0;
  return std::max(kLeastHexes, std::min(ideal, wishes.TableHexes()) * (100 - 3 * shrinking) / 100);
}

void DrawRooms(int concession, Brief& brief, Random& random) {
  const Wishes& wishes = *brief.wishes;
  const Taste& taste = brief.taste;
  const std::optional<int> size = FixedSize(wishes);
  const int hexes = SizeToBuild(wishes, size.value_or(kMaxRooms * kSmallTile), concession);
  const int least_tiles =
      std::max(size ? (hexes + kLargeTile - 1) / kLargeTile : 1, Count(wishes.demand.tiles));
  const int most_tiles = hexes / (wishes.paper ? kLeastPerTile : kSmallTile);
  const bool plain = concession >= 2;

  brief.rooms = std::max({2, taste.rooms, least_tiles - 2});
  if (concession > kPlainConcessions) brief.rooms = random.Between(1, kMostDrawnRooms);
  brief.rooms = std::min({brief.rooms, most_tiles, 1 + wishes.supply.Doors(), kMaxRooms});
  if (wishes.loops > 0) brief.rooms = std::max(brief.rooms, wishes.loops + 2);
  if (wishes.demand.boss != kAny && TheBox().monsters[wishes.demand.boss].opens_doors) {
    brief.rooms = std::max(brief.rooms, 3);
  }
  const int most_merges = wishes.corridors != kAny ? wishes.corridors : kMaxMerges;
  brief.rooms = std::max(brief.rooms, Count(wishes.demand.tiles) - most_merges);
  if (wishes.rooms != kAny) brief.rooms = wishes.rooms;

  brief.loops = !plain && brief.rooms > 2 ? std::clamp(taste.loops, 0, 1) : 0;
  if (wishes.loops != kAny) brief.loops = wishes.loops;
  brief.double_doors = brief.rooms < brief.loops + 2 || concession > kPlainConcessions;

  brief.corridors = brief.rooms <= 2 ? taste.merges_of_few_rooms : taste.merges_of_many_rooms;
  brief.corridors = std::min(brief.corridors, std::min(most_tiles, kMostDrawnRooms) - brief.rooms);
  brief.corridors = std::clamp(std::max(brief.corridors, least_tiles - brief.rooms), 0, kMaxMerges);
  if (plain) brief.corridors = random.Between(0, brief.corridors + (brief.rooms == 1 ? 1 : 0));
  // A room of several tiles reaches round to doors that one tile cannot.
  if (concession > 0 && wishes.loops > 0) {
    brief.corridors = random.Between(plain ? wishes.loops - 1 : 0, wishes.loops + 1);
  }
  brief.corridors = std::max(brief.corridors, Count(wishes.demand.tiles) - brief.rooms);
  if (wishes.corridors != kAny) brief.corridors = wishes.corridors;
}

// A `cramped` map needs monsters that pack much difficulty into few hexes.
int DrawTheme(const Wishes& wishes, bool cramped, Random& random) {
  if (wishes.theme != kAny) return wishes.theme;
  const Demand& demand = wishes.demand;
  if (!demand.monsters.empty()) return TheBox().monsters[random.Pick(demand.monsters)].theme;
  std::vector<double> odds(TheLore().themes.size());
  for (int theme = 0; theme < Count(odds); ++theme) {
    const Lore::Theme& lore = TheLore().themes[theme];
    const std::vector<int> types = wishes.supply.Monsters(theme);
    if (types.empty()) continue;
    double rating = 0;
    for (const int type : types) rating += TheBox().monsters[type].rating / Count(types);
    odds[theme] = (4 + Count(types)) * (cramped ? rating * rating * rating * rating : 1);
    if (wishes.terrain != kAny && !Holds(lore.terrains, wishes.terrain)) odds[theme] *= kUnlikely;
    if (demand.boss != kAny && !Holds(lore.bosses, demand.boss)) odds[theme] *= kUnlikely;
  }
  return random.Roulette(odds);
}

int DrawBoss(const Brief& brief, Random& random) {
  const Wishes& wishes = *brief.wishes;
  if (wishes.demand.boss != kAny || brief.goal != Goal::kBoss) return wishes.demand.boss;
  std::vector<int> bosses = wishes.Bosses(brief.theme, brief.rooms);
  if (bosses.empty()) bosses = wishes.Bosses(kAny, brief.rooms);
  if (bosses.empty()) bosses = wishes.Bosses(kAny, kMaxRooms);
  return random.Pick(bosses);
}

void AddVariety(Brief& brief, Random& random) {
  constexpr double kSpareChance = 0.15;
  const Wishes& wishes = *brief.wishes;
  if (wishes.terrain == kAny && brief.rooms > 1 && brief.taste.terrains > 1 && !wishes.paper) {
    std::vector<int> others = TheLore().themes[brief.theme].terrains;
    std::erase(others, brief.terrain);
    brief.later_terrain = random.Pick(others);
    brief.first_later_room = random.Between(1, brief.rooms - 1);
    brief.ideals.terrains = 2;
  }
  if (brief.rooms + brief.corridors > 5 || FixedSize(wishes) || wishes.table || wishes.checksum) {
    return;
  }
  for (int cardboard = 0; cardboard < 64; ++cardboard) {
    if (random.Chance(kSpareChance)) brief.spared |= std::uint64_t{1} << cardboard;
  }
}

void DrawSize(int concession, Brief& brief) {
  const Wishes& wishes = *brief.wishes;
  const int tiles = brief.rooms + brief.corridors;
  const int drawn = std::min(kHexesForATile * tiles + brief.taste.further_hexes, 38 * tiles);
  brief.ideals.size = wishes.ideal_size.value_or(
      std::max(FixedSize(wishes).value_or(drawn),
               kLeastPerTile * tiles + (brief.boss != kAny ? kBossHexes : 0)));
  brief.hexes = SizeToBuild(wishes, brief.ideals.size, concession);
  if (wishes.paper) brief.ideals.size = *FixedSize(wishes);
}

// Scales the furniture to a share of occupied hexes, or else takes that share from the furniture.
void DrawFurniture(Brief& brief) {
  constexpr double kFiguresForTwo = 0.37;  // For each point of difficulty for four.
  const Wishes& wishes = *brief.wishes;
  Furniture& furniture = brief.taste.furniture;
  furniture.obstacles = static_cast<int>(std::lround(brief.taste.obstacle_share * brief.hexes));
  furniture.chests = std::max(furniture.chests, wishes.least_chests);
  const int fixed = brief.taste.starts + brief.GoalChests();
  brief.ideals.layout = wishes.ideal_layout;
  if (wishes.ideal_layout) {
    const double spare = *wishes.ideal_layout * brief.hexes - fixed - furniture.chests -
                         kFiguresForTwo * wishes.middle_of_band;
    furniture.obstacles += 2;
    const double scale = std::max(0.0, spare) / (furniture.Sum() - furniture.chests);
    for (int* count : {&furniture.obstacles, &furniture.difficult, &furniture.coins}) {
      *count = static_cast<int>(std::lround(*count * scale));
    }
    for (int* count : {&furniture.traps, &furniture.hazards}) {
      *count = static_cast<int>(std::lround(*count * std::min(scale, 1.0)));
    }
    furniture.obstacles +=
        std::max(0, static_cast<int>(spare) + furniture.chests - furniture.Sum());
  }
  // A lone hex of terrain is no patch, and a lone trap no pattern.
  if (furniture.traps == 1) furniture.traps = 2;
  if (furniture.hazards == 1) furniture.hazards = 2;
  if (furniture.difficult == 1) furniture.difficult = 2;
}

// Monsters, traps, hazards and rules share the band between them.
void DrawDifficulty(Brief& brief, Random& random) {
  constexpr double kUsualRuleThreat = 0.75;
  const Wishes& wishes = *brief.wishes;
  Furniture& furniture = brief.taste.furniture;
  const double least = wishes.ideal_difficulty.value_or(brief.LeastDifficulty() + 0.5);
  const double most = brief.MostThreat() - kUsualRuleThreat * brief.ideals.complexity;
  const int snares = std::max(0, static_cast<int>((most - least) / kTrapRating));
  furniture.traps = std::min(furniture.traps, snares);
  furniture.hazards = std::min(furniture.hazards, snares - furniture.traps);
  const double left = std::max(least, most - kTrapRating * (furniture.traps + furniture.hazards));
  brief.ideals.difficulty =
      wishes.ideal_difficulty.value_or(std::floor(2 * random.Uniform(least, left + 0.49)) / 2);
  brief.ideals.scenery = brief.taste.starts + brief.GoalChests() + furniture.Sum();
}

// Leaves the monsters as much floor, and as many standees, as can be.
void Simplify(Taste& taste) {
  taste.starts = 4;
  taste.types = 5;
  taste.families = 3;
  taste.first_room_weight = 1;
  taste.obstacle_share = std::min(taste.obstacle_share, 0.04);
  taste.furniture = {.traps = std::min(taste.furniture.traps, 2), .chests = 1};
  taste.rules = std::min(taste.rules, 1);
}

}  // namespace

int DrawTerrain(const Wishes& wishes, int theme, Random& random) {
  if (wishes.terrain != kAny) return wishes.terrain;
  if (wishes.start_terrain != kAny) return wishes.start_terrain;
  const std::vector<int>& homes = TheLore().themes[theme].terrains;
  std::vector<double> odds(TheLore().terrains.size());
  for (int terrain = 0; terrain < Count(odds); ++terrain) {
    const auto liking = static_cast<double>(std::count(homes.begin(), homes.end(), terrain));
    odds[terrain] = (liking + kUnlikely) * Count(wishes.UsableTiles(terrain));
    for (const std::vector<int>& sides : wishes.demand.tiles) {
      const auto shows = [&](int side) { return TheBox().sides[side].terrain == terrain; };
      if (std::none_of(sides.begin(), sides.end(), shows)) odds[terrain] *= 0.05;
    }
  }
  return random.Roulette(odds);
}

Brief DrawBrief(const Wishes& wishes, Goal::Kind goal, int concession, Random& random) {
  Brief brief = {.wishes = &wishes, .goal = goal, .taste = DrawTaste(random)};
  Taste& taste = brief.taste;
  if (concession > kPlainConcessions) Simplify(taste);
  if (wishes.paper && concession <= kPlainConcessions) {
    // Few families have more types than this.
    taste.types = std::min(taste.types, 4);
  }
  if (wishes.paper) taste.families = 1;
  // A family that was asked for stays the largest.
  taste.families = std::min(taste.families, wishes.theme == kAny ? taste.types : taste.types - 1);
  brief.ideals.families = taste.families = std::max(taste.families, 1);
  brief.ideals.complexity = wishes.ideal_complexity.value_or(taste.rules);
  brief.mixed_terrain = concession >= 3 && wishes.terrain == kAny;
  brief.loose_doors = concession >= 4;

  DrawRooms(concession, brief, random);
  brief.theme = DrawTheme(wishes, concession > kPlainConcessions, random);
  brief.terrain = DrawTerrain(wishes, brief.theme, random);
  brief.boss = DrawBoss(brief, random);
  DrawSize(concession, brief);
  DrawFurniture(brief);
  DrawDifficulty(brief, random);
  if (concession <= 1 && wishes.parents.empty()) AddVariety(brief, random);
  return brief;
}

}  // namespace mapwright::gloomhaven
