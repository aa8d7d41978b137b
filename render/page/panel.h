// Sets a painter's blocks as strips of one width, and flows the strips through columns.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "render/draw/canvas.h"
#include "render/draw/painter.h"

namespace mapwright::render {

// In points, before a page enlarges or reduces its columns.
inline constexpr double kColumnWidth = 204;
inline constexpr double kColumnGap = 16;

// What is never split between columns: a heading, some lines of text, or a row of a list or table.
struct Strip {
  double height = 0;
  std::function<void(Canvas&)> draw;  // With the origin at its top left.
  double space_before = 0;            // Dropped at the top of a column.
  bool keep_with_next = false;
};

std::vector<Strip> SetBlocks(const std::vector<Block>& blocks);
Strip SetTitle(const std::string& title, const std::string& subtitle);

// Columns side by side, with the first one's top left corner at `origin`.
struct Columns {
  Vec origin;
  int count = 0;
  double height = 0;  // On the page.
  double zoom = 1;
  double indent = 0;  // Left free at the top of the first column, before zooming.

  double width() const { return (count * (kColumnWidth + kColumnGap) - kColumnGap) * zoom; }
};

// Flows the strips from `first` on through the columns, and returns the first that did not fit.
// Draws them too, unless `canvas` is null.
std::size_t Flow(const std::vector<Strip>& strips, std::size_t first, const Columns& columns,
                 Canvas* canvas);

}  // namespace mapwright::render
