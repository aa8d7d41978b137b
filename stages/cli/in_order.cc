#include "stages/cli/in_order.h"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>

#include <atomic>
#include <deque>
#include <utility>

#include "stages/cli/messages.h"

namespace mapwright {
namespace {

constexpr int kJobsPerThread = 4;

// Jobs, of which one that could not be made is the last.
class Queue {
 public:
  explicit Queue(const NextJob& next) : next_(next) {}

  bool Holds(size_t count) {
    while (jobs_.size() < count && !ended_) {
      absl::StatusOr<Job> job = next_();
      ended_ = !job.ok() || !*job;
      if (!job.ok()) {
        jobs_.emplace_back([error = job.status()] { return error; });
      } else if (*job) {
        jobs_.push_back(*std::move(job));
      }
    }
    return jobs_.size() >= count;
  }

  Job Take() {
    Job job = std::move(jobs_.front());
    jobs_.pop_front();
    return job;
  }

 private:
  const NextJob& next_;
  std::deque<Job> jobs_;
  bool ended_ = false;
};

absl::Status Complete(const absl::StatusOr<Finish>& finish) {
  CountProgress();
  return finish.ok() ? (*finish)() : finish.status();
}

int ThreadCount(int asked) { return asked > 0 ? asked : tbb::info::default_concurrency(); }

void WithThreads(int threads, const std::function<void()>& work) {
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
  // A stage's recursion must have the room that it has on the main thread.
  const tbb::global_control stack(tbb::global_control::thread_stack_size, size_t{8} << 20);
  tbb::task_arena(threads).execute(work);
}

absl::Status RunOnThreads(int threads, Queue& queue) {
  absl::Status status;
  std::atomic<bool> failed = false;
  const auto take = [&](tbb::flow_control& flow) {
    if (!failed && queue.Holds(1)) return queue.Take();
    flow.stop();
    return Job();
  };
  const auto work = [&](const Job& job) { return failed ? Finish() : job(); };
  const auto finish = [&](const absl::StatusOr<Finish>& done) {
    if (failed) return;
    status = Complete(done);
    failed = !status.ok();
  };
  WithThreads(threads, [&] {
    tbb::parallel_pipeline(
        size_t{kJobsPerThread} * threads,
        tbb::make_filter<void, Job>(tbb::filter_mode::serial_in_order, take) &
            tbb::make_filter<Job, absl::StatusOr<Finish>>(tbb::filter_mode::parallel, work) &
            tbb::make_filter<absl::StatusOr<Finish>, void>(tbb::filter_mode::serial_in_order,
                                                           finish));
  });
  return status;
}

}  // namespace

absl::Status RunInOrder(int threads, const NextJob& next) {
  Queue queue(next);
  // One job is the common case, and is not worth starting threads for.
  if (threads != 1 && queue.Holds(2)) {
    return RunOnThreads(ThreadCount(threads), queue);
  }
  absl::Status status;
  while (status.ok() && queue.Holds(1)) status = Complete(queue.Take()());
  return status;
}

void ShareThreads(int threads) {
  if (threads == 1) return;
  SetSideBySide([threads](int count, const std::function<void(int)>& body) {
    const auto run = [&] { tbb::parallel_for(0, count, body); };
    if (tbb::this_task_arena::current_thread_index() >= 0) return run();
    WithThreads(ThreadCount(threads), run);
  });
}

}  // namespace mapwright
