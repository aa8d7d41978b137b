// Turns `mapwright FAMILY FLAG...` into the commands that do the work.
#pragma once

#include <absl/status/statusor.h>
#include <google/protobuf/message.h>

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "proto/shared_options.pb.h"
#include "proto/stream_options.pb.h"
#include "stages/core/families.h"
#include "stages/core/flags.h"
#include "tools/mapwright/processes.h"

namespace mapwright::front_door {

class Plan {
 public:
  explicit Plan(const Family& family) : family_(family) {}

  // Takes the words after the family's name. Gives the text to print if they ask for --help or
  // --version, and otherwise checks the request and picks a seed if it has none.
  absl::StatusOr<std::optional<std::string>> Parse(const Words& words);

  const Family& family() const { return family_; }
  const v1::FrontDoorOptions& options() const { return options_; }
  const v1::SearchOptions& search() const { return search_; }
  std::vector<std::string> outputs() const {
    return {shared_.output().begin(), shared_.output().end()};
  }

  // Whether all hangs on one candidate, so that another should follow if it is dropped.
  bool MayTryAnother() const;

  // The stages, the check and the choice, with candidates numbered from `first`.
  std::vector<Words> Pipeline(uint64_t first) const;

  // The command that writes `output`, without its input and its -o.
  Words Exporter(const std::string& output) const;

 private:
  // A command whose flags the front door offers.
  struct Member {
    std::string command;
    bool exports = false;
    std::unique_ptr<google::protobuf::Message> options;
  };

  void Enlist(const std::string& command, bool exports);
  absl::Status CheckRequest() const;
  std::vector<GivenFlag> FlagsFor(const std::string& command) const;
  Words CommandWords(const std::string& command) const;
  bool HoldsTrial() const;

  const Family& family_;
  v1::FrontDoorOptions options_;
  v1::SearchOptions search_;
  v1::SharedOptions shared_;
  std::vector<Member> members_;
};

// The shell command that does what the plan does, with candidates numbered from `first`.
std::string Explain(const Plan& plan, uint64_t first);

}  // namespace mapwright::front_door
