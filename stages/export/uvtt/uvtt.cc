#include "stages/export/uvtt/uvtt.h"

#include <absl/strings/escaping.h>

#include <cmath>
#include <memory>
#include <nlohmann/json.hpp>
#include <optional>
#include <utility>
#include <vector>

#include "render/draw/document.h"
#include "render/dungeon/dungeon_painter.h"
#include "stages/core/paths.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/lights.h"
#include "stages/dungeon/floor/storey.h"
#include "stages/export/tabletop/barriers.h"
#include "stages/export/tabletop/resolution.h"
#include "stages/export/tabletop/seal.h"

namespace mapwright::dungeon {
namespace {

using nlohmann::json;
using render::Box;

// FVTT-DD-Import 6 gives a scene this grid unless it is told another.
constexpr int kUsualPixels = 100;
// Roll20's own grid. Its importer scales the walls rightly for no other.
constexpr int kRoll20Pixels = 70;
constexpr double kUsualMegapixels = 50;

// A position in the file, whose origin is the picture's corner.
json At(Vec point, const Box& extent) {
  const auto rounded = [](double value) { return std::round(value * 1000) / 1000; };
  return {{"x", rounded(point.x - extent.x)}, {"y", rounded(point.y - extent.y)}};
}

json Lines(const std::vector<render::Loop>& loops, const Box& extent) {
  json lines = json::array();
  for (const render::Loop& loop : loops) {
    json& points = lines.emplace_back(json::array());
    for (const Vec point : loop) points.push_back(At(point, extent));
  }
  return lines;
}

json Portals(const std::vector<Portal>& portals, const Box& extent) {
  json list = json::array();
  for (const Portal& portal : portals) {
    list.push_back({{"position", At(render::Lerp(portal.from, portal.to, 0.5), extent)},
                    {"bounds", json::array({At(portal.from, extent), At(portal.to, extent)})},
                    {"rotation", portal.from.x == portal.to.x ? render::kPi / 2 : 0.0},
                    {"closed", true},
                    {"freestanding", false}});
  }
  return list;
}

json Lights(const Floor& floor, const Box& extent) {
  json lights = json::array();
  for (const auto& [cell, light] : LightsOf(floor)) {
    lights.push_back({{"position", At(render::CentreOf(floor, cell), extent)},
                      {"range", 1.0 * light.reach},
                      {"intensity", 1.0},
                      {"color", Cat("ff", light.colour)},
                      {"shadows", true}});
  }
  return lights;
}

// One storey, without its picture.
json FileOf(const Floor& floor, const Box& extent, int pixels) {
  const Barriers barriers = BarriersOf(floor);
  return {{"format", 0.3},
          {"resolution",
           {{"map_origin", {{"x", 0}, {"y", 0}}},
            {"map_size", {{"x", std::lround(extent.width)}, {"y", std::lround(extent.height)}}},
            {"pixels_per_grid", pixels}}},
          {"line_of_sight", Lines(barriers.walls, extent)},
          {"objects_line_of_sight", Lines(barriers.pillars, extent)},
          {"portals", Portals(barriers.portals, extent)},
          {"lights", Lights(floor, extent)},
          {"environment", {{"baked_lighting", false}, {"ambient_light", "ffffffff"}}}};
}

// The storeys that have a file, in order.
absl::StatusOr<std::vector<int>> StoreysToWrite(const Floor& floor, const std::string& path,
                                                const v1::UvttOptions& options) {
  if (options.floor() > floor.storeys()) {
    return BadInput("--floor ", options.floor(), " is past the dungeon's last, which is ",
                    floor.storeys());
  }
  std::vector<int> storeys;
  for (const Area& area : floor.areas) {
    if (!IsHidden(floor, area) && !Holds(storeys, area.storey)) storeys.push_back(area.storey);
  }
  if (options.has_floor()) storeys = {options.floor() - 1};
  if (path != kStandardStream) return storeys;
  if (options.separate_picture())
    return BadInput("--separate-picture writes two files; give -o NAME.json");
  if (storeys.size() == 1) return storeys;
  return BadInput("each of the ", storeys.size(),
                  " floors takes a file; give -o NAME.dd2vtt, or --floor N");
}

absl::StatusOr<Exported> Export(const v1::Map& map, const std::string& path,
                                const v1::UvttOptions& options) {
  const Shown shown = options.audience() == "master"    ? Shown::kAll
                      : options.audience() == "players" ? Shown::kKnown
                                                        : Shown::kScenery;
  const render::Style style =
      options.style() == "ink" ? render::Style::kInk : render::Style::kColour;
  MW_ASSIGN_OR_RETURN(Floor floor, FloorOf(map));
  if (shown == Shown::kKnown) floor = AsPlayersKnowIt(std::move(floor));
  MW_ASSIGN_OR_RETURN(const std::vector<int> storeys, StoreysToWrite(floor, path, options));
  MW_ASSIGN_OR_RETURN(const auto painters, render::MakeFloorPainters(map, style, shown));

  Exported exported;
  const Box extent = painters[0]->Extent();
  Resolution resolution = {
      {}, {}, options.separate_picture() ? kRoll20Pixels : kUsualPixels, kUsualMegapixels};
  if (options.has_pixels_per_grid()) resolution.asked = options.pixels_per_grid();
  if (options.has_max_side()) resolution.max_side = options.max_side();
  MW_ASSIGN_OR_RETURN(const int pixels, PixelsPerCell(resolution, extent, exported.missed));
  for (const int z : storeys) {
    const std::string name = z == storeys[0] ? path : PathOfStorey(path, z);
    MW_ASSIGN_OR_RETURN(std::string picture, BarePng(*painters[z], extent, pixels, style));
    std::string text = FileOf(StoreyOf(floor, z).floor, extent, pixels).dump();
    if (options.separate_picture()) {
      exported.companions.push_back(
          {WithExtension(name, ".map.png"), Sealed(std::move(picture)), IsUnedited});
    } else {
      // Base64 needs no escaping, and the library would look at each of its millions of letters.
      text.insert(text.size() - 1, Cat(R"(,"image":")", absl::Base64Escape(picture), "\""));
    }
    text += '\n';
    if (z == storeys[0]) {
      exported.bytes = std::move(text);
    } else {
      exported.companions.push_back({name, std::move(text)});
    }
  }
  return exported;
}

}  // namespace

absl::StatusOr<std::string> ToUvtt(const v1::Map& map, const v1::UvttOptions& options) {
  v1::UvttOptions one_floor = options;
  if (!options.has_floor()) one_floor.set_floor(1);
  MW_ASSIGN_OR_RETURN(Exported exported, Export(map, std::string(kStandardStream), one_floor));
  return std::move(exported.bytes);
}

absl::StatusOr<Exported> ExportUvtt(const ExportJob& job, const v1::UvttOptions& options) {
  return Export(job.maps[0], job.path, options);
}

}  // namespace mapwright::dungeon
