// Board::Distances: Dijkstra's search, with buckets in place of a heap.
//
// A bucket is as wide as the cheapest step, so the order inside one does not matter. Only teleports
// cost less; a cell that one improves is simply visited again.
#include <algorithm>
#include <array>
#include <limits>
#include <map>
#include <optional>
#include <vector>

#include "stages/homm3/world/board.h"

namespace mapwright::homm3 {
namespace {

using Cost = unsigned;
constexpr Cost kNever = std::numeric_limits<Cost>::max();
static_assert(static_cast<int>(kNever) == kUnreached);

constexpr Cost kPlainPoints = 100;
constexpr Cost kTerrainPoints[kTerrainCount] = {100, 150, 100, 150, 175, 125, 100, 100, 100, 100};
constexpr Cost kRoadPoints[] = {0, 75, 65, 50};
constexpr Cost kBoatSteps = 2;  // Buying a boat and boarding it.

constexpr Cost Diagonal(Cost points) { return points * 141421 / 100000; }

struct Visit {
  int cell;
  Cost cost;
};

struct Key {
  Cost cost = kNever;
  std::vector<Visit> locks;  // Those that were reached before it.
};

// A list to which up to eight visits can be added without a test for each.
class Bucket {
 public:
  int size() const { return size_; }
  Visit operator[](int i) const { return visits_[i]; }
  void Clear() { size_ = 0; }
  Visit* Open() {
    if (size_ + 8 > Count(visits_)) visits_.resize(2 * size_ + 256);
    return visits_.data() + size_;
  }
  void Close(const Visit* end) { size_ = static_cast<int>(end - visits_.data()); }

 private:
  std::vector<Visit> visits_;
  int size_ = 0;
};

}  // namespace

template <bool kInPoints>
class Board::Search {
 public:
  Search(const Board& board, const WalkRules& rules)
      : board_(board), rules_(rules), found_(board.flags_.size(), kUnreached) {
    for (int terrain = 0; terrain < kTerrainCount; ++terrain) {
      const bool native = rules.native == static_cast<Terrain>(terrain);
      straight_[terrain] = native ? kPlainPoints : kTerrainPoints[terrain];
    }
  }

  std::vector<int> From(int start) && {
    // No way is shorter than 0, so none enters a wall.
    ForEachWall([&](int cell) { best()[cell] = 0; });
    Queue(start, 0);
    for (Cost floor = 0; Waits() && !IsDone(floor); floor += kWidth) {
      Bucket& bucket = BucketOf(floor);
      for (int i = 0; i < bucket.size(); ++i) {
        const Visit visit = bucket[i];
        if (best()[visit.cell] == visit.cost) Leave(visit.cell, visit.cost);
      }
      bucket.Clear();
    }
    ForEachWall([&](int cell) { best()[cell] = kNever; });
    for (const auto& [colour, key] : keys_) {
      if (key.cost != kNever) continue;
      for (const Visit lock : key.locks) best()[lock.cell] = kNever;
    }
    if (!board_.Has(start, kLock)) best()[start] = 0;
    return std::move(found_);
  }

 private:
  static constexpr Cost kWidth = kInPoints ? kRoadPoints[3] : 1;
  static constexpr Cost kBucketCount = 8;  // They span more than the dearest move.

  // As unsigned numbers, so that kUnreached is the largest.
  Cost* best() { return reinterpret_cast<Cost*>(found_.data()); }
  Bucket& BucketOf(Cost cost) { return buckets_[cost / kWidth % kBucketCount]; }

  template <typename Act>
  void ForEachWall(Act act) {
    for (int cell = 0; cell < Count(rules_.walls); ++cell) {
      if (rules_.walls[cell] != 0) act(cell);
    }
  }

  bool Waits() const {
    return std::any_of(buckets_.begin(), buckets_.end(),
                       [](const Bucket& bucket) { return bucket.size() > 0; });
  }

  // Whether all that the caller needs lies below `floor`, where every cost is final.
  bool IsDone(Cost floor) {
    if (floor > static_cast<Cost>(rules_.limit)) return true;
    const auto is_final = [&](int cell) { return best()[cell] < floor; };
    for (; goals_met_ < Count(rules_.goals); ++goals_met_) {
      const std::vector<int>& cells = rules_.goals[goals_met_];
      if (!cells.empty() && std::none_of(cells.begin(), cells.end(), is_final)) return false;
    }
    return !rules_.goals.empty();
  }

  void Queue(int cell, Cost cost) {
    best()[cell] = cost;
    Bucket& bucket = BucketOf(cost);
    Visit* end = bucket.Open();
    *end = {cell, cost};
    bucket.Close(end + 1);
  }

  void Offer(int cell, Cost cost) {
    if (cost < best()[cell]) Queue(cell, cost);
  }

  // Offers every `kEvery`th neighbour from `kFirst` at one cost. Whether a step is allowed and
  // better cannot be foreseen, so nothing here branches; a barred step leads to the cell itself.
  template <int kFirst, int kEvery>
  void OfferSteps(int cell, unsigned allowed, Cost cost) {
    Bucket& bucket = BucketOf(cost);
    Visit* end = bucket.Open();
    Cost* const costs = best();
#pragma GCC unroll 8
    for (int direction = kFirst; direction < 8; direction += kEvery) {
      const int to = cell + board_.stride_[direction] * static_cast<int>(allowed >> direction & 1);
      const Cost before = costs[to];
      costs[to] = std::min(before, cost);
      *end = {to, cost};
      end += cost < before ? 1 : 0;
    }
    bucket.Close(end);
  }

  void Leave(int cell, Cost cost) {
    if (board_.Has(cell, kLock | kKey | kJumps) && !UseSite(cell, cost)) return;
    unsigned allowed = board_.steps_[cell];
    if constexpr (!kInPoints) return OfferSteps<0, 1>(cell, allowed, cost + 1);
    // The tile being left sets the price.
    const Grid<Tile>& tiles = board_.world_->tiles;
    if (const int road = tiles[cell].road; road != 0 && road < Count(kRoadPoints)) {
      for (unsigned rest = allowed; rest != 0; rest &= rest - 1) {
        const int direction = std::countr_zero(rest);
        const int to = cell + board_.stride_[direction];
        if (tiles[to].road == 0) continue;
        Offer(to, cost + (direction % 2 == 0 ? kRoadPoints[road] : Diagonal(kRoadPoints[road])));
        allowed &= ~(1U << direction);
      }
    }
    const Cost points = straight_[static_cast<int>(tiles[cell].terrain)];
    OfferSteps<0, 2>(cell, allowed, cost + points);
    OfferSteps<1, 2>(cell, allowed, cost + Diagonal(points));
  }

  // A lock is passed no sooner than its key is reached. False if the way ends here for now.
  bool UseSite(int cell, Cost& cost) {
    if (const std::optional<int> colour = board_.LockAt(cell)) {
      Key& key = keys_[*colour];
      if (key.cost > cost) {
        key.locks.push_back({cell, cost});
        if (key.cost == kNever) return false;
        cost = best()[cell] = key.cost;
      }
    }
    if (const std::optional<int> colour = board_.KeyAt(cell);
        colour && cost < keys_[*colour].cost) {
      Key& key = keys_[*colour];
      key.cost = cost;
      for (const Visit lock : key.locks) Queue(lock.cell, std::max(cost, lock.cost));
    }
    for (const Jump& jump : board_.JumpsFrom(cell)) {
      Offer(jump.to, cost + (jump.buys_boat ? kBoatSteps * (kInPoints ? kPlainPoints : 1) : 0));
    }
    return true;
  }

  const Board& board_;
  const WalkRules& rules_;
  std::vector<int> found_;
  std::array<Cost, kTerrainCount> straight_ = {};
  std::array<Bucket, kBucketCount> buckets_;
  std::map<int, Key> keys_;  // By colour.
  int goals_met_ = 0;
};

std::vector<int> Board::Distances(int start, const WalkRules& rules) const {
  return rules.in_points ? Search<true>(*this, rules).From(start)
                         : Search<false>(*this, rules).From(start);
}

}  // namespace mapwright::homm3
