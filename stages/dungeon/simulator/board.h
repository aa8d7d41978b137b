// A dungeon laid out for play.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "stages/dungeon/simulator/rules.h"
#include "stages/geometry/grid.h"

namespace mapwright::dungeon {

// How many pieces of each kind a dungeon has, or a hero has met. Bosses count as monsters.
struct Haul {
  int monsters = 0;
  int treasures = 0;
  int potions = 0;
  int keys = 0;

  void Add(Tile piece);
};

// Each floor's tiles inside a rim of wall, so that every open cell has four neighbours. A cell is
// an index into pieces(), where the entrance, the stairs and doors without a lock are floor.
class Board {
 public:
  // `tiles` must hold one entrance.
  explicit Board(const Grid<Tile>& tiles);
  // `floor` must have an entrance.
  explicit Board(const Floor& floor);

  const Grid<Tile>& pieces() const { return pieces_; }
  int entrance() const { return entrance_; }
  const Haul& stock() const { return stock_; }
  // What to add to a cell to move north, east, south or west.
  std::array<int, 4> steps() const { return {-pieces_.width(), 1, pieces_.width(), -1}; }
  // What to add to a cell to take its stairs; 0 if it has none.
  int Climb(int cell) const { return stairs_.empty() ? 0 : stairs_[cell] * storey_cells_; }
  // Calls visit(next) for the four cells beside an open one, and for the other end of its stairs.
  template <typename Visit>
  void ForNeighbours(int cell, Visit&& visit) const {
    const int row = pieces_.width();
    visit(cell - row);
    visit(cell + 1);
    visit(cell + row);
    visit(cell - 1);
    if (const int climb = Climb(cell); climb != 0) visit(cell + climb);
  }
  // The cells that hold a piece other than wall, as one bit for each.
  std::span<const uint64_t> CellsWith(Tile piece) const {
    const size_t words = cells_with_.size() / kTileKinds;
    return std::span(cells_with_).subspan(static_cast<size_t>(piece) * words, words);
  }
  // The doors that the key on `cell` opens; none if there is no key.
  const std::vector<int>& LocksOf(int cell) const;

  int CellAt(Point tile) const { return pieces_.shape().Index(tile + Point{1, 1}); }

 private:
  // Puts a piece on a cell in place of what is there.
  void Put(int cell, Tile piece);

  Grid<Tile> pieces_;
  std::vector<uint64_t> cells_with_;
  std::vector<int8_t> stairs_;  // For each cell, 1 for down and -1 for up. Empty for one floor.
  int storey_cells_;
  int entrance_ = 0;
  Haul stock_;
  std::map<int, int> lock_of_key_;       // By the key's cell.
  std::vector<std::vector<int>> doors_;  // The cells of each lock. Lock 0 has none.
};

}  // namespace mapwright::dungeon
