// mw-to-tiled. Each map takes two files, which appear together or not at all.
#include <filesystem>
#include <string>
#include <system_error>

#include "proto/render_options.pb.h"
#include "stages/core/command.h"
#include "stages/core/status.h"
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

absl::Status Export(const v1::ToTiledOptions& options, const Invocation& invocation) {
  if (invocation.output == kStandardStream && options.tileset().empty()) {
    return BadInput(
        "a Tiled map needs its tileset picture beside it; give -o map.tmj, or "
        "--tileset tiles.png to write the map to standard output");
  }
  if (options.has_tileset() && Extension(options.tileset()) != ".png") {
    return BadInput("--tileset names the picture to write, so it must end in .png");
  }
  if (options.has_tileset() && IsNumbered(options.tileset()) != IsNumbered(invocation.output)) {
    return BadInput(
        "each map has its own tileset; put {n} in both --tileset and -o, or in neither");
  }
  OutputFiles files;
  std::string lone;  // Standard output cannot be taken back, so it is written last.
  MW_RETURN_IF_ERROR(
      ForEachMap(invocation, [&](const v1::Map& map, size_t position) -> absl::Status {
        MW_ASSIGN_OR_RETURN(const std::string path, OutputPathFor(invocation, position));
        const std::string picture = options.has_tileset()
                                        ? Numbered(options.tileset(), position)
                                        : fs::path(path).replace_extension(".tiles.png").string();
        if (picture == path) return BadInput("--tileset and -o name the same file");
        v1::ToTiledOptions named = options;
        named.set_tileset(options.has_tileset() ? Reference(picture, path)
                                                : fs::path(picture).filename().string());
        MW_ASSIGN_OR_RETURN(const TiledFiles tiled, ToTiled(map, named));
        MW_RETURN_IF_ERROR(files.Write(picture, tiled.tileset_png));
        if (path != kStandardStream) return files.Write(path, tiled.tmj);
        lone = tiled.tmj;
        return absl::OkStatus();
      }));
  if (!lone.empty()) MW_RETURN_IF_ERROR(files.Write(invocation.output, lone));
  return files.Commit();
}

}  // namespace
}  // namespace mapwright::tiled

int main(int argc, char** argv) {
  return mapwright::RunCommand(argc, argv, mapwright::tiled::Export);
}
