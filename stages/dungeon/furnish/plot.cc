#include "stages/dungeon/furnish/plot.h"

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

class Plotter {
 public:
  Plotter(Floor& floor, Random& random)
      : floor_(floor),
        random_(random),
        areas_(Count(floor.areas)),
        way_in_(areas_, kNoWay),
        rooms_behind_(areas_),
        on_loop_(floor.ways.size()) {
    plot_.roles.assign(areas_, Role::kHallway);
    GrowTree();
  }

  void NumberRooms() {
    int number = 0;
    for (std::vector<int> stack = {floor_.start_area}; !stack.empty();) {
      const int area = stack.back();
      stack.pop_back();
      if (IsRoom(area)) floor_.areas[area].number = ++number;
      const auto first = static_cast<std::ptrdiff_t>(stack.size());
      for (const int way : floor_.areas[area].ways) {
        const int next = floor_.ways[way].Other(area);
        if (way_in_[next] == way) stack.push_back(next);
      }
      // Short branches first, so that neighbours get near numbers.
      std::stable_sort(stack.begin() + first, stack.end(),
                       [&](int a, int b) { return rooms_behind_[a] > rooms_behind_[b]; });
    }
  }

  void ChooseClimax() {
    const v1::Graph graph = GraphOf(floor_);
    const Adjacency neighbours = NeighboursOf(graph);
    const std::vector<int> distances = RoomsFrom(graph, floor_.start_area);
    const auto best = [&](auto rank) {
      return *std::max_element(order_.begin(), order_.end(), [&](int a, int b) {
        const auto eligible = [&](int area) { return IsRoom(area) && area != floor_.start_area; };
        return std::pair(eligible(a), rank(a)) < std::pair(eligible(b), rank(b));
      });
    };
    const auto cells = [&](int area) { return Count(floor_.areas[area].cells); };
    const auto remoteness = [&](int area) {
      const int connections = Count(neighbours[area]);
      return std::tuple(connections == 1, distances[area], -connections);
    };
    plot_.relic_area =
        best([&](int area) { return std::tuple(remoteness(area), IsEvent(area), cells(area)); });
    for (int area = 0; area < areas_; ++area) {
      plot_.remotest.push_back(IsRoom(area) && remoteness(area) == remoteness(plot_.relic_area));
    }
    const int grandest = best([&](int area) {
      return std::tuple(IsEvent(area), cells(area) >= kLairCells, distances[area], cells(area));
    });
    const bool relic_room_will_do =
        IsEvent(plot_.relic_area) ||
        (cells(plot_.relic_area) >= kLairCells && !(IsEvent(grandest) && IsDeadEnd(grandest)));
    plot_.boss_area = relic_room_will_do ? plot_.relic_area : grandest;
    plot_.exit_area = IsDeadEnd(plot_.boss_area) ? plot_.boss_area : plot_.relic_area;
  }

  void HideDoors(int count) {
    std::vector<int> vaults;
    std::vector<int> short_cuts;
    for (int way = 0; way < Count(floor_.ways); ++way) {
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
    for (int i = 0; i < count && !(vaults.empty() && short_cuts.empty()); ++i) {
      const bool vault = short_cuts.empty() || (!vaults.empty() && i % 2 == 0);
      std::vector<int>& ways = vault ? vaults : short_cuts;
      DoorOf(ways.back()).secret = true;
      ways.pop_back();
    }
  }

  void LockDoors(int count) {
    std::vector<std::pair<double, int>> choices;
    for (const int area : order_) {
      const int way = way_in_[area];
      // With fewer than two rooms before it, its key would lie at the entrance.
      if (way == kNoWay || on_loop_[way] || DoorOf(way).secret || rooms_behind_[area] == 0 ||
          rooms_behind_[floor_.start_area] - rooms_behind_[area] < 2) {
        continue;
      }
      const int merit = area == plot_.boss_area ? 3 : IsEvent(area) || IsClimax(area) ? 2 : 0;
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
      plot_.key_areas.push_back(key_area);
      DoorOf(way_in_[area]).lock = Count(plot_.key_areas);
    }
  }

  void CastRoles() {
    for (const int area : order_) {
      if (IsRoom(area)) plot_.roles[area] = RoleOf(area);
    }
    for (const int area : order_) {
      if (way_in_[area] == kNoWay || DoorOf(way_in_[area]).lock == 0) continue;
      Role& before = plot_.roles[Parent(area)];
      if (before == Role::kDen || before == Role::kQuiet) before = Role::kGuard;
    }
  }

  Plot TakePlot() { return std::move(plot_); }

 private:
  bool IsRoom(int area) const { return floor_.areas[area].kind != Area::kHallway; }
  bool IsEvent(int area) const { return floor_.areas[area].kind == Area::kEvent; }
  bool IsDeadEnd(int area) const { return IsRoom(area) && floor_.areas[area].ways.size() == 1; }
  bool IsClimax(int area) const { return area == plot_.boss_area || area == plot_.relic_area; }
  int Parent(int area) const { return floor_.ways[way_in_[area]].Other(area); }
  Door& DoorOf(int way) { return floor_.doors[floor_.ways[way].door]; }
  // The area that a way of the tree leads into; none for any other way.
  int AreaBehind(int way) const {
    const Way& ends = floor_.ways[way];
    return way_in_[ends.to] == way ? ends.to : way_in_[ends.from] == way ? ends.from : kNoArea;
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
    for (int i = areas_ - 1; i >= 0; --i) {
      rooms_behind_[order_[i]] += IsRoom(order_[i]) ? 1 : 0;
      if (i > 0) rooms_behind_[Parent(order_[i])] += rooms_behind_[order_[i]];
    }
    for (const int hop : hops)
      plot_.depths.push_back(hop / std::max(1.0, 1.0 * hops[order_.back()]));
    for (int way = 0; way < Count(floor_.ways); ++way) {
      if (AreaBehind(way) != kNoArea) continue;
      for (int a = floor_.ways[way].from, b = floor_.ways[way].to; a != b; a = Parent(a)) {
        if (hops[a] < hops[b]) std::swap(a, b);
        on_loop_[way_in_[a]] = 1;
      }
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
      if (hops[area] == kUnreached || !IsRoom(area) || area == floor_.start_area) continue;
      const auto keys = std::count(plot_.key_areas.begin(), plot_.key_areas.end(), area);
      if (keys > 0 || (area == plot_.exit_area && floor_.areas[area].cells.size() == 1)) continue;
      const double merit = std::min(hops[area], 6) - 0.2 * std::max(hops[area] - 10, 0) +
                           (IsEvent(area) ? 2 : 0) + (IsDeadEnd(area) ? 3 : 0) +
                           (area == plot_.exit_area ? -20 : 0) + random_.Uniform(0, 3);
      if (best == kNoArea || merit > best_merit)
        std::tie(best, best_merit) = std::pair(area, merit);
    }
    return best;
  }

  Role RoleOf(int area) {
    if (area == floor_.start_area) return Role::kEntrance;
    if (area == plot_.boss_area || IsEvent(area)) return Role::kLair;
    const Door& door = DoorOf(way_in_[area]);
    if (plot_.remotest[area] && plot_.relic_area != plot_.boss_area) return Role::kVault;
    if (IsDeadEnd(area) && (door.secret || door.lock != 0)) {
      return Role::kVault;
    }
    if (std::count(plot_.key_areas.begin(), plot_.key_areas.end(), area) > 0) return Role::kGuard;
    if (IsDeadEnd(area)) return random_.Chance(0.55) ? Role::kVault : Role::kDen;
    if (random_.Chance(0.7 - 0.3 * plot_.depths[area])) return Role::kQuiet;
    return random_.Chance(0.5) ? Role::kGuard : Role::kDen;
  }

  Floor& floor_;
  Random& random_;
  int areas_;
  Plot plot_;
  std::vector<int> order_;  // The areas, nearest first.
  std::vector<int> way_in_;
  std::vector<int> rooms_behind_;  // In the tree, the area itself included.
  std::vector<uint8_t> on_loop_;
};

}  // namespace

Plot MakePlot(Floor& floor, int locks, int secrets, Random& random) {
  Plotter plotter(floor, random);
  plotter.NumberRooms();
  plotter.ChooseClimax();
  plotter.HideDoors(secrets);
  plotter.LockDoors(locks);
  plotter.CastRoles();
  return plotter.TakePlot();
}

}  // namespace mapwright::dungeon
