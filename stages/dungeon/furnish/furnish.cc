#include "stages/dungeon/furnish/furnish.h"

#include <absl/strings/str_replace.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <string>
#include <vector>

#include "proto/dungeon_data.pb.h"
#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/floor/reach.h"
#include "stages/dungeon/furnish/plot.h"
#include "stages/dungeon/furnish/spots.h"
#include "stages/dungeon/furnish/tables.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {
namespace {

using Names = google::protobuf::RepeatedPtrField<std::string>;
// How strongly each role draws a kind of thing, in the order of Role.
using Draw = std::array<double, kRoleNames.size()>;

constexpr Draw kMonsterDraw = {0, 0, 5, 0.15, 3, 3, 0.01};
constexpr Draw kTreasureDraw = {0, 0, 2.5, 6, 0.2, 0.7, 0.1};
constexpr Draw kPotionDraw = {0, 0, 2.5, 0.7, 1.2, 1.2, 1.3};
constexpr Draw kTrapDraw = {1, 0, 0.2, 2, 0.6, 0.2, 0.6};
// The largest room that is searched cell by cell for each thing put in it.
constexpr int kMaxRoomCells = 2500;

const v1::DungeonTables& Tables() {
  static const v1::DungeonTables* const kTables = [] {
    auto* tables = new v1::DungeonTables;
    tables->ParseFromArray(DungeonTableBytes().data(), Count(DungeonTableBytes()));
    return tables;
  }();
  return *kTables;
}

class Furnisher {
 public:
  Furnisher(Floor& floor, const Plot& plot, const v1::DungeonTheme& theme, Random& random)
      : floor_(floor), plot_(plot), theme_(theme), random_(random), spots_(floor, random) {}

  // What a dungeon cannot do without. False if some room is too small for it.
  bool PlaceEssentials(bool with_relic) {
    const std::string& boss = random_.Pick(theme_.bosses());
    const std::string& relic = random_.Pick(theme_.relics());
    floor_.title = Cat(random_.Pick(theme_.places()), " of ");
    floor_.title += random_.Pick(theme_.owners());
    floor_.story =
        absl::StrReplaceAll(random_.Pick(theme_.stories()), {{"$boss", boss}, {"$relic", relic}});
    bool placed = spots_.Put({Tile::kEntrance}, floor_.start_area, Spots::kNook, true) &&
                  spots_.Put({Tile::kExit}, plot_.exit_area, Spots::kNook, true);
    const Names& keys = Tables().keys();
    for (int lock = 1; lock <= Count(plot_.key_areas); ++lock) {
      floor_.locks.push_back(keys[lock - 1]);
      placed = placed && spots_.Put({Tile::kKey, 0, keys[lock - 1], 0, lock},
                                    plot_.key_areas[lock - 1], Spots::kBack, true);
    }
    // In a room of one cell, the boss waits in the nearest room that has space.
    placed = placed && PutNear({Tile::kBoss, 0, boss, 5}, plot_.boss_area, Spots::kMiddle);
    if (with_relic) spots_.Put({Tile::kTreasure, 0, relic, 5}, plot_.relic_area, Spots::kBack);
    return placed;
  }

  void DescribeRooms() {
    for (int area = 0; area < Count(floor_.areas); ++area) {
      if (plot_.roles[area] == Role::kHallway) continue;
      const v1::RoomUse& use = ChooseUse(area);
      const int turn = times_used_[&use]++;
      if (turn == 0) first_note_[&use] = random_.Below(use.notes_size());
      floor_.areas[area].name = use.name();
      floor_.areas[area].note = use.notes((first_note_[&use] + turn) % use.notes_size());
      for (const v1::RoomUse::Prop& prop : use.props()) {
        spots_.Decorate(area, prop.symbol()[0], prop.place(), prop.count());
      }
    }
  }

  // Shares out things by role. Deeper rooms get more of them, and stronger ones.
  void Scatter(Tile thing, int count, const Draw& draw, const Names& names) {
    std::vector<double> weights;
    std::vector<double> flavours;  // Where in its level's names each room's things are.
    for (int area = 0; area < Count(floor_.areas); ++area) {
      const double size = std::sqrt(std::min(Count(floor_.areas[area].cells), 60) / 25.0);
      const bool reserved = thing == Tile::kMonster && IsRival(area);
      weights.push_back(reserved ? 0
                                 : draw[static_cast<int>(plot_.roles[area])] * size *
                                       (0.6 + plot_.depths[area]));
      flavours.push_back(random_.Unit());
    }
    const auto any_space = [&] { return *std::max_element(weights.begin(), weights.end()) > 0; };
    for (count -= CountOf(thing); count > 0 && any_space();) {
      const bool relic_first =
          thing == Tile::kTreasure && IsRival(plot_.relic_area) && weights[plot_.relic_area] > 0;
      const int area = relic_first ? plot_.relic_area : random_.Roulette(weights);
      const int level = std::clamp(static_cast<int>(1 + 3.6 * plot_.depths[area]) +
                                       (plot_.roles[area] == Role::kLair ? 1 : 0),
                                   1, 5);
      // A room's monsters are of one kind.
      const double flavour = thing == Tile::kMonster ? flavours[area] : random_.Unit();
      const std::string& name = names[static_cast<int>((level - 1 + flavour) / 5 * names.size())];
      const bool placed = spots_.Put({thing, 0, name, level}, area, LikingOf(thing, area));
      count -= placed ? 1 : 0;
      // Each one makes the next less likely, so that few rooms of a role go without.
      const bool full = !placed || (thing == Tile::kTreasure && IsRival(area));
      weights[area] *= full ? 0 : plot_.roles[area] == Role::kHallway ? 0.01 : 0.35;
    }
  }

  int CountOf(Tile thing) const {
    return static_cast<int>(std::count(floor_.tiles.begin(), floor_.tiles.end(), thing));
  }

 private:
  // Where the main objective is not the boss, no room as remote as the relic's may outshine it:
  // each such room gets one treasure at most, beside the relic, and no monsters.
  bool IsRival(int area) const {
    return plot_.relic_area != plot_.boss_area && plot_.remotest[area];
  }

  bool PutNear(const Item& item, int area, Spots::Liking liking) {
    Flood flood(Count(floor_.areas));
    const std::vector<int>& nearest = flood.Run({area}, [&](int from, auto visit) {
      for (const int way : floor_.areas[from].ways) {
        if (!floor_.doors[floor_.ways[way].door].secret) visit(floor_.ways[way].Other(from));
      }
    });
    return std::any_of(nearest.begin(), nearest.end(),
                       [&](int other) { return spots_.Put(item, other, liking, true); });
  }

  Spots::Liking LikingOf(Tile thing, int area) {
    if (thing == Tile::kTreasure) return Spots::kBack;
    if (thing == Tile::kMonster && plot_.roles[area] == Role::kGuard && random_.Chance(0.5)) {
      return Spots::kNearDoor;
    }
    return thing == Tile::kTrap && random_.Chance(0.5) ? Spots::kNearDoor : Spots::kAnywhere;
  }

  // The least used of the uses that suit the room, with a liking for its built-in scenery.
  const v1::RoomUse& ChooseUse(int area) {
    const std::vector<int>& cells = floor_.areas[area].cells;
    const std::string_view role = kRoleNames[static_cast<int>(plot_.roles[area])];
    std::string built_in;
    for (const int cell : cells) {
      if (floor_.scenery[cell] != '.') built_in += floor_.scenery[cell];
    }
    const v1::RoomUse* best = &Tables().uses(0);
    double best_merit = -1e9;
    for (const auto* uses : {&theme_.uses(), &Tables().uses()}) {
      for (const v1::RoomUse& use : *uses) {
        if (!Holds(use.roles(), role) || built_in.find(use.needs()) == std::string::npos ||
            Count(cells) < use.min_cells() ||
            (use.max_cells() > 0 && Count(cells) > use.max_cells())) {
          continue;
        }
        const double fit = use.needs().empty() ? 0 : use.needs() == "O" ? 1.5 : 4;
        const double merit = fit + (uses == &theme_.uses() ? 0.4 : 0) + random_.Unit() -
                             4 * std::sqrt(times_used_[&use]) / (use.needs().empty() ? 1 : 2);
        if (merit > best_merit) std::tie(best, best_merit) = std::pair(&use, merit);
      }
    }
    return *best;
  }

  Floor& floor_;
  const Plot& plot_;
  const v1::DungeonTheme& theme_;
  Random& random_;
  Spots spots_;
  std::map<const v1::RoomUse*, int> times_used_;
  std::map<const v1::RoomUse*, int> first_note_;
};

absl::StatusOr<Floor> EmptyRooms(const v1::Map& map) {
  if (!map.has_rooms()) return BadInput("the input has no rooms; run mw-rooms before mw-furnish");
  MW_ASSIGN_OR_RETURN(Floor floor, FloorOfRooms(map.rooms(), nullptr));
  if (floor.RoomCount() < 2 || floor.areas[0].kind == Area::kHallway ||
      !IsConnected(AdjacencyOf(GraphOf(floor)))) {
    return BadInput("the dungeon needs a start room and one more, all joined; see mw-check");
  }
  for (const Area& area : floor.areas) {
    if (area.kind != Area::kHallway && Count(area.cells) > kMaxRoomCells) {
      return BadInput("a room is past the limit of ", kMaxRoomCells, " cells");
    }
  }
  return floor;
}

const v1::DungeonTheme* ThemeFor(const v1::FurnishOptions& options, Random& random) {
  const v1::DungeonTheme* theme = &random.Pick(Tables().themes());
  if (!options.has_theme()) return theme;
  for (const v1::DungeonTheme& named : Tables().themes()) {
    if (named.name() == options.theme()) return &named;
  }
  return nullptr;
}

v1::Furnishing WriteFurnishing(const Floor& floor) {
  v1::Furnishing furnishing;
  *furnishing.mutable_graph() = GraphOf(floor);
  furnishing.set_title(floor.title);
  furnishing.set_story(floor.story);
  for (const Area& area : floor.areas) {
    v1::Furnishing::Note& note = *furnishing.add_notes();
    note.set_number(area.number);
    note.set_text(area.note);
  }
  // A reader numbers the locks in the order in which they are listed.
  std::vector<Door> doors = floor.doors;
  std::stable_sort(doors.begin(), doors.end(), [](Door a, Door b) { return a.lock < b.lock; });
  for (const Door& door : doors) {
    if (door.lock == 0 && !door.secret) continue;
    v1::Furnishing::Door& special = *furnishing.add_doors();
    *special.mutable_position() = ToPosition(floor.shape().At(door.cell));
    if (door.lock != 0) special.set_key(floor.locks[door.lock - 1]);
    special.set_secret(door.secret);
  }
  *furnishing.mutable_scenery() = WriteSymbols(floor.scenery);
  return furnishing;
}

void Report(const Floor& floor, const Furnisher& furnisher, Scores& scores) {
  // The share of rooms in which there is something to do.
  const auto is_lively = [](const Area& area) { return area.number > 0 && !area.items.empty(); };
  const auto is_secret = [](const Door& door) { return door.secret; };
  const auto lively = std::count_if(floor.areas.begin(), floor.areas.end(), is_lively);
  const auto secrets = std::count_if(floor.doors.begin(), floor.doors.end(), is_secret);
  scores.Set("score", static_cast<double>(lively) / floor.RoomCount());
  scores.Set("monsters", furnisher.CountOf(Tile::kMonster));
  scores.Set("treasures", furnisher.CountOf(Tile::kTreasure));
  scores.Set("potions", furnisher.CountOf(Tile::kPotion));
  scores.Set("traps", furnisher.CountOf(Tile::kTrap));
  scores.Set("locks", Count(floor.locks));
  scores.Set("secrets", static_cast<double>(secrets));
  scores.Set("exit_steps", RoutesFrom(floor, floor.entrance).cost[floor.exits[0]]);
}

}  // namespace

absl::StatusOr<v1::Furnishing> Furnish(const v1::Map& map, const v1::FurnishOptions& options,
                                       Random& random, Scores& scores) {
  MW_ASSIGN_OR_RETURN(Floor floor, EmptyRooms(map));
  const v1::DungeonTheme* theme = ThemeFor(options, random);
  if (theme == nullptr) return BadInput("there is no theme called ", options.theme());
  const int rooms = floor.RoomCount();
  const int locks = options.has_locks() ? options.locks() : std::min(1 + rooms / 15, 12);
  const int secrets = options.has_secrets() ? options.secrets() : (rooms + 3) / 8;
  const auto varied = [&](double usual, double low, double high) {
    return options.vary() ? random.Uniform(low, high) : usual;
  };
  const double monsters = options.monsters() * (options.has_monsters() ? 1 : varied(1, 0.7, 1.6));
  const double potions =
      options.has_potions() ? options.potions() : monsters * varied(0.75, 0.1, 1.6);
  const auto total = [&](double each) { return static_cast<int>(std::lround(each * rooms)); };

  // The entrance, the exit and the boss come before the keys.
  const int spare_cells =
      static_cast<int>(std::count(floor.tiles.begin(), floor.tiles.end(), Tile::kFloor)) - 3;
  const Plot plot =
      MakePlot(floor, std::min({locks, spare_cells, Tables().keys_size()}), secrets, random);
  Furnisher furnisher(floor, plot, *theme, random);
  if (!furnisher.PlaceEssentials(total(options.treasure()) > 0)) {
    return Unlucky("the rooms are too small to hold an entrance, an exit, a boss and the keys");
  }
  furnisher.DescribeRooms();
  furnisher.Scatter(Tile::kMonster, total(monsters), kMonsterDraw, theme->monsters());
  furnisher.Scatter(Tile::kTreasure, total(options.treasure()), kTreasureDraw,
                    Tables().treasures());
  furnisher.Scatter(Tile::kPotion, total(potions), kPotionDraw, Tables().potions());
  furnisher.Scatter(Tile::kTrap, total(options.traps()), kTrapDraw, Tables().traps());
  if (options.has_name()) floor.title = options.name();

  const std::vector<int> reached = Explore(floor, Secrets::kMissed, Locks::kNeedKeys);
  if (!Holds(reached, floor.exits[0])) {
    return Unlucky("the locks and secret doors cut off the exit");
  }
  Report(floor, furnisher, scores);
  return WriteFurnishing(floor);
}

}  // namespace mapwright::dungeon
