#include "stages/geometry/raster.h"

#include <absl/strings/escaping.h>

#include <algorithm>
#include <array>
#include <string>

#include "stages/core/status.h"
#include "stages/geometry/naming.h"

namespace mapwright {
namespace {

constexpr std::string_view kDigits =
    "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&()*+,-/:;<=>?@[]^_`{|}~";
constexpr int kBase = 90;
static_assert(kDigits.size() == kBase);
constexpr char kNone = '.';

constexpr std::array<int, 256> kDigitValues = [] {
  std::array<int, 256> values{};
  values.fill(-1);
  for (int i = 0; i < kBase; ++i) values[static_cast<unsigned char>(kDigits[i])] = i;
  return values;
}();

absl::StatusOr<Shape> ShapeOf(const v1::Raster& raster, int digits, std::string_view what) {
  const int levels = std::max(raster.levels(), 1);
  if (raster.rows().empty() || raster.rows(0).empty())
    return BadInput(TheNamed(what, "grid"), " is empty");
  if (raster.levels() < 0 || levels > 2 || raster.rows_size() % levels != 0) {
    return BadInput(TheNamed(what, "grid"), " cannot have ", raster.levels(), " levels in ",
                    raster.rows_size(), " rows");
  }
  const size_t length = raster.rows(0).size();
  if (length / digits > kMaxGridSide || raster.rows_size() / levels > kMaxGridSide) {
    return BadInput(TheNamed(what, "grid"), " is past the limit of ", kMaxGridSide,
                    " cells a side");
  }
  for (int row = 0; row < raster.rows_size(); ++row) {
    if (raster.rows(row).size() != length || length % digits != 0) {
      return BadInput("row ", row + 1, " of ", TheNamed(what, "grid"), " has ",
                      raster.rows(row).size(), " characters; each row needs ",
                      (length + digits - 1) / digits * digits);
    }
  }
  return Shape{static_cast<int>(length) / digits, raster.rows_size() / levels, levels};
}

absl::Status BadCell(const Shape& shape, int cell, std::string_view text, std::string_view what,
                     std::string_view rule) {
  return BadInput("row ", cell / shape.width + 1, ", column ", cell % shape.width + 1, " of ",
                  TheNamed(what, "grid"), " has '", absl::CHexEscape(std::string(text)), "'; ",
                  rule);
}

}  // namespace

v1::Position ToPosition(Point point) {
  v1::Position position;
  position.set_x(point.x);
  position.set_y(point.y);
  position.set_z(point.z);
  return position;
}

v1::Raster WriteSymbols(const Grid<char>& grid) {
  v1::Raster raster;
  if (grid.shape().levels > 1) raster.set_levels(grid.shape().levels);
  for (int cell = 0; cell < grid.size(); cell += grid.width())
    raster.add_rows(&grid[cell], grid.width());
  return raster;
}

v1::Raster WriteNumbers(const Grid<int>& grid) {
  const int most = grid.size() == 0 ? 0 : *std::max_element(grid.begin(), grid.end());
  const int digits = most < kBase ? 1 : most < kBase * kBase ? 2 : 3;
  Grid<char> text({grid.width() * digits, grid.height(), grid.shape().levels}, kNone);
  for (int cell = 0; cell < grid.size(); ++cell) {
    for (int i = digits - 1, rest = grid[cell]; i >= 0 && grid[cell] >= 0; --i, rest /= kBase) {
      text[cell * digits + i] = kDigits[rest % kBase];
    }
  }
  v1::Raster raster = WriteSymbols(text);
  if (digits > 1) raster.set_digits(digits);
  return raster;
}

absl::StatusOr<Grid<char>> ReadSymbols(const v1::Raster& raster, std::string_view what,
                                       std::string_view allowed) {
  MW_ASSIGN_OR_RETURN(const Shape shape, ShapeOf(raster, 1, what));
  std::array<bool, 256> known{};
  for (const unsigned char symbol : allowed) known[symbol] = true;
  Grid<char> grid(shape);
  int cell = 0;
  for (const std::string& row : raster.rows()) {
    for (const char& symbol : row) {
      if (!allowed.empty() && !known[static_cast<unsigned char>(symbol)]) {
        return BadCell(shape, cell, {&symbol, 1}, what, Cat("use one of ", allowed));
      }
      grid[cell++] = symbol;
    }
  }
  return grid;
}

absl::StatusOr<Grid<int>> ReadNumbers(const v1::Raster& raster, std::string_view what, int limit) {
  const int digits = std::max(raster.digits(), 1);
  if (raster.digits() < 0 || digits > 3) {
    return BadInput(TheNamed(what, "grid"), " has ", raster.digits(), " digits a cell; use 1 to 3");
  }
  MW_ASSIGN_OR_RETURN(const Shape shape, ShapeOf(raster, digits, what));
  Grid<int> grid(shape, -1);
  int cell = 0;
  for (const std::string_view row : raster.rows()) {
    for (size_t at = 0; at < row.size(); at += digits, ++cell) {
      const std::string_view text = row.substr(at, digits);
      if (text.find_first_not_of(kNone) == std::string_view::npos) continue;
      int number = 0;
      for (const unsigned char digit : text) {
        if (kDigitValues[digit] < 0) return BadCell(shape, cell, text, what, "that is no number");
        number = number * kBase + kDigitValues[digit];
      }
      if (number >= limit)
        return BadCell(shape, cell, text, what, Cat("numbers must be below ", limit));
      grid[cell] = number;
    }
  }
  return grid;
}

absl::Status ExpectShape(const Shape& found, const Shape& wanted, std::string_view what) {
  if (found == wanted) return absl::OkStatus();
  return BadInput(TheNamed(what, "grid"), " is ", found.width, " x ", found.height, " x ",
                  found.levels, ", but the map is ", wanted.width, " x ", wanted.height, " x ",
                  wanted.levels);
}

}  // namespace mapwright
