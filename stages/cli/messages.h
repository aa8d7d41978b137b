// What a command says on standard error, and the exit status that goes with an error.
#pragma once

#include <absl/status/status.h>

#include <condition_variable>
#include <functional>
#include <mutex>
#include <string>
#include <string_view>
#include <thread>

namespace mapwright {

// `text` without line breaks or other control characters, so that it cannot steer a terminal or
// break a table.
std::string OneLine(std::string_view text);

// Prints "COMMAND: MESSAGE" as one line.
void Say(std::string_view command, std::string_view message);

// Whether an error means that no valid map came out, rather than bad usage or input.
bool IsNoResult(const absl::Status& status);

// The body of a `main`. Says the error that `run` returns, and gives the exit status: 0 if there is
// none, 1 if IsNoResult, and otherwise 2.
int RunMain(const std::string& command, const std::function<absl::Status()>& run);

// Counts one finished job for the progress line.
void CountProgress();

// While it lives, and once a second has passed, keeps a progress line on standard error if that is
// a terminal.
class Progress {
 public:
  // In a pipeline, a stage that waits for another should leave the line to that one.
  enum class Show { kWhileComputing, kAlways };

  Progress(std::string command, Show show);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

 private:
  void Run(const std::string& command, Show show);

  std::mutex mutex_;
  std::condition_variable wake_;
  bool ended_ = false;
  std::thread thread_;
};

}  // namespace mapwright
