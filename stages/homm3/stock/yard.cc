#include "stages/homm3/stock/yard.h"

#include <algorithm>

#include "stages/strategy/model/topology.h"

namespace mapwright::homm3 {

using strategy::ForBox;
using strategy::ForNear;

Yard::Yard(const strategy::Land& land, const strategy::Estate& estate, const Grid<char>& obstacles,
           World bare)
    : land_(land),
      obstacles_(obstacles),
      bare_(std::move(bare)),
      flags_(land.shape()),
      flood_(land.shape().cells()) {
  for (int cell = 0; cell < flags_.size(); ++cell) {
    const char planned = estate.cells[cell];
    flags_[cell] =
        (obstacles[cell] == '#' || planned == '#' ? kBlocked : 0) | (planned == '#' ? kSolid : 0) |
        (land.cells[cell] == 'X' ? kRock : 0) | (planned == 'B' ? kBuilding : 0) |
        (planned == '+' || planned == '=' ? kReserved : 0) | (planned == '=' ? kRoad : 0);
    // A boat lands only on an empty cell.
    if (land.zones[cell] != strategy::kNone && land.plan.zones[land.zones[cell]].water &&
        land.water[cell] == 0)
      flags_[cell] |= kDoorstep;
  }
  for (const strategy::Piece& piece : estate.pieces) {
    const Point at = shape().At(piece.entrance);
    const strategy::Footprint& footprint = piece.footprint;
    flags_[piece.entrance] |= piece.message->kind() == "marker" ? kDoorstep : kDoor;
    ForBox(shape(), at + Point{-1, 1}, at + Point{1, 1},
           [&](int cell) { flags_[cell] |= kDoorstep; });
    ForBox(shape(), at + footprint.low - Point{2, 2}, at + footprint.high + Point{2, 2},
           [&](int cell) { flags_[cell] |= kPlot; });
    // The scenery behind a building stays, and nothing is put where its picture would hide it.
    ForBox(shape(), at + footprint.low - Point{0, 2}, at + Point{footprint.high.x, -1},
           [&](int cell) { flags_[cell] |= Has(cell, kBlocked) ? kSolid : kDoorstep; });
  }
}

void Yard::Change(int cell, int set, int clear) {
  log_.emplace_back(cell, flags_[cell]);
  flags_[cell] = (flags_[cell] & ~clear) | set;
}

void Yard::Add(Thing thing, int cell) {
  const Template& look = *thing.shape;
  if (look.kind == Kind::kMonster) {
    ForNear(shape(), shape().At(cell), 1, [&](int near) { Change(near, kWatched); });
  }
  if (look.kind == Kind::kMonster || look.IsPickup() || look.object_class == object_class::kGrail) {
    Change(cell, kTaken, kBlocked);
  } else {
    const Point anchor = AnchorFor(shape(), look, cell);
    bare_.ForEachCell(anchor, look.blocked, [&](int part) { Change(part, kBuilding, kBlocked); });
    bare_.ForEachCell(anchor, look.action, [&](int part) { Change(part, kDoor); });
    ForNear(shape(), shape().At(cell), 2, [&](int near) { Change(near, kPlot); });
  }
  thing.cell = cell;
  things_.push_back(std::move(thing));
}

void Yard::GoBack(Moment moment) {
  for (; Count(log_) > moment.changes; log_.pop_back())
    flags_[log_.back().first] = log_.back().second;
  things_.resize(moment.things);
}

bool Yard::KeepsWays(Moment since, int around) {
  constexpr int kReach = 6;
  const auto is_like = [&](int cell) {
    return IsFree(cell) && land_.water[cell] == land_.water[around];
  };
  std::vector<int> rim;
  for (int i = since.changes; i < Count(log_); ++i) {
    const auto [cell, before] = log_[i];
    if (IsFree(cell) || (before & (kShut | kWatched | kNook)) != 0) continue;
    shape().ForSides(cell, [&](int next) {
      if (is_like(next) && !Holds(rim, next)) rim.push_back(next);
    });
  }
  if (rim.empty()) return is_like(around);
  const Point centre = shape().At(around);
  int missing = Count(rim);
  flood_.Run({rim[0]}, [&](int cell, auto visit) {
    missing -= Holds(rim, cell) ? 1 : 0;
    if (missing == 0 || KingDistance(shape().At(cell), centre) >= kReach) return;
    shape().ForSides(cell, [&](int next) {
      if (is_like(next)) visit(next);
    });
  });
  return missing == 0;
}

void Yard::SetAsidePockets() {
  std::vector<int> anchors;
  for (int cell = 0; cell < flags_.size(); ++cell) {
    if (IsFree(cell) && (Has(cell, kRoad) || (land_.water[cell] != 0 && Has(cell, kReserved))))
      anchors.push_back(cell);
  }
  flood_.Run(anchors, [&](int cell, auto visit) {
    shape().ForSides(cell, [&](int next) {
      if (IsFree(next)) visit(next);
    });
  });
  for (int cell = 0; cell < flags_.size(); ++cell) {
    if (IsFree(cell) && !flood_.Reached(cell)) flags_[cell] |= kReserved | kDoorstep;
  }
}

World Yard::ToWorld() const {
  World world = bare_;
  for (int cell = 0; cell < flags_.size(); ++cell)
    world.tiles[cell].blocked = Has(cell, kBlocked) && !Has(cell, kRock);
  for (const Thing& thing : things_) {
    world.objects.push_back({.shape = thing.shape,
                             .at = AnchorFor(shape(), *thing.shape, thing.cell),
                             .amount = thing.amount});
  }
  return world;
}

Grid<char> Yard::ToCells() const {
  Grid<char> cells(shape());
  for (int cell = 0; cell < cells.size(); ++cell) {
    cells[cell] = Has(cell, kRock)          ? 'X'
                  : obstacles_[cell] == 'B' ? 'B'
                  : Has(cell, kBlocked)     ? '#'
                                            : '.';
  }
  return cells;
}

}  // namespace mapwright::homm3
