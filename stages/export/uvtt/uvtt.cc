#include "stages/export/uvtt/uvtt.h"

#include <absl/strings/escaping.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <nlohmann/json.hpp>
#include <set>
#include <utility>
#include <vector>

#include "render/draw/document.h"
#include "render/dungeon/dungeon_painter.h"
#include "render/dungeon/walls.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/floor.h"

namespace mapwright::dungeon {
namespace {

using nlohmann::json;
using render::Box;
using render::Loop;
using render::Vec;

constexpr int kUsualPixels = 70;
constexpr double kUsualMostPixels = 25e6;
// The longest side of a texture that tabletops in a browser can count on.
constexpr double kUsualMostSide = 16384;

int PixelsPerCell(const v1::UvttOptions& options, const Box& extent) {
  if (options.has_pixels_per_grid()) return options.pixels_per_grid();
  const double fitting = std::min(std::sqrt(kUsualMostPixels / (extent.width * extent.height)),
                                  kUsualMostSide / std::max(extent.width, extent.height));
  return std::clamp(static_cast<int>(fitting), 1, kUsualPixels);
}

// A position in the file, whose origin is the picture's corner.
json At(Vec point, const Box& extent) {
  const auto rounded = [](double value) { return std::round(value * 1000) / 1000; };
  return {{"x", rounded(point.x - extent.x)}, {"y", rounded(point.y - extent.y)}};
}

Loop WithoutPointsInLine(const Loop& line) {
  Loop corners;
  for (int i = 0; i < Count(line); ++i) {
    if (i > 0 && i + 1 < Count(line)) {
      const Vec before = line[i] - line[i - 1];
      const Vec after = line[i + 1] - line[i];
      if (std::abs(before.x * after.y - before.y * after.x) < 1e-9) continue;
    }
    corners.push_back(line[i]);
  }
  return corners;
}

// The wall loops, cut at the hinges where a door's leaf meets them.
std::vector<Loop> WallLines(const Floor& floor) {
  std::set<std::pair<double, double>> hinges;
  for (const Door& door : floor.doors) {
    const render::Leaf leaf = render::LeafOf(floor, door);
    hinges.insert({{leaf.from.x, leaf.from.y}, {leaf.to.x, leaf.to.y}});
  }
  std::vector<Loop> lines;
  for (const Loop& loop : render::TraceWalls(floor)) {
    std::vector<Loop> parts = {{loop[0]}};
    for (int i = 0; i < Count(loop); ++i) {
      const Vec next = loop[(i + 1) % loop.size()];
      const Vec middle = render::Lerp(loop[i], next, 0.5);
      if (hinges.contains({middle.x, middle.y})) {
        parts.back().push_back(middle);
        parts.push_back({middle});
      }
      parts.back().push_back(next);
    }
    if (parts.size() > 1)
      parts.back().insert(parts.back().end(), parts[0].begin() + 1, parts[0].end());
    for (int i = parts.size() > 1 ? 1 : 0; i < Count(parts); ++i) {
      lines.push_back(WithoutPointsInLine(parts[i]));
    }
  }
  return lines;
}

json Walls(const Floor& floor, const Box& extent) {
  json walls = json::array();
  for (const Loop& line : WallLines(floor)) {
    json& points = walls.emplace_back(json::array());
    for (const Vec point : line) points.push_back(At(point, extent));
  }
  return walls;
}

json Portals(const Floor& floor, const Box& extent) {
  json portals = json::array();
  for (const Door& door : floor.doors) {
    const render::Leaf leaf = render::LeafOf(floor, door);
    portals.push_back({{"position", At(render::CentreOf(floor, door.cell), extent)},
                       {"bounds", json::array({At(leaf.from, extent), At(leaf.to, extent)})},
                       {"rotation", floor.RunsEastWest(door) ? render::kPi / 2 : 0.0},
                       {"closed", true},
                       {"freestanding", false}});
  }
  return portals;
}

json Lights(const Floor& floor, const Box& extent) {
  json lights = json::array();
  for (int cell = 0; cell < floor.tiles.size(); ++cell) {
    const bool daylight = cell == floor.entrance;
    if (!daylight && floor.scenery[cell] != '*') continue;
    lights.push_back({{"position", At(render::CentreOf(floor, cell), extent)},
                      {"range", daylight ? 6.0 : 4.0},
                      {"intensity", 1.0},
                      {"color", daylight ? "ffe8f0ff" : "ffffb060"},
                      {"shadows", true}});
  }
  return lights;
}

}  // namespace

absl::StatusOr<std::string> ToUvtt(const v1::Map& map, const v1::UvttOptions& options) {
  MW_ASSIGN_OR_RETURN(const Floor floor, FloorOf(map));
  const render::View view = {
      .style = options.style() == "ink" ? render::Style::kInk : render::Style::kColour,
      .for_players = options.audience() == "players",
      .bare = true};
  MW_ASSIGN_OR_RETURN(const std::unique_ptr<render::Painter> painter,
                      render::MakeDungeonPainter(map, view));
  const Box extent = painter->Extent();
  const int pixels = PixelsPerCell(options, extent);
  MW_ASSIGN_OR_RETURN(const std::string picture, BarePng(*painter, extent, pixels, view.style));

  const json file = {
      {"format", 0.3},
      {"resolution",
       {{"map_origin", {{"x", 0}, {"y", 0}}},
        {"map_size", {{"x", std::lround(extent.width)}, {"y", std::lround(extent.height)}}},
        {"pixels_per_grid", pixels}}},
      {"line_of_sight", Walls(floor, extent)},
      {"objects_line_of_sight", json::array()},
      {"portals", Portals(floor, extent)},
      {"lights", Lights(floor, extent)},
      {"environment", {{"baked_lighting", false}, {"ambient_light", "ffffffff"}}},
      {"image", absl::Base64Escape(picture)}};
  return file.dump() + "\n";
}

}  // namespace mapwright::dungeon
