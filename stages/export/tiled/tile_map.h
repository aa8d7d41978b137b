// A map in Tiled's terms, measured in cells, and its making from each family's own view.
#pragma once

#include <absl/status/statusor.h>

#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "render/draw/painter.h"
#include "stages/geometry/grid.h"

namespace mapwright {
namespace v1 {
class Map;
}  // namespace v1
namespace render {
struct Land;
}  // namespace render

namespace tiled {

using Properties = std::vector<std::pair<std::string, std::variant<bool, int, std::string>>>;

struct Tile {
  std::string type;
  Properties properties;
  render::Symbol draw;
};

// Tiles are numbered from 1, and 0 is no tile.
struct TileLayer {
  std::string name;
  bool visible = true;
  std::vector<int> tiles;
};

// A tile that fills `box`, the bare box if there is no tile, or an outline.
struct Object {
  std::string name;
  std::string type;
  Properties properties;
  int tile = 0;
  render::Box box = {};
  std::vector<render::Vec> outline = {};
};

struct ObjectLayer {
  std::string name;
  bool visible = true;
  std::vector<Object> objects;
};

struct TileMap {
  int width = 0;
  int height = 0;
  std::string title;
  std::vector<Tile> tileset;
  std::vector<std::variant<TileLayer, ObjectLayer>> layers;  // From the bottom up.

  // Returns the tile's number.
  int Add(Tile tile) {
    tileset.push_back(std::move(tile));
    return Count(tileset);
  }
};

// The outer outline of some cells of one level, with a point at each turn.
std::vector<render::Vec> OutlineOf(const Shape& shape, const std::vector<int>& cells);

absl::StatusOr<TileMap> TilesOfLand(const render::Land& land);
absl::StatusOr<TileMap> TilesOfDungeon(const v1::Map& map, bool for_players);

}  // namespace tiled
}  // namespace mapwright
