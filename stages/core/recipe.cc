#include "stages/core/recipe.h"

#include <absl/strings/str_join.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/families.h"
#include "stages/core/flags.h"
#include "stages/core/layers.h"
#include "stages/core/lists.h"
#include "stages/core/routing.h"
#include "stages/core/status.h"
#include "stages/core/words.h"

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

void AddFlag(const Step& step, const v1::Recipe::Option& option, Words& words) {
  const std::optional<Flag> flag = FindFlag(OptionsOf(CommandName(step)), option.name());
  const Words given = GivenFlag{option.name(), option.value(), flag && flag->is_switch()}.Words();
  words.insert(words.end(), given.begin(), given.end());
}

void AddSharedFlags(const Step& step, Words& words) {
  if (step.has_seed()) words.insert(words.end(), {"--seed", Cat(step.seed())});
  if (step.variation() > 0) words.insert(words.end(), {"--first", Cat(step.variation())});
  if (step.tries() > 1) words.insert(words.end(), {"--tries", Cat(step.tries())});
}

// The flags with which the front door asks for exactly these steps; nothing if there are none. It
// gives the seed and the variation to the first stage, and --tries to all.
std::optional<Words> FrontDoorWords(const Family& family, const v1::Recipe& recipe) {
  const auto is_first = [&](const FamilyStep& step) {
    return step.command == CommandName(recipe.steps(0));
  };
  if (std::none_of(family.steps.begin(), family.steps.end(), is_first)) return std::nullopt;
  TypedFlags flags;
  Words words = {"mapwright", family.name};
  for (const Step& step : recipe.steps()) {
    for (const v1::Recipe::Option& option : step.options()) {
      const TypedFlags::value_type flag = {option.name(), option.value()};
      if (Holds(flags, flag) || Holds(family.default_flags, flag)) continue;
      flags.push_back(flag);
      AddFlag(step, option, words);
    }
  }
  const absl::StatusOr<Routing> routing = Route(family, flags);
  if (!routing.ok() || Count(routing->steps) != recipe.steps_size()) return std::nullopt;
  for (int i = 0; i < recipe.steps_size(); ++i) {
    const Step& step = recipe.steps(i);
    const google::protobuf::Message& options = *routing->steps[i];
    const std::vector<GivenFlag> given = GivenFlags(options);
    const auto same = [](const GivenFlag& flag, const v1::Recipe::Option& option) {
      return flag.name == option.name() && flag.value == option.value();
    };
    if (CommandName(step) != CommandOf(options.GetDescriptor()).name() ||
        !std::equal(given.begin(), given.end(), step.options().begin(), step.options().end(),
                    same) ||
        step.has_seed() != (i == 0) || (i > 0 && step.variation() > 0) ||
        step.tries() != recipe.steps(0).tries()) {
      return std::nullopt;
    }
  }
  if (HoldsTrial(family, *routing)) return std::nullopt;
  AddSharedFlags(recipe.steps(0), words);
  return words;
}

std::string ShellCommand(const v1::Recipe& recipe) {
  for (const Family& family : Families()) {
    if (const std::optional<Words> words = FrontDoorWords(family, recipe))
      return ShellWords(*words);
  }
  return absl::StrJoin(recipe.steps(), " | ", [](std::string* line, const Step& step) {
    Words words = {CommandName(step)};
    for (const v1::Recipe::Option& option : step.options()) AddFlag(step, option, words);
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

}  // namespace mapwright
