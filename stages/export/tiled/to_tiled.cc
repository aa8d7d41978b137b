#include "stages/export/tiled/to_tiled.h"

#include <absl/strings/str_join.h>

#include <algorithm>
#include <climits>
#include <nlohmann/json.hpp>

#include "proto/map.pb.h"
#include "proto/render_options.pb.h"
#include "render/draw/document.h"
#include "render/homm3/homm3_painter.h"
#include "render/strategy/strategy_painter.h"
#include "stages/core/flags.h"
#include "stages/core/kinds.h"
#include "stages/core/recipe.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/export/tabletop/seal.h"
#include "stages/export/tiled/own_tileset.h"
#include "stages/export/tiled/tile_map.h"

namespace mapwright::tiled {
namespace {

using Json = nlohmann::json;
using render::Box;
using render::Vec;

constexpr int kTilesetColumns = 16;

absl::StatusOr<TileMap> TilesOf(const v1::Map& map, const render::View& view) {
  if (KindOf(map) == MapKind::kDungeon) return TilesOfDungeon(map, view.for_players);
  if (KindOf(map) == MapKind::kGloomhaven) {
    return BadInput("a Gloomhaven scenario lies on hexes, not squares; use mw-to-vgb or mw-render");
  }
  if (!map.has_partition() && !map.has_h3m()) {
    return BadInput("the input has no square grid; run mw-project or mw-rooms before mw-to-tiled");
  }
  MW_ASSIGN_OR_RETURN(render::Land land, render::IsStocked(map) ? render::Homm3Land(map, view)
                                                                : render::StrategyLand(map, view));
  if (map.has_partition()) MW_RETURN_IF_ERROR(render::AddPartition(map, land));
  return TilesOfLand(land);
}

int TilesetRows(const TileMap& map) {
  return (Count(map.tileset) + kTilesetColumns - 1) / kTilesetColumns;
}

absl::StatusOr<std::string> TilesetPicture(const TileMap& map, int tile_size) {
  constexpr double kInch = 72;
  const auto draw = [&](render::Canvas& canvas) {
    for (int index = 0; index < Count(map.tileset); ++index) {
      const render::Canvas::Scope scope(canvas);
      canvas.Place(render::CellCentre(index % kTilesetColumns, index / kTilesetColumns) * kInch,
                   kInch);
      canvas.Clip(render::Path().Rectangle(Box::Around({}, 1, 1)));
      map.tileset[index].draw(canvas);
    }
  };
  return render::EncodePng({kTilesetColumns * kInch, TilesetRows(map) * kInch, draw, true},
                           render::Style::kColour, tile_size);
}

Json ToJson(const Properties& properties) {
  Json list = Json::array();
  for (const auto& [name, value] : properties) {
    Json& entry = list.emplace_back();
    entry["name"] = name;
    entry["type"] = std::array{"bool", "int", "string"}.at(value.index());
    std::visit([&](const auto& held) { entry["value"] = held; }, value);
  }
  return list;
}

class Writer {
 public:
  // `own` may be null.
  Writer(const TileMap& map, const v1::ToTiledOptions& options, const OwnTileset* own)
      : map_(map), options_(options), own_(own) {}

  std::string Write(const std::string& command) {
    Json json;
    json["type"] = "map";
    json["version"] = "1.8";
    json["tiledversion"] = "1.8.2";
    json["orientation"] = "orthogonal";
    json["renderorder"] = "right-down";
    json["infinite"] = false;
    json["width"] = map_.width;
    json["height"] = map_.height;
    json["tilewidth"] = json["tileheight"] = options_.tile_size();
    json["properties"] = ToJson({{"command", command}, {"title", map_.title}});
    json["tilesets"].push_back(Tileset());
    int layers = 0;
    for (const auto& layer : map_.layers) {
      json["layers"].push_back(std::visit([&](const auto& held) { return Layer(held); }, layer));
      json["layers"].back()["id"] = ++layers;
    }
    json["nextlayerid"] = layers + 1;
    json["nextobjectid"] = objects_ + 1;
    return json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
  }

 private:
  std::int64_t Pixels(double cells) const { return std::lround(cells * options_.tile_size()); }

  Json Tileset() const {
    Json json;
    json["firstgid"] = 1;
    if (own_ != nullptr && !own_->is_picture) {
      json["source"] = options_.use_tileset();
      return json;
    }
    const std::int64_t width = own_ != nullptr ? own_->width : Pixels(kTilesetColumns);
    const int count = own_ != nullptr ? own_->count : kTilesetColumns * TilesetRows(map_);
    json["name"] = "mapwright";
    json["image"] = own_ != nullptr ? options_.use_tileset() : options_.tileset();
    json["imagewidth"] = width;
    json["imageheight"] = own_ != nullptr ? own_->height : Pixels(TilesetRows(map_));
    json["tilewidth"] = json["tileheight"] = options_.tile_size();
    json["margin"] = json["spacing"] = 0;
    json["columns"] = width / options_.tile_size();
    json["tilecount"] = count;
    for (int id = 0; id < std::min(Count(map_.tileset), count); ++id) {
      Json& tile = json["tiles"].emplace_back();
      tile["id"] = id;
      tile["type"] = map_.tileset[id].type;
      tile["properties"] = ToJson(map_.tileset[id].properties);
    }
    return json;
  }

  static Json BlankLayer(const char* type, const std::string& name, bool visible) {
    Json json;
    json["type"] = type;
    json["name"] = name;
    json["visible"] = visible;
    json["opacity"] = 1;
    json["x"] = json["y"] = 0;
    return json;
  }

  Json Layer(const TileLayer& layer) const {
    Json json = BlankLayer("tilelayer", layer.name, layer.visible);
    json["width"] = map_.width;
    json["height"] = map_.height;
    json["data"] = layer.tiles;
    return json;
  }

  Json Layer(const ObjectLayer& layer) {
    Json json = BlankLayer("objectgroup", layer.name, layer.visible);
    json["draworder"] = "topdown";
    json["objects"] = Json::array();
    for (const Object& object : layer.objects) json["objects"].push_back(ObjectJson(object));
    return json;
  }

  Json ObjectJson(const Object& object) {
    Json json;
    json["id"] = ++objects_;
    json["name"] = object.name;
    json["type"] = object.type;
    json["visible"] = true;
    json["rotation"] = 0;
    json["properties"] = ToJson(object.properties);
    json["width"] = Pixels(object.box.width);
    json["height"] = Pixels(object.box.height);
    // Tiled places a tile object by its bottom left corner, and an outline by its first point.
    const Vec corner_of_box = {object.box.x, object.tile > 0 ? object.box.bottom() : object.box.y};
    const Vec origin = object.outline.empty() ? corner_of_box : object.outline.front();
    json["x"] = Pixels(origin.x);
    json["y"] = Pixels(origin.y);
    if (object.tile > 0) json["gid"] = object.tile;
    for (const Vec point : object.outline) {
      Json& corner = json["polygon"].emplace_back();
      corner["x"] = Pixels(point.x - origin.x);
      corner["y"] = Pixels(point.y - origin.y);
    }
    return json;
  }

  const TileMap& map_;
  const v1::ToTiledOptions& options_;
  const OwnTileset* own_;
  int objects_ = 0;
};

// A picture that is not told its tiles' size has as many to a row as ours, if it can.
absl::Status MeasurePicture(const v1::ToTiledOptions& options, OwnTileset& own) {
  constexpr int kSmallestTile = 8;
  const int side = own.width / kTilesetColumns;
  const bool like_ours =
      side >= kSmallestTile && own.width % kTilesetColumns == 0 && own.height % side == 0;
  own.tile_size = like_ours && !options.has_tile_size() ? side : options.tile_size();
  const std::int64_t count = std::int64_t{own.width / own.tile_size} * (own.height / own.tile_size);
  own.count = static_cast<int>(std::min<std::int64_t>(count, INT_MAX));
  if (count > 0) return absl::OkStatus();
  return BadInput("the picture of --use-tileset is ", own.width, " x ", own.height,
                  " pixels, less than one tile; lower --tile-size");
}

absl::StatusOr<TiledFiles> WithOwnTileset(TileMap tiles, v1::ToTiledOptions options,
                                          const std::string& command) {
  MW_ASSIGN_OR_RETURN(OwnTileset own, ReadOwnTileset(options.own_tileset()));
  if (own.is_picture) MW_RETURN_IF_ERROR(MeasurePicture(options, own));
  if (!options.has_tile_size()) options.set_tile_size(own.tile_size);
  const std::vector<std::string> lacking = Renumber(tiles, own);
  TiledFiles files = {Writer(tiles, options, &own).Write(command), ""};
  if (lacking.empty()) return files;
  files.missed.push_back({"--use-tileset", Cat("no tile for ", absl::StrJoin(lacking, ", ")),
                          own.ids.empty() ? "add the rest of the tiles, in the order of ours"
                                          : "give a tile each of these types in Tiled"});
  return files;
}

}  // namespace

std::vector<Vec> OutlineOf(const Shape& shape, const std::vector<int>& cells) {
  std::vector<Vec> places;
  places.reserve(cells.size());
  for (const int cell : cells) places.push_back({1.0 * shape.At(cell).x, 1.0 * shape.At(cell).y});
  const Box box = Box::Holding(places);
  Grid<std::uint8_t> inside({static_cast<int>(box.width) + 1, static_cast<int>(box.height) + 1});
  for (const Vec place : places) {
    inside[{static_cast<int>(place.x - box.x), static_cast<int>(place.y - box.y)}] = 1;
  }
  const auto loops = render::TraceCells(inside.width(), inside.height(), [&](int x, int y) {
    return inside[{x, y}] != 0;
  });
  const auto reach = [](const std::vector<Vec>& loop) {
    const Box around = Box::Holding(loop);
    return around.width * around.height;
  };
  const std::vector<Vec>& outer =
      *std::max_element(loops.begin(), loops.end(),
                        [&](const auto& a, const auto& b) { return reach(a) < reach(b); });
  std::vector<Vec> turns;
  for (int i = 0; i < Count(outer); ++i) {
    const Vec across = outer[(i + 1) % Count(outer)] - outer[(i + Count(outer) - 1) % Count(outer)];
    if (across.x != 0 && across.y != 0) turns.push_back(outer[i] + Vec{box.x, box.y});
  }
  return turns;
}

absl::StatusOr<TiledFiles> ToTiled(const v1::Map& map, const v1::ToTiledOptions& options) {
  MW_RETURN_IF_ERROR(CheckFlags(options));
  const render::View view = {.for_players = options.audience() == "players"};
  MW_ASSIGN_OR_RETURN(TileMap tiles, TilesOf(map, view));
  // The command would make the master's map again.
  const std::string command = view.for_players ? "" : CanonicalCommand(map);
  if (options.has_use_tileset()) return WithOwnTileset(std::move(tiles), options, command);
  MW_ASSIGN_OR_RETURN(std::string picture, TilesetPicture(tiles, options.tile_size()));
  return TiledFiles{Writer(tiles, options, nullptr).Write(command), Sealed(std::move(picture))};
}

}  // namespace mapwright::tiled
