// Work that may run on several threads. The threads themselves come from the caller.
#pragma once

#include <absl/status/statusor.h>

#include <functional>
#include <vector>

namespace mapwright {

// The part of a job that runs in order, never on two threads at once.
using Finish = std::function<absl::Status()>;
// The part that runs on any thread. An error takes its turn like a Finish.
using Job = std::function<absl::StatusOr<Finish>()>;
// Gives the next job, or an empty one after the last. It is never called on two threads at once.
using NextJob = std::function<absl::StatusOr<Job>()>;

// One Finish that calls these in turn, up to the first error.
Finish InTurn(std::vector<Finish> finishes);

// Runs and finishes the jobs on this thread, up to the first error.
absl::Status RunOneByOne(const NextJob& next);

// Calls `body` once for each index below `count`, in any order, and returns when all are done. The
// calls share threads only in a program that has given some with SetSideBySide.
void SideBySide(int count, const std::function<void(int)>& body);

// Call it before any work starts.
void SetSideBySide(std::function<void(int count, const std::function<void(int)>& body)> run);

}  // namespace mapwright
