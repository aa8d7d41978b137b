#include "stages/cli/messages.h"

#include <google/protobuf/stubs/logging.h>
#include <malloc.h>
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <csignal>
#include <ctime>
#include <new>
#include <utility>

#include "stages/cli/files.h"
#include "stages/core/status.h"
#include "stages/core/words.h"

namespace mapwright {
namespace {

constexpr std::string_view kClearLine = "\r\033[K";

std::atomic<size_t> jobs_done = 0;
std::atomic<bool> line_shown = false;

void Print(std::string_view text) { WriteAll(STDERR_FILENO, text, "").IgnoreError(); }

}  // namespace

void Say(std::string_view command, std::string_view message) {
  Print(Cat(line_shown ? kClearLine : "", command, ": ", OneLine(message), "\n"));
}

int RunMain(const std::string& command, const std::function<absl::Status()>& run) {
  // A closed pipe ends the command quietly, whatever its parent chose, and a limit on the size of
  // files is an error like a full disk.
  std::signal(SIGPIPE, SIG_DFL);
  std::signal(SIGXFSZ, SIG_IGN);
  // Stages free and take the same large arrays many times, which should not go back to the system.
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
  mallopt(M_MMAP_THRESHOLD, 16 << 20);
  google::protobuf::SetLogHandler(
      [](google::protobuf::LogLevel level, const char*, int, const std::string& text) {
        if (level == google::protobuf::LOGLEVEL_FATAL) Say("protobuf", text);
      });
  absl::Status status;
  try {
    status = run();
  } catch (const std::bad_alloc&) {
    status = BadInput("out of memory; use a smaller input, or fewer --threads");
  }
  if (status.ok()) return 0;
  Say(command, std::string(status.message()));
  return IsNoResult(status) ? 1 : 2;
}

void CountProgress() { ++jobs_done; }

Progress::Progress(std::string command) {
  if (isatty(STDERR_FILENO) != 0) thread_ = std::thread(&Progress::Run, this, std::move(command));
}

Progress::~Progress() {
  if (!thread_.joinable()) return;
  {
    const std::lock_guard lock(mutex_);
    ended_ = true;
  }
  wake_.notify_one();
  thread_.join();
  if (line_shown.exchange(false)) Print(kClearLine);
}

void Progress::Run(const std::string& command) {
  std::unique_lock lock(mutex_);
  std::clock_t used = 0;
  for (int seconds = 1; !wake_.wait_for(lock, std::chrono::seconds(1), [&] { return ended_; });
       ++seconds) {
    const std::clock_t before = std::exchange(used, std::clock());
    if (used - before < CLOCKS_PER_SEC / 10) continue;
    line_shown = true;
    const size_t done = jobs_done;
    Print(Cat(kClearLine, command, ": ", seconds, " s", done > 0 ? Cat(", ", done, " done") : "",
              "\r"));
  }
}

}  // namespace mapwright
