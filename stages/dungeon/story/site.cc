#include "stages/dungeon/story/site.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>
#include <span>
#include <utility>

namespace mapwright::dungeon {
namespace {

// A clue lies in one of so many rooms that are met before what it points to.
constexpr int kClueReach = 5;
// So many cells of an area, or rooms of a dungeon, are tried for one thing.
constexpr int kMostTried = 40;
constexpr double kForbidden = 1000;

// The candidate that costs least. Of many, some are drawn at random.
template <typename Cost>
int Cheapest(std::span<const int> candidates, Random& random, const Cost& cost) {
  int best = candidates[0];
  double least = HUGE_VAL;
  for (int i = 0; i < std::min(Count(candidates), kMostTried); ++i) {
    const int candidate = Count(candidates) > kMostTried ? random.Pick(candidates) : candidates[i];
    const double price = cost(candidate) + random.Unit();
    if (price < least) std::tie(best, least) = std::pair(candidate, price);
  }
  return best;
}

}  // namespace

Site::Site(const Floor& floor, const std::vector<int>& climax, Random& random)
    : floor_(floor),
      random_(random),
      access_(floor.areas.size(), kOutOfReach),
      ranks_(floor.areas.size(), Count(floor.areas)),
      kept_empty_(floor.areas.size()),
      uses_(floor.areas.size()) {
  Walk(climax);
  std::vector<int> empty;
  for (const int area : rooms_) {
    if (floor.areas[area].items.empty()) empty.push_back(area);
  }
  random.Shuffle(empty);
  for (int i = 0; i < std::max(Count(empty) / 2, std::min(Count(empty), 1)); ++i) {
    kept_empty_[empty[i]] = 1;
  }
}

// The party goes wherever it can before it looks for the source's secret doors, then faces the
// climax, and only then finds the other secret doors.
void Site::Walk(const std::vector<int>& climax) {
  enum Queue : uint8_t { kInSight, kGivenSecret, kClimax, kSecret, kQueues };
  constexpr std::array<Access, kQueues> kAccess = {kOpen, kOpen, kPastClimax, kPastSecret};
  std::array<std::deque<int>, kQueues> queues;
  std::vector<uint8_t> has_key(floor_.locks.size() + 1);
  std::vector<std::vector<std::pair<int, int>>> waiting(has_key.size());
  has_key[0] = 1;
  const auto offer = [&](int way, int area) {
    const Door& door = floor_.DoorOf(floor_.ways[way]);
    if (!has_key[door.lock]) return waiting[door.lock].push_back({way, area});
    const Queue queue = door.secret && !door.given ? kSecret
                        : Holds(climax, area)      ? kClimax
                        : door.secret              ? kGivenSecret
                                                   : kInSight;
    queues[queue].push_back(area);
  };
  queues[kInSight].push_back(floor_.start_area);
  Access access = kOpen;
  for (int rank = 0;;) {
    int queue = 0;
    while (queue < kQueues && queues[queue].empty()) ++queue;
    if (queue == kQueues) return;
    const int area = queues[queue].front();
    queues[queue].pop_front();
    if (access_[area] != kOutOfReach) continue;
    access_[area] = access = std::max(access, kAccess[queue]);
    ranks_[area] = rank++;
    if (floor_.areas[area].number > 0 || rooms_.empty()) rooms_.push_back(area);
    for (const int index : floor_.areas[area].items) {
      const int lock = floor_.items[index].lock;
      has_key[lock] = 1;
      for (const auto& [way, next] : std::exchange(waiting[lock], {})) offer(way, next);
    }
    for (const int way : floor_.areas[area].ways) offer(way, floor_.ways[way].Other(area));
  }
}

const Item* Site::Best(int area, Tile thing) const {
  const Item* best = nullptr;
  // Of two treasures of the top level, the relic was put there first.
  for (const int index : floor_.areas[area].items) {
    const Item& item = floor_.items[index];
    if (item.thing == thing && (best == nullptr || item.level > best->level)) best = &item;
  }
  return best;
}

bool Site::IsHeld(int area) const {
  return Best(area, Tile::kMonster) != nullptr || Best(area, Tile::kBoss) != nullptr;
}

double Site::Clutter(int area) const {
  return uses_[area] + 0.5 * Count(floor_.areas[area].items) + (kept_empty_[area] ? 20 : 0);
}

int Site::Refuge(int goal) {
  const auto cost = [&](int area) {
    if (area == goal || access_[area] != kOpen || IsHeld(area)) return kForbidden;
    const bool late = ranks_[area] > ranks_[goal];
    const bool hoard = Best(area, Tile::kTreasure) != nullptr;
    return 2 * Clutter(area) + (late ? 2 : 0) + (hoard ? 3 : 0) +
           (area == floor_.start_area ? 3 : 0) +
           (floor_.areas[area].storey != floor_.areas[goal].storey ? 1 : 0);
  };
  const int best = Cheapest(rooms_, random_, cost);
  return cost(best) < cost(floor_.start_area) ? best : floor_.start_area;
}

int Site::RoomBefore(int area, int avoided) {
  const auto end = std::partition_point(rooms_.begin() + 1, rooms_.end(),
                                        [&](int room) { return ranks_[room] <= ranks_[area]; });
  const std::span<const int> before(rooms_.begin(), end);
  return Cheapest(before.last(std::min(Count(before), kClueReach)), random_, [&](int room) {
    return Clutter(room) + (room == avoided ? 10 : 0) + (access_[room] > kOpen ? 3 : 0);
  });
}

int Site::QuietRoom() {
  return Cheapest(rooms_, random_, [&](int area) {
    return Clutter(area) + (IsHeld(area) ? 2 : 0) + (area == floor_.start_area ? 2 : 0) +
           (access_[area] == kPastSecret ? 4 : 0);
  });
}

int Site::TakeCell(int area) {
  const int cell = Cheapest(floor_.areas[area].cells, random_, [&](int candidate) {
    int walls = 0;
    int doors = 0;
    for (const Point side : kSides) {
      const Tile tile = floor_.tiles.Get(floor_.shape().At(candidate) + side, Tile::kWall);
      walls += tile == Tile::kWall ? 1 : 0;
      doors += tile == Tile::kDoor ? 1 : 0;
    }
    const bool used = floor_.tiles[candidate] != Tile::kFloor || taken_.contains(candidate);
    return (used ? 100 : 0) + (floor_.scenery[candidate] != kNoScenery ? 10 : 0) + 5 * doors +
           (walls == 1 ? 0 : 2);
  });
  taken_.insert(cell);
  ++uses_[area];
  return cell;
}

}  // namespace mapwright::dungeon
