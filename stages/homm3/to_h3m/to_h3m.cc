#include "stages/homm3/to_h3m/to_h3m.h"

#include <absl/strings/ascii.h>

#include <algorithm>

#include "proto/map.pb.h"
#include "stages/core/recipe.h"
#include "stages/core/status.h"
#include "stages/homm3/h3m/gzip.h"
#include "stages/homm3/h3m/load_world.h"
#include "stages/homm3/h3m/map_text.h"
#include "stages/homm3/h3m/writer.h"

namespace mapwright::homm3 {
namespace {

constexpr int kLongestTemplateName = 60;

// The game reads braces as markup.
bool Shows(char letter) { return absl::ascii_isprint(letter) && letter != '{' && letter != '}'; }

// The name as the file spells it gives the same file, and the game can show it.
std::string CommandInAscii(const v1::Map& map, size_t position) {
  v1::Map respelled;
  *respelled.mutable_recipe() = map.recipe();
  for (v1::Recipe::Step& step : *respelled.mutable_recipe()->mutable_steps()) {
    for (v1::Recipe::Option& option : *step.mutable_options()) {
      if ((step.stage() != "lml" && step.stage() != "template") || option.name() != "name")
        continue;
      option.set_value(MapNameInAscii(option.value(), position).value_or(option.value()));
    }
  }
  return CanonicalCommand(respelled);
}

// The game's own generator names its template and the monsters' strength too.
std::string OriginOf(const v1::Map& map) {
  if (!map.has_template_layout()) return "";
  std::string name = map.template_layout().name().substr(0, kLongestTemplateName);
  name = MapNameInAscii(name).value_or(name);
  std::erase_if(name, [](char letter) { return !Shows(letter); });
  return Cat("Template ", name, ", monsters ", map.lml().settings().monsters(), ", by mapwright. ");
}

std::string DescriptionOf(const v1::Map& map, size_t position) {
  const std::string origin = OriginOf(map);
  const std::string command = CommandInAscii(map, position);
  const std::string seed = Cat(origin, origin.empty() ? "Made by mapwright" : "Made", " from seed ",
                               map.recipe().seed());
  if (Count(origin) + Count(command) > kLongestDescription) {
    return Cat(seed, ". The command is too long to fit here.");
  }
  if (!std::all_of(command.begin(), command.end(), Shows)) {
    return Cat(seed, ". The command has characters that cannot be shown here.");
  }
  return origin + command;
}

// The map is written anew and held against its file, so that nothing can be lost unseen.
absl::StatusOr<Exported> WriteImported(const v1::ImportedH3m& stored, World world,
                                       size_t position) {
  const std::string& original = world.source->bytes;
  MW_ASSIGN_OR_RETURN(std::string written, WriteUnpacked(world));
  if (written != original) {
    const auto offset =
        std::mismatch(written.begin(), written.end(), original.begin(), original.end()).first -
        written.begin();
    return Exported{
        .bytes = stored.h3m(),
        .missed = {{"the imported map to be written again",
                    Cat("other bytes than its own from offset ", offset, " of the unpacked data"),
                    "its file is handed on as it was read"}}};
  }
  const bool renamed = !stored.name().empty() && stored.name() != world.name;
  if (renamed) {
    MW_ASSIGN_OR_RETURN(world.name, MapNameInAscii(stored.name(), position));
    MW_ASSIGN_OR_RETURN(written, WriteUnpacked(world));
  }
  if (!world.source->gzipped) return Exported{std::move(written)};
  // No two programs deflate alike, so the same data keeps the packing that it came in.
  return Exported{renamed ? Gzip(written) : stored.h3m()};
}

absl::StatusOr<Exported> Write(const v1::Map& map, size_t position) {
  if (!map.has_h3m() && !map.has_lml()) {
    return BadInput("the input is not a Heroes III map; make one with mapwright homm3");
  }
  MW_ASSIGN_OR_RETURN(World world, LoadWorld(map));
  if (map.has_h3m()) return WriteImported(map.h3m(), std::move(world), position);
  if (!world.dressed) return BadInput("the input has no scenery; run mw-dress before mw-to-h3m");
  MW_ASSIGN_OR_RETURN(world.name, MapNameInAscii(world.name, position));
  world.description = DescriptionOf(map, position);
  MW_ASSIGN_OR_RETURN(std::string bytes, WriteH3m(world));
  return Exported{std::move(bytes)};
}

}  // namespace

absl::StatusOr<Exported> ExportH3m(const ExportJob& job, const v1::ToH3mOptions& /*options*/) {
  return Write(job.maps.front(), job.position);
}

absl::StatusOr<std::string> ToH3m(const v1::Map& map, const v1::ToH3mOptions& /*options*/) {
  MW_ASSIGN_OR_RETURN(Exported exported, Write(map, 0));
  return std::move(exported.bytes);
}

}  // namespace mapwright::homm3
