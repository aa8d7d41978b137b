#include "render/dungeon/walls.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>
#include <utility>

namespace mapwright::render {
namespace {

using dungeon::Floor;

constexpr int kLeastReach = 2;
constexpr int kMostReach = 8;
// No blueprint is larger, and a larger room would take long to search.
constexpr int kMostRoundedCells = 2500;
// Line pieces in a curve, for each cell edge that it replaces.
constexpr int kPieces = 3;

// A quarter circle around the middle of a cell. The room reaches `reach` cells beyond that one.
struct Curve {
  Point middle;
  Point towards;  // The corner, as (+-1, +-1).
  int reach = 0;

  // It passes through the outer corners of the last cell in line with the middle.
  double Radius() const { return std::sqrt((reach + 0.5) * (reach + 0.5) + 0.25); }
  Point Cell(int i, int j) const { return middle + Point{i * towards.x, j * towards.y}; }
  bool Holds(int i, int j) const { return i * i + j * j <= reach * (reach + 1); }
  Vec Project(Vec point) const {
    const Vec centre = CellCentre(middle);
    return centre + (point - centre) * (Radius() / Length(point - centre));
  }
};

// Whether the floor of a quarter is just the cells whose middles lie within the curve.
bool Fits(const Floor& floor, const Curve& curve) {
  for (int i = curve.reach + 1; i >= 0; --i) {
    for (int j = 0; j <= curve.reach + 1; ++j) {
      const bool may_be_door = i + j == curve.reach + 1 && i * j == 0;
      if (!may_be_door && floor.IsOpen(curve.Cell(i, j)) != curve.Holds(i, j)) return false;
    }
  }
  return true;
}

// The cell corners on the steps that a curve replaces.
std::vector<Point> StepsOf(const Curve& curve) {
  std::vector<Point> corners;
  for (int i = 0; i <= curve.reach; ++i) {
    for (int j = 0; j <= curve.reach; ++j) {
      if (!curve.Holds(i, j) || curve.Holds(i + 1, j + 1)) continue;
      corners.push_back(curve.Cell(i, j) + Point{curve.towards.x > 0, curve.towards.y > 0});
    }
  }
  return corners;
}

struct Curves {
  std::vector<Curve> list;
  std::map<Point, int> at_corner;

  // A smaller curve also fits part of a larger one's steps, so the larger must come first.
  void AddUnlessTaken(const Curve& curve) {
    const std::vector<Point> corners = StepsOf(curve);
    const auto taken = [&](Point corner) { return at_corner.contains(corner); };
    if (std::any_of(corners.begin(), corners.end(), taken)) return;
    for (const Point corner : corners) at_corner[corner] = Count(list);
    list.push_back(curve);
  }

  int At(Vec point) const {
    const auto found = at_corner.find({static_cast<int>(point.x), static_cast<int>(point.y)});
    return found == at_corner.end() ? -1 : found->second;
  }
};

void AddCurves(const Floor& floor, const dungeon::Area& area, Curves& curves) {
  const auto [low, high] = dungeon::BoundsOf(floor, area);
  for (int reach = kMostReach; reach >= kLeastReach; --reach) {
    for (const int cell : area.cells) {
      const Point p = floor.shape().At(cell);
      if (std::min({p.x - low.x, p.y - low.y, high.x - p.x, high.y - p.y}) < reach) continue;
      for (const Point towards : {Point{1, 1}, Point{1, -1}, Point{-1, 1}, Point{-1, -1}}) {
        if (Fits(floor, {p, towards, reach})) curves.AddUnlessTaken({p, towards, reach});
      }
    }
  }
}

}  // namespace

std::vector<Loop> TraceWalls(const Floor& floor) {
  Curves curves;
  for (const dungeon::Area& area : floor.areas) {
    if (area.rounded && Count(area.cells) <= kMostRoundedCells) AddCurves(floor, area, curves);
  }
  std::vector<Loop> loops =
      TraceCells(floor.shape().width, floor.shape().height, [&](int x, int y) {
        return floor.IsOpen({x, y});
      });
  for (Loop& loop : loops) {
    Loop rounded;
    for (int i = 0; i < Count(loop); ++i) {
      const Vec next = loop[(i + 1) % loop.size()];
      const int curve = curves.At(loop[i]);
      if (curve < 0 || curves.At(next) != curve) {
        rounded.push_back(loop[i]);
        continue;
      }
      for (int piece = 0; piece < kPieces; ++piece) {
        rounded.push_back(curves.list[curve].Project(Lerp(loop[i], next, 1.0 * piece / kPieces)));
      }
    }
    loop = std::move(rounded);
  }
  return loops;
}

std::vector<Leaf> LeavesOf(const Floor& floor) {
  std::vector<Leaf> leaves;
  std::map<Point, int> continued_at;  // The cell that would widen each leaf.
  for (int index = 0; index < Count(floor.doors); ++index) {
    const dungeon::Door& door = floor.doors[index];
    if (floor.tiles[door.cell] != dungeon::Tile::kDoor) continue;
    const Point p = floor.shape().At(door.cell);
    const bool upright = floor.RunsEastWest(door);
    const Vec half = upright ? Vec{0, 0.5} : Vec{0.5, 0};
    const auto continues = [&](const Leaf& leaf) {
      const dungeon::Door& first = floor.doors[leaf.door];
      return leaf.IsUpright() == upright &&
             std::tie(first.kind, first.lock, first.secret, first.barred) ==
                 std::tie(door.kind, door.lock, door.secret, door.barred);
    };
    const auto found = continued_at.find(p);
    const bool widens = found != continued_at.end() && continues(leaves[found->second]);
    if (!widens)
      leaves.push_back({.from = CellCentre(p) - half, .to = {}, .door = index, .width = 0});
    const int leaf = widens ? found->second : Count(leaves) - 1;
    leaves[leaf].to = CellCentre(p) + half;
    ++leaves[leaf].width;
    continued_at[p + (upright ? Point{0, 1} : Point{1, 0})] = leaf;
  }
  return leaves;
}

Path VisiblePath(const Canvas& canvas, const std::vector<Loop>& loops) {
  // Points beyond this box move onto it, which changes nothing within. The widest pen and the
  // longest piece of a loop do not reach across its margin.
  const Box box = canvas.Visible().Grown(3);
  const auto on_one_side = [&](Vec a, Vec b, Vec c) {
    return (a.x == b.x && b.x == c.x && (a.x == box.x || a.x == box.right())) ||
           (a.y == b.y && b.y == c.y && (a.y == box.y || a.y == box.bottom()));
  };
  Path path;
  Loop kept;
  for (const Loop& loop : loops) {
    kept.clear();
    for (const Vec point : loop) {
      const Vec moved = {std::clamp(point.x, box.x, box.right()),
                         std::clamp(point.y, box.y, box.bottom())};
      while (kept.size() >= 2 && on_one_side(kept[kept.size() - 2], kept.back(), moved))
        kept.pop_back();
      kept.push_back(moved);
    }
    if (kept.size() > 2) path.Polygon(kept);
  }
  return path;
}

}  // namespace mapwright::render
