#include "stages/homm3/stock/draft.h"

#include <utility>

#include "stages/strategy/model/topology.h"

namespace mapwright::homm3 {
namespace {

// How far a way round may lead from what was put down.
constexpr int kLongestDetour = 7;
constexpr int kPlotReach = 2;

}  // namespace

using strategy::ForNear;

Draft::Draft(const World& bare, const Grid<int>& zones)
    : bare_(bare), zones_(zones), flags_(bare.shape()), flood_(bare.shape().cells()) {
  for (int cell = 0; cell < flags_.size(); ++cell) {
    const Tile& tile = bare.tiles[cell];
    if (tile.blocked) flags_[cell] |= kBlocked;
    if (tile.terrain == Terrain::kRock) flags_[cell] |= kBlocked | kSolid | kRock;
    if (tile.terrain == Terrain::kWater) flags_[cell] |= kWater;
  }
}

Area Draft::Where(int flags) const {
  return Area::Where(flags_, [&](uint16_t held) { return (held & flags) != 0; });
}

void Draft::Mark(const Area& area, int flags) {
  for (const int cell : area) flags_[cell] |= flags;
}

void Draft::Change(int cell, int set, int clear) {
  log_.push_back({cell, flags_[cell]});
  flags_[cell] = (flags_[cell] & ~clear) | set;
}

void Draft::Add(Thing thing, int cell) {
  const Template& look = *thing.shape;
  if (look.kind == Kind::kMonster) {
    ForNear(shape(), shape().At(cell), 1, [&](int near) { Change(near, kWatched); });
    Change(cell, kTaken, kBlocked);
  } else if (look.object_class == object_class::kBorderGuard) {
    Change(cell, kTaken | kBehindGuard, kBlocked);
  } else if (look.IsPickup() || look.object_class == object_class::kGrail) {
    Change(cell, kTaken, kBlocked);
  } else {
    const Point anchor = AnchorFor(shape(), look, cell);
    bare_.ForEachCell(anchor, look.blocked, [&](int part) { Change(part, kBuilding, kBlocked); });
    bare_.ForEachCell(anchor, MayOpen(look) ? look.blocked : look.action,
                      [&](int part) { Change(part, kDoor); });
    ForNear(shape(), shape().At(cell), kPlotReach, [&](int near) { Change(near, kPlot); });
  }
  thing.cell = cell;
  things_.push_back(std::move(thing));
}

void Draft::Move(int index, int cell) {
  flags_[std::exchange(things_[index].cell, cell)] &= ~kTaken;
  flags_[cell] |= kTaken;
}

void Draft::GoBack(Moment moment) {
  for (; Count(log_) > moment.changes; log_.pop_back())
    flags_[log_.back().cell] = log_.back().flags;
  things_.resize(moment.things);
}

bool Draft::KeepsWays(Moment since, int around) {
  const int element = flags_[around] & kWater;
  const auto is_like = [&](int cell) { return (flags_[cell] & (kNotFree | kWater)) == element; };
  std::vector<int> rim;
  for (const Undo& change : ChangesSince(since)) {
    if (IsFree(change.cell) || (change.flags & kNotFree) != 0) continue;
    shape().ForSides(change.cell, [&](int next) {
      if (is_like(next) && !Holds(rim, next)) rim.push_back(next);
    });
  }
  if (rim.empty()) return is_like(around);
  const Point centre = shape().At(around);
  int missing = Count(rim);
  flood_.Run({rim[0]}, [&](int cell, auto visit) {
    if (missing > 0 && Holds(rim, cell)) --missing;
    if (missing == 0 || KingDistance(shape().At(cell), centre) >= kLongestDetour) return;
    shape().ForSides(cell, [&](int next) {
      if (is_like(next)) visit(next);
    });
  });
  return missing == 0;
}

World Draft::ToWorld() const {
  World world = bare_;
  for (int cell = 0; cell < flags_.size(); ++cell)
    world.tiles[cell].blocked = Has(cell, kBlocked) && !Has(cell, kRock);
  world.objects.reserve(world.objects.size() + things_.size());
  for (const Thing& thing : things_) {
    world.objects.push_back({.shape = thing.shape,
                             .at = AnchorFor(shape(), *thing.shape, thing.cell),
                             .amount = thing.amount});
  }
  return world;
}

}  // namespace mapwright::homm3
