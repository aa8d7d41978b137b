// What --show adds to a dungeon's picture, and the marks of its structure.
#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "render/dungeon/palette.h"
#include "render/dungeon/scene.h"
#include "render/dungeon/stonework.h"
#include "render/dungeon/walls.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/secrets.h"

namespace mapwright::render {
namespace {

using dungeon::Area;
using dungeon::Floor;

constexpr Pen kLinkPen = {Rgb(0x0072b2), 0.14};
constexpr Pen kPathPen = {kAccent, 0.2, 0.01, 0.38};
constexpr int kBandSteps = 10;

Path CellsOf(const Floor& floor, const std::vector<int>& cells) {
  Path path;
  // Larger than the cells, to reach into curved corners. The outline clips them.
  for (const int cell : cells) path.Rectangle(Box::Around(CentreOf(floor, cell), 2, 2));
  return path;
}

void MarkEventRoom(Canvas& canvas, const Path& area) {
  canvas.Fill(area, canvas.Pick(Lighter(kGold, 0.35), kNone));
  if (canvas.ink()) canvas.Hatch(area, {.kind = Hatching::kCross, .spacing = 0.35});
}

void MarkRegion(Canvas& canvas, const Path& area, int region) {
  canvas.Fill(area, canvas.Pick(Lighter(SeriesColour(region + 7), 0.68), kNone));
  if (canvas.ink()) canvas.Hatch(area, {.spacing = 0.4, .radians = 0.2 + region * 0.9});
}

Colour BandColour(const Canvas& canvas, int steps, int most) {
  const int band = steps / kBandSteps;
  if (canvas.ink()) return band % 2 == 0 ? kNone : Rgb(0xdddddd);
  const double far = 1.0 * band * kBandSteps / std::max(most, 1);
  return Lighter(Mix(Rgb(0xf5e663), Rgb(0x4a78c0), far), band % 2 == 0 ? 0.45 : 0.25);
}

void DrawDistanceBands(Canvas& canvas, const DungeonScene& scene, int storey) {
  const Floor& floor = scene.floor;
  const std::vector<int>& steps = scene.routes.cost;
  const int most = *std::max_element(steps.begin(), steps.end());
  std::map<int, Path> bands;
  for (const int visible : VisibleCells(canvas, floor.shape())) {
    const int cell = floor.shape().Index({0, 0, storey}) + visible;
    if (steps[cell] == kUnreached) continue;
    Path& band = bands[steps[cell] / kBandSteps];
    band.Rectangle(Box::Around(CentreOf(floor, cell), 1, 1));
    // A curved wall takes in parts of the cells of rock beside it.
    if (floor.area_at[cell] == dungeon::kNoArea || !floor.areas[floor.area_at[cell]].rounded)
      continue;
    floor.shape().ForSides(cell, [&](int next) {
      if (floor.tiles[next] == dungeon::Tile::kWall)
        band.Rectangle(Box::Around(CentreOf(floor, next), 1, 1));
    });
  }
  for (const auto& [band, cells] : bands) {
    canvas.Fill(cells, BandColour(canvas, band * kBandSteps, most));
  }
}

void DrawDistances(Canvas& canvas, const DungeonScene& scene, int first_area,
                   const std::vector<Vec>& middles) {
  const TextStyle style = {
      .size = 0.6, .italic = true, .colour = kAccent, .align = Align::kCentre, .halo = kWhite};
  for (int i = 0; i < Count(middles); ++i) {
    const Area& area = scene.floor.areas[first_area + i];
    const Point p = {static_cast<int>(middles[i].x), static_cast<int>(middles[i].y), area.storey};
    const int away = scene.routes.cost[scene.floor.shape().Index(p)];
    if (area.number == 0 || away == kUnreached) continue;
    canvas.Text(Cat(away),
                middles[i] + Vec{0, scene.ranks[first_area + i] == Rank::kMain ? 1.5 : 1}, style);
  }
}

// From the entrance to each key, the boss and each exit.
void DrawPaths(Canvas& canvas, const DungeonScene& scene, int storey) {
  const Floor& floor = scene.floor;
  std::vector<uint8_t> drawn(floor.tiles.size());
  Path ways;
  for (const dungeon::Item& item : floor.items) {
    if (item.thing != dungeon::Tile::kExit && item.thing != dungeon::Tile::kKey &&
        item.thing != dungeon::Tile::kBoss) {
      continue;
    }
    std::vector<Vec> points;
    for (int cell = item.cell; cell != kUnreached; cell = scene.routes.previous[cell]) {
      if (floor.shape().At(cell).z == storey) points.push_back(CentreOf(floor, cell));
      if (std::exchange(drawn[cell], 1)) break;
    }
    if (points.size() > 1) ways.Smooth(points, false);
  }
  canvas.Stroke(ways, kPathPen);
}

void DrawLinks(Canvas& canvas, const Floor& floor, int first_area,
               const std::vector<Vec>& middles) {
  Path links;
  Path nodes;
  for (const dungeon::Way& way : floor.ways) {
    if (way.IsStairs() || floor.areas[way.from].storey != floor.areas[first_area].storey) continue;
    const int door = floor.DoorOf(way).cell;
    if (IsHidden(floor, door)) continue;
    const Vec from = middles[way.from - first_area];
    const Vec to = middles[way.to - first_area];
    links.Polyline({from, CentreOf(floor, door), to});
    nodes.Circle(from, 0.25).Circle(to, 0.25);
  }
  canvas.Stroke(links, kLinkPen);
  canvas.Fill(nodes, kLinkPen.colour);
}

}  // namespace

void DrawTints(Canvas& canvas, const DungeonScene& scene, int storey) {
  const Floor& floor = scene.floor;
  if (scene.shows_structure()) {
    std::map<int, std::vector<int>> regions;
    std::vector<int> events;
    for (const int visible : VisibleCells(canvas, floor.shape())) {
      const int cell = floor.shape().Index({0, 0, storey}) + visible;
      if (floor.area_at[cell] == dungeon::kNoArea) continue;
      const Area& area = floor.areas[floor.area_at[cell]];
      (area.kind == Area::kEvent ? events : regions[area.region]).push_back(cell);
    }
    for (const auto& [region, cells] : regions) {
      if (region > 0) MarkRegion(canvas, CellsOf(floor, cells), region);
    }
    MarkEventRoom(canvas, CellsOf(floor, events));
  }
  if (scene.view.distances) DrawDistanceBands(canvas, scene, storey);
}

void DrawOverlays(Canvas& canvas, const DungeonScene& scene, int first_area,
                  const std::vector<Vec>& middles) {
  if (scene.view.zones) DrawLinks(canvas, scene.floor, first_area, middles);
  if (scene.view.paths) DrawPaths(canvas, scene, scene.floor.areas[first_area].storey);
  if (scene.view.distances) DrawDistances(canvas, scene, first_area, middles);
}

std::vector<Entry> OverlayLegend(const DungeonScene& scene) {
  std::vector<Entry> entries;
  const auto add_swatch = [&](const std::string& text, auto mark) {
    const auto symbol = [mark](Canvas& canvas) {
      const Path square = Path().Rectangle({-0.45, -0.45, 0.9, 0.9});
      mark(canvas, square);
      canvas.Stroke(square, kFinePen);
    };
    entries.push_back({symbol, "", text});
  };
  const auto add_line = [&](const char* text, Pen pen) {
    entries.push_back({[pen](Canvas& canvas) {
                         canvas.Stroke(Path().Line({-0.4, 0}, {0.4, 0}), pen);
                       },
                       "", text});
  };
  if (scene.shows_structure()) {
    std::set<int> regions;
    bool events = false;
    for (const Area& area : scene.floor.areas) {
      events = events || area.kind == Area::kEvent;
      if (area.region > 0) regions.insert(area.region);
    }
    if (events) add_swatch("Event room", MarkEventRoom);
    for (const int region : regions) {
      add_swatch(Cat("Region ", region),
                 [region](Canvas& canvas, const Path& area) { MarkRegion(canvas, area, region); });
    }
  }
  if (scene.view.distances) {
    add_swatch(Cat(kBandSteps, " steps a band"), [](Canvas& canvas, const Path& area) {
      canvas.Fill(area, BandColour(canvas, kBandSteps, 2 * kBandSteps));
    });
  }
  if (scene.view.zones) add_line("Room graph", kLinkPen);
  if (scene.view.paths) add_line("Shortest ways", kPathPen);
  return entries;
}

}  // namespace mapwright::render
