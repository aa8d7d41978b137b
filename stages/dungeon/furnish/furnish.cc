#include "stages/dungeon/furnish/furnish.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/floor/reach.h"
#include "stages/dungeon/furnish/contents.h"
#include "stages/dungeon/furnish/describe.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {
namespace {

constexpr double kPotionsPerMonster = 0.25;
// The range of --vary, as multiples of the usual monsters, and as potions for each monster.
constexpr std::pair<double, double> kVariedMonsters = {0.5, 1.6};
constexpr std::pair<double, double> kVariedPotions = {0.1, 1.6};
constexpr int kRoomsPerLock = 15;
constexpr int kMostUsualLocks = 12;
constexpr int kRoomsPerSecret = 8;

using Quotas = std::array<Quota, 4>;

absl::StatusOr<Floor> EmptyRooms(const v1::Map& map) {
  if (!HasFloor(map)) {
    return BadInput("the input has no rooms layer; run mw-rooms or mw-import before mw-furnish");
  }
  MW_ASSIGN_OR_RETURN(Floor floor, UnfurnishedFloorOf(map));
  if (floor.areas.empty() || floor.areas[floor.start_area].kind == Area::kHallway) {
    return BadInput("the dungeon needs a start room; see mw-check");
  }
  return floor;
}

absl::StatusOr<const v1::DungeonTheme*> ThemeFor(const v1::FurnishOptions& options,
                                                 const Floor& floor, Random& random) {
  const v1::DungeonTheme* any = &random.Pick(Tables().themes());
  const v1::DungeonTheme* theme = options.has_theme()
                                      ? FindTheme(options.theme())
                                      : ThemeShownBy(Cat(floor.title, " ", floor.story));
  if (theme != nullptr) return theme;
  if (options.has_theme()) return BadInput("there is no theme called ", options.theme());
  return any;
}

Quotas QuotasFor(const v1::FurnishOptions& options, int rooms, Random& random) {
  const auto varied = [&](double usual, std::pair<double, double> range) {
    return options.vary() ? random.Uniform(range.first, range.second) : usual;
  };
  const double monsters =
      options.monsters() * (options.has_monsters() ? 1 : varied(1, kVariedMonsters));
  const double potions = options.has_potions()
                             ? options.potions()
                             : monsters * varied(kPotionsPerMonster, kVariedPotions);
  const auto total = [&](double each) { return static_cast<int>(std::lround(each * rooms)); };
  return {{{Tile::kMonster, total(monsters)},
           {Tile::kTreasure, total(options.treasure())},
           {Tile::kPotion, total(potions)},
           {Tile::kTrap, total(options.traps())}}};
}

// Another program's dungeon keeps its doors as they are, unless a flag asks for more.
Roles RolesFor(const v1::FurnishOptions& options, Floor& floor, Random& random) {
  const int rooms = floor.source.format.empty() ? floor.RoomCount() : 0;
  const int usual_locks =
      rooms == 0 ? 0 : std::min(floor.storeys() + rooms / kRoomsPerLock, kMostUsualLocks);
  const int locks = options.has_locks() ? options.locks() : usual_locks;
  const int secrets = options.has_secrets() ? options.secrets() : (rooms + 3) / kRoomsPerSecret;
  // The entrance, the exit and the boss come before the keys.
  const int spare_cells =
      static_cast<int>(std::count(floor.tiles.begin(), floor.tiles.end(), Tile::kFloor)) - 3;
  return CastRoles(floor, std::clamp(std::min(locks, spare_cells), 0, Tables().keys_size()),
                   secrets, random);
}

void SayMisses(const v1::FurnishOptions& options, const Floor& floor, const Roles& roles,
               const Quotas& quotas, Scores& scores) {
  const std::array<std::tuple<const char*, bool, double>, 4> flags = {{
      {"--monsters ", options.has_monsters(), options.monsters()},
      {"--treasure ", options.has_treasure(), options.treasure()},
      {"--potions ", options.has_potions(), options.potions()},
      {"--traps ", options.has_traps(), options.traps()},
  }};
  for (int i = 0; i < Count(quotas); ++i) {
    const auto [flag, given, value] = flags[i];
    const auto [thing, wanted] = quotas[i];
    const int got = CountOf(floor, thing);
    if (!given || got == wanted) continue;
    scores.Miss({Cat(flag, value, " (", Counted(wanted, FeatureKind(thing)), ")"), Cat(got),
                 got > wanted ? Cat("the map had those already, so raise ", flag, "or remove some")
                              : "the rooms are full, so lower --monsters, --treasure, --potions "
                                "or --traps"});
  }
  if (options.has_locks() && Count(floor.locks) < options.locks()) {
    scores.Miss({Cat("--locks ", options.locks()), Counted(Count(floor.locks), "lock"),
                 "each needs a plain door that is on no loop and a room for its key, so raise "
                 "--rooms or lower --loop-weight"});
  }
  if (options.has_secrets() && roles.secrets < options.secrets()) {
    scores.Miss({Cat("--secrets ", options.secrets()), Counted(roles.secrets, "secret door"),
                 "each needs a plain door on a loop or to a spare dead end, so raise --rooms"});
  }
}

void WriteLayout(const Floor& floor, v1::Furnishing& furnishing) {
  *furnishing.mutable_graph() = GraphOf(floor);
  furnishing.set_title(floor.title);
  furnishing.set_story(floor.story);
  // A reader numbers the locks in the order in which they are listed.
  std::vector<const Door*> doors;
  for (const Door& door : floor.doors) {
    if (door.lock != 0 || door.secret) doors.push_back(&door);
  }
  std::stable_sort(doors.begin(), doors.end(), [](auto* a, auto* b) { return a->lock < b->lock; });
  for (const Door* door : doors) {
    v1::Furnishing::Door& special = *furnishing.add_doors();
    *special.mutable_position() = ToPosition(floor.shape().At(door->cell));
    if (door->lock != 0) special.set_key(floor.locks[door->lock - 1]);
    special.set_secret(door->secret);
  }
  *furnishing.mutable_scenery() = WriteSymbols(floor.scenery);
}

void Report(const Floor& floor, Scores& scores) {
  // The share of rooms in which there is something to do.
  const auto is_lively = [](const Area& area) { return area.number > 0 && !area.items.empty(); };
  const auto is_secret = [&](const Way& way) { return floor.DoorOf(way).secret; };
  const auto lively = std::count_if(floor.areas.begin(), floor.areas.end(), is_lively);
  const auto secrets = std::count_if(floor.ways.begin(), floor.ways.end(), is_secret);
  scores.Set("score", static_cast<double>(lively) / floor.RoomCount());
  scores.Set("monsters", CountOf(floor, Tile::kMonster));
  scores.Set("treasures", CountOf(floor, Tile::kTreasure));
  scores.Set("potions", CountOf(floor, Tile::kPotion));
  scores.Set("traps", CountOf(floor, Tile::kTrap));
  scores.Set("locks", Count(floor.locks));
  scores.Set("secrets", static_cast<double>(secrets));
  scores.Set("exit_steps", RoutesFrom(floor, floor.entrance).cost[floor.exits[0]]);
}

}  // namespace

absl::StatusOr<v1::Furnishing> Furnish(const v1::Map& map, const v1::FurnishOptions& options,
                                       Random& random, Scores& scores) {
  MW_ASSIGN_OR_RETURN(Floor floor, EmptyRooms(map));
  if (options.has_name()) floor.title = options.name();
  MW_ASSIGN_OR_RETURN(const v1::DungeonTheme* theme, ThemeFor(options, floor, random));
  const v1::Kin* usual = FindKin(random.Pick(theme->holders()));
  const v1::Kin* told = HoldersShownBy(Cat(floor.source.title, " ", floor.source.story));
  const Setting setting = {*theme, told != nullptr && !options.has_theme() ? *told : *usual};
  const Quotas quotas = QuotasFor(options, floor.RoomCount(), random);
  const Roles roles = RolesFor(options, floor, random);

  v1::Furnishing furnishing;
  furnishing.set_theme(theme->name());
  furnishing.set_holders(setting.holders.name());
  Spots spots(floor, random);
  Stocker stocker(floor, roles, setting, spots, random);
  Describer describer(floor, roles, setting, random);
  if (!stocker.PlaceEssentials()) {
    return Unlucky("the rooms are too small to hold an entrance, an exit, a boss and the keys");
  }
  if (quotas[1].wanted > CountOf(floor, Tile::kTreasure) || !options.has_treasure()) {
    furnishing.set_relic(stocker.PlaceRelic());
  }
  furnishing.set_builder(describer.NameDungeon());
  describer.FitOutRooms(spots);
  stocker.Scatter(quotas);

  for (int area = 0; area < Count(floor.areas); ++area) {
    const std::vector<int>& items = floor.areas[area].items;
    const bool held = std::any_of(items.begin(), items.end(), [&](int item) {
      return floor.items[item].thing == Tile::kMonster;
    });
    *furnishing.add_notes() = describer.NoteFor(area, held ? &stocker.KinOf(area) : nullptr);
  }
  describer.AddDetails(furnishing);
  WriteLayout(floor, furnishing);
  SayMisses(options, floor, roles, quotas, scores);
  Report(floor, scores);
  return furnishing;
}

}  // namespace mapwright::dungeon
