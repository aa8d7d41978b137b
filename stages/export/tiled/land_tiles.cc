// A landscape as tiles. The tiles of its layers have the same numbers in every map of one game.
#include <array>
#include <charconv>
#include <map>

#include "render/land/ground.h"
#include "render/land/markers.h"
#include "render/land/scenery.h"
#include "stages/core/status.h"
#include "stages/export/tiled/tile_map.h"

namespace mapwright::tiled {
namespace {

using render::Box;
using render::Canvas;
using render::Ground;
using render::Land;
using render::LandCell;
using render::Marker;
using render::Path;
using render::River;
using render::Vec;

constexpr int kJoinCount = 16;  // Bit n: the piece joins its neighbour along kSides[n].
constexpr int kMaxObjectTiles = 1024;

void DrawCover(Canvas& canvas, Cover cover, Ground ground) {
  const Path cell = Path().Rectangle(Box::Around({}, 1, 1));
  if (cover == Cover::kLake || cover == Cover::kLava) {
    render::DrawPool(canvas, Path().Rectangle(Box::Around({}, 2, 2)), cover);
    return;
  }
  if (cover != Cover::kFlowers) canvas.Fill(cell, render::Faded(render::kInk, 0.2));
  const bool low = cover == Cover::kRock || cover == Cover::kShrub || cover == Cover::kReef;
  canvas.Place({0, 0.4}, low ? 0.9 : 0.64);
  render::DrawSprite(canvas, {.cover = cover, .ground = ground});
}

// Lines from the middle of a tile to the sides that it joins.
Path Piece(int joins) {
  std::vector<Vec> ends;
  for (int side = 0; side < Count(kSides); ++side) {
    if ((joins >> side & 1) != 0) ends.push_back({0.5 * kSides[side].x, 0.5 * kSides[side].y});
  }
  if (ends.size() == 2) return Path().MoveTo(ends[0]).QuadTo({}, ends[1]);
  Path path = Path().Line({}, {0.01, 0});
  for (const Vec end : ends) path.Line({}, end);
  return path;
}

// A whole number is written as one, and anything else as text.
void AddProperty(const std::string& name, const std::string& text, Properties& properties) {
  if (text.empty()) return;
  int number = 0;
  const char* end = text.data() + text.size();
  const std::from_chars_result read = std::from_chars(text.data(), end, number);
  if (read.ptr == end && read.ec == std::errc()) {
    properties.emplace_back(name, number);
  } else {
    properties.emplace_back(name, text);
  }
}

class LandTiler {
 public:
  explicit LandTiler(const Land& land)
      : land_(land), map_{land.cells.width(), land.cells.height(), land.title, {}, {}} {
    for (const render::LandTerrain& terrain : land.terrains) {
      const bool dry = terrain.ground != Ground::kWater && terrain.ground != Ground::kRock;
      map_.Add({terrain.name, {{"walkable", dry}}, [terrain](Canvas& canvas) {
                  render::DrawTerrainSample(canvas, terrain);
                }});
    }
    roads_ = AddPieces("road", render::DrawRoad);
    rivers_ = AddPieces("river", [](Canvas& canvas, const Path& line) {
      render::DrawRiver(canvas, line, River::kWater);
    });
    covers_ = Count(map_.tileset) + 1;
    for (const render::LandTerrain& terrain : land.terrains) {
      for (int index = 1; index < kCoverCount; ++index) {
        const auto cover = static_cast<Cover>(index);
        map_.Add(
            {std::string(render::CoverName(cover)),
             {{"walkable", cover == Cover::kFlowers}},
             [=, ground = terrain.ground](Canvas& canvas) { DrawCover(canvas, cover, ground); }});
      }
    }
  }

  absl::StatusOr<TileMap> Build() {
    for (level_ = 0; level_ < land_.shape().levels; ++level_) {
      AddLayer("terrain", [&](Point at) { return land_.cells[at].terrain + 1; });
      AddNetwork("rivers", rivers_,
                 [](const LandCell& cell) { return cell.river != River::kNone; });
      AddNetwork("roads", roads_, [](const LandCell& cell) { return cell.road; });
      AddLayer("obstacles", [&](Point at) {
        const LandCell& cell = land_.cells[at];
        const int cover = static_cast<int>(cell.cover);
        return cover == 0 ? 0 : covers_ + cell.terrain * (kCoverCount - 1) + cover - 1;
      });
      AddObjects();
      AddZones();
    }
    if (Count(pictures_) > kMaxObjectTiles) {
      return BadInput("the map has more than the limit of ", kMaxObjectTiles, " kinds of object");
    }
    return std::move(map_);
  }

 private:
  // The underground's layers are hidden at first.
  std::string Named(const char* layer) const {
    return Cat(level_ > 0 ? "underground " : "", layer);
  }

  int AddPieces(const char* type, void (*draw)(Canvas&, const Path&)) {
    for (int joins = 0; joins < kJoinCount; ++joins) {
      map_.Add({type, {{"walkable", true}}, [=](Canvas& canvas) { draw(canvas, Piece(joins)); }});
    }
    return Count(map_.tileset) - kJoinCount + 1;
  }

  void AddLayer(const char* name, const std::function<int(Point)>& tile_at) {
    TileLayer layer = {Named(name), level_ == 0, {}};
    for (int y = 0; y < map_.height; ++y) {
      for (int x = 0; x < map_.width; ++x) layer.tiles.push_back(tile_at({x, y, level_}));
    }
    map_.layers.emplace_back(std::move(layer));
  }

  void AddNetwork(const char* name, int first, bool (*has)(const LandCell&)) {
    AddLayer(name, [&](Point at) {
      if (!has(land_.cells[at])) return 0;
      int joins = 0;
      for (int side = 0; side < Count(kSides); ++side) {
        if (has(land_.cells.Get(at + kSides[side], {}))) joins |= 1 << side;
      }
      return first + joins;
    });
  }

  Object ObjectOf(const Marker& marker) {
    const auto [picture, added] = pictures_.try_emplace({render::PictureKey(marker), marker.owner});
    if (added) {
      picture->second = map_.Add({marker.kind, {}, [marker](Canvas& canvas) {
                                    render::DrawMarkerSymbol(canvas, marker);
                                  }});
    }
    // The picture is the largest square that stands on the footprint's bottom edge.
    const Box& plot = marker.plot;
    const double side = std::min({plot.width, plot.height, 1.0 * map_.width, 1.0 * map_.height});
    const Box box = {std::clamp(plot.centre().x - side / 2, 0.0, map_.width - side),
                     std::clamp(std::floor(plot.bottom()) - side, 0.0, map_.height - side), side,
                     side};
    Properties properties = {{"entrance_x", marker.cell.x}, {"entrance_y", marker.cell.y}};
    if (marker.owner != render::kNoOwner) properties.emplace_back("owner", marker.owner);
    if (marker.goal) properties.emplace_back("goal", true);
    if (!marker.tag.empty()) properties.emplace_back("link", marker.tag);
    for (const auto& [name, text] : marker.properties) AddProperty(name, text, properties);
    return {marker.name.empty() ? marker.legend : marker.name, marker.kind, std::move(properties),
            picture->second, box};
  }

  void AddObjects() {
    ObjectLayer layer = {Named("objects"), level_ == 0, {}};
    for (const Marker& marker : land_.markers) {
      if (marker.cell.z == level_) layer.objects.push_back(ObjectOf(marker));
    }
    map_.layers.emplace_back(std::move(layer));
  }

  void AddZones() {
    std::map<int, std::vector<int>> cells;
    for (int cell = 0; cell < land_.zones.size(); ++cell) {
      if (land_.zones[cell] >= 0 && land_.shape().At(cell).z == level_) {
        cells[land_.zones[cell]].push_back(cell);
      }
    }
    if (cells.empty()) return;
    ObjectLayer layer = {Named("zones"), false, {}};
    for (const auto& [zone, members] : cells) {
      Object object = {Cat("Zone ", zone), "zone", {{"zone", zone}}};
      const int owner = land_.zone_marks[zone].owner;
      if (owner != render::kNoOwner) object.properties.emplace_back("owner", owner);
      object.outline = OutlineOf(land_.shape(), members);
      layer.objects.push_back(std::move(object));
    }
    map_.layers.emplace_back(std::move(layer));
  }

  const Land& land_;
  TileMap map_;
  int level_ = 0;
  // The number of the first tile of each sort.
  int roads_ = 0;
  int rivers_ = 0;
  int covers_ = 0;
  std::map<std::pair<std::string, int>, int> pictures_;
};

}  // namespace

absl::StatusOr<TileMap> TilesOfLand(const Land& land) { return LandTiler(land).Build(); }

}  // namespace mapwright::tiled
