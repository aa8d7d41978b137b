#include "stages/dungeon/encounters/ground.h"

#include <algorithm>
#include <climits>
#include <numeric>

namespace mapwright::dungeon {
namespace {

// In a larger area, a fight keeps within so many cells of its first monster.
constexpr int kFarthest = 12;

bool Fits(const Grid<uint8_t>& free, Point corner, int side) {
  for (int i = 0; i < side * side; ++i) {
    if (!free.Get(corner + Point{i % side, i / side}, 0)) return false;
  }
  return true;
}

void Occupy(Grid<uint8_t>& free, Point corner, int side) {
  for (int i = 0; i < side * side; ++i) free[corner + Point{i % side, i / side}] = 0;
}

}  // namespace

Battleground::Battleground(const Floor& floor, int area, const std::set<int>& taken) {
  std::vector<Point> posts;
  for (const Tile thing : {Tile::kBoss, Tile::kMonster}) {
    for (const int index : floor.areas[area].items) {
      const Item& item = floor.items[index];
      if (item.thing == thing) posts.push_back(floor.shape().At(item.cell));
    }
  }
  origin_ = posts[0] - Point{kFarthest, kFarthest};
  free_ = Grid<uint8_t>({2 * kFarthest + 1, 2 * kFarthest + 1});
  for (const Point post : posts) {
    if (free_.Contains(post - origin_)) posts_.push_back(post - origin_);
  }
  for (const int cell : floor.areas[area].cells) {
    const Point p = floor.shape().At(cell) - origin_;
    const Tile tile = floor.tiles[cell];
    const bool bare =
        tile == Tile::kFloor && !IsSolid(floor.scenery[cell]) && !taken.contains(cell);
    if (!free_.Contains(p) || !(bare || tile == Tile::kMonster || tile == Tile::kBoss)) continue;
    free_[p] = 1;
    cells_.push_back(p);
  }
  for (int side = 1; side < Count(room_for_); ++side) {
    Grid<uint8_t> free = free_;
    for (const Point corner : cells_) {
      if (!Fits(free, corner, side)) continue;
      Occupy(free, corner, side);
      ++room_for_[side];
    }
  }
}

std::vector<Point> Battleground::Place(std::span<const int> sides) const {
  std::vector<Point> corners = Arrange(sides, false);
  if (corners.empty()) corners = Arrange(sides, true);
  for (Point& corner : corners) corner = corner + origin_;
  return corners;
}

// The largest go first: each to the place nearest its post, or if `packed`, to the first there is.
std::vector<Point> Battleground::Arrange(std::span<const int> sides, bool packed) const {
  std::vector<int> order(sides.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return sides[a] > sides[b]; });
  Grid<uint8_t> free = free_;
  std::vector<Point> corners(sides.size());
  for (const int index : order) {
    const int side = sides[index];
    const Point post = posts_[index % Count(posts_)];
    int least = INT_MAX;
    for (const Point corner : cells_) {
      const Point off = corner + corner + Point{side - 1, side - 1} - post - post;
      const int distance = packed ? 0 : off.x * off.x + off.y * off.y;
      if (distance >= least || !Fits(free, corner, side)) continue;
      least = distance;
      corners[index] = corner;
    }
    if (least == INT_MAX) return {};
    Occupy(free, corners[index], side);
  }
  return corners;
}

}  // namespace mapwright::dungeon
