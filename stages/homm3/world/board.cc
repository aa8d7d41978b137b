#include "stages/homm3/world/board.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>

namespace mapwright::homm3 {
namespace {

constexpr int kPlainPoints = 100;
constexpr int kTerrainPoints[kTerrainCount] = {100, 150, 100, 150, 175, 125, 100, 100, 100, 100};
constexpr int kRoadPoints[] = {0, 75, 65, 50};
// Buying a boat and boarding it.
constexpr int kBoatSteps = 2;

// The directions of kAround that lead to the row above and to the row below.
constexpr unsigned kUpwards = 0b10000011;
constexpr unsigned kDownwards = 0b00111000;
constexpr unsigned kEastwards = 0b00001110;
constexpr unsigned kWestwards = 0b11100000;

int FlatDistanceSquared(Point a, Point b) {
  return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

// A priority queue for costs that never fall and rise by less than 256 at a time.
class Buckets {
 public:
  void Push(int cost, int cell) {
    int& head = heads_[cost % kCount];
    links_.push_back({cell, head});
    head = Count(links_);
    ++waiting_;
  }
  bool empty() const { return waiting_ == 0; }
  // A cell of the least cost, which `cost` is raised to.
  int Pop(int& cost) {
    while (heads_[cost % kCount] == 0) ++cost;
    int& head = heads_[cost % kCount];
    const Link link = links_[head - 1];
    head = link.next;
    --waiting_;
    return link.cell;
  }

 private:
  static constexpr unsigned kCount = 256;
  struct Link {
    int cell;
    int next;  // From 1; 0 ends a list.
  };

  std::array<int, kCount> heads_ = {};
  std::vector<Link> links_;
  int waiting_ = 0;
};

}  // namespace

bool IsInTheWay(const Template& shape) {
  return shape.kind != Kind::kHero && shape.object_class != object_class::kGrail;
}

Board::Board(const World& world)
    : world_(&world), flags_(world.tiles.size()), steps_(world.tiles.size()) {
  for (int direction = 0; direction < 8; ++direction) {
    stride_[direction] = kAround[direction].y * world.size() + kAround[direction].x;
  }
  MarkObjects();
  FindSteps();
  LinkChannels(object_class::kTwoWayMonolith, object_class::kTwoWayMonolith);
  LinkChannels(object_class::kOneWayIn, object_class::kOneWayOut);
  LinkChannels(object_class::kWhirlpool, object_class::kWhirlpool);
  LinkSubterraneanGates();
  for (const Object& object : world.objects) {
    if (object.shape->action == 0) continue;
    if (BuildsShips(*object.shape)) LinkBerths(object);
    if (object.shape->kind != Kind::kMonster) continue;
    world.ForEachCell(object.at, object.shape->action, [&](int cell) {
      for (const int near : GuardedBy(cell)) flags_[near] |= kGuarded;
    });
  }
}

void Board::MarkObjects() {
  for (const Object& object : world_->objects) {
    const Template& shape = *object.shape;
    if (!IsInTheWay(shape)) continue;
    world_->ForEachCell(object.at, shape.blocked & ~shape.action,
                        [&](int cell) { flags_[cell] |= kCovered; });
    world_->ForEachCell(object.at, shape.action, [&](int cell) { MarkSite(cell, shape); });
  }
  for (int cell = 0; cell < Count(flags_); ++cell) {
    const Tile& tile = world_->tiles[cell];
    const bool covered = tile.blocked || Has(cell, kCovered);
    if (tile.terrain == Terrain::kWater) flags_[cell] |= kWater;
    if (tile.terrain != Terrain::kRock && (!covered || Has(cell, kDoor))) flags_[cell] |= kWalkable;
  }
}

void Board::MarkSite(int cell, const Template& shape) {
  uint16_t& flags = flags_[cell];
  flags |= kSite;
  if (shape.object_class != object_class::kEvent) flags |= kDoor;
  if (!shape.open_on_top) flags |= kShutOnTop;
  if (!shape.removable) flags |= kLasting;
  if (shape.dead_end) flags |= kDeadEnd;
  if (shape.kind == Kind::kBoat) flags |= kBoat;
  if (shape.object_class == object_class::kKeymaster) {
    flags |= kKey;
    keys_[cell] = shape.subclass;
  } else if (shape.object_class == object_class::kBorderGuard ||
             shape.object_class == object_class::kBorderGate) {
    flags |= kLock;
    locks_[cell] = shape.subclass;
  }
}

void Board::FindSteps() {
  const int size = world_->size();
  for (int row = 0; row < size * world_->levels(); ++row) {
    const int y = row % size;
    const unsigned off_row = (y == 0 ? kUpwards : 0) | (y == size - 1 ? kDownwards : 0);
    for (int x = 0; x < size; ++x) {
      const int cell = row * size + x;
      // A hero may start on a blocked tile, so those have their steps too.
      if (Has(cell, kDeadEnd)) continue;
      unsigned barred = off_row | (x == 0 ? kWestwards : 0) | (x == size - 1 ? kEastwards : 0);
      if (Has(cell, kShutOnTop) && Has(cell, kLasting)) barred |= kUpwards;
      for (unsigned rest = ~barred & 0xFF; rest != 0; rest &= rest - 1) {
        const int direction = std::countr_zero(rest);
        if (CanStep(cell, kAround[direction])) steps_[cell] |= 1 << direction;
      }
    }
  }
}

bool Board::CanStep(int from, Point step) const {
  const int down = step.y * world_->size();
  const int to = from + down + step.x;
  if (!Walkable(to) || (step.y > 0 && Has(to, kShutOnTop))) return false;
  if (!Has(from, kWater)) return !Has(to, kWater) || Has(to, kBoat);
  if (Has(to, kWater)) return Has(from + step.x, kWater) && Has(from + down, kWater);
  return !Has(to, kDoor) && (world_->tiles[to].flags & Tile::kCoast) != 0;
}

std::map<int, int> Board::SubclassesByCell(int object_class) const {
  std::map<int, int> subclasses;
  for (const Object& object : world_->objects) {
    if (object.shape->object_class != object_class) continue;
    world_->ForEachCell(object.at, object.shape->action,
                        [&](int cell) { subclasses[cell] = object.shape->subclass; });
  }
  return subclasses;
}

void Board::AddJump(int from, Jump jump) {
  if (!Walkable(jump.to) || Has(from, kDeadEnd)) return;
  flags_[from] |= kJumps;
  jumps_[from].push_back(jump);
}

void Board::LinkChannels(int way_in, int way_out) {
  const std::map<int, int> exits = SubclassesByCell(way_out);
  for (const auto& [from, channel] : SubclassesByCell(way_in)) {
    for (const auto& [to, exit_channel] : exits) {
      if (exit_channel == channel && to != from) AddJump(from, {to});
    }
  }
}

// Gates hold no link: each surface gate, in reading order, takes the nearest free one below.
void Board::LinkSubterraneanGates() {
  const Shape& shape = world_->shape();
  std::vector<int> above;
  std::vector<int> below;
  for (const auto& gate : SubclassesByCell(object_class::kSubterraneanGate)) {
    (shape.At(gate.first).z == 0 ? above : below).push_back(gate.first);
  }
  for (const int upper : above) {
    if (below.empty()) break;
    const auto lower = std::min_element(below.begin(), below.end(), [&](int a, int b) {
      return FlatDistanceSquared(shape.At(a), shape.At(upper)) <
             FlatDistanceSquared(shape.At(b), shape.At(upper));
    });
    AddJump(upper, {*lower});
    AddJump(*lower, {upper});
    below.erase(lower);
  }
}

// A shipyard launches onto the ring round its three tiles, and a town two rows below its gate.
void Board::LinkBerths(const Object& yard) {
  const auto is_berth = [&](Point step) {
    if (yard.shape->kind == Kind::kTown) return step.y == 2 && std::abs(step.x) == 1;
    return std::abs(step.y) == 1 || (step.y == 0 && std::abs(step.x) == 2);
  };
  for (const int door : world_->Entrances(yard)) {
    for (int y = -1; y <= 2; ++y) {
      for (int x = -2; x <= 2; ++x) {
        const int to = world_->Cell(world_->shape().At(door) + Point{x, y});
        if (is_berth({x, y}) && to != kNoCell && Has(to, kWater)) AddJump(door, {to, true});
      }
    }
  }
}

std::vector<int> Board::GuardedBy(int cell) const {
  std::vector<int> cells = {cell};
  world_->shape().ForAround(cell, [&](int near) {
    const bool sheltered = near > cell + 1 && Has(near, kShutOnTop);
    if (!sheltered && Has(near, kWater) == Has(cell, kWater)) cells.push_back(near);
  });
  return cells;
}

std::vector<uint8_t> Board::Fights(int colour) const {
  std::vector<uint8_t> fights(flags_.size());
  for (int cell = 0; cell < Count(fights); ++cell) fights[cell] = Guarded(cell) ? 1 : 0;
  for (const Object& object : world_->objects) {
    const Template& shape = *object.shape;
    const bool army_in_the_way =
        object.has_guards && object.owner != colour &&
        (shape.IsPickup() || shape.body == Body::kGarrison || shape.body == Body::kEvent);
    if (army_in_the_way || shape.object_class == object_class::kQuestGuard) {
      world_->ForEachCell(object.at, shape.action, [&](int cell) { fights[cell] = 1; });
    }
  }
  return fights;
}

// The tile being left sets the price.
int Board::StepPoints(int from, int direction, std::optional<Terrain> native) const {
  const Tile& tile = world_->tiles[from];
  const int terrain = static_cast<int>(tile.terrain);
  int points = kPlainPoints;
  if (tile.road != 0 && tile.road < Count(kRoadPoints) &&
      world_->tiles[from + stride_[direction]].road != 0) {
    points = kRoadPoints[tile.road];
  } else if (tile.terrain != native && terrain < kTerrainCount) {
    points = kTerrainPoints[terrain];
  }
  return direction % 2 == 0 ? points : points * 141421 / 100000;
}

std::vector<int> Board::Distances(int start, const WalkRules& rules) const {
  std::vector<int> best(flags_.size(), kUnreached);
  Buckets queue;
  const auto offer = [&](int cell, int cost) {
    // kUnreached is the largest unsigned number.
    if (static_cast<unsigned>(cost) >= static_cast<unsigned>(best[cell])) return;
    if (!rules.walls.empty() && rules.walls[cell] != 0) return;
    best[cell] = cost;
    queue.Push(cost, cell);
  };
  std::vector<int> keys_held;
  std::map<int, std::vector<int>> waiting;  // Locks that were reached before their key.
  best[start] = 0;
  queue.Push(0, start);
  for (int cost = 0; !queue.empty();) {
    const int cell = queue.Pop(cost);
    if (best[cell] < cost) continue;
    if (Has(cell, kLock) && std::count(keys_held.begin(), keys_held.end(), locks_.at(cell)) == 0) {
      waiting[locks_.at(cell)].push_back(cell);
      continue;
    }
    if (Has(cell, kKey)) {
      keys_held.push_back(keys_.at(cell));
      for (const int lock : std::exchange(waiting[keys_.at(cell)], {})) {
        best[lock] = cost;
        queue.Push(cost, lock);
      }
    }
    for (unsigned rest = steps_[cell]; rest != 0; rest &= rest - 1) {
      const int direction = std::countr_zero(rest);
      const int to = cell + stride_[direction];
      if (static_cast<unsigned>(best[to]) <= static_cast<unsigned>(cost)) continue;
      offer(to, cost + (rules.in_points ? StepPoints(cell, direction, rules.native) : 1));
    }
    for (const Jump& jump : JumpsFrom(cell)) {
      const int steps = jump.buys_boat ? kBoatSteps : 0;
      offer(jump.to, cost + steps * (rules.in_points ? kPlainPoints : 1));
    }
  }
  for (const auto& shut : waiting) {
    for (const int lock : shut.second) best[lock] = kUnreached;
  }
  return best;
}

int Board::FirstDifference(const Board& other) const {
  for (int cell = 0; cell < Count(flags_); ++cell) {
    if (Walkable(cell) != other.Walkable(cell)) return cell;
    if (!Walkable(cell)) continue;
    const std::span<const Jump> mine = JumpsFrom(cell);
    const std::span<const Jump> theirs = other.JumpsFrom(cell);
    if (steps_[cell] != other.steps_[cell] || Guarded(cell) != other.Guarded(cell) ||
        !std::equal(mine.begin(), mine.end(), theirs.begin(), theirs.end())) {
      return cell;
    }
  }
  return kNoCell;
}

}  // namespace mapwright::homm3
