#include "stages/dungeon/check/check.h"

#include <algorithm>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/kinds.h"
#include "stages/core/report.h"
#include "stages/core/status.h"
#include "stages/dungeon/check/complain.h"
#include "stages/dungeon/check/story_rules.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/floor/reach.h"
#include "stages/dungeon/floor/storey.h"
#include "stages/dungeon/simulator/survival.h"

namespace mapwright::dungeon {
namespace {

std::string NameOf(const Floor& floor, const Area& area) {
  return Cat(area.number > 0 ? Cat("room ", area.number) : "the hallway", " at ",
             Where(floor, area.cells[0]));
}

std::vector<uint8_t> Reached(const Floor& floor, Secrets secrets, Locks locks) {
  std::vector<uint8_t> reached(floor.tiles.size());
  for (const int cell : Explore(floor, secrets, locks)) reached[cell] = 1;
  return reached;
}

void CheckGraph(const v1::Graph& stored, const v1::Graph& actual, v1::Report& report) {
  if (!ValidateGraph(stored, "room").ok() || NeighboursOf(stored) != NeighboursOf(actual)) {
    Complain(report, "graph", "the stored room graph does not match the rooms and doors");
  }
}

void CheckFloorGraphs(const v1::Rooms& rooms, const Floor& floor, v1::Report& report) {
  for (int z = 0; z < floor.storeys(); ++z) {
    CheckGraph((z == 0 ? rooms : rooms.lower_floors(z - 1)).graph(),
               GraphOf(StoreyOf(floor, z).floor), report);
  }
}

void CheckReach(const Floor& floor, v1::Report& report) {
  const std::vector<uint8_t> joined = Reached(floor, Secrets::kFound, Locks::kIgnored);
  for (const Area& area : floor.areas) {
    if (joined[area.cells[0]]) continue;
    // An empty pocket in a level without doors is no room, and does no harm.
    if (floor.doors.empty() && area.items.empty()) continue;
    Complain(report, "unreachable", NameOf(floor, area), " cannot be reached from the start");
  }
  const std::vector<uint8_t> unlocked = Reached(floor, Secrets::kFound, Locks::kNeedKeys);
  for (const Door& door : floor.doors) {
    if (door.lock == 0 || !joined[door.cell] || unlocked[door.cell]) continue;
    Complain(report, "locked_out", "the door at ", Where(floor, door.cell), " needs the ",
             floor.locks[door.lock - 1], ", which cannot be fetched first");
  }
}

void CheckFinish(const Floor& floor, bool needs_exit, v1::Report& report) {
  const auto leaves = [&](Secrets secrets) {
    const std::vector<uint8_t> reached = Reached(floor, secrets, Locks::kNeedKeys);
    return std::any_of(floor.exits.begin(), floor.exits.end(), [&](int c) { return reached[c]; });
  };
  if (floor.exits.empty()) {
    if (needs_exit) Complain(report, "unfinishable", "there is no exit");
  } else if (!leaves(Secrets::kFound)) {
    Complain(report, "unfinishable", "no exit can be reached");
  } else if (!leaves(Secrets::kOnlyGivenFound)) {
    Complain(report, "unfinishable", "no exit can be reached without finding a secret door");
  } else if (!leaves(Secrets::kMissed)) {
    report.add_remarks("The exit lies behind one of the source's own secret doors.");
  }
}

void CheckRegions(const Floor& floor, int storey, v1::Report& report) {
  std::map<int, int> rooms_in;
  for (const Area& area : floor.areas) {
    if (area.storey == storey && area.kind == Area::kRoom) ++rooms_in[area.region];
  }
  for (const Area& area : floor.areas) {
    if (area.storey == storey && area.kind == Area::kEvent &&
        (area.region == 0 || rooms_in[area.region] == 0)) {
      Complain(report, "region", NameOf(floor, area), " is an event room with no region behind it");
    }
  }
  std::map<int, int> ways_into;
  for (const Way& way : floor.ways) {
    const Area& a = floor.areas[way.from];
    const Area& b = floor.areas[way.to];
    if (way.IsStairs() || a.storey != storey) continue;
    const Area& inner = a.region > b.region ? a : b;
    if (a.region == b.region || (inner.kind == Area::kEvent && ++ways_into[inner.region] == 1)) {
      continue;
    }
    Complain(report, "region", "the door at ", Where(floor, floor.DoorOf(way).cell),
             " is a second way into region ", inner.region);
  }
}

void CheckObjectives(const Floor& floor, const v1::Objectives& objectives, v1::Report& report) {
  for (const v1::Objectives::Room& room : objectives.chosen()) {
    if (room.node() < 0 || room.node() >= Count(floor.areas) || room.node() == floor.start_area) {
      Complain(report, "objective", "node ", room.node(), " cannot hold an objective");
      continue;
    }
    const Area& area = floor.areas[room.node()];
    const Tile target = TargetOf(room.goal());
    if (std::none_of(area.items.begin(), area.items.end(),
                     [&](int item) { return floor.items[item].thing == target; })) {
      Complain(report, "objective", NameOf(floor, area), " has no ", FeatureKind(target));
    }
  }
}

void AddFigures(const Floor& floor, const v1::Graph& graph, v1::Report& report) {
  const auto count = [&](Tile tile) {
    return static_cast<double>(std::count(floor.tiles.begin(), floor.tiles.end(), tile));
  };
  AddFigure(report, "width", "width in cells", floor.shape().width);
  AddFigure(report, "height", "height in cells", floor.shape().height);
  if (floor.storeys() > 1) AddFigure(report, "floors", "floors", floor.storeys());
  if (!floor.doors.empty()) {
    const auto is_secret = [](const Door& door) { return door.secret; };
    AddFigure(report, "rooms", "rooms", floor.RoomCount());
    AddFigure(report, "loops", "loops", CountLoops(graph));
    AddFigure(report, "doors", "doors", Count(floor.doors));
    AddFigure(report, "locks", "locks", Count(floor.locks));
    AddFigure(
        report, "secret_doors", "secret doors",
        static_cast<double>(std::count_if(floor.doors.begin(), floor.doors.end(), is_secret)));
  }
  if (floor.entrance == kNoCell) return;
  AddFigure(report, "monsters", "monsters", count(Tile::kMonster));
  AddFigure(report, "bosses", "bosses", count(Tile::kBoss));
  AddFigure(report, "treasures", "treasures", count(Tile::kTreasure));
  AddFigure(report, "potions", "potions", count(Tile::kPotion));
  AddFigure(report, "traps", "traps", count(Tile::kTrap));
  const Routes routes = RoutesFrom(floor, floor.entrance);
  int nearest = kUnreached;
  for (const int exit : floor.exits) {
    const int steps = routes.cost[exit];
    if (steps != kUnreached && (nearest == kUnreached || steps < nearest)) nearest = steps;
  }
  if (nearest != kUnreached) AddFigure(report, "exit_steps", "steps to the exit", nearest);
}

// A deadly dungeon is no fault: a game master may want one.
void AddSurvival(const Floor& floor, v1::Report& report) {
  if (floor.entrance == kNoCell || floor.exits.empty()) return;
  const Survival survival = SurviveWorstDice(Board(floor));
  AddFigure(report, "survivable", "survivable with the worst dice",
            survival == Survival::kPossible ? 1 : 0);
  const char* verdict = survival == Survival::kPossible
                            ? "a hero can reach the exit alive even with the worst dice."
                            : "no way of playing reaches the exit alive with the worst dice.";
  if (survival == Survival::kUnknown) {
    report.mutable_figures()->rbegin()->clear_value();
    verdict = "there are too many ways of playing to tell whether one survives the worst dice.";
  }
  report.add_remarks(Cat("By the rules of MiniDungeons, ", verdict));
}

}  // namespace

absl::StatusOr<v1::Report> CheckDungeon(const v1::Map& map) {
  v1::Report report;
  report.set_family("dungeon");
  const absl::StatusOr<Floor> floor = FloorOf(map);
  if (!floor.ok()) {
    if (KindOf(map) != MapKind::kDungeon) return floor.status();
    Complain(report, "malformed",
             HasFloor(map) ? floor.status().message()
                           : "the map holds what is in a dungeon's rooms, but not the rooms");
    return report;
  }
  report.set_title(floor->title);
  const v1::Graph graph = GraphOf(*floor);
  const bool furnished = map.has_furnishing();
  if (map.has_level()) {
    CheckGraph(map.level().graph(), graph, report);
  } else {
    CheckFloorGraphs(map.rooms(), *floor, report);
  }
  if (furnished) CheckGraph(map.furnishing().graph(), graph, report);
  CheckReach(*floor, report);
  CheckFinish(*floor, furnished || (map.has_level() && floor->doors.empty()), report);
  if (!map.has_level() && map.rooms().layout() == "regions") {
    for (int z = 0; z < floor->storeys(); ++z) CheckRegions(*floor, z, report);
  }
  CheckObjectives(*floor, map.objectives(), report);
  AddFigures(*floor, graph, report);
  CheckStory(*floor, map.objectives(), report);
  if (map.has_encounters()) CheckEncounters(*floor, map.encounters(), report);
  AddSurvival(*floor, report);
  return report;
}

}  // namespace mapwright::dungeon
