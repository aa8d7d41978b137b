// Names the two files of a Tiled map.
#include <filesystem>
#include <string>
#include <system_error>
#include <utility>

#include "stages/core/paths.h"
#include "stages/core/status.h"
#include "stages/export/tabletop/seal.h"
#include "stages/export/tiled/to_tiled.h"

namespace mapwright::tiled {
namespace {

namespace fs = std::filesystem;

// How a map at `map_path` refers to `picture`.
std::string Reference(const std::string& picture, const std::string& map_path) {
  if (map_path == kStandardStream || fs::path(picture).is_absolute()) return picture;
  std::error_code error;
  const fs::path folder = fs::absolute(map_path, error).parent_path();
  const fs::path absolute = fs::absolute(picture, error);
  return (fs::proximate(absolute.parent_path(), folder, error) / absolute.filename())
      .lexically_normal();
}

absl::StatusOr<Exported> ExportWithOwnTileset(const ExportJob& job, v1::ToTiledOptions options) {
  if (options.has_tileset())
    return BadInput(
        "--tileset writes our tile set and --use-tileset takes yours; give one of them");
  if (options.use_tileset() == kStandardStream)
    return BadInput("the map refers to --use-tileset, so it must be a file");
  options.set_use_tileset(Reference(options.use_tileset(), job.path));
  MW_ASSIGN_OR_RETURN(TiledFiles tiled, ToTiled(*job.maps.data(), options));
  return Exported{std::move(tiled.tmj), {}, std::move(tiled.missed)};
}

}  // namespace

absl::StatusOr<Exported> ExportTiled(const ExportJob& job, const v1::ToTiledOptions& options) {
  if (options.has_use_tileset()) return ExportWithOwnTileset(job, options);
  if (job.path == kStandardStream && options.tileset().empty()) {
    return BadInput(
        "a Tiled map needs its tileset picture beside it; give -o map.tmj, or "
        "--tileset tiles.png to write the map to standard output");
  }
  if (options.has_tileset() && Extension(options.tileset()) != ".png") {
    return BadInput("--tileset names the picture to write, so it must end in .png");
  }
  if (options.has_tileset() && IsNumbered(options.tileset()) != job.numbered) {
    return BadInput(
        "each map has its own tileset; put {n} in both --tileset and -o, or in neither");
  }
  const std::string picture = options.has_tileset() ? Numbered(options.tileset(), job.position)
                                                    : WithExtension(job.path, ".tiles.png");
  v1::ToTiledOptions named = options;
  named.set_tileset(options.has_tileset() ? Reference(picture, job.path)
                                          : fs::path(picture).filename().string());
  MW_ASSIGN_OR_RETURN(TiledFiles tiled, ToTiled(*job.maps.data(), named));
  return Exported{std::move(tiled.tmj), {{picture, std::move(tiled.tileset_png), IsUnedited}}};
}

}  // namespace mapwright::tiled
