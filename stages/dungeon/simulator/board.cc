#include "stages/dungeon/simulator/board.h"

#include <vector>

namespace mapwright::dungeon {
namespace {

constexpr size_t kBits = 64;

}  // namespace

void Haul::Add(Tile piece) {
  monsters += IsMonster(piece) ? 1 : 0;
  treasures += piece == Tile::kTreasure ? 1 : 0;
  potions += piece == Tile::kPotion ? 1 : 0;
  keys += piece == Tile::kKey ? 1 : 0;
}

Board::Board(const Grid<Tile>& tiles)
    : pieces_({tiles.width() + 2, tiles.height() + 2, tiles.shape().levels}, Tile::kWall),
      cells_with_(kTileKinds * ((pieces_.size() + kBits - 1) / kBits)),
      storey_cells_(pieces_.width() * pieces_.height()),
      doors_(1) {
  const Shape& shape = tiles.shape();
  if (shape.levels > 1) stairs_.resize(pieces_.size());
  for (int first = 0; first < tiles.size(); first += shape.width) {
    for (int x = 0, cell = CellAt(shape.At(first)); x < shape.width; ++x, ++cell) {
      const Tile piece = tiles[first + x];
      const bool stairs = piece == Tile::kStairsDown || piece == Tile::kStairsUp;
      if (piece == Tile::kEntrance) entrance_ = cell;
      if (stairs && shape.levels > 1) stairs_[cell] = piece == Tile::kStairsDown ? 1 : -1;
      Put(cell, stairs || piece == Tile::kEntrance || piece == Tile::kDoor ? Tile::kFloor : piece);
      stock_.Add(piece);
    }
  }
}

void Board::Put(int cell, Tile piece) {
  const size_t words = cells_with_.size() / kTileKinds;
  const size_t word = cell / kBits;
  const uint64_t bit = uint64_t{1} << cell % kBits;
  cells_with_[static_cast<size_t>(pieces_[cell]) * words + word] &= ~bit;
  cells_with_[static_cast<size_t>(piece) * words + word] |= bit;
  pieces_[cell] = piece;
}

Board::Board(const Floor& floor) : Board(floor.tiles) {
  doors_.resize(floor.locks.size() + 1);
  for (const Door& door : floor.doors) {
    if (door.lock == 0) continue;
    const int cell = CellAt(floor.shape().At(door.cell));
    Put(cell, Tile::kDoor);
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
