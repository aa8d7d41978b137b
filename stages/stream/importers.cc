#include "stages/stream/importers.h"

#include <string>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/flags.h"
#include "stages/core/layers.h"
#include "stages/core/random.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/text_grid.h"
#include "stages/gloomhaven/vgb/vgb.h"
#include "stages/homm3/import/import.h"

namespace mapwright::stream {
namespace {

struct Importer {
  const char* format;
  bool (*looks_like)(std::string_view);
  absl::StatusOr<v1::Map> (*import)(std::string_view);
};

// The first that recognises the bytes is used, so the loosest format comes last.
constexpr Importer kImporters[] = {
    {"a Virtual Gloomhaven Board scenario", gloomhaven::LooksLikeVgb, gloomhaven::ImportVgb},
    {"a Heroes III map", homm3::LooksLikeH3m, homm3::ImportH3m},
    {"a dungeon drawn as text", dungeon::LooksLikeTextGrid, dungeon::ImportTextGrid},
};

}  // namespace

absl::StatusOr<v1::Map> Import(std::string_view bytes) {
  if (bytes.empty()) return BadInput("empty; a map was expected");
  std::vector<std::string> formats;
  for (const Importer& importer : kImporters) {
    formats.emplace_back(importer.format);
    if (!importer.looks_like(bytes)) continue;
    MW_ASSIGN_OR_RETURN(v1::Map map, importer.import(bytes));
    StartRecipeFromFile(map, "import", Mix(0, map.SerializeAsString()));
    return map;
  }
  return BadInput("not ", ListWithOr(formats));
}

}  // namespace mapwright::stream
