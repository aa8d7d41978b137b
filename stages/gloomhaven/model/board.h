// A layout as numbered cells, for walking and measuring.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "stages/geometry/search.h"
#include "stages/gloomhaven/model/scenario.h"

namespace mapwright::gloomhaven {

inline constexpr int kOffBoard = -1;

// The cells are the tiles' floors and the first hex of each door and corridor. Doors count as open.
// The layout need not be sound, but its indices and coordinates must be in range.
class Board {
 public:
  struct Room {
    TileSet tiles = 0;
    std::vector<int> cells;  // Floor and corridors, without doors.
    // The reflections that map the most of those cells onto one another.
    std::vector<HexMirror> mirrors;
  };

  explicit Board(Layout layout);

  const Layout& layout() const { return layout_; }
  int size() const { return static_cast<int>(cells_.size()); }
  // The cell on a hex, or kOffBoard.
  int CellAt(Hex hex) const {
    const Hex at = hex - corner_;
    if (at.q < 0 || at.r < 0 || at.q >= width_ || at.r >= height_) return kOffBoard;
    return index_[at.r * width_ + at.q];
  }
  Hex hex(int cell) const { return cells_[cell].hex; }
  // The tile whose floor it is, or -1 for a hex in a wall.
  int tile(int cell) const { return cells_[cell].tile; }
  // The tiles whose floor it is, or that a door or corridor on it joins.
  TileSet reaches(int cell) const { return cells_[cell].reaches; }
  // The roles of the doors and corridors on it.
  Roles links(int cell) const { return cells_[cell].links; }
  // The cell one step away in each direction, or kOffBoard at a wall.
  const std::array<int, 6>& next(int cell) const { return cells_[cell].next; }

  // Tiles joined by corridors are one room. Rooms are in the order of their first tiles.
  const std::vector<Room>& rooms() const { return rooms_; }
  int RoomOfTile(int tile) const { return room_of_tile_[tile]; }
  // -1 for a door.
  int RoomOfCell(int cell) const { return cells_[cell].room; }
  // The two rooms that a door joins, which may be the same.
  std::array<int, 2> RoomsOf(const Overlay& door) const;

  // The long and the short side of the cardboard, in millimetres.
  std::array<int, 2> footprint() const { return footprint_; }

  // Walks from `starts` around the cells whose `roles` include an obstacle.
  const std::vector<int>& Walk(Flood& flood, const std::vector<int>& starts,
                               const std::vector<Roles>& roles) const;

 private:
  struct Cell {
    Hex hex;
    TileSet reaches = 0;  // A step between two cells needs a tile in common.
    int tile = -1;
    int room = -1;
    Roles links = 0;
    std::array<int, 6> next = {};
  };

  void AddCells();
  Cell& CellFor(Hex hex);
  void FindRooms();

  Layout layout_;
  Hex corner_;
  int width_ = 0;
  int height_ = 0;
  std::vector<int> index_;
  std::vector<Cell> cells_;
  std::vector<Room> rooms_;
  std::vector<int> room_of_tile_;
  std::array<int, 2> footprint_ = {};
};

// Pieces on a board: what stands on each cell, and how far the party has to walk to it.
struct Setup {
  Setup(const Board& on, const Pieces& with);

  // Steps from the nearest starting hex, or kUnreached.
  int StepsTo(Hex hex) const {
    const int cell = board.CellAt(hex);
    return cell == kOffBoard ? kUnreached : steps[cell];
  }
  int RoomOf(const Monster& monster) const { return board.RoomOfTile(monster.tile); }
  bool IsStartRoom(int room) const {
    return std::any_of(starts.begin(), starts.end(),
                       [&](int cell) { return board.RoomOfCell(cell) == room; });
  }

  const Board& board;
  const Pieces& pieces;
  std::vector<Roles> roles;  // Of the overlays on each cell, without the links.
  std::vector<int> starts;   // The starting cells that one can stand on.
  std::vector<int> steps;
};

// The rooms, from the nearest to the starting hexes to the farthest.
std::vector<int> RoomsInOrder(const Setup& setup);

// The move that takes the tiles' walls to row 0 and column 0.
Hex ShiftToCorner(const std::vector<Tile>& tiles);

// The way through a door, as on a clock: from 0, up and down, to 5.
int Facing(const std::vector<Tile>& tiles, const Overlay& door);

// Whether Virtual Gloomhaven Board can draw a link as it lies. It places the second hex of a long
// corridor in its tile's own terms, but turns the picture in the table's.
bool IsDrawnStraight(const Layout& layout, const Overlay& link);

// Names a hex as the author of a file knows it: "L1a (3, 1)", in that tile's own coordinates.
std::string Where(const Layout& layout, int tile, Hex hex);
// "stone pillar at L1a (3, 1)".
std::string Describe(const Layout& layout, const Overlay& overlay);
std::string Describe(const Layout& layout, const Monster& monster);
// "L1a+L2b".
std::string RoomLabel(const Board& board, int room);

}  // namespace mapwright::gloomhaven
