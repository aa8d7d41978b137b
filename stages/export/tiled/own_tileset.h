// A developer's own tile set, which a map refers to in place of ours.
#pragma once

#include <absl/status/statusor.h>

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "stages/export/tiled/tile_map.h"

namespace mapwright::tiled {

struct OwnTileset {
  // A bare picture has its size in pixels and no types. A Tiled file has its tiles' side instead.
  bool is_picture = false;
  int width = 0;
  int height = 0;
  int tile_size = 0;
  int count = 0;  // Of its tiles, if it is known.
  // The ids of the tiles of each type or class, in order. The names are in lower case.
  std::map<std::string, std::vector<int>> ids;
};

// Reads a PNG, or a Tiled tile set as XML or JSON in any Unicode encoding. The latter has at most
// 16 MB.
absl::StatusOr<OwnTileset> ReadOwnTileset(std::string_view bytes);

// Gives the map's tiles the numbers of the developer's. Our n-th tile of a type becomes their n-th,
// or else their first. A set without types is taken to be in our order. Returns the types that the
// map uses and the set lacks, whose cells are left empty.
std::vector<std::string> Renumber(TileMap& map, const OwnTileset& own);

}  // namespace mapwright::tiled
