#include "stages/homm3/rmg/cells.h"

#include <algorithm>

#include "stages/core/lists.h"
#include "stages/homm3/rmg/reading.h"

namespace mapwright::homm3::rmg {
namespace {

constexpr int kMaxRows = 100'000;
constexpr int kWidestRow = 256;  // No layout has a meaning for cells beyond.

char SeparatorOf(std::string_view text) {
  const auto count = [&](char letter) { return std::count(text.begin(), text.end(), letter); };
  if (count('\t') >= std::max(count(','), count(';'))) return '\t';
  return count(';') > count(',') ? ';' : ',';
}

// Moves a quoted part from the front of `text` to `cell`, and says whether it was closed.
bool TakeQuoted(std::string_view& text, std::string& cell) {
  text.remove_prefix(1);
  for (size_t quote = text.find('"'); quote != std::string_view::npos; quote = text.find('"')) {
    cell += text.substr(0, quote);
    text.remove_prefix(quote + 1);
    if (!text.starts_with('"')) return true;
    cell += '"';
    text.remove_prefix(1);
  }
  return false;
}

}  // namespace

std::string_view Row::Cell(int column) const {
  return column >= 0 && column < Count(cells) ? cells[column] : std::string_view();
}

absl::StatusOr<std::vector<Row>> SplitCells(std::string_view text) {
  const char ends[] = {SeparatorOf(text), '\n', '\0'};
  std::vector<Row> rows(1);
  for (Place place; !text.empty();) {
    std::string cell;
    if (text.starts_with('"') && !TakeQuoted(text, cell))
      return BadAt(place, "the quote that starts this cell is never closed");
    place.line += static_cast<int>(std::count(cell.begin(), cell.end(), '\n'));
    const size_t end = std::min(text.find_first_of(ends), text.size());
    cell += text.substr(0, end);
    if (!cell.empty() && place.column <= kWidestRow) {
      rows.back().cells.resize(place.column - 1);
      rows.back().cells.push_back(std::move(cell));
    }
    ++place.column;
    if (text.substr(end).starts_with('\n')) {
      place = {place.line + 1, 1};
      if (Count(rows) >= kMaxRows)
        return BadAt(place, "the file is past the limit of ", kMaxRows, " rows");
      rows.push_back({place.line, {}});
    }
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return rows;
}

}  // namespace mapwright::homm3::rmg
