#include "stages/core/jobs.h"

#include <utility>

#include "stages/core/status.h"

namespace mapwright {
namespace {

std::function<void(int, const std::function<void(int)>&)> run_side_by_side;

}  // namespace

Finish InTurn(std::vector<Finish> finishes) {
  return [finishes = std::move(finishes)] {
    for (const Finish& finish : finishes) MW_RETURN_IF_ERROR(finish());
    return absl::OkStatus();
  };
}

absl::Status RunOneByOne(const NextJob& next) {
  while (true) {
    MW_ASSIGN_OR_RETURN(const Job job, next());
    if (!job) return absl::OkStatus();
    MW_ASSIGN_OR_RETURN(const Finish finish, job());
    MW_RETURN_IF_ERROR(finish());
  }
}

void SideBySide(int count, const std::function<void(int)>& body) {
  if (count > 1 && run_side_by_side) return run_side_by_side(count, body);
  for (int i = 0; i < count; ++i) body(i);
}

void SetSideBySide(std::function<void(int, const std::function<void(int)>&)> run) {
  run_side_by_side = std::move(run);
}

}  // namespace mapwright
