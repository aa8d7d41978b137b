// mapwright: the front door, for people who want a map rather than a pipeline.
#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>
#include <unistd.h>

#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "stages/cli/command_line.h"
#include "stages/cli/files.h"
#include "stages/cli/in_order.h"
#include "stages/cli/messages.h"
#include "stages/core/flags.h"
#include "stages/core/layers.h"
#include "stages/core/lists.h"
#include "stages/core/recipe.h"
#include "stages/core/routing.h"
#include "stages/core/words.h"
#include "stages/pipeline/order.h"

namespace mapwright::front_door {
namespace {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;

constexpr size_t kMaxListedFiles = 8;

std::string Overview() {
  std::string text =
      "Usage: mapwright FAMILY [FLAG...] -o FILE [-o FILE...]\n"
      "Makes a verified map, and writes it in the format that each file's ending names.\n"
      "`mapwright FAMILY --help` lists a family's flags, and `mapwright --version` shows the "
      "release.\n\n"
      "Families:\n";
  for (const Family& family : Families())
    text += absl::StrFormat("  %-13s%s\n", family.name, family.summary);
  text += "\nExamples:\n";
  for (const Family& family : Families()) text += Cat("  ", family.example, "\n");
  return text;
}

absl::StatusOr<Arguments> Parse(const Family& family, Words words) {
  CommandLine line;
  line.command.set_name(Cat("mapwright ", family.name));
  line.command.set_summary(Cat(family.summary, "\nEach -o names a file that ends in ",
                               ListWithOr(pipeline::EndingsOf(family)), "."));
  line.command.set_example(family.example);
  std::vector<std::unique_ptr<google::protobuf::Message>> messages;
  for (const pipeline::FlagGroup& group : pipeline::FlagGroupsOf(family)) {
    line.groups.push_back(
        {group.heading, messages.emplace_back(NewOptions(group.options)).get(), group.withheld});
  }
  return SplitCommandLine(line, std::move(words));
}

// What puts the commands that lie beside this one on the PATH; empty if a shell finds them already.
std::string PathSetup() {
  std::error_code unknown;
  const fs::path home = fs::read_symlink("/proc/self/exe", unknown).parent_path();
  const char* path = std::getenv("PATH");
  for (const absl::string_view folder : absl::StrSplit(path == nullptr ? "" : path, ':')) {
    const fs::path command = fs::path(std::string(folder)) / "mw-check";
    if (!fs::exists(command, unknown)) continue;
    if (fs::equivalent(command, home / "mw-check", unknown)) return "";
    break;
  }
  return Cat("PATH=", ShellWords({home}), ":$PATH; ");
}

std::string Needs(const pipeline::Order& order) {
  const pipeline::Explanation explanation = ExplanationOf(order, 0);
  std::set<std::string> commands;
  for (const Words& words : explanation.stages) commands.insert(words[0]);
  for (const Words& words : explanation.exporters) commands.insert(words[0]);
  return absl::StrJoin(commands, "\n") + '\n';
}

std::string KeyFigures(const Family& family, const v1::Map& map) {
  Words figures;
  for (const KeyFigure& figure : family.figures) {
    if (const std::optional<double> value = FindScore(map, figure.score)) {
      figures.push_back(absl::StrFormat("%s %.4g", figure.label, std::round(*value * 1000) / 1000));
    }
  }
  return absl::StrJoin(figures, ", ");
}

// Writes every output or none, and gives a summary.
absl::StatusOr<std::string> MakeFiles(const pipeline::Order& order, pipeline::Host host) {
  for (const auto& output : order.outputs) MW_RETURN_IF_ERROR(CheckWritable(output.path));
  OutputFiles files(order.Sources());
  Words names;
  host.write = [&](const NamedFile& file) {
    if (!file.in_pieces || !Holds(names, file.path)) names.push_back(file.path);
    return files.Put(file);
  };
  std::string figures;
  host.take = [&, position = 0](const v1::Map& map) mutable {
    const std::string own = KeyFigures(*order.family, map);
    figures += order.MakesSeveral()
                   ? Cat("map ", position++, ": ", own, "\n")
                   : Cat(own, own.empty() ? "" : "\n", CanonicalCommand(map), "\n");
  };
  MW_ASSIGN_OR_RETURN(const pipeline::Result result, Make(order, host));
  MW_RETURN_IF_ERROR(files.Commit());
  for (const pipeline::Warning& warning : result.warnings) Say(warning.command, warning.line);

  if (names.size() > kMaxListedFiles) {
    const size_t more = names.size() - kMaxListedFiles;
    names.resize(kMaxListedFiles);
    names.push_back(Cat("and ", more, " more"));
  }
  return Cat(order.steps.empty() ? "" : Cat("seed ", result.seed, "\n"), "wrote ",
             OneLine(absl::StrJoin(names, ", ")), "\n", figures);
}

// Gives the text for standard output.
absl::StatusOr<std::string> Run(const Words& words) {
  const std::string first = words.empty() ? "" : words[0];
  if (first == "--help" || first == "-h" || first == "help") return Overview();
  if (first == "--version") return Cat("mapwright ", kRelease, "\n");
  MW_ASSIGN_OR_RETURN(const Family* family, FindFamily(first));
  MW_ASSIGN_OR_RETURN(const Arguments arguments, Parse(*family, {words.begin() + 1, words.end()}));
  if (arguments.answer) return *arguments.answer;

  pipeline::Host host = {.read = ReadFile};
  MW_ASSIGN_OR_RETURN(const pipeline::Order order,
                      pipeline::OrderFor({family->name, arguments.flags}, host));
  if (order.outputs.empty() && !order.options.explain()) {
    return BadInput("no output; name one with -o, such as -o map", pipeline::EndingsOf(*family)[0],
                    " or -o map.png");
  }
  if (order.options.needs()) return Needs(order);
  host.run = [&](const NextJob& next) { return RunInOrder(order.shared.threads(), next); };
  ShareThreads(order.shared.threads());
  const Progress progress("mapwright");
  if (!order.options.explain()) return MakeFiles(order, host);
  MW_ASSIGN_OR_RETURN(const pipeline::Explanation explanation, Explain(order, host));
  return explanation.Line(PathSetup()) + '\n';
}

}  // namespace
}  // namespace mapwright::front_door

int main(int argc, char** argv) {
  return mapwright::RunMain("mapwright", [&]() -> absl::Status {
    MW_ASSIGN_OR_RETURN(const std::string text,
                        mapwright::front_door::Run({argv + 1, argv + argc}));
    return mapwright::WriteAll(STDOUT_FILENO, text, "standard output");
  });
}
