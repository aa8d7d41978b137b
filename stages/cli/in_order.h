// Runs jobs on several threads, and finishes them in the order in which they came.
#pragma once

#include <absl/status/statusor.h>

#include <functional>

namespace mapwright {

// The part of a job that runs in order, never on two threads at once.
using Finish = std::function<absl::Status()>;
// The part that runs on any thread. An error takes its turn like a Finish.
using Job = std::function<absl::StatusOr<Finish>()>;

// Calls `next` until it gives an empty Job. Only a few jobs are under way at a time. The first
// error in order ends the run, so the outcome does not depend on `threads`, where 0 is all cores.
absl::Status RunInOrder(int threads, const std::function<absl::StatusOr<Job>()>& next);

}  // namespace mapwright
