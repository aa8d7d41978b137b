#include "stages/cli/leftovers.h"

#include <poll.h>
#include <unistd.h>

#include <array>
#include <atomic>

#include "stages/core/status.h"

namespace mapwright {
namespace {

constexpr std::array kFatalSignals = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM, SIGABRT, SIGSEGV};

// Every temporary name that this process has used, as a list that a signal handler may walk.
struct Leftover {
  std::string path;
  int number;
  const Leftover* next;
};
std::atomic<const Leftover*> leftovers{nullptr};

// The thread that may add to the list or touch its files, or 0. A handler cannot use a mutex.
std::atomic<pid_t> owner{0};

// A thread that crashes within a pause is the owner already.
void BecomeOwner() {
  const pid_t self = gettid();
  for (pid_t found = 0; !owner.compare_exchange_strong(found, self) && found != self; found = 0)
    poll(nullptr, 0, 1);
}

sigset_t FatalSignals() {
  sigset_t signals;
  sigemptyset(&signals);
  for (const int signal_number : kFatalSignals) sigaddset(&signals, signal_number);
  return signals;
}

// It stays the owner, so the other threads make no more files.
void RemoveLeftoversAndDie(int signal_number) {
  BecomeOwner();
  for (const Leftover* file = leftovers.load(); file != nullptr; file = file->next) {
    unlink(file->path.c_str());
  }
  std::signal(signal_number, SIG_DFL);
  std::raise(signal_number);
}

void HandleFatalSignals() {
  struct sigaction removal {};
  removal.sa_handler = RemoveLeftoversAndDie;
  removal.sa_mask = FatalSignals();
  for (const int signal_number : kFatalSignals) {
    struct sigaction former {};
    sigaction(signal_number, nullptr, &former);
    if (former.sa_handler == SIG_DFL) sigaction(signal_number, &removal, nullptr);
  }
}

}  // namespace

SignalPause::SignalPause() {
  const sigset_t signals = FatalSignals();
  pthread_sigmask(SIG_BLOCK, &signals, &former_mask_);
  BecomeOwner();
}

SignalPause::~SignalPause() {
  owner = 0;
  pthread_sigmask(SIG_SETMASK, &former_mask_, nullptr);
}

std::string TemporaryName(const std::filesystem::path& folder, const SignalPause& /*pause*/) {
  const Leftover* last = leftovers.load();
  if (last == nullptr) HandleFatalSignals();
  const int number = last == nullptr ? 0 : last->number + 1;
  std::string name = folder / Cat(".mapwright-", getpid(), "-", number);
  leftovers = new Leftover{name, number, last};
  return name;
}

}  // namespace mapwright
