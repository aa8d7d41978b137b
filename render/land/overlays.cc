#include "render/land/overlays.h"

#include <map>
#include <set>
#include <utility>

#include "render/land/lettering.h"
#include "stages/core/status.h"
#include "stages/geometry/search.h"

namespace mapwright::render {
namespace {

constexpr Pen kZoneBorder = {kInk, 0.16, 0.55, 0.4};
constexpr Pen kContour = {Rgb(0x2c2a6b), 0.1};
constexpr Pen kFront = {Rgb(0x2c2a6b), 0.32};

void AddTrails(const Routes& routes, int owner, Land& land) {
  const auto nearest = [&](int count, const auto& wanted) {
    std::vector<std::pair<int, int>> found;
    for (const Marker& marker : land.markers) {
      const int cell = land.shape().Index(marker.cell);
      if (wanted(marker) && routes.cost[cell] > 0) found.emplace_back(routes.cost[cell], cell);
    }
    std::sort(found.begin(), found.end());
    for (int i = 0; i < std::min(count, Count(found)); ++i) {
      Trail& trail = land.trails.emplace_back(Trail{owner, {}});
      for (const int cell : routes.WayBack(found[i].second)) {
        trail.cells.push_back(land.shape().At(cell));
      }
    }
  };
  nearest(2, [](const Marker& marker) { return marker.rank == Marker::kMine; });
  nearest(1, [](const Marker& m) { return m.rank == Marker::kTown && m.owner == kNoOwner; });
  nearest(1, [&](const Marker& m) {
    return m.rank == Marker::kTown && m.owner != kNoOwner && m.owner != owner;
  });
}

// Where cells are small, an overlay's lines keep their width on paper.
void StrokeLegibly(Canvas& canvas, const Path& path, Pen pen) {
  const double factor = std::clamp(5.5 / canvas.PointsPerUnit(), 1.0, 2.5);
  pen.width *= factor;
  pen.dash *= factor;
  pen.gap *= factor;
  canvas.Stroke(path, pen);
}

void DrawTrailLine(Canvas& canvas, const Path& line, int owner) {
  StrokeLegibly(canvas, line, {kWhite, 0.56});
  StrokeLegibly(canvas, line,
                {canvas.Pick(PlayerColour(owner), kInk), 0.34, 0.25 * (owner % 4), 0.52});
}

void DrawTrail(Canvas& canvas, const Trail& trail, int level) {
  // Each player keeps to a lane, so that shared stretches show both.
  const Vec lane = Polar(0.28, trail.owner * 2.4);
  Path path;
  std::vector<Vec> run;
  for (int i = 0; i < Count(trail.cells); ++i) {
    const Point cell = trail.cells[i];
    if (cell.z == level) run.push_back(CellCentre(cell) + lane);
    if (i + 1 < Count(trail.cells) && trail.cells[i + 1].z == cell.z &&
        KingDistance(cell, trail.cells[i + 1]) <= 1) {
      continue;
    }
    Relax(run, false);
    path.Smooth(run, false);
    run.clear();
  }
  DrawTrailLine(canvas, path, trail.owner);
}

// The zones or players that occur in the window.
std::set<int> ValuesIn(const Window& window, const Grid<int>& grid) {
  std::set<int> values;
  if (grid.size() == 0) return values;
  window.ForEachCell([&](int x, int y) { values.insert(window.ValueAt(grid, x, y)); });
  values.erase(values.begin(), values.lower_bound(0));
  return values;
}

void DrawZoneAreas(Canvas& canvas, const Window& window) {
  const Land& land = window.land();
  for (const int zone : ValuesIn(window, land.zones)) {
    const Path outline =
        window.Soft([&](int x, int y) { return window.ValueAt(land.zones, x, y) == zone; });
    StrokeLegibly(canvas, outline, {kWhite, 0.3});
    StrokeLegibly(canvas, outline, kZoneBorder);
  }
}

void DrawZoneLinks(Canvas& canvas, const Window& window) {
  const Land& land = window.land();
  Path links;
  for (const auto& [from, to] : land.zone_links) {
    const Point a = land.zone_marks[from].cell;
    const Point b = land.zone_marks[to].cell;
    if (a.z == window.level() && b.z == a.z) links.Line(CellCentre(a), CellCentre(b));
  }
  const double width = land.cells.width() / 300.0;
  canvas.Stroke(links, {Faded(kWhite, 0.75), 2.2 * width});
  canvas.Stroke(links, {kAccent, width});
}

void DrawDistanceAreas(Canvas& canvas, const Window& window) {
  const Land& land = window.land();
  for (const int owner : ValuesIn(window, land.nearest)) {
    const Path outline =
        window.Soft([&](int x, int y) { return window.ValueAt(land.nearest, x, y) == owner; });
    canvas.Fill(outline, canvas.Pick(Faded(PlayerColour(owner), 0.26), kNone));
  }
  if (land.steps.size() == 0) return;
  Path contours;
  Path fronts;  // Where the nearest start changes.
  window.ForEachCell([&](int x, int y) {
    const int here = window.ValueAt(land.steps, x, y);
    for (const Point step : {Point{1, 0}, Point{0, 1}}) {
      const int there = window.ValueAt(land.steps, x + step.x, y + step.y);
      const bool front = window.ValueAt(land.nearest, x, y) !=
                         window.ValueAt(land.nearest, x + step.x, y + step.y);
      if (here < 0 || there < 0 || (!front && here / kContourSteps == there / kContourSteps))
        continue;
      (front ? fronts : contours).Line({1.0 * x + step.x, 1.0 * y + step.y}, {x + 1.0, y + 1.0});
    }
  });
  StrokeLegibly(canvas, contours, {kWhite, 2.6 * kContour.width});
  StrokeLegibly(canvas, contours, kContour);
  StrokeLegibly(canvas, fronts, kFront);
}

}  // namespace

void AddZones(Grid<int> zones, std::vector<ZoneMark> marks, Land& land) {
  const Shape shape = zones.shape();
  std::vector<int> edges;
  for (int cell = 0; cell < zones.size(); ++cell) {
    int alike = 0;
    shape.ForSides(cell, [&](int next) { alike += zones[next] == zones[cell] ? 1 : 0; });
    if (alike < 4 || land.cells[cell].cover == Cover::kBuilding) edges.push_back(cell);
  }
  for (ZoneMark& mark : marks) mark.cell.z = -1;
  Flood flood(zones.size());
  for (const int cell :
       flood.Run(edges, [&](int from, auto visit) { shape.ForAround(from, visit); })) {
    if (zones[cell] >= 0) marks[zones[cell]].cell = shape.At(cell);  // The deepest comes last.
  }
  land.zones = std::move(zones);
  land.zone_marks = std::move(marks);
}

void AddWalks(const Moves& moves, const View& view, Land& land) {
  if (!view.distances && !view.paths) return;
  std::map<int, int> starts;
  for (const Marker& marker : land.markers) {
    if (marker.rank == Marker::kTown && marker.owner != kNoOwner) {
      starts.emplace(marker.owner, land.shape().Index(marker.cell));
    }
  }
  if (view.distances && !starts.empty()) land.steps = land.nearest = Grid<int>(land.shape(), -1);
  for (const auto& [owner, start] : starts) {
    // Of two ways with the same number of steps, the one with fewer diagonals looks straighter.
    constexpr int kStep = 2048;
    const int width = land.cells.width();
    const Routes routes = CheapestRoutes(land.cells.size(), {start}, [&](int cell, auto visit) {
      moves(cell, [&](int next) {
        visit(next, kStep + (std::abs(std::abs(next - cell) - width) == 1 ? 1 : 0));
      });
    });
    if (view.paths) AddTrails(routes, owner, land);
    for (int cell = 0; cell < land.steps.size(); ++cell) {
      const int steps = routes.cost[cell] / kStep;
      if (routes.cost[cell] == kUnreached || (land.steps[cell] >= 0 && land.steps[cell] <= steps))
        continue;
      land.steps[cell] = steps;
      land.nearest[cell] = owner;
    }
  }
}

void DrawOverlays(Canvas& canvas, const Window& window) {
  const Land& land = window.land();
  if (land.zones.size() + land.steps.size() + Count(land.trails) == 0) return;
  canvas.Fill(Path().Rectangle(canvas.Visible()), Faded(kWhite, 0.3));
  DrawDistanceAreas(canvas, window);
  DrawZoneAreas(canvas, window);
  DrawZoneLinks(canvas, window);
  for (const Trail& trail : land.trails) DrawTrail(canvas, trail, window.level());
}

std::vector<Entry> OverlayLegend(const Land& land) {
  const Path line = Path().Line({-0.45, 0}, {0.45, 0});
  std::vector<Entry> entries;
  if (!land.zone_marks.empty()) {
    entries.push_back({[](Canvas& canvas) { DrawLabel(canvas, ZoneLabel(0, kNoOwner, {}, 0.9)); },
                       "", "A zone, with its number and links"});
  }
  if (land.steps.size() > 0) {
    entries.push_back({[line](Canvas& canvas) { canvas.Stroke(line, kContour); }, "",
                       Cat("Every ", kContourSteps, " steps from the nearest start")});
    entries.push_back({[line](Canvas& canvas) { canvas.Stroke(Path().Add(line, {}, 0.8), kFront); },
                       "", "Equally far from two starts"});
  }
  if (!land.trails.empty()) {
    entries.push_back({[line](Canvas& canvas) {
                         canvas.Place({}, 0.6);
                         DrawTrailLine(canvas, Path().Add(line, {}, 1.3), 0);
                       },
                       "", "Ways to the nearest two mines, free town and rival"});
  }
  return entries;
}

}  // namespace mapwright::render
