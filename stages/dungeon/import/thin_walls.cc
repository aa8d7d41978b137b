#include "stages/dungeon/import/thin_walls.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>
#include <vector>

#include "stages/geometry/search.h"

namespace mapwright::dungeon {
namespace {

// A cell's middle, a little off, so that no line on the grid or its diagonals runs through it.
constexpr Vec kMiddle = {0.5013, 0.5031};
constexpr int kEast = 1;
constexpr int kSouth = 2;
constexpr int kLeastShelter = 3;
// An enclosure without doors that is smaller than this is a rock or a hut in open country.
constexpr int kLeastCave = 9;

// Calls cross(i, row) where a line passes between the middles of cells i and i + 1 of a row.
template <typename Cross>
void ForRowCrossings(Vec from, Vec to, Vec middle, int columns, int rows, Cross cross) {
  if (from.y > to.y) std::swap(from, to);
  const int first = static_cast<int>(std::clamp(std::ceil(from.y - middle.y), 0.0, 1.0 * rows));
  for (int row = first; row < rows && row + middle.y < to.y; ++row) {
    const double x =
        from.x + (to.x - from.x) * (row + middle.y - from.y) / (to.y - from.y) - middle.x;
    if (x >= 0 && x < columns - 1) cross(static_cast<int>(x), row);
  }
}

Vec Flipped(Vec v) { return {v.y, v.x}; }

}  // namespace

void ThinWalls::Draw(Vec from, Vec to, Barrier barrier) {
  const auto raise = [barrier](Barrier& held) { held = std::max(held, barrier); };
  ForRowCrossings(from, to, kMiddle, shape().width, shape().height, [&](int x, int y) {
    raise(east_[Point{x, y}]);
  });
  ForRowCrossings(Flipped(from), Flipped(to), Flipped(kMiddle), shape().height, shape().width,
                  [&](int y, int x) {
                    raise(south_[Point{x, y}]);
                  });
}

Barrier ThinWalls::At(Point p, int side) const {
  const Point first = side == kEast || side == kSouth ? p : p + kSides[side];
  return (side % 2 == kEast ? east_ : south_).Get(first, Barrier::kNone);
}

void ThinWalls::Clear(Point p, int side) {
  const Point first = side == kEast || side == kSouth ? p : p + kSides[side];
  if (shape().Contains(first)) (side % 2 == kEast ? east_ : south_)[first] = Barrier::kNone;
}

Grid<uint8_t> ThinWalls::Sheltered() const {
  Grid<uint8_t> shelter(shape());
  for (int side = 0; side < Count(kSides); ++side) {
    Grid<uint8_t> hits(shape());
    const bool backwards = side == kEast || side == kSouth;
    for (int i = 0; i < hits.size(); ++i) {
      const Point p = shape().At(backwards ? hits.size() - 1 - i : i);
      hits[p] = At(p, side) != Barrier::kNone ? 1 : hits.Get(p + kSides[side], 0);
      shelter[p] += hits[p];
    }
  }
  for (uint8_t& sides : shelter) sides = sides >= kLeastShelter ? 1 : 0;
  return shelter;
}

Grid<uint8_t> ThinWalls::Inside() const {
  const Grid<uint8_t> sheltered = Sheltered();
  const auto for_steps = [&](auto visit) {
    for (int cell = 0; cell < sheltered.size(); ++cell) {
      const Point p = shape().At(cell);
      for (const int side : {kEast, kSouth}) {
        if (!shape().Contains(p + kSides[side]) || At(p, side) == Barrier::kWall) continue;
        visit(cell, shape().Index(p + kSides[side]), IsDoor(At(p, side)));
      }
    }
  };
  DisjointSets places(sheltered.size());
  for_steps([&](int a, int b, bool /*door*/) {
    if (sheltered[a] == sheltered[b]) places.Join(a, b);
  });
  std::vector<int> cells(sheltered.size());
  std::vector<uint8_t> has_door(sheltered.size());
  std::set<int> entered_from_outside;
  for (int cell = 0; cell < sheltered.size(); ++cell) cells[places.Find(cell)] += sheltered[cell];
  for_steps([&](int a, int b, bool door) {
    if (!door || (!sheltered[a] && !sheltered[b])) return;
    const int place = places.Find(sheltered[a] ? a : b);
    has_door[place] = 1;
    if (sheltered[a] != sheltered[b]) entered_from_outside.insert(place);
  });
  int best = 0;
  for (int place = 0; place < sheltered.size(); ++place) {
    if (std::tie(has_door[place], cells[place]) > std::tie(has_door[best], cells[best]))
      best = place;
  }
  const bool village = entered_from_outside.size() > 1 && entered_from_outside.contains(best);
  if (village || (!has_door[best] && cells[best] < kLeastCave)) {
    for_steps([&](int a, int b, bool /*door*/) { places.Join(a, b); });
    if (!village) best = 0;
  }
  Grid<uint8_t> inside(shape());
  for (int cell = 0; cell < inside.size(); ++cell)
    inside[cell] = places.Find(cell) == places.Find(best) ? 1 : 0;
  return inside;
}

}  // namespace mapwright::dungeon
