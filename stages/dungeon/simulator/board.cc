#include "stages/dungeon/simulator/board.h"

#include <vector>

namespace mapwright::dungeon {

void Haul::Add(Tile piece) {
  monsters += IsMonster(piece) ? 1 : 0;
  treasures += piece == Tile::kTreasure ? 1 : 0;
  potions += piece == Tile::kPotion ? 1 : 0;
  keys += piece == Tile::kKey ? 1 : 0;
}

Board::Board(const Grid<Tile>& tiles)
    : pieces_({tiles.width() + 2, tiles.height() + 2}, Tile::kWall), doors_(1) {
  for (int y = 0; y < tiles.height(); ++y) {
    for (int x = 0; x < tiles.width(); ++x) {
      const Tile piece = tiles[Point{x, y}];
      const int cell = CellAt({x, y});
      if (piece == Tile::kEntrance) entrance_ = cell;
      pieces_[cell] = piece == Tile::kEntrance || piece == Tile::kDoor ? Tile::kFloor : piece;
      stock_.Add(piece);
    }
  }
}

Board::Board(const Floor& floor) : Board(floor.tiles) {
  doors_.resize(floor.locks.size() + 1);
  for (const Door& door : floor.doors) {
    if (door.lock == 0) continue;
    const int cell = CellAt(floor.shape().At(door.cell));
    pieces_[cell] = Tile::kDoor;
    doors_[door.lock].push_back(cell);
  }
  for (const Item& item : floor.items) {
    if (item.thing == Tile::kKey) lock_of_key_[CellAt(floor.shape().At(item.cell))] = item.lock;
  }
}

const std::vector<int>& Board::LocksOf(int cell) const {
  const auto found = lock_of_key_.find(cell);
  return doors_[found == lock_of_key_.end() ? 0 : found->second];
}

}  // namespace mapwright::dungeon
