#include "stages/strategy/place/roads.h"

#include <algorithm>

#include "stages/strategy/model/topology.h"
#include "stages/strategy/place/bucket_queue.h"

namespace mapwright::strategy {
namespace {

// What it costs to lead a road over a cell, besides its roughness.
constexpr int kRoadToll = 4;
constexpr int kImageToll = 5;  // Where another copy of a mirror map has road.
constexpr int kReservedToll = 10;
constexpr int kOpenToll = 16;
constexpr int kWatchedToll = 60;
// The corner by which a diagonal step becomes two straight ones counts this much of its toll.
constexpr int kCornerPercent = 40;

// One zone's roads. Cells are those of the zone's grid.
class Network {
 public:
  Network(Ground& ground, const ZoneGrid& grid)
      : ground_(ground), grid_(grid), joined_(grid.size()), tolls_(grid.size()) {}

  bool IsJoined(int cell) const { return joined_[cell] != 0; }

  void Found(int root) {
    Pave(root);
    Absorb(root);
  }

  void Join(int end) {
    std::vector<int> costs(grid_.size(), kFar);
    std::vector<int> onward(grid_.size(), kNone);
    BucketQueue queue;
    costs[end] = 0;
    queue.Push(end, 0);
    while (!queue.empty()) {
      const int cell = queue.Pop();
      if (queue.cost() > costs[cell]) continue;
      // A road that began at a guard's side would lead past the guard.
      if (IsJoined(cell) && (!has_unwatched_ || !ground_.Has(OnMap(cell), Ground::kWatched))) {
        for (int at = cell; onward[at] != kNone; at = onward[at]) {
          Pave(Corner(onward[at], at));
          Pave(onward[at]);
        }
        Absorb(end);
        return;
      }
      for (int direction = 0; direction < 8; ++direction) {
        const int next = cell + grid_.Offset(direction);
        if (costs[next] <= queue.cost() || Toll(next) == kFar) continue;
        const int corner = direction % 2 == 0
                               ? 0
                               : std::min(Toll(cell + grid_.Offset(direction - 1)),
                                          Toll(cell + grid_.Offset((direction + 1) % 8)));
        const int cost = queue.cost() + Toll(next) + corner * kCornerPercent / 100;
        if (corner == kFar || cost >= costs[next]) continue;
        costs[next] = cost;
        onward[next] = cell;
        queue.Push(next, cost);
      }
    }
  }

 private:
  int OnMap(int cell) const { return ground_.shape().Index(grid_.At(cell)); }

  // kFar where no road can be.
  int Toll(int cell) {
    if (tolls_[cell] == 0) tolls_[cell] = grid_.price(cell) == 0 ? kFar : TollOnMap(OnMap(cell));
    return tolls_[cell];
  }

  int TollOnMap(int cell) const {
    if (!ground_.CanPave(cell)) return kFar;
    if (ground_.Has(cell, Ground::kRoad)) return kRoadToll;
    const int guard = ground_.Has(cell, Ground::kWatched) ? kWatchedToll : 0;
    if (ground_.AnyImageHas(cell, Ground::kRoad)) return guard + kImageToll;
    return guard + ground_.Roughness(cell) +
           (ground_.Has(cell, Ground::kReserved) ? kReservedToll : kOpenToll);
  }

  // The cheaper cell beside both; one of the two if they share a side.
  int Corner(int from, int to) {
    const int across = to % grid_.width() - from % grid_.width();
    if (across == 0 || to - from == across) return from;
    return Toll(to - across) < Toll(from + across) ? to - across : from + across;
  }

  void Pave(int cell) {
    ground_.Mark(OnMap(cell), Ground::kRoad | Ground::kReserved);
    tolls_[cell] = kRoadToll;
  }

  // Joins all the road that this cell is part of.
  void Absorb(int start) {
    std::vector<int> stack = {start};
    while (!stack.empty()) {
      const int cell = stack.back();
      stack.pop_back();
      if (IsJoined(cell) || Toll(cell) != kRoadToll) continue;
      joined_[cell] = 1;
      has_unwatched_ = has_unwatched_ || !ground_.Has(OnMap(cell), Ground::kWatched);
      for (int side = 0; side < 8; side += 2) stack.push_back(cell + grid_.Offset(side));
    }
  }

  Ground& ground_;
  const ZoneGrid& grid_;
  std::vector<uint8_t> joined_;
  std::vector<int> tolls_;  // 0 until needed.
  bool has_unwatched_ = false;
};

// Takes up each stretch of road that leads to no entrance or gate, and on which nothing relies.
void CutStubs(Ground& ground) {
  const Shape& shape = ground.shape();
  for (int start = 0; start < shape.cells(); ++start) {
    for (int cell = start; cell != kNone && ground.Has(cell, Ground::kRoad);) {
      int roads = 0;
      int next = kNone;
      bool needed =
          ground.Has(cell, Ground::kMeasured) || ground.land().cells[cell] == symbol::kGap;
      shape.ForSides(cell, [&](int side) {
        needed = needed || ground.Has(side, Ground::kDoor);
        if (!ground.Has(side, Ground::kRoad)) return;
        ++roads;
        next = side;
      });
      if (needed || roads > 1) break;
      ground.Unmark(cell, Ground::kRoad);
      cell = next;
    }
  }
}

}  // namespace

void BuildRoads(Worksite& site, int zone, std::vector<int> ends) {
  Ground& ground = site.ground();
  const ZoneGrid& grid = site.survey().GridOf(zone);
  std::erase_if(ends, [&](int end) { return !ground.CanPave(end); });
  if (ends.empty()) return;
  Network network(ground, grid);
  std::vector<int> gaps(ends.size(), kFar);  // To the nearest end that is joined.
  for (int next = 0, left = Count(ends); left > 0; --left) {
    const Point at = ground.shape().At(ends[next]);
    if (left == Count(ends)) network.Found(grid.Index(at));
    if (!network.IsJoined(grid.Index(at))) network.Join(grid.Index(at));
    gaps[next] = kNone;
    for (int i = 0; i < Count(ends); ++i) {
      if (gaps[i] == kNone) continue;
      gaps[i] = std::min(gaps[i], KingDistance(at, ground.shape().At(ends[i])));
      if (gaps[next] == kNone || gaps[i] < gaps[next]) next = i;
    }
  }
}

void UntieKnots(Ground& ground) {
  const Shape& shape = ground.shape();
  const ZonePlan& plan = ground.plan();
  const auto is_road = [&](int cell) { return ground.Has(cell, Ground::kRoad); };
  const auto is_spare = [&](int cell) {
    const Point at = shape.At(cell);
    bool in_knot = false;
    for (const Point corner : {Point{-1, -1}, Point{0, -1}, Point{-1, 0}, Point{0, 0}}) {
      in_knot = in_knot || AllInBox(shape, at + corner, at + corner + Point{1, 1}, is_road);
    }
    const bool doorstep = at.y > 0 && ground.Has(cell - shape.width, Ground::kDoor);
    return in_knot && !doorstep && !ground.Has(cell, Ground::kMeasured) &&
           CanLeave(shape, cell, is_road);
  };
  for (int cell = 0; cell < shape.cells(); ++cell) {
    bool spare = is_road(cell);
    for (int turn = 0; turn < plan.turns && spare; ++turn)
      spare = !is_road(plan.TurnCell(cell, turn)) || is_spare(plan.TurnCell(cell, turn));
    for (int turn = 0; turn < plan.turns && spare; ++turn)
      ground.Unmark(plan.TurnCell(cell, turn), Ground::kRoad);
  }
  CutStubs(ground);
}

}  // namespace mapwright::strategy
