#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>

#include <set>

#include "stages/cli/command_line.h"
#include "stages/core/status.h"

namespace mapwright {
namespace {

constexpr size_t kHelpColumn = 26;
constexpr size_t kWidth = 100;

std::string ValueName(const Flag& flag) {
  if (flag.is_switch()) return "";
  const v1::Flag& rule = flag.annotation();
  if (rule.has_value_name()) return rule.value_name();
  const bool word = flag.field()->cpp_type() == google::protobuf::FieldDescriptor::CPPTYPE_STRING;
  const char* name = word ? "NAME" : "N";
  if (rule.has_loads()) name = rule.choices().empty() ? "FILE" : "NAME|FILE";
  return Cat(name, flag.field()->is_repeated() ? ",..." : "");
}

// The flag's sentence, then its rule and its default.
std::string Explanation(const Flag& flag) {
  std::vector<std::string> notes;
  if (const std::string rule = flag.Rule(); !rule.empty()) notes.push_back(rule);
  if (const std::string value = flag.Default(); !value.empty() && value != "false") {
    notes.push_back(Cat("default ", value));
  }
  return Cat(flag.annotation().help(),
             notes.empty() ? "" : Cat(" [", absl::StrJoin(notes, "; "), "]"));
}

std::string Entry(const std::string& usage, const std::string& explanation) {
  std::string text;
  std::string line = Cat("  ", usage);
  bool fresh = true;
  for (const absl::string_view word : absl::StrSplit(explanation, ' ', absl::SkipEmpty())) {
    if (fresh ? line.size() + 2 > kHelpColumn : line.size() + word.size() >= kWidth) {
      text += line + '\n';
      line.clear();
    }
    line.resize(std::max(line.size() + 1, kHelpColumn), ' ');
    absl::StrAppend(&line, word);
    fresh = false;
  }
  return Cat(text, line, "\n");
}

std::string Row(const std::vector<std::string>& cells) {
  const auto escape = [](std::string* row, const std::string& cell) {
    *row += absl::StrReplaceAll(cell, {{"\t", " "}, {"\n", "\v"}});
  };
  return absl::StrJoin(cells, "\t", escape) + '\n';
}

}  // namespace

std::vector<CommandLine::Route> CommandLine::Routes() const {
  std::vector<Route> routes;
  std::set<std::string> taken;
  for (const Group& group : groups) {
    for (const Flag& flag : FlagsOf(group.options->GetDescriptor())) {
      if (group.withheld.contains(flag.name())) continue;
      if (taken.insert(flag.name()).second) routes.push_back({flag, &group});
    }
  }
  return routes;
}

std::string HelpText(const CommandLine& line) {
  std::string text =
      Cat("Usage: ", line.command.name(), " [FLAG...]", line.operands.empty() ? "" : " ",
          line.operands, "\n", line.command.summary(), "\n");
  std::string heading;
  for (const auto& [flag, group] : line.Routes()) {
    if (group->heading != heading) text += Cat("\n", group->heading, ":\n");
    heading = group->heading;
    text += Entry(Cat(flag.name() == "output" ? "-o, " : "", "--", flag.name(),
                      flag.is_switch() ? "" : " ", ValueName(flag)),
                  Explanation(flag));
  }
  return Cat(text, Entry("-h, --help", "Show this text."), Entry("--version", "Show the release."),
             "\nExample:\n  ", absl::StrReplaceAll(line.command.example(), {{"\n", "\n  "}}), "\n");
}

std::string HelpTable(const CommandLine& line) {
  std::string table =
      Row({line.command.name(), line.operands, line.command.summary(), line.command.example()});
  for (const auto& [flag, group] : line.Routes()) {
    const bool file = flag.annotation().has_loads() || flag.name() == "output";
    table += Row({group->heading, flag.name(), ValueName(flag), absl::StrJoin(flag.Words(), " "),
                  file ? "file" : "", Explanation(flag)});
  }
  return table;
}

}  // namespace mapwright
