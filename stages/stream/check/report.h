// The forms in which mw-check gives a report.
#pragma once

#include <cstddef>
#include <string>

#include "proto/common.pb.h"
#include "stages/core/scores.h"

namespace mapwright::stream {

// For people: the verdict, a table with the players side by side, the other figures, the remarks
// and the faults.
std::string ReportText(const v1::Report& report, size_t position);

// For scripts: one line. A figure with nothing to measure is null.
std::string ReportJson(const v1::Report& report, size_t position);

// Each figure, each spread as NAME_spread, and `score`, which is 1 / (1 + the mean spread).
Scores ReportScores(const v1::Report& report);

}  // namespace mapwright::stream
