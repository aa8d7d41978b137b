// Runs jobs on several threads, and finishes them in the order in which they came.
#pragma once

#include <absl/status/statusor.h>

#include "stages/core/jobs.h"

namespace mapwright {

// Calls `next` until it gives an empty Job. Only a few jobs are under way at a time. The first
// error in order ends the run, so the outcome does not depend on `threads`, where 0 is all cores.
absl::Status RunInOrder(int threads, const NextJob& next);

// Lets SideBySide use that many threads.
void ShareThreads(int threads);

}  // namespace mapwright
