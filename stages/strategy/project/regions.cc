#include "stages/strategy/project/regions.h"

#include <algorithm>
#include <cmath>

#include "stages/geometry/search.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {

Regions::Regions(const ZonePlan& plan, Grid<int> zones, Grid<uint8_t> pinned)
    : plan_(&plan),
      zone_count_(Count(plan.zones)),
      regions_(std::move(zones)),
      pinned_(std::move(pinned)) {
  for (int cell = 0; cell < regions_.size() && plan.turns > 1; ++cell) {
    if (plan.IsFirstImage(cell)) Set(cell, regions_[cell]);
  }
}

void Regions::Set(int cell, int region) {
  const int shore = region >= zone_count_ ? zone_count_ : 0;
  regions_[cell] = region;
  for (int turn = 1; turn < plan_->turns; ++turn)
    regions_[plan_->TurnCell(cell, turn)] = plan_->TurnZone(region - shore, turn) + shore;
}

std::vector<int> Regions::Areas() const {
  std::vector<int> areas(zone_count_);
  for (int cell = 0; cell < regions_.size(); ++cell) {
    if (zone(cell) != kNone) ++areas[zone(cell)];
  }
  return areas;
}

Grid<uint8_t> Regions::Touching() const {
  Grid<uint8_t> touching({zone_count_, zone_count_});
  const auto note = [&](int a, int b) {
    if (a != b && a != kNone && b != kNone) touching[{a, b}] = touching[{b, a}] = 1;
  };
  for (int row = 0, cell = 0; row < shape().height * shape().levels; ++row) {
    const bool has_above = row % shape().height > 0;
    for (int x = 0; x < shape().width; ++x, ++cell) {
      if (x > 0) note(zone(cell), zone(cell - 1));
      if (has_above) note(zone(cell), zone(cell - shape().width));
    }
  }
  return touching;
}

void Regions::Smooth() {
  const int width = shape().width;
  // Such a cell has at most the four corners against it.
  const auto like_its_sides = [&](int cell) {
    const int own = regions_[cell];
    return cell >= width && cell + width < regions_.size() && regions_[cell - 1] == own &&
           regions_[cell + 1] == own && regions_[cell - width] == own &&
           regions_[cell + width] == own;
  };
  for (int cell = 0; cell < regions_.size(); ++cell) {
    if (regions_[cell] == kNone || like_its_sides(cell) ||
        CountAround(shape(), cell, [&](int next) { return regions_[next] != regions_[cell]; }) < 5)
      continue;
    if (plan_->IsFirstImage(cell)) Set(cell, CommonestNeighbour(cell, false));
  }
}

void Regions::MendPieces() {
  const Grid<uint8_t> kept = InLargestPiece(regions_, 2 * zone_count_);
  std::vector<int> rim;
  for (int cell = 0; cell < regions_.size(); ++cell) {
    if (kept[cell] != 0 || regions_[cell] == kNone) continue;
    shape().ForSides(cell, [&](int next) {
      if (kept[next] != 0) rim.push_back(next);
    });
  }
  Flood flood(regions_.size());
  flood.Run(rim, [&](int cell, auto visit) {
    shape().ForSides(cell, [&](int next) {
      if (kept[next] != 0 || regions_[next] == kNone || flood.Reached(next)) return;
      Set(next, regions_[cell]);
      visit(next);
    });
  });
}

std::vector<int> Regions::Lands() const {
  DisjointSets lands(zone_count_);
  for (const Edge& edge : plan_->edges) {
    const Zone& from = plan_->zones[edge.from];
    const Zone& to = plan_->zones[edge.to];
    if (!edge.teleport && !from.sea && !to.sea && from.z + to.z == 0)
      lands.Join(edge.from, edge.to);
  }
  const bool parted = std::any_of(plan_->zones.begin(), plan_->zones.end(),
                                  [](const Zone& zone) { return zone.sea; });
  std::vector<int> land_of(zone_count_);
  for (int zone = 0; zone < zone_count_ && parted; ++zone) land_of[zone] = lands.Find(zone);
  return land_of;
}

// A zone's due is its planned share of its land, as a mean over its copies. The sea has none: it
// takes whatever is left.
std::vector<double> Regions::Excess() const {
  const std::vector<int> areas = Areas();
  const std::vector<int> lands = Lands();
  std::vector<double> cells(zone_count_);
  std::vector<double> sizes(zone_count_);
  for (int zone = 0; zone < zone_count_; ++zone) {
    cells[lands[zone]] += areas[zone];
    sizes[lands[zone]] += plan_->zones[zone].z == 0 ? plan_->zones[zone].size : 0;
  }
  std::vector<double> excess(zone_count_);
  for (const std::vector<int>& group : plan_->zone_groups) {
    if (plan_->zones[group[0]].z != 0) continue;
    double due = 0;
    for (const int zone : group)
      due += plan_->zones[zone].size * cells[lands[zone]] / std::max(sizes[lands[zone]], 1e-3) /
             Count(group);
    for (const int zone : group) excess[zone] = areas[zone] - due;
  }
  return excess;
}

void Regions::EqualiseAreas(Random& random) {
  constexpr int kMostSweeps = 16;
  std::vector<double> excess = Excess();
  std::vector<int> border;
  for (int sweep = 0, moved = 1; sweep < kMostSweeps && moved > 0; ++sweep) {
    border.clear();
    const int width = shape().width;
    for (int cell = 0; cell < width * width; ++cell) {
      const int own = regions_[cell];
      const auto differs = [&](int next) {
        return next >= 0 && next < width * width && regions_[next] != own;
      };
      if ((differs(cell - 1) || differs(cell + 1) || differs(cell - width) ||
           differs(cell + width)) &&
          pinned_[cell] == 0 && !plan_->zones[own].sea && plan_->IsFirstImage(cell)) {
        border.push_back(cell);
      }
    }
    random.Shuffle(border);
    moved = 0;
    for (const int cell : border) {
      const int own = regions_[cell];
      int taker = own;
      shape().ForSides(cell, [&](int next) {
        taker = excess[regions_[next]] < excess[taker] ? regions_[next] : taker;
      });
      if (excess[own] - excess[taker] <= 3 ||
          CountAround(shape(), cell, [&](int next) { return regions_[next] == taker; }) < 3 ||
          !CanLeave(shape(), cell, [&](int next) { return regions_[next] == own; })) {
        continue;
      }
      Set(cell, taker);
      for (int turn = 0; turn < plan_->turns; ++turn) {
        excess[plan_->TurnZone(own, turn)] -= 1;
        excess[plan_->TurnZone(taker, turn)] += plan_->zones[taker].sea ? 0 : 1;
      }
      ++moved;
    }
  }
}

bool Regions::InBlock(int cell, int region) const {
  const Point at = shape().At(cell);
  for (const int dy : {-1, 1}) {
    for (const int dx : {-1, 1}) {
      const int row = cell + dy * shape().width;
      if (shape().Contains(at + Point{dx, dy}) && regions_[cell + dx] == region &&
          regions_[row] == region && regions_[row + dx] == region)
        return true;
    }
  }
  return false;
}

int Regions::PinchingCorner(int cell) const {
  if (regions_[cell] != kNone && !IsWater(cell)) return kNone;
  const Point at = shape().At(cell);
  const auto foreign = [&](int dx, int dy) {
    return regions_.Get(at + Point{dx, dy}, regions_[cell]) != regions_[cell];
  };
  const auto corner = [&](int dx, int dy) {
    return foreign(dx, dy) || foreign(dx, 0) || foreign(0, dy);
  };
  for (const int dx : {-1, 1}) {
    if (foreign(dx, -1) && foreign(-dx, 1) && !corner(-dx, -1) && !corner(dx, 1))
      return shape().Index(at + Point{dx, -1});
  }
  return kNone;
}

int Regions::CommonestNeighbour(int cell, bool must_form_block) const {
  int best = regions_[cell];
  int most = 0;
  shape().ForSides(cell, [&](int side) {
    const int region = regions_[side];
    if (region == regions_[cell] || (must_form_block && !InBlock(cell, region))) return;
    const int count =
        CountAround(shape(), cell, [&](int next) { return regions_[next] == region; });
    best = count > most ? region : best;
    most = std::max(most, count);
  });
  return best;
}

bool Regions::WidenStrips() {
  std::vector<int> queue;
  for (int cell = 0; cell < regions_.size(); ++cell) {
    if (!InBlock(cell, regions_[cell]) || PinchingCorner(cell) != kNone) queue.push_back(cell);
  }
  Grid<uint8_t> changes(shape());
  const auto change = [&](int cell, int region) {
    // Where two regions keep taking a cell from each other, one takes its neighbours too.
    const int reach = ++changes[cell] % 3 == 0 ? 1 : 0;
    ForNear(shape(), shape().At(cell), reach, [&](int next) { Set(next, region); });
    ForNear(shape(), shape().At(cell), reach + 1, [&](int next) { queue.push_back(next); });
  };
  for (size_t head = 0; head < queue.size(); ++head) {
    if (Count(queue) > 8 * regions_.size()) return false;
    const int cell = queue[head];
    if (!InBlock(cell, regions_[cell])) {
      const int region = CommonestNeighbour(cell, true);
      change(cell, region != regions_[cell] ? region : CommonestNeighbour(cell, false));
    } else if (const int corner = PinchingCorner(cell); corner != kNone) {
      change(corner, regions_[cell]);
    }
  }
  return true;
}

Grid<uint8_t> InLargestPiece(const Grid<int>& labels, int count) {
  // A run is a row's cells of one label, side by side. It is far cheaper to join runs than cells.
  struct Run {
    int begin = 0;
    int end = 0;
  };
  const Shape& shape = labels.shape();
  std::vector<Run> runs;
  for (int row = 0; row < labels.size(); row += shape.width) {
    for (int begin = row, end = row; begin < row + shape.width; begin = end) {
      while (end < row + shape.width && labels[end] == labels[begin]) ++end;
      if (labels[begin] != kNone) runs.push_back({begin, end});
    }
  }
  DisjointSets pieces(Count(runs));
  for (int run = 0, first_above = 0; run < Count(runs); ++run) {
    if (runs[run].begin / shape.width % shape.height == 0) continue;
    while (runs[first_above].end + shape.width <= runs[run].begin) ++first_above;
    for (int above = first_above; runs[above].begin + shape.width < runs[run].end; ++above) {
      if (labels[runs[above].begin] == labels[runs[run].begin]) pieces.Join(run, above);
    }
  }
  std::vector<int> sizes(runs.size());
  std::vector<int> largest(count, kNone);
  for (int run = 0; run < Count(runs); ++run) {
    const int piece = pieces.Find(run);
    int& best = largest[labels[runs[run].begin]];
    sizes[piece] += runs[run].end - runs[run].begin;
    if (best == kNone || sizes[piece] > sizes[best]) best = piece;
  }
  Grid<uint8_t> kept(shape);
  for (int run = 0; run < Count(runs); ++run) {
    if (pieces.Find(run) == largest[labels[runs[run].begin]])
      std::fill(kept.begin() + runs[run].begin, kept.begin() + runs[run].end, 1);
  }
  return kept;
}

}  // namespace mapwright::strategy
