#include "stages/dungeon/floor/text_grid.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {
namespace {

constexpr char kEntranceSymbol = kLevelSymbols[static_cast<int>(Tile::kEntrance)];
constexpr char kExitSymbol = kLevelSymbols[static_cast<int>(Tile::kExit)];

// The symbol that a character stands for in either letter case, or 0.
char SymbolFor(char character) {
  for (const char symbol : kLevelSymbols) {
    if (absl::ascii_tolower(symbol) == absl::ascii_tolower(character)) return symbol;
  }
  return 0;
}

// The length that most rows have, so that the odd row is blamed even if it is the first.
int UsualLength(std::span<const std::string_view> rows) {
  std::map<int, int> votes;
  int usual = Count(rows.front());
  for (const std::string_view row : rows) {
    if (!row.empty() && ++votes[Count(row)] > votes[usual]) usual = Count(row);
  }
  return usual;
}

}  // namespace

std::string DescribeCharacter(std::string_view text) {
  if (text.front() == ' ') return "a space";
  if (text.front() == '\t') return "a tab";
  if (absl::ascii_iscntrl(text.front())) return "a control character";
  size_t length = 1;
  while (length < text.size() && (text[length] & 0xC0) == 0x80) ++length;
  return Cat("'", text.substr(0, length), "'");
}

bool LooksLikeTextGrid(std::string_view bytes) {
  constexpr size_t kSample = 4096;
  int symbols = 0;
  int others = 0;
  for (const char character : bytes.substr(0, kSample)) {
    // Skipping NUL and the high bytes lets UTF-16 and byte-order marks through.
    if (!absl::ascii_isgraph(character)) continue;
    ++(SymbolFor(character) != 0 ? symbols : others);
  }
  return symbols > 2 * others;
}

absl::StatusOr<Grid<char>> ReadTextGrid(std::string_view bytes) {
  MW_ASSIGN_OR_RETURN(const std::string text, DecodeText(bytes));
  std::vector<std::string_view> lines = SplitLines(text);
  while (!lines.empty() && lines.back().empty()) lines.pop_back();
  if (lines.empty()) return BadInput("the grid is empty");
  int first = 0;
  while (lines[first].empty()) ++first;
  const std::span<const std::string_view> rows = std::span(lines).subspan(first);

  const Shape shape = {UsualLength(rows), Count(rows)};
  if (std::max(shape.width, shape.height) > kMaxGridSide) {
    return BadInput("the grid is past the limit of ", kMaxGridSide, " cells a side");
  }
  Grid<char> grid(shape);
  bool has_entrance = false;
  for (int y = 0; y < shape.height; ++y) {
    const auto mistake = [&](int x, const auto&... parts) {
      return BadInput("line ", first + y + 1, ", column ", x + 1, ": ", parts...);
    };
    for (int x = 0; x < Count(rows[y]); ++x) {
      const char symbol = SymbolFor(rows[y][x]);
      if (symbol == 0) {
        return mistake(x, DescribeCharacter(rows[y].substr(x)),
                       " is not a tile; use one of # . + E X m B r p");
      }
      if (symbol == kEntranceSymbol && std::exchange(has_entrance, true)) {
        return mistake(x, "a second entrance; a level needs exactly one E");
      }
      if (x < shape.width) grid[Point{x, y}] = symbol;
    }
    if (Count(rows[y]) != shape.width) {
      return mistake(std::min(Count(rows[y]), shape.width), "the row has ", rows[y].size(),
                     " tiles, but the other rows have ", shape.width);
    }
  }
  const auto has = [&](char symbol) { return std::count(grid.begin(), grid.end(), symbol) > 0; };
  if (!has_entrance) return BadInput("the level has no entrance; mark one with E");
  if (!has(kExitSymbol) && !has(kDoorSymbol))
    return BadInput("the level has no exit; mark one with X");
  return grid;
}

}  // namespace mapwright::dungeon
