#include "stages/homm3/world/board.h"

#include <algorithm>
#include <cstdlib>

namespace mapwright::homm3 {
namespace {

// The directions of kAround that lead to the row above and to the row below.
constexpr unsigned kUpwards = 0b10000011;
constexpr unsigned kDownwards = 0b00111000;
constexpr unsigned kEastwards = 0b00001110;
constexpr unsigned kWestwards = 0b11100000;

int FlatDistanceSquared(Point a, Point b) {
  return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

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
  // By cell, the directions in which a hero on land may step onto it. A row and a cell of padding
  // at each end spare the edges a test.
  std::vector<uint8_t> padded(flags_.size() + 2 * static_cast<size_t>(size + 1));
  uint8_t* const ways_in = padded.data() + size + 1;
  for (int cell = 0; cell < Count(flags_); ++cell) {
    const bool open = Walkable(cell) && (!Has(cell, kWater) || Has(cell, kBoat));
    ways_in[cell] = open ? ~(Has(cell, kShutOnTop) ? kDownwards : 0) : 0;
  }
  for (int row = 0; row < size * world_->levels(); ++row) {
    const int y = row % size;
    const unsigned off_row = (y == 0 ? kUpwards : 0) | (y == size - 1 ? kDownwards : 0);
    for (int x = 0; x < size; ++x) {
      const int cell = row * size + x;
      // A hero may start on a blocked tile, so those have their steps too.
      if (Has(cell, kDeadEnd)) continue;
      unsigned barred = off_row | (x == 0 ? kWestwards : 0) | (x == size - 1 ? kEastwards : 0);
      if (Has(cell, kShutOnTop) && Has(cell, kLasting)) barred |= kUpwards;
      unsigned steps = 0;
      if (Has(cell, kWater)) {
        for (unsigned rest = ~barred & 0xFF; rest != 0; rest &= rest - 1) {
          const int direction = std::countr_zero(rest);
          if (CanSail(cell, kAround[direction])) steps |= 1U << direction;
        }
      } else {
#pragma GCC unroll 8
        for (int direction = 0; direction < 8; ++direction) {
          steps |= ways_in[cell + stride_[direction]] & 1U << direction;
        }
      }
      steps_[cell] = steps & ~barred;
    }
  }
}

bool Board::CanSail(int from, Point step) const {
  const int down = step.y * world_->size();
  const int to = from + down + step.x;
  if (!Walkable(to) || (step.y > 0 && Has(to, kShutOnTop))) return false;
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
