// Fills options messages from a command line, and describes them in --help.
#pragma once

#include <absl/status/statusor.h>
#include <google/protobuf/message.h>

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "stages/core/families.h"
#include "stages/core/flags.h"

namespace mapwright {

struct CommandLine {
  // The flags of one options message, and their heading in --help.
  struct Group {
    std::string heading;
    google::protobuf::Message* options;
    std::set<std::string> withheld = {};  // Its flags that the command does not offer.
  };
  // A flag, and the group that receives it.
  struct Route {
    Flag flag;
    const Group* group;
  };

  v1::Command command;
  // What follows the flags in the usage line; empty if the command takes no files.
  std::string operands;
  std::vector<Group> groups;

  // Every flag once. One that several groups have goes to the first.
  std::vector<Route> Routes() const;
};

struct Arguments {
  TypedFlags flags;
  std::vector<std::string> files;
  // Set for --help and --version: the text to print in place of doing any work.
  std::optional<std::string> answer;
};

// `words` come after the command's name. The groups' messages are left as they are.
absl::StatusOr<Arguments> SplitCommandLine(const CommandLine& line, std::vector<std::string> words);

// Also fills in the groups' messages. A flag given twice keeps its last value, and a list grows.
absl::StatusOr<Arguments> ParseCommandLine(const CommandLine& line, std::vector<std::string> words);

std::string HelpText(const CommandLine& line);

// What --help-table prints, from which man pages and completions are made. The first row holds the
// name, operands, summary and example; each other row a flag's heading, name, value's name,
// words to complete, whether it takes a file, and help. Tabs separate the columns.
std::string HelpTable(const CommandLine& line);

}  // namespace mapwright
