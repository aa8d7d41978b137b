// Small partitions from text, for tests:
//
//   Sketch sketch({"aaa#bbb",
//                  "aaaGbbb"});
//
// A letter is an open cell of a zone, from `a`; `#` is border; and `G` is a gate between the zones
// at its sides. The zones `a` and `b` are the starts of two players, and correspond.
//
// The game has a major kind `town` (roles start and neutral), 3 cells wide and 2 high, and a `mine`
// (role wood, exact, 3 to 5 steps from home), 3 cells wide. A step costs 100, and 50 on a road.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "stages/strategy/model/land.h"

namespace mapwright::strategy {

struct Sketch {
  explicit Sketch(std::initializer_list<std::string_view> rows);
  // The land points into the rest.
  Sketch(const Sketch&) = delete;
  Sketch& operator=(const Sketch&) = delete;

  // Gives each of the zones, named by their letters, a feature. These correspond.
  void Add(std::string_view zones, const std::string& kind, const std::string& role);

  v1::Profile profile;
  v1::Settings settings;
  v1::Graph graph;
  Land land;
  int origins = 0;
};

// The rows of a grid's first level, with symbol_of(cell) for each cell.
template <typename SymbolOf>
std::vector<std::string> RowsOf(const Shape& shape, SymbolOf symbol_of) {
  std::vector<std::string> rows(shape.height);
  for (int cell = 0; cell < shape.width * shape.height; ++cell)
    rows[cell / shape.width] += static_cast<char>(symbol_of(cell));
  return rows;
}

}  // namespace mapwright::strategy
