// Filling in a checker's report.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "proto/common.pb.h"

namespace mapwright {

// A figure without a value says that there was nothing to measure.
inline void SetFigure(v1::Report::Figure& figure, std::string_view name, std::string_view label,
                      std::optional<double> value) {
  figure.set_name(std::string(name));
  figure.set_label(std::string(label));
  if (value) figure.set_value(*value);
}

// `table` is a report or one of its columns.
template <typename Table>
void AddFigure(Table& table, std::string_view name, std::string_view label,
               std::optional<double> value) {
  SetFigure(*table.add_figures(), name, label, value);
}

inline void AddFault(v1::Report& report, std::string_view kind, std::string_view detail) {
  v1::Report::Fault& fault = *report.add_faults();
  fault.set_kind(std::string(kind));
  fault.set_detail(std::string(detail));
}

// Adds the spread of each figure over the report's columns. It has a value if there are several
// columns and each has one.
void AddSpreads(v1::Report& report);

}  // namespace mapwright
