// Runs commands as child processes, and leaves none of them behind.
#pragma once

#include <absl/status/statusor.h>

#include <csignal>
#include <filesystem>
#include <string>
#include <vector>

namespace mapwright::front_door {

// A command's name and its arguments.
using Words = std::vector<std::string>;

// The folder of the running executable, where the other commands lie too.
std::filesystem::path CommandFolder();

// What a group of processes came to.
struct Outcome {
  absl::Status status;  // The error of the one that is to blame, with its name in front.
  int culprit = -1;     // Its index, if it gave up in good order rather than died.
  std::string remarks;  // What they said on standard error, if all did well.
};

// A temporary folder, and the processes that write there. While it lives, Ctrl-C and its like are
// held back: they stop the processes at once, and end this one when the folder is gone.
class Workshop {
 public:
  Workshop();
  Workshop(const Workshop&) = delete;
  Workshop& operator=(const Workshop&) = delete;
  ~Workshop();

  const absl::StatusOr<std::string>& folder() const { return folder_; }

  // Joins the commands with pipes. The first reads this process's standard input.
  Outcome RunPipeline(const std::vector<Words>& commands) const { return Run(commands, true); }
  Outcome RunSideBySide(const std::vector<Words>& commands) const { return Run(commands, false); }

 private:
  Outcome Run(const std::vector<Words>& commands, bool piped) const;

  sigset_t awaited_{};
  sigset_t former_mask_{};
  absl::StatusOr<std::string> folder_;
};

}  // namespace mapwright::front_door
