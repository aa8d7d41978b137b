// Adds a fault to a report, unless that has plenty.
#pragma once

#include "stages/core/report.h"
#include "stages/core/status.h"

namespace mapwright::dungeon {

template <typename... Parts>
void Complain(v1::Report& report, const char* kind, const Parts&... parts) {
  constexpr int kMaxFaults = 50;
  if (report.faults_size() < kMaxFaults) AddFault(report, kind, Cat(parts...));
}

}  // namespace mapwright::dungeon
