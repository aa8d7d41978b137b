// Text as a spreadsheet saves it.
#pragma once

#include <absl/status/statusor.h>

#include <string>
#include <string_view>
#include <vector>

namespace mapwright::homm3::rmg {

struct Row {
  int line = 1;  // Where it starts: a quoted cell may hold line breaks.
  std::vector<std::string> cells;

  // Empty beyond the row's end, and for a column below 0.
  std::string_view Cell(int column) const;
};

// Cells are parted by tabs or, in a file without any, by commas or semicolons. An error if a quote
// that starts a cell is never closed.
absl::StatusOr<std::vector<Row>> SplitCells(std::string_view text);

}  // namespace mapwright::homm3::rmg
