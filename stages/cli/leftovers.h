// Temporary files that a fatal signal removes.
#pragma once

#include <csignal>
#include <filesystem>
#include <string>

namespace mapwright {

// While one lives, a signal that ends the process waits, whichever thread it reaches. Once such a
// signal is being handled, the constructor never returns. Keep it short, and do not nest it.
class SignalPause {
 public:
  SignalPause();
  SignalPause(const SignalPause&) = delete;
  SignalPause& operator=(const SignalPause&) = delete;
  ~SignalPause();

 private:
  sigset_t former_mask_;
};

// A fresh hidden name in `folder`, which a fatal signal removes. Make the file within the same
// pause, or it could appear just after the removal.
std::string TemporaryName(const std::filesystem::path& folder, const SignalPause& pause);

}  // namespace mapwright
