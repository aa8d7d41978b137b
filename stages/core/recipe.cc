#include "stages/core/recipe.h"

#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "proto/map.pb.h"
#include "proto/options_files.h"
#include "stages/cli/messages.h"
#include "stages/core/families.h"
#include "stages/core/flags.h"
#include "stages/core/layers.h"
#include "stages/core/status.h"

namespace mapwright {
namespace {

using Step = v1::Recipe::Step;
using Words = std::vector<std::string>;

std::string CommandName(const Step& step) { return Cat("mw-", step.stage()); }

// Why running the steps again would not give the map; empty if it would.
std::string Obstacle(const v1::Recipe& recipe) {
  if (recipe.steps().empty()) return "it has no recipe";
  uint64_t state = 0;
  for (const Step& step : recipe.steps()) {
    for (const v1::Recipe::Option& option : step.options()) {
      if (!option.from_file()) continue;
      return Cat("it was made from a file", option.name().empty() ? "" : " given to --",
                 option.name());
    }
    if (OptionsOf(CommandName(step)) == nullptr)
      return "it passed through a stage of another project";
    if (step.release() != recipe.steps(0).release()) return "several releases made it";
    state =
        StepState(state, step.stage(), step.has_seed() ? std::optional(step.seed()) : std::nullopt,
                  step.variation());
    if (state != step.state()) return "its recipe was changed, or its stages ran out of turn";
  }
  return "";
}

void AddOwnFlags(const Step& step, Words& words) {
  for (const v1::Recipe::Option& option : step.options()) {
    const std::optional<Flag> flag = FindFlag(OptionsOf(CommandName(step)), option.name());
    const Words given = GivenFlag{option.name(), option.value(), flag && flag->is_switch()}.Words();
    words.insert(words.end(), given.begin(), given.end());
  }
}

void AddSharedFlags(const Step& step, Words& words) {
  if (step.has_seed()) words.insert(words.end(), {"--seed", Cat(step.seed())});
  if (step.variation() > 0) words.insert(words.end(), {"--first", Cat(step.variation())});
  if (step.tries() > 1) words.insert(words.end(), {"--tries", Cat(step.tries())});
}

// Whether the front door can ask for exactly these steps. It gives the seed and the variation to
// the first stage, --tries to all, and any other flag to the first stage that has it.
bool IsPipelineOf(const Family& family, const v1::Recipe& recipe) {
  if (recipe.steps_size() != std::ssize(family.stages)) return false;
  for (int i = 0; i < recipe.steps_size(); ++i) {
    const Step& step = recipe.steps(i);
    if (CommandName(step) != family.stages[i] || step.has_seed() != (i == 0) ||
        (i > 0 && step.variation() > 0) || step.tries() != recipe.steps(0).tries()) {
      return false;
    }
    for (const v1::Recipe::Option& option : step.options()) {
      const auto takes_it = [&](const std::string& command) {
        return FindFlag(OptionsOf(command), option.name()).has_value();
      };
      if (std::any_of(family.stages.begin(), family.stages.begin() + i, takes_it)) return false;
    }
  }
  return true;
}

std::string ShellCommand(const v1::Recipe& recipe) {
  for (const Family& family : Families()) {
    if (!IsPipelineOf(family, recipe)) continue;
    Words words = {"mapwright", family.name};
    for (const Step& step : recipe.steps()) AddOwnFlags(step, words);
    AddSharedFlags(recipe.steps(0), words);
    return ShellWords(words);
  }
  return absl::StrJoin(recipe.steps(), " | ", [](std::string* line, const Step& step) {
    Words words = {CommandName(step)};
    AddOwnFlags(step, words);
    AddSharedFlags(step, words);
    *line += ShellWords(words);
  });
}

}  // namespace

std::string CanonicalCommand(const v1::Map& map) {
  const std::string obstacle = Obstacle(map.recipe());
  if (!obstacle.empty()) return OneLine(Cat("No command makes this map again: ", obstacle, "."));
  const std::string line =
      Cat(ShellCommand(map.recipe()), "  # mapwright ", map.recipe().steps(0).release());
  return line == OneLine(line)
             ? line
             : "No one-line command makes this map again: a flag holds control characters.";
}

const google::protobuf::Descriptor* OptionsOf(std::string_view command) {
  for (const absl::string_view path :
       absl::StrSplit(internal::Piece(OptionsFiles()), '\n', absl::SkipEmpty())) {
    const auto* file =
        google::protobuf::DescriptorPool::generated_pool()->FindFileByName(std::string(path));
    for (int i = 0; i < file->message_type_count(); ++i) {
      if (CommandOf(file->message_type(i)).name() == command) return file->message_type(i);
    }
  }
  return nullptr;
}

}  // namespace mapwright
