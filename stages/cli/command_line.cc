#include "stages/cli/command_line.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

#include "stages/core/status.h"
#include "stages/core/text.h"

namespace mapwright {
namespace {

CLI::Option* Bind(const Flag& flag, CLI::App& app) {
  const std::string names = Cat(flag.name() == "output" ? "-o," : "", "--", flag.name());
  CLI::Option* option = flag.is_switch() ? app.add_flag(names) : app.add_option(names);
  return option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

absl::Status UnknownFlag(const CommandLine& line, const std::string& word) {
  std::vector<std::string> names = {"help", "version"};
  for (const CommandLine::Route& route : line.Routes()) names.push_back(route.flag.name());
  const std::string typed = word.substr(0, word.find('='));
  const std::string bare = typed.substr(std::min(typed.find_first_not_of('-'), typed.size()));
  const std::string nearest = NearestWord(bare, names);
  return BadInput(
      "unknown flag ", typed, "; ",
      IsTypoOf(bare, nearest) ? Cat("did you mean --", nearest, "?") : "--help lists the flags");
}

// CLI11 would give `--name=` the next word as its value.
void SpellOutEmptyValues(const std::vector<CommandLine::Route>& routes,
                         std::vector<std::string>& words) {
  const auto takes_value = [&](const std::string& word) {
    return word == "-o" || std::any_of(routes.begin(), routes.end(), [&](const auto& route) {
             return !route.flag.is_switch() && word == Cat("--", route.flag.name());
           });
  };
  for (auto word = words.begin(); word != words.end() && *word != "--"; ++word) {
    if (word->ends_with('=') && takes_value(word->substr(0, word->size() - 1))) {
      word->pop_back();
      word = words.emplace(word + 1);
    } else if (takes_value(*word) && ++word == words.end()) {
      return;
    }
  }
}

// The words that no flag took, which must all name files.
absl::StatusOr<std::vector<std::string>> Files(const CommandLine& line,
                                               const std::vector<std::string>& words) {
  std::vector<std::string> files;
  bool flags_ended = false;
  for (const std::string& word : words) {
    if (!flags_ended && word == "--") {
      flags_ended = true;
    } else if (!flags_ended && word.size() > 1 && word[0] == '-') {
      return UnknownFlag(line, word);
    } else if (line.operands.empty()) {
      return BadInput("'", word,
                      "' belongs to no flag, and this command reads no files; see --help");
    } else {
      files.push_back(word);
    }
  }
  return files;
}

}  // namespace

absl::StatusOr<Arguments> SplitCommandLine(const CommandLine& line,
                                           std::vector<std::string> words) {
  CLI::App app;
  app.set_help_flag();
  app.allow_extras();
  const CLI::Option* help = app.add_flag("-h,--help");
  const CLI::Option* help_table = app.add_flag("--help-table");
  const CLI::Option* version = app.add_flag("--version");
  const std::vector<CommandLine::Route> routes = line.Routes();
  std::vector<const CLI::Option*> options;
  options.reserve(routes.size());
  for (const CommandLine::Route& route : routes) options.push_back(Bind(route.flag, app));

  SpellOutEmptyValues(routes, words);
  const std::string last = words.empty() ? "" : words.back();
  std::reverse(words.begin(), words.end());
  try {
    app.parse(words);
  } catch (const CLI::ArgumentMismatch&) {
    return BadInput(last, " needs a value; see --help");
  } catch (const CLI::Error& error) {
    return BadInput(error.what());
  }

  if (help->count() > 0) return Arguments{{}, {}, HelpText(line)};
  if (help_table->count() > 0) return Arguments{{}, {}, HelpTable(line)};
  if (version->count() > 0) {
    return Arguments{{}, {}, Cat(line.command.name(), " (mapwright) ", kRelease, "\n")};
  }
  Arguments arguments;
  MW_ASSIGN_OR_RETURN(arguments.files, Files(line, app.remaining()));
  for (size_t i = 0; i < routes.size(); ++i) {
    for (const std::string& typed : options[i]->results()) {
      arguments.flags.emplace_back(routes[i].flag.name(), typed);
    }
  }
  return arguments;
}

absl::StatusOr<Arguments> ParseCommandLine(const CommandLine& line,
                                           std::vector<std::string> words) {
  MW_ASSIGN_OR_RETURN(Arguments arguments, SplitCommandLine(line, std::move(words)));
  for (const CommandLine::Route& route : line.Routes()) {
    for (const auto& [name, typed] : arguments.flags) {
      if (name == route.flag.name())
        MW_RETURN_IF_ERROR(route.flag.Set(typed, *route.group->options));
    }
  }
  return arguments;
}

}  // namespace mapwright
