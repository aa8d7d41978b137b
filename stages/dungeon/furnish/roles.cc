#include "stages/dungeon/furnish/roles.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "stages/dungeon/floor/reach.h"
#include "stages/geometry/search.h"

namespace mapwright::dungeon {
namespace {

constexpr int kNoWay = -1;
// A room with fewer cells is too cramped for a boss.
constexpr int kLairCells = 30;
// One room in so many is left empty.
constexpr int kRoomsPerEmptyRoom = 6;
// The share of the dens that are left to vermin.
constexpr double kWildShare = 0.4;

// What makes a room a good place for a key.
constexpr int kFarEnough = 6;  // In doors from the lock, each of which counts 1.
constexpr int kTooFar = 10;
constexpr double kCostOfEachDoorTooFar = 0.2;
constexpr double kEventMerit = 2;
constexpr double kDeadEndMerit = 3;
constexpr double kOtherFloorMerit = 10;  // Until one key lies on another floor than its lock.
constexpr double kClimaxCost = 20;
constexpr double kWhim = 3;

class Caster {
 public:
  Caster(Floor& floor, Random& random)
      : floor_(floor),
        random_(random),
        areas_(Count(floor.areas)),
        way_in_(areas_, kNoWay),
        rooms_behind_(areas_),
        on_loop_(floor.ways.size()) {
    roles_.areas.resize(areas_);
    GrowTree();
  }

  void NumberRooms() {
    std::vector<int> walk;
    for (std::vector<int> stack = {floor_.start_area}; !stack.empty();) {
      const int area = stack.back();
      stack.pop_back();
      walk.push_back(area);
      const auto first = static_cast<std::ptrdiff_t>(stack.size());
      for (const int way : floor_.areas[area].ways) {
        const int next = floor_.ways[way].Other(area);
        if (way_in_[next] == way) stack.push_back(next);
      }
      // Short branches first, so that neighbours get near numbers.
      std::stable_sort(stack.begin() + first, stack.end(),
                       [&](int a, int b) { return rooms_behind_[a] > rooms_behind_[b]; });
    }
    for (int area = 0; area < areas_; ++area) {
      if (!roles_.areas[area].reached) walk.push_back(area);
    }
    std::stable_sort(walk.begin(), walk.end(), [&](int a, int b) { return Storey(a) < Storey(b); });
    int number = 0;
    for (const int area : walk) {
      if (IsRoom(area)) floor_.areas[area].number = ++number;
    }
  }

  void ChooseClimax() {
    const v1::Graph graph = GraphOf(floor_);
    const Adjacency neighbours = NeighboursOf(graph);
    const std::vector<int> distances = RoomsFrom(graph, floor_.start_area);
    const auto best = [&](auto rank) {
      const auto whole = [&](int area) {
        return std::tuple(IsRoom(area), area != floor_.start_area, Storey(area), rank(area));
      };
      return *std::max_element(order_.begin(), order_.end(),
                               [&](int a, int b) { return whole(a) < whole(b); });
    };
    const auto cells = [&](int area) { return Count(floor_.areas[area].cells); };
    const auto remoteness = [&](int area) {
      const int connections = Count(neighbours[area]);
      return std::tuple(Storey(area), connections == 1, distances[area], -connections);
    };
    const int relic =
        best([&](int area) { return std::tuple(remoteness(area), IsEvent(area), cells(area)); });
    for (const int area : order_) {
      roles_.areas[area].remotest = IsRoom(area) && remoteness(area) == remoteness(relic);
    }
    const int grandest = best([&](int area) {
      return std::tuple(IsEvent(area), cells(area) >= kLairCells, distances[area], cells(area));
    });
    const bool relic_room_will_do = IsEvent(relic) || (cells(relic) >= kLairCells &&
                                                       !(IsEvent(grandest) && IsDeadEnd(grandest)));
    roles_.relic_area = relic;
    roles_.boss_area = AreaWith(Tile::kBoss, relic_room_will_do ? relic : grandest);
    roles_.exit_area =
        AreaWith(Tile::kExit, IsDeadEnd(roles_.boss_area) ? roles_.boss_area : relic);
  }

  void HideDoors(int count) {
    std::vector<int> vaults;
    std::vector<int> short_cuts;
    for (int way = 0; way < Count(floor_.ways) && count > 0; ++way) {
      if (!IsReached(way) || !CanShut(floor_, floor_.ways[way])) continue;
      const int area = AreaBehind(way);
      if (area == kNoArea) {
        short_cuts.push_back(way);
      } else if (IsDeadEnd(area) && !IsEvent(area) && !IsClimax(area)) {
        vaults.push_back(way);
      }
    }
    random_.Shuffle(vaults);
    random_.Shuffle(short_cuts);
    // Half of the dead ends stay in sight, to hold keys.
    vaults.resize(vaults.size() / 2 + (short_cuts.empty() && areas_ > 5 ? vaults.size() % 2 : 0));
    for (int& hidden = roles_.secrets; hidden < count && Count(vaults) + Count(short_cuts) > 0;) {
      const bool vault = short_cuts.empty() || (!vaults.empty() && hidden % 2 == 0);
      std::vector<int>& ways = vault ? vaults : short_cuts;
      Shut(floor_, floor_.ways[ways.back()], 0, true);
      ways.pop_back();
      ++hidden;
    }
  }

  void LockDoors(int count) {
    std::vector<std::pair<double, int>> choices;
    for (const int area : order_) {
      const int way = way_in_[area];
      // With fewer than two rooms before it, its key would lie at the entrance.
      if (count == 0 || way == kNoWay || on_loop_[way] || DoorOf(way).secret ||
          rooms_behind_[area] == 0 || rooms_behind_[floor_.start_area] - rooms_behind_[area] < 2 ||
          !CanShut(floor_, floor_.ways[way])) {
        continue;
      }
      const int merit = area == roles_.boss_area ? 3 : IsEvent(area) || IsClimax(area) ? 2 : 0;
      choices.emplace_back(-merit - random_.Unit() - (rooms_behind_[area] > 2 ? 0.3 : 0), area);
    }
    std::sort(choices.begin(), choices.end());
    std::vector<uint8_t> shut(areas_);
    for (int i = 0; i < std::min(count, Count(choices)); ++i) shut[choices[i].second] = 1;
    // Nearest first: each key lies in what the earlier keys have opened.
    for (const int area : order_) {
      if (!shut[area]) continue;
      const int key_area = HidingPlace(shut, area);
      shut[area] = 0;
      if (key_area == kNoArea) continue;
      crossed_floors_ = crossed_floors_ || Storey(key_area) != Storey(area);
      roles_.key_areas.push_back(key_area);
      Shut(floor_, floor_.ways[way_in_[area]], Count(roles_.key_areas), false);
    }
  }

  void GiveRoles() {
    for (int area = 0; area < areas_; ++area) {
      if (IsRoom(area)) RoleAt(area) = roles_.areas[area].reached ? RoleOf(area) : Role::kQuiet;
    }
    for (const int area : order_) {
      if (way_in_[area] == kNoWay || DoorOf(way_in_[area]).lock == 0) continue;
      Role& before = RoleAt(Parent(area));
      if (before > Role::kGuard) before = Role::kGuard;
    }
  }

  // Quiet rooms first. A dungeon that has too few gives up a den.
  void LeaveRoomsEmpty() {
    std::vector<int> spare;
    for (const int area : order_) {
      if (RoleAt(area) > Role::kGuard && floor_.areas[area].items.empty()) spare.push_back(area);
    }
    random_.Shuffle(spare);
    std::stable_partition(spare.begin(), spare.end(),
                          [&](int area) { return RoleAt(area) == Role::kQuiet; });
    spare.resize(std::min(Count(spare), floor_.RoomCount() / kRoomsPerEmptyRoom));
    for (const int area : spare) {
      RoleAt(area) = Role::kQuiet;
      roles_.areas[area].left_empty = true;
    }
  }

  Roles Take() { return std::move(roles_); }

 private:
  bool IsRoom(int area) const { return floor_.areas[area].kind != Area::kHallway; }
  bool IsEvent(int area) const { return floor_.areas[area].kind == Area::kEvent; }
  bool IsDeadEnd(int area) const { return IsRoom(area) && floor_.areas[area].ways.size() == 1; }
  bool IsClimax(int area) const {
    return area == roles_.boss_area || area == roles_.relic_area || area == roles_.exit_area;
  }
  bool IsReached(int way) const { return roles_.areas[floor_.ways[way].from].reached; }
  int Storey(int area) const { return floor_.areas[area].storey; }
  int Parent(int area) const { return floor_.ways[way_in_[area]].Other(area); }
  Role& RoleAt(int area) { return roles_.areas[area].role; }
  const Door& DoorOf(int way) const { return floor_.DoorOf(floor_.ways[way]); }
  // The area that a way of the tree leads into; none for any other way.
  int AreaBehind(int way) const {
    const Way& ends = floor_.ways[way];
    return way_in_[ends.to] == way ? ends.to : way_in_[ends.from] == way ? ends.from : kNoArea;
  }
  int AreaWith(Tile thing, int otherwise) const {
    for (const Item& item : floor_.items) {
      const int area = floor_.area_at[item.cell];
      if (item.thing == thing && roles_.areas[area].reached) return area;
    }
    return otherwise;
  }

  // The tree of shortest ways from the start, and which of its ways lie on loops.
  void GrowTree() {
    Flood flood(areas_);
    order_ = flood.Run({floor_.start_area}, [&](int area, auto visit) {
      for (const int way : floor_.areas[area].ways) {
        const int next = floor_.ways[way].Other(area);
        if (!flood.Reached(next)) way_in_[next] = way;
        visit(next);
      }
    });
    const std::vector<int>& hops = flood.steps();
    for (int i = Count(order_) - 1; i >= 0; --i) {
      roles_.areas[order_[i]].reached = true;
      rooms_behind_[order_[i]] += IsRoom(order_[i]) ? 1 : 0;
      if (i > 0) rooms_behind_[Parent(order_[i])] += rooms_behind_[order_[i]];
    }
    MeasureDepths(hops);
    for (int way = 0; way < Count(floor_.ways); ++way) {
      if (!IsReached(way) || AreaBehind(way) != kNoArea) continue;
      for (int a = floor_.ways[way].from, b = floor_.ways[way].to; a != b; a = Parent(a)) {
        if (hops[a] < hops[b]) std::swap(a, b);
        on_loop_[way_in_[a]] = 1;
      }
    }
  }

  // Each floor has an equal share of the range, from its nearest room to its farthest.
  void MeasureDepths(const std::vector<int>& hops) {
    std::vector<int> nearest(floor_.storeys(), areas_);
    std::vector<int> farthest(floor_.storeys());
    for (const int area : order_) {
      nearest[Storey(area)] = std::min(nearest[Storey(area)], hops[area]);
      farthest[Storey(area)] = hops[area];
    }
    for (const int area : order_) {
      const int storey = Storey(area);
      const double span = std::max(1, farthest[storey] - nearest[storey]);
      roles_.areas[area].depth =
          (storey + (hops[area] - nearest[storey]) / span) / floor_.storeys();
    }
  }

  // The areas that can be walked to from `start` through doors that are in sight and not shut.
  std::vector<int> HopsWithin(const std::vector<uint8_t>& shut, int start) {
    return StepsFrom(areas_, {start}, [&](int area, auto visit) {
      for (const int way : floor_.areas[area].ways) {
        const int next = floor_.ways[way].Other(area);
        if (!shut[next] && !DoorOf(way).secret) visit(next);
      }
    });
  }

  // A room for the key to `locked`: at best a dead end, some way off, that holds no other key.
  int HidingPlace(const std::vector<uint8_t>& shut, int locked) {
    const std::vector<int> hops = HopsWithin(shut, Parent(locked));
    int best = kNoArea;
    double best_merit = 0;
    for (const int area : order_) {
      const Area& room = floor_.areas[area];
      if (hops[area] == kUnreached || !IsRoom(area) || area == floor_.start_area ||
          Holds(roles_.key_areas, area) ||
          Count(room.cells) <= Count(room.items) + (area == roles_.exit_area ? 1 : 0)) {
        continue;
      }
      const bool first_to_cross = !crossed_floors_ && Storey(area) < Storey(locked);
      const double merit = std::min(hops[area], kFarEnough) -
                           kCostOfEachDoorTooFar * std::max(hops[area] - kTooFar, 0) +
                           (IsEvent(area) ? kEventMerit : 0) +
                           (IsDeadEnd(area) ? kDeadEndMerit : 0) +
                           (first_to_cross ? kOtherFloorMerit : 0) -
                           (area == roles_.exit_area ? kClimaxCost : 0) + random_.Uniform(0, kWhim);
      if (best == kNoArea || merit > best_merit) {
        std::tie(best, best_merit) = std::pair(area, merit);
      }
    }
    return best;
  }

  Role RoleOf(int area) {
    if (area == roles_.boss_area) return Role::kLair;
    if (area == floor_.start_area) return Role::kEntrance;
    if (IsEvent(area)) return Role::kLair;
    const RoomRole& room = roles_.areas[area];
    const Door& door = DoorOf(way_in_[area]);
    if (room.remotest && roles_.relic_area != roles_.boss_area) return Role::kVault;
    if (IsDeadEnd(area) && (door.secret || door.lock != 0 || door.barred)) return Role::kVault;
    if (Holds(roles_.key_areas, area)) return Role::kGuard;
    const Role den = random_.Chance(kWildShare) ? Role::kWild : Role::kDen;
    if (IsDeadEnd(area)) return random_.Chance(0.45) ? Role::kVault : den;
    if (random_.Chance(0.65 - 0.3 * room.depth)) return Role::kQuiet;
    return random_.Chance(0.4) ? Role::kGuard : den;
  }

  Floor& floor_;
  Random& random_;
  int areas_;
  Roles roles_;
  std::vector<int> order_;  // The areas that can be reached, nearest first.
  std::vector<int> way_in_;
  std::vector<int> rooms_behind_;  // In the tree, the area itself included.
  std::vector<uint8_t> on_loop_;
  bool crossed_floors_ = false;
};

}  // namespace

Roles CastRoles(Floor& floor, int locks, int secrets, Random& random) {
  Caster caster(floor, random);
  if (floor.source.format.empty()) caster.NumberRooms();
  caster.ChooseClimax();
  caster.HideDoors(secrets);
  caster.LockDoors(locks);
  caster.GiveRoles();
  caster.LeaveRoomsEmpty();
  return caster.Take();
}

}  // namespace mapwright::dungeon
