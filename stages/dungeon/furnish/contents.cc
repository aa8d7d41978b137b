#include "stages/dungeon/furnish/contents.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <queue>
#include <utility>

#include "stages/geometry/search.h"

namespace mapwright::dungeon {
namespace {

// How strongly each role draws a kind of thing, in the order of Role.
using Draw = std::array<double, kRoleNames.size()>;

constexpr Draw kMonsterDraw = {0, 0, 5, 0.6, 3, 3, 3, 0.01};
constexpr Draw kTreasureDraw = {0, 0, 2.5, 6, 0.4, 1, 1, 0.1};
constexpr Draw kPotionDraw = {0, 0, 1.2, 1, 1.2, 1.2, 1.2, 1.3};
constexpr Draw kTrapDraw = {1, 0, 0.2, 2.5, 0.6, 0.1, 0.1, 0.6};
// What is left of the draw of a room that should stay empty.
constexpr double kDrawWhenEmpty = 0.002;
// What is left of a room's draw after each thing, so that few rooms of a role go without.
constexpr double kDrawAfterOne = 0.4;
constexpr double kHallwayDrawAfterOne = 0.01;
// A room's turn comes by its draw times a number from this to 1.
constexpr double kLeastLuck = 0.25;
constexpr int kTopLevel = 5;

// The rooms that wait for one kind of thing, by their turn and then by their index.
struct Queue {
  Tile thing = Tile::kMonster;
  int wanted = 0;
  int placed = 0;
  std::vector<double> draws = {};
  std::priority_queue<std::pair<double, int>> turns = {};

  bool IsOpen() const { return placed < wanted && !turns.empty(); }
  double Progress() const { return IsOpen() ? 1.0 * placed / wanted : 1; }
};

// The part of a list, from the weakest to the strongest, that suits a level.
const std::string& ByLevel(const Lines& names, int level, double flavour) {
  return names[static_cast<int>((level - 1 + flavour) / kTopLevel * names.size())];
}

}  // namespace

int CountOf(const Floor& floor, Tile thing) {
  return static_cast<int>(std::count_if(floor.items.begin(), floor.items.end(),
                                        [&](const Item& item) { return item.thing == thing; }));
}

Stocker::Stocker(Floor& floor, const Roles& roles, const Setting& setting, Spots& spots,
                 Random& random)
    : floor_(floor),
      roles_(roles),
      setting_(setting),
      spots_(spots),
      random_(random),
      names_(random) {
  names_.Learn("boss", setting.holders.bosses());
  names_.Learn("potion", Tables().potions());
  names_.Learn("trap", Tables().traps());
  for (const RoomRole& area : roles.areas) {
    kins_.push_back(area.role == Role::kWild    ? FindKin(kVermin)
                    : area.role == Role::kVault ? FindKin(kGuardians)
                                                : &setting.holders);
    flavours_.push_back(random.Unit());
  }
  for (Item& item : floor.items) {
    if (!item.name.empty() || item.thing == Tile::kEntrance || item.thing == Tile::kExit) continue;
    const Item made = Make(item.thing, floor.area_at[item.cell]);
    item.name = made.name;
    item.level = made.level;
  }
}

bool Stocker::PlaceEssentials() {
  if (floor_.entrance == kNoCell &&
      !spots_.Put({Tile::kEntrance}, floor_.start_area, Spots::kNook, true)) {
    return false;
  }
  if (floor_.exits.empty() && !PutNear({Tile::kExit}, roles_.exit_area, Spots::kNook)) return false;
  for (int lock = 1; lock <= Count(roles_.key_areas); ++lock) {
    floor_.locks.push_back(Tables().keys(lock - 1));
    if (!spots_.Put({Tile::kKey, 0, floor_.locks.back(), 0, lock}, roles_.key_areas[lock - 1],
                    Spots::kBack, true)) {
      return false;
    }
  }
  return BossOf(floor_) != nullptr ||
         PutNear(Make(Tile::kBoss, roles_.boss_area), roles_.boss_area, Spots::kMiddle);
}

std::string Stocker::PlaceRelic() {
  const std::string& name = random_.Pick(setting_.theme.relics());
  return PutNear({Tile::kTreasure, 0, name, kTopLevel}, roles_.relic_area, Spots::kBack) ? name
                                                                                         : "";
}

void Stocker::Scatter(std::span<const Quota> quotas) {
  std::vector<Queue> queues;
  for (const auto [thing, wanted] : quotas) {
    Queue& queue = queues.emplace_back(Queue{thing, wanted, CountOf(floor_, thing)});
    for (int area = 0; area < Count(floor_.areas); ++area) {
      const double draw = queue.draws.emplace_back(DrawOf(thing, area));
      if (draw <= 0) continue;
      // The relic's room gets its second treasure before any rival gets its first.
      const bool first = thing == Tile::kTreasure && area == roles_.relic_area && IsRival(area);
      queue.turns.emplace(first ? HUGE_VAL : draw * random_.Uniform(kLeastLuck, 1), area);
    }
  }
  for (;;) {
    Queue& queue = *std::min_element(queues.begin(), queues.end(),
                                     [](auto& a, auto& b) { return a.Progress() < b.Progress(); });
    if (!queue.IsOpen()) return;
    const int area = queue.turns.top().second;
    queue.turns.pop();
    const Spots::Liking liking = LikingOf(queue.thing, area);
    if (!spots_.Put(Make(queue.thing, area), area, liking)) continue;
    ++queue.placed;
    const bool hallway = roles_.areas[area].role == Role::kHallway;
    const bool rival = queue.thing == Tile::kTreasure && IsRival(area);
    queue.draws[area] *= hallway ? kHallwayDrawAfterOne : rival ? kDrawWhenEmpty : kDrawAfterOne;
    queue.turns.emplace(queue.draws[area] * random_.Uniform(kLeastLuck, 1), area);
  }
}

// Where the main objective is not the boss, no room as remote as the relic's should outshine it:
// each such room gets one treasure, beside the relic, and no monsters, until the others are
// crowded.
bool Stocker::IsRival(int area) const {
  return roles_.relic_area != roles_.boss_area && roles_.areas[area].remotest;
}

// In a room of one cell, a thing waits in the nearest room that has space.
bool Stocker::PutNear(const Item& item, int area, Spots::Liking liking) {
  if (spots_.Put(item, area, liking, true)) return true;
  Flood flood(Count(floor_.areas));
  std::vector<int> nearest = flood.Run({area}, [&](int from, auto visit) {
    for (const int way : floor_.areas[from].ways) {
      if (!floor_.DoorOf(floor_.ways[way]).secret) visit(floor_.ways[way].Other(from));
    }
  });
  std::stable_partition(nearest.begin(), nearest.end(), [&](int other) {
    return floor_.areas[other].kind != Area::kHallway && other != floor_.start_area;
  });
  return std::any_of(nearest.begin(), nearest.end(),
                     [&](int other) { return spots_.Put(item, other, liking, true); });
}

double Stocker::DrawOf(Tile thing, int area) const {
  const RoomRole& room = roles_.areas[area];
  const Draw& draw = thing == Tile::kMonster    ? kMonsterDraw
                     : thing == Tile::kTreasure ? kTreasureDraw
                     : thing == Tile::kPotion   ? kPotionDraw
                                                : kTrapDraw;
  const double size = std::sqrt(std::min(Count(floor_.areas[area].cells), 60) / 25.0);
  const bool spared = room.left_empty || (thing == Tile::kMonster && IsRival(area));
  return !room.reached ? 0
                       : draw[static_cast<int>(room.role)] * size * (0.6 + room.depth) *
                             (spared ? kDrawWhenEmpty : 1);
}

Spots::Liking Stocker::LikingOf(Tile thing, int area) {
  if (thing == Tile::kTreasure) return Spots::kBack;
  const bool lurks =
      thing == Tile::kTrap || (thing == Tile::kMonster && roles_.areas[area].role == Role::kGuard);
  return lurks && random_.Chance(0.5) ? Spots::kNearDoor : Spots::kAnywhere;
}

Item Stocker::Make(Tile thing, int area) {
  const RoomRole& room = roles_.areas[area];
  const int level = std::clamp(
      static_cast<int>(1 + 3.6 * room.depth) + (room.role == Role::kLair ? 1 : 0), 1, kTopLevel);
  switch (thing) {
    case Tile::kBoss:
      return {thing, 0, names_.Fill("$boss"), kTopLevel};
    case Tile::kMonster:  // A room's monsters are of one kind.
      return {thing, 0, ByLevel(kins_[area]->monsters(), level, flavours_[area]), level};
    case Tile::kTreasure: {
      std::string name = ByLevel(Tables().treasures(), level, random_.Unit());
      const auto same = [&](const Item& item) { return item.name == name; };
      // Only the latest are compared, so that a large dungeon costs no more for each.
      const auto latest = std::span(floor_.items).last(std::min<size_t>(floor_.items.size(), 60));
      for (int i = 0; i < 8 && std::any_of(latest.begin(), latest.end(), same); ++i) {
        name = ByLevel(Tables().treasures(), level, random_.Unit());
      }
      return {thing, 0, name, level};
    }
    default:
      return {thing, 0, names_.Fill(thing == Tile::kTrap ? "$trap" : "$potion"), level};
  }
}

}  // namespace mapwright::dungeon
