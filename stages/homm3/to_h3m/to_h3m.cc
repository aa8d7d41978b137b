#include "stages/homm3/to_h3m/to_h3m.h"

#include <absl/strings/ascii.h>

#include <algorithm>

#include "proto/map.pb.h"
#include "stages/core/recipe.h"
#include "stages/core/status.h"
#include "stages/homm3/h3m/load_world.h"
#include "stages/homm3/h3m/map_text.h"
#include "stages/homm3/h3m/writer.h"

namespace mapwright::homm3 {
namespace {

// The name's ASCII spelling gives the same file, and the game can show it.
std::string CommandInAscii(const v1::Map& map) {
  v1::Map respelled;
  *respelled.mutable_recipe() = map.recipe();
  for (v1::Recipe::Step& step : *respelled.mutable_recipe()->mutable_steps()) {
    for (v1::Recipe::Option& option : *step.mutable_options()) {
      if (step.stage() != "lml" || option.name() != "name") continue;
      option.set_value(MapNameInAscii(option.value()).value_or(option.value()));
    }
  }
  return CanonicalCommand(respelled);
}

std::string DescriptionOf(const v1::Map& map) {
  const std::string command = CommandInAscii(map);
  if (Count(command) > kLongestDescription) {
    return Cat("Made by mapwright from seed ", map.recipe().seed(),
               ". The command is too long to fit here.");
  }
  // The game reads braces as markup.
  const auto shows = [](char c) { return absl::ascii_isprint(c) && c != '{' && c != '}'; };
  if (!std::all_of(command.begin(), command.end(), shows)) {
    return Cat("Made by mapwright from seed ", map.recipe().seed(),
               ". The command has characters that cannot be shown here.");
  }
  return command;
}

}  // namespace

absl::StatusOr<std::string> ToH3m(const v1::Map& map, const v1::ToH3mOptions& /*options*/) {
  if (!map.has_h3m() && !map.has_lml()) {
    return BadInput("the input is not a Heroes III map; make one with mapwright homm3");
  }
  MW_ASSIGN_OR_RETURN(World world, LoadWorld(map));
  if (map.has_h3m()) return map.h3m().h3m();
  if (!world.dressed) return BadInput("the input has no scenery; run mw-dress before mw-to-h3m");
  world.description = DescriptionOf(map);
  return WriteH3m(world);
}

}  // namespace mapwright::homm3
