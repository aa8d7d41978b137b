// Writes a square-grid map for the Tiled editor: a strategy map of any game from mw-project on, a
// Heroes III map, or a dungeon.
//
// Tile layers hold the ground and what blocks it; each tile has a type and a `walkable` property.
// The object layer `objects` holds towns, monsters, doors and the like with their properties, and
// the hidden one `zones` holds an outline of each zone or room. docs/tabletops.md lists them.
#pragma once

#include <absl/status/statusor.h>

#include <string>
#include <vector>

#include "proto/render_options.pb.h"
#include "stages/core/export.h"

namespace mapwright::tiled {

struct TiledFiles {
  std::string tmj;
  std::string tileset_png;  // Empty if the map uses the developer's own tile set.
  std::vector<MissedWish> missed = {};
};

// The map refers to its tileset picture as `options.tileset()`, or to the developer's own as
// `options.use_tileset()`: paths from the map's own folder.
absl::StatusOr<TiledFiles> ToTiled(const v1::Map& map, const v1::ToTiledOptions& options);

// The same as named files. Here `options.tileset()` is where to write the picture, by default
// NAME.tiles.png beside NAME.tmj. It replaces only a picture of ours that nobody has edited.
absl::StatusOr<Exported> ExportTiled(const ExportJob& job, const v1::ToTiledOptions& options);

}  // namespace mapwright::tiled
