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

// Prints "COMMAND: MESSAGE" as one line.
void Say(std::string_view command, std::string_view message);

// The body of a `main`. Says the error that `run` returns, and gives the exit status: 0 if there is
// none, 1 if IsNoResult, and otherwise 2.
int RunMain(const std::string& command, const std::function<absl::Status()>& run);

// Counts one finished job for the progress line.
void CountProgress();

// While it lives, and once a second has passed, keeps a progress line on standard error if that is
// a terminal. In a pipeline, a stage that waits for another leaves the line to that one.
class Progress {
 public:
  explicit Progress(std::string command);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

 private:
  void Run(const std::string& command);

  std::mutex mutex_;
  std::condition_variable wake_;
  bool ended_ = false;
  std::thread thread_;
};

}  // namespace mapwright
