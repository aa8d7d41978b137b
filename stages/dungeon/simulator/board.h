// A dungeon laid out for play.
#pragma once

#include <array>
#include <map>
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

// The tiles inside a rim of wall, so that every open cell has four neighbours. A cell is an index
// into pieces(), where the entrance and doors without a lock are floor.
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
  // The doors that the key on `cell` opens; none if there is no key.
  const std::vector<int>& LocksOf(int cell) const;

  int CellAt(Point tile) const { return pieces_.shape().Index(tile + Point{1, 1}); }

 private:
  Grid<Tile> pieces_;
  int entrance_ = 0;
  Haul stock_;
  std::map<int, int> lock_of_key_;       // By the key's cell.
  std::vector<std::vector<int>> doors_;  // The cells of each lock. Lock 0 has none.
};

}  // namespace mapwright::dungeon
