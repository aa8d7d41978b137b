#include "stages/export/tabletop/barriers.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

namespace mapwright::dungeon {
namespace {

using render::Loop;

// A hexagon as wide as a drawn pillar. FVTT-DD-Import drops corners that are under 0.3 cells apart.
constexpr std::array<Vec, 7> kPillarRing = {{{0.34, 0},
                                             {0.17, 0.295},
                                             {-0.17, 0.295},
                                             {-0.34, 0},
                                             {-0.17, -0.295},
                                             {0.17, -0.295},
                                             {0.34, 0}}};

// Points that differ only by rounding are one.
Point Snapped(Vec point) {
  return {static_cast<int>(std::lround(point.x * 1000)),
          static_cast<int>(std::lround(point.y * 1000))};
}

// Whether the party can stand on a cell only after it has passed the one door to its area.
bool IsInVault(const Floor& floor, Point p) {
  const int index = floor.area_at.Get(p, kNoArea);
  if (index == kNoArea) return false;
  const Area& area = floor.areas[index];
  const auto leads_in = [&](int cell) {
    return cell == floor.entrance || floor.tiles[cell] >= Tile::kStairsDown;
  };
  return area.ways.size() == 1 && index != floor.start_area &&
         std::none_of(area.cells.begin(), area.cells.end(), leads_in);
}

std::vector<Portal> PortalsOf(const Floor& floor) {
  std::vector<Portal> portals;
  for (const render::Leaf& leaf : render::LeavesOf(floor)) {
    const Door& door = floor.doors[leaf.door];
    if (!door.secret) {
      if (door.HasLeaf()) portals.push_back({leaf.from, leaf.to, leaf.door});
      continue;
    }
    const Point p = floor.shape().At(door.cell);
    const Point ahead = leaf.IsUpright() ? Point{1, 0} : Point{0, 1};
    for (const Point side : {Point() - ahead, ahead}) {
      if (!floor.IsOpen(p + side) || (IsInVault(floor, p + side) && !IsInVault(floor, p - side)))
        continue;
      const Vec half = {side.x / 2.0, side.y / 2.0};
      portals.push_back({leaf.from + half, leaf.to + half, leaf.door});
    }
  }
  return portals;
}

// The loop's corners, and the hinges on it.
Loop CornersOf(const Loop& loop, const std::set<Point>& hinges) {
  Loop corners;
  for (int i = 0; i < Count(loop); ++i) {
    const Vec before = loop[i] - loop[(i + Count(loop) - 1) % Count(loop)];
    const Vec after = loop[(i + 1) % Count(loop)] - loop[i];
    const bool turns = std::abs(before.x * after.y - before.y * after.x) > 1e-9;
    for (const Vec point : {loop[i], loop[i] + after * 0.5}) {
      const bool wanted =
          hinges.contains(Snapped(point)) || (turns && Snapped(point) == Snapped(loop[i]));
      if (wanted && (corners.empty() || Snapped(corners.back()) != Snapped(point)))
        corners.push_back(point);
    }
  }
  return corners;
}

}  // namespace

Barriers BarriersOf(const Floor& floor) {
  Barriers barriers = {{}, {}, PortalsOf(floor)};
  std::set<Point> hinges;
  for (const Portal& portal : barriers.portals)
    hinges.insert({Snapped(portal.from), Snapped(portal.to)});
  std::set<Point> starts;
  for (const Loop& loop : render::TraceWalls(floor)) {
    Loop line = CornersOf(loop, hinges);
    const auto is_new = [&](Vec point) { return starts.insert(Snapped(point)).second; };
    std::rotate(line.begin(), std::find_if(line.begin(), line.end(), is_new), line.end());
    line.push_back(line.front());
    barriers.walls.push_back(std::move(line));
  }
  for (int cell = 0; cell < floor.tiles.size(); ++cell) {
    if (floor.scenery[cell] != kPillar) continue;
    Loop& ring = barriers.pillars.emplace_back();
    for (const Vec corner : kPillarRing) ring.push_back(render::CentreOf(floor, cell) + corner);
  }
  return barriers;
}

}  // namespace mapwright::dungeon
