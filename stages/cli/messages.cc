#include "stages/cli/messages.h"

#include <google/protobuf/stubs/logging.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <csignal>
#include <ctime>
#include <new>
#include <utility>

#include "stages/cli/files.h"
#include "stages/core/status.h"

namespace mapwright {
namespace {

constexpr std::string_view kClearLine = "\r\033[K";

std::atomic<size_t> jobs_done = 0;
std::atomic<bool> line_shown = false;

void Print(std::string_view text) { WriteAll(STDERR_FILENO, text, "").IgnoreError(); }

}  // namespace

std::string OneLine(std::string_view text) {
  std::string line(text);
  std::replace_if(
      line.begin(), line.end(), [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
  return line;
}

void Say(std::string_view command, std::string_view message) {
  Print(Cat(line_shown ? kClearLine : "", command, ": ", OneLine(message), "\n"));
}

bool IsNoResult(const absl::Status& status) {
  return absl::IsAborted(status) || absl::IsResourceExhausted(status);
}

int RunMain(const std::string& command, const std::function<absl::Status()>& run) {
  // A closed pipe ends the command quietly, whatever its parent chose, and a limit on the size of
  // files is an error like a full disk.
  std::signal(SIGPIPE, SIG_DFL);
  std::signal(SIGXFSZ, SIG_IGN);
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

Progress::Progress(std::string command, Show show) {
  if (isatty(STDERR_FILENO) != 0)
    thread_ = std::thread(&Progress::Run, this, std::move(command), show);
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

void Progress::Run(const std::string& command, Show show) {
  std::unique_lock lock(mutex_);
  std::clock_t used = 0;
  for (int seconds = 1; !wake_.wait_for(lock, std::chrono::seconds(1), [&] { return ended_; });
       ++seconds) {
    const std::clock_t before = std::exchange(used, std::clock());
    if (show == Show::kWhileComputing && used - before < CLOCKS_PER_SEC / 10) continue;
    line_shown = true;
    const size_t done = jobs_done;
    Print(Cat(kClearLine, command, ": ", seconds, " s", done > 0 ? Cat(", ", done, " done") : "",
              "\r"));
  }
}

}  // namespace mapwright
