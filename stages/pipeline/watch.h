// Tells a host how far a call has come, and asks it whether to go on.
#pragma once

#include <absl/status/status.h>

#include <algorithm>
#include <atomic>
#include <string>

#include "stages/pipeline/pipeline.h"

namespace mapwright::pipeline {

class Watch {
 public:
  explicit Watch(const Host& host) : host_(host) {}

  void Expect(uint64_t steps) { total_ += steps; }

  // Call it before each step, on any thread.
  absl::Status Begin(const std::string& command) {
    if (host_.cancelled && host_.cancelled()) return absl::CancelledError("cancelled");
    const uint64_t done = done_++;
    if (host_.progress) host_.progress({command, done, std::max<uint64_t>(total_, done + 1)});
    return absl::OkStatus();
  }

 private:
  const Host& host_;
  std::atomic<uint64_t> done_ = 0;
  std::atomic<uint64_t> total_ = 0;
};

}  // namespace mapwright::pipeline
