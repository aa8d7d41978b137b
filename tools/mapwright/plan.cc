#include "tools/mapwright/plan.h"

#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>

#include "stages/cli/command_line.h"
#include "stages/cli/files.h"
#include "stages/core/lists.h"
#include "stages/core/recipe.h"
#include "stages/core/status.h"
#include "stages/homm3/h3m/map_text.h"

namespace mapwright::front_door {
namespace {

void Append(Words& words, const Words& more) {
  words.insert(words.end(), more.begin(), more.end());
}

// Whether a shell would find the commands that lie beside this one.
bool CommandsAreOnPath() {
  const char* path = std::getenv("PATH");
  for (const absl::string_view folder : absl::StrSplit(path == nullptr ? "" : path, ':')) {
    const std::filesystem::path command = std::filesystem::path(std::string(folder)) / "mw-check";
    std::error_code missing;
    if (std::filesystem::exists(command, missing)) {
      return std::filesystem::equivalent(command, CommandFolder() / "mw-check", missing);
    }
  }
  return false;
}

}  // namespace

void Plan::Enlist(const std::string& command, bool exports) {
  const google::protobuf::Descriptor* type = OptionsOf(command);
  const auto same = [&](const Member& member) { return member.command == command; };
  if (std::any_of(members_.begin(), members_.end(), same)) return;
  const auto* prototype = google::protobuf::MessageFactory::generated_factory()->GetPrototype(type);
  members_.push_back(
      {command, exports, std::unique_ptr<google::protobuf::Message>(prototype->New())});
}

absl::StatusOr<std::optional<std::string>> Plan::Parse(const Words& words) {
  for (const std::string& stage : family_.stages) Enlist(stage, false);
  if (family_.trial) Enlist(family_.trial->judge, false);
  std::vector<std::string> extensions;
  for (const Format& format : FormatsOf(family_)) {
    extensions.push_back(format.extension);
    if (format.command != "mw-cat") Enlist(format.command, true);
  }

  CommandLine line;
  line.command.set_name(Cat("mapwright ", family_.name));
  line.command.set_summary(
      Cat(family_.summary, "\nEach -o names a file that ends in ", ListWithOr(extensions), "."));
  line.command.set_example(family_.example);
  // Here the name of each output says what it is and where its parts go.
  line.withheld = {"format", "tileset"};
  for (const Member& member : members_)
    line.groups.push_back({Cat("Flags for ", member.command), member.options.get()});
  line.groups.insert(
      line.groups.end(),
      {{"General flags", &shared_}, {"General flags", &options_}, {"General flags", &search_}});
  MW_ASSIGN_OR_RETURN(const Arguments arguments, ParseCommandLine(line, words));
  if (arguments.answer) return arguments.answer;

  for (const std::string& output : outputs()) {
    if (Holds(extensions, Extension(output))) continue;
    return BadInput("cannot write '", output, "'; a ", family_.name, " output ends in ",
                    ListWithOr(extensions));
  }
  MW_RETURN_IF_ERROR(CheckRequest());
  if (!search_.has_seed()) search_.set_seed(PickSeed());
  return std::nullopt;
}

absl::Status Plan::CheckRequest() const {
  if (shared_.output().empty() && !options_.explain()) {
    return BadInput("no output; name one with -o, such as -o map", family_.extensions[0],
                    " or -o map.png");
  }
  for (const std::filesystem::path output : outputs()) {
    if (IsNumbered(output.parent_path().string())) {
      return BadInput("{n} belongs in the file's own name, not in its folder: ", output.string());
    }
  }
  if (HoldsTrial() && search_.count() > 1) {
    return BadInput(
        "--", family_.trial->flag,
        " makes one map in a run; leave out --count, and give each run its own --first");
  }
  for (const GivenFlag& flag : FlagsFor("mw-lml")) {
    // mw-lml knows no game, so it would pass on a name that the file cannot hold.
    if (flag.name == "name") MW_RETURN_IF_ERROR(homm3::MapNameInAscii(flag.value).status());
  }
  for (size_t i = 1; i < members_.size(); ++i) {
    for (const GivenFlag& flag : GivenFlags(*members_[i].options)) {
      if (flag.names_file && flag.value == kStandardStream) {
        return BadInput("--", flag.name, " needs a file here, since ", members_[i].command,
                        " reads its maps from standard input");
      }
    }
  }
  return absl::OkStatus();
}

// A stage gets the flags that were routed to it. Exporters stand side by side, so each gets all of
// theirs that it knows.
std::vector<GivenFlag> Plan::FlagsFor(const std::string& command) const {
  const auto own = std::find_if(members_.begin(), members_.end(),
                                [&](const Member& member) { return member.command == command; });
  std::vector<GivenFlag> flags;
  if (own == members_.end()) return flags;
  for (const Member& member : members_) {
    if (&member != &*own && !(member.exports && own->exports)) continue;
    for (const GivenFlag& flag : GivenFlags(*member.options)) {
      if (FindFlag(own->options->GetDescriptor(), flag.name)) flags.push_back(flag);
    }
  }
  return flags;
}

Words Plan::CommandWords(const std::string& command) const {
  Words words = {command};
  for (const GivenFlag& flag : FlagsFor(command)) Append(words, flag.Words());
  if (shared_.has_threads()) Append(words, {"--threads", Cat(shared_.threads())});
  return words;
}

bool Plan::HoldsTrial() const {
  if (!family_.trial) return false;
  const std::vector<GivenFlag> flags = FlagsFor(family_.trial->judge);
  return std::any_of(flags.begin(), flags.end(),
                     [&](const GivenFlag& flag) { return flag.name == family_.trial->flag; });
}

bool Plan::MayTryAnother() const {
  const std::vector<GivenFlag> flags = FlagsFor(family_.stages[0]);
  const auto is_read_once = [](const GivenFlag& flag) {
    std::error_code missing;
    return flag.names_file && !std::filesystem::is_regular_file(flag.value, missing);
  };
  return search_.count() * options_.effort() == 1 &&
         std::none_of(flags.begin(), flags.end(), is_read_once);
}

std::vector<Words> Plan::Pipeline(uint64_t first) const {
  std::vector<std::string> stages = family_.stages;
  if (family_.trial && !FlagsFor(family_.trial->judge).empty())
    stages.push_back(family_.trial->judge);
  std::vector<Words> pipeline;
  for (const std::string& stage : stages) {
    Words& words = pipeline.emplace_back(CommandWords(stage));
    if (HoldsTrial() && stage == family_.trial->varied)
      Append(words, {"--count", Cat(family_.trial->count), family_.trial->switch_for_varied});
    if (search_.tries() > 1) Append(words, {"--tries", Cat(search_.tries())});
  }
  const uint64_t candidates = search_.count() * options_.effort();
  Append(pipeline[0], {"--seed", Cat(search_.seed())});
  if (first > 0) Append(pipeline[0], {"--first", Cat(first)});
  if (candidates > 1) Append(pipeline[0], {"--count", Cat(candidates)});

  Append(pipeline.emplace_back(CommandWords("mw-check")), {"--filter"});
  if (options_.effort() > 1 || HoldsTrial()) {
    Words& best = pipeline.emplace_back(CommandWords("mw-best"));
    Append(best, {"--by",
                  HoldsTrial() ? Cat(StageName(family_.trial->judge), ".score") : family_.best_by});
    if (search_.count() > 1) Append(best, {"--keep", Cat(search_.count())});
  }
  return pipeline;
}

Words Plan::Exporter(const std::string& output) const {
  return CommandWords(FindFormat(Extension(output))->command);
}

std::string Explain(const Plan& plan, uint64_t first) {
  std::string line =
      absl::StrJoin(plan.Pipeline(first), " | ",
                    [](std::string* text, const Words& words) { *text += ShellWords(words); });
  std::vector<std::string> exports;
  for (const std::string& output : plan.outputs()) {
    exports.push_back(Cat(ShellWords(plan.Exporter(output)), " -o ", ShellWords({output})));
  }
  std::string setup =
      CommandsAreOnPath() ? "" : Cat("PATH=", ShellWords({CommandFolder()}), ":$PATH; ");
  if (exports.size() == 1) line += Cat(" | ", exports[0]);
  if (exports.size() > 1) {
    setup += R"(maps=$(mktemp) && trap 'rm -f "$maps"' EXIT && )";
    line += R"( > "$maps")";
    for (const std::string& command : exports) line += Cat(" && ", command, R"( "$maps")");
  }
  return setup.empty() ? line : Cat("(", setup, line, ")");
}

}  // namespace mapwright::front_door
