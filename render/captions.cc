#include "render/captions.h"

#include <absl/strings/match.h>
#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>
#include <absl/strings/strip.h>

#include <cmath>
#include <map>
#include <optional>

#include "stages/core/flags.h"
#include "stages/core/status.h"
#include "stages/geometry/grid.h"

namespace mapwright::render {
namespace {

// What stands between a canonical command and its release.
constexpr const char* kRemark = "  # ";

// The step that made the maps with --count, if they differ in nothing else.
std::optional<int> CountedStep(const std::vector<v1::Recipe>& recipes) {
  const auto plain = [](v1::Recipe recipe, int step, int position) {
    if (step >= recipe.steps_size()) return std::string();
    recipe.mutable_steps(step)->set_variation(recipe.steps(step).variation() - position);
    for (v1::Recipe::Step& each : *recipe.mutable_steps()) each.clear_state();
    return recipe.SerializeAsString();
  };
  for (int step = 0; step < std::min(recipes.front().steps_size(), 64); ++step) {
    const std::string first = plain(recipes.front(), step, 0);
    int position = 1;
    while (position < Count(recipes) && plain(recipes[position], step, position) == first)
      ++position;
    if (position == Count(recipes)) return step;
  }
  return std::nullopt;
}

}  // namespace

std::string PictureCommand(const std::string& map_command, const v1::RenderOptions& options) {
  const std::size_t end = map_command.rfind(kRemark);
  if (end == std::string::npos) return map_command;
  std::string command = map_command.substr(0, end);
  if (!absl::StartsWith(command, "mapwright ")) command += " | mw-render";
  for (const GivenFlag& flag : GivenFlags(options)) {
    if (flag.name != "format") absl::StrAppend(&command, " ", ShellWords(flag.Words()));
  }
  return command + map_command.substr(end);
}

std::string SheetCommand(const std::string& first_command, const std::vector<v1::Recipe>& recipes,
                         const v1::RenderOptions& options) {
  const std::size_t end = first_command.rfind(kRemark);
  if (end == std::string::npos) return first_command;
  std::vector<std::string> parts = absl::StrSplit(first_command.substr(0, end), " | ");
  const std::optional<int> step = CountedStep(recipes);
  const bool front_door = absl::StartsWith(first_command, "mapwright ");
  if (!step || (front_door ? *step > 0 : Count(parts) != recipes.front().steps_size())) {
    return Cat("Map 0: ", first_command);
  }
  absl::StrAppend(front_door ? &parts.back() : &parts[*step], " --count ", recipes.size());
  return PictureCommand(absl::StrJoin(parts, " | ") + first_command.substr(end), options);
}

std::string ScoresOf(const v1::Map& map) {
  constexpr int kMostScores = 8;
  std::vector<std::string> scores;
  for (auto score = map.scores().rbegin(); score != map.scores().rend(); ++score) {
    absl::string_view stage = score->name();
    if (!absl::ConsumeSuffix(&stage, ".score") || Count(scores) == kMostScores) continue;
    const int decimals = std::abs(score->value()) < 100 ? 2 : 0;
    scores.push_back(absl::StrFormat("%s\u00a0%.*f", stage, decimals, score->value()));
  }
  return absl::StrJoin(scores, ", ");
}

std::string StepCaption(const std::string& stage) {
  static const std::map<std::string, std::string> kCaptions = {
      {"lml", "one player's zones"},
      {"mlml", "the zones of all players"},
      {"project", "borders, gates and terrain"},
      {"place", "towns, mines and roads"},
      {"fill", "obstacles"},
      {"stock", "guards and treasure"},
      {"dress", "scenery and rivers"},
      {"scenario", "the evolved scenario"},
      {"rooms", "rooms and doors"},
      {"furnish", "what the rooms hold"},
      {"objectives", "what there is to do"},
      {"minidungeon", "the evolved level"},
      {"playtest", "how the personas fared"},
      {"import", "the map as it was read"},
  };
  const auto found = kCaptions.find(stage);
  return found == kCaptions.end() ? "" : found->second;
}

}  // namespace mapwright::render
