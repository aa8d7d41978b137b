#include "tools/mapwright/processes.h"

#include <absl/strings/ascii.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <optional>
#include <system_error>
#include <utility>

#include "stages/cli/files.h"
#include "stages/core/status.h"

namespace mapwright::front_door {
namespace {

// Room for a whole map, so that a stage can go on to the next while this one is read.
constexpr int kPipeBytes = 1 << 20;
// After a failure, the others get this long to end by themselves, since one of them may be the
// cause.
constexpr timespec kGrace = {1, 0};

struct Child {
  std::string name;
  FileHandle errors;
  pid_t pid = -1;
  std::optional<int> status;  // From waitpid; never set for one that had to be stopped.

  // A closed pipe is the fault of its reader.
  bool Failed() const {
    return status &&
           (WIFEXITED(*status) ? WEXITSTATUS(*status) != 0 : WTERMSIG(*status) != SIGPIPE);
  }

  std::string Said() const {
    std::string text;
    lseek(errors.number(), 0, SEEK_SET);
    while (ReadSome(errors, text).value_or(false)) {
    }
    return text;
  }
};

absl::Status CannotStart(const std::string& name) {
  return BadInput("cannot start ", name, ": ", std::generic_category().message(errno));
}

// A handle that is not open leaves that stream as it is.
absl::StatusOr<Child> Start(Words words, const FileHandle& input, const FileHandle& output,
                            const sigset_t& mask) {
  const std::string path = CommandFolder() / words[0];
  Child child{words[0], FileHandle(memfd_create("errors", MFD_CLOEXEC)), -1, std::nullopt};
  if (child.errors.number() < 0 || access(path.c_str(), X_OK) != 0) return CannotStart(path);
  std::vector<char*> argv;
  for (std::string& word : words) argv.push_back(word.data());
  argv.push_back(nullptr);

  const pid_t parent = getpid();
  child.pid = fork();
  if (child.pid < 0) return CannotStart(path);
  if (child.pid > 0) return child;
  // The child must not outlive this process, even if that is killed outright.
  if (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != parent) _exit(2);
  if (input.number() >= 0) dup2(input.number(), STDIN_FILENO);
  if (output.number() >= 0) dup2(output.number(), STDOUT_FILENO);
  dup2(child.errors.number(), STDERR_FILENO);
  sigprocmask(SIG_SETMASK, &mask, nullptr);
  execv(path.c_str(), argv.data());
  _exit(2);
}

absl::Status StartAll(const std::vector<Words>& commands, bool piped, const sigset_t& mask,
                      std::vector<Child>& children) {
  FileHandle input;
  for (const Words& command : commands) {
    std::array<int, 2> ends = {-1, -1};
    if (piped && &command != &commands.back()) {
      if (pipe2(ends.data(), O_CLOEXEC) != 0) return CannotStart(command[0]);
      fcntl(ends[1], F_SETPIPE_SZ, kPipeBytes);
    }
    const FileHandle reads = std::exchange(input, FileHandle(ends[0]));
    MW_ASSIGN_OR_RETURN(Child child, Start(command, reads, FileHandle(ends[1]), mask));
    children.push_back(std::move(child));
  }
  return absl::OkStatus();
}

// Returns when all have ended, when the grace after a failure is over, or when a signal interrupts.
absl::Status Await(std::vector<Child>& children, const sigset_t& signals) {
  while (true) {
    bool running = false;
    bool failed = false;
    for (Child& child : children) {
      int status = 0;
      if (!child.status && waitpid(child.pid, &status, WNOHANG) == child.pid) child.status = status;
      running |= !child.status;
      failed |= child.Failed();
    }
    if (!running) return absl::OkStatus();
    const int signal_number = sigtimedwait(&signals, nullptr, failed ? &kGrace : nullptr);
    if (signal_number < 0 && errno == EAGAIN) return absl::OkStatus();
    if (signal_number > 0 && signal_number != SIGCHLD) {
      // It stays pending until the Workshop has cleaned up.
      raise(signal_number);
      return absl::CancelledError("interrupted");
    }
  }
}

Outcome Blame(const std::vector<Child>& children) {
  auto culprit = std::find_if(children.begin(), children.end(),
                              [](const Child& child) { return child.Failed(); });
  if (culprit == children.end()) {
    culprit = std::find_if(children.begin(), children.end(),
                           [](const Child& child) { return child.status != 0; });
  }
  Outcome outcome;
  if (culprit == children.end()) {
    for (const Child& child : children) outcome.remarks += child.Said();
    return outcome;
  }
  const int status = culprit->status.value_or(0);
  if (WIFSIGNALED(status)) {
    outcome.status = Exhausted(culprit->name, " died: ", strsignal(WTERMSIG(status)));
    return outcome;
  }
  std::string said = culprit->Said();
  absl::StripTrailingAsciiWhitespace(&said);
  said.erase(0, said.rfind('\n') + 1);
  if (!said.starts_with(culprit->name)) {
    said = Cat(culprit->name, " failed with status ", WEXITSTATUS(status), said.empty() ? "" : ": ",
               said);
  }
  outcome.status = WEXITSTATUS(status) == 1 ? Exhausted(said) : BadInput(said);
  outcome.culprit = static_cast<int>(culprit - children.begin());
  return outcome;
}

absl::StatusOr<std::string> MakeFolder() {
  const char* place = std::getenv("TMPDIR");
  const std::string parent = place != nullptr && *place != '\0' ? place : "/tmp";
  std::string path = Cat(parent, "/mapwright-XXXXXX");
  if (mkdtemp(path.data()) != nullptr) return path;
  return BadInput("cannot make a folder in ", parent, ": ", std::generic_category().message(errno),
                  "; set TMPDIR to another place");
}

}  // namespace

std::filesystem::path CommandFolder() {
  std::error_code unknown;
  return std::filesystem::read_symlink("/proc/self/exe", unknown).parent_path();
}

Workshop::Workshop() {
  std::signal(SIGCHLD, SIG_DFL);
  sigemptyset(&awaited_);
  for (const int signal_number : {SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM}) {
    struct sigaction action {};
    sigaction(signal_number, nullptr, &action);
    if (action.sa_handler != SIG_IGN) sigaddset(&awaited_, signal_number);
  }
  pthread_sigmask(SIG_BLOCK, &awaited_, &former_mask_);
  folder_ = MakeFolder();
}

Workshop::~Workshop() {
  std::error_code ignored;
  if (folder_.ok()) std::filesystem::remove_all(*folder_, ignored);
  pthread_sigmask(SIG_SETMASK, &former_mask_, nullptr);
}

Outcome Workshop::Run(const std::vector<Words>& commands, bool piped) const {
  std::vector<Child> children;
  absl::Status status = StartAll(commands, piped, former_mask_, children);
  if (status.ok()) status = Await(children, awaited_);
  for (const Child& child : children) {
    if (child.status) continue;
    kill(child.pid, SIGKILL);
    waitpid(child.pid, nullptr, 0);
  }
  return status.ok() ? Blame(children) : Outcome{status, -1, ""};
}

}  // namespace mapwright::front_door
