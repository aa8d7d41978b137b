#include "stages/gloomhaven/model/board.h"

#include <algorithm>
#include <bit>

#include "stages/core/status.h"
#include "stages/geometry/grid.h"

namespace mapwright::gloomhaven {
namespace {

// Hexes that are each other's image lie equally far along the mirror's line, so each such pair
// votes for the line half way between them.
std::vector<HexMirror> BestMirrors(const std::vector<Hex>& hexes) {
  std::vector<HexMirror> best;
  int most = 1;
  std::vector<std::pair<int, int>> places(hexes.size());  // Along and across, in half hexes.
  std::vector<int> votes;
  for (int axis = 0; axis < 6 && !hexes.empty(); ++axis) {
    const HexMirror mirror = {axis};
    const Hex across = Turned({axis % 2 == 0 ? 1 : 2, axis % 2 == 0 ? 0 : -1}, (axis + 1) / 2);
    int low = 0;
    int high = 0;
    for (int i = 0; i < Count(hexes); ++i) {
      const Hex sum = hexes[i] + mirror(hexes[i]);
      const Hex gap = hexes[i] - mirror(hexes[i]);
      places[i] = {sum.q * 8192 + sum.r, across.q != 0 ? gap.q / across.q : gap.r / across.r};
      low = i == 0 ? places[i].second : std::min(low, places[i].second);
      high = i == 0 ? places[i].second : std::max(high, places[i].second);
    }
    std::sort(places.begin(), places.end());
    votes.assign(high - low + 1, 0);
    for (int i = 0; i < Count(places); ++i) {
      for (int j = i; j < Count(places) && places[j].first == places[i].first; ++j) {
        votes[(places[i].second + places[j].second) / 2 - low] += i == j ? 1 : 2;
      }
    }
    for (int line = low; line <= high; ++line) {
      if (votes[line - low] > most) best.clear();
      most = std::max(most, votes[line - low]);
      if (votes[line - low] == most) best.push_back({axis, {across.q * line, across.r * line}});
    }
  }
  return best;
}

// Those of a room that is one tile, which most are, are worked out once for each shape.
std::vector<HexMirror> MirrorsOf(const Tile& tile) {
  static const auto& by_shape = *new std::vector<std::vector<HexMirror>>([] {
    std::vector<std::vector<HexMirror>> all;
    for (const auto& turned : TheBox().shapes) all.push_back(BestMirrors(turned[0].floor));
    return all;
  }());
  std::vector<HexMirror> mirrors = by_shape[tile.Kind().shape];
  for (HexMirror& mirror : mirrors) {
    mirror = {HexTurns(mirror.axis + 2 * tile.turns), tile.ToTable(mirror(tile.ToOwn({})))};
  }
  return mirrors;
}

}  // namespace

Board::Board(Layout layout) : layout_(std::move(layout)) {
  AddCells();
  for (Cell& cell : cells_) {
    for (int direction = 0; direction < 6; ++direction) {
      const int other = CellAt(cell.hex + kHexSteps[direction]);
      const bool open = other != kOffBoard && (cells_[other].reaches & cell.reaches) != 0;
      cell.next[direction] = open ? other : kOffBoard;
    }
  }
  FindRooms();
  Reach reach;
  for (const Tile& tile : layout_.tiles) reach.Add(tile.Shape().reach, tile.origin);
  for (const Cell& cell : cells_) {
    if (cell.tile < 0) reach.Add(cell.hex);
  }
  footprint_ = reach.Millimetres();
}

void Board::AddCells() {
  if (layout_.tiles.empty()) return;
  const auto for_each_hex = [&](auto visit) {
    for (int tile = 0; tile < Count(layout_.tiles); ++tile) {
      const Tile& laid = layout_.tiles[tile];
      for (const Hex own : laid.Shape().floor) visit(laid.origin + own, tile);
    }
    for (const Overlay& link : layout_.links) {
      if (!link.hexes.empty()) visit(link.hexes[0], -1);
    }
  };
  Hex last = corner_ = layout_.tiles[0].origin;
  int count = 0;
  for_each_hex([&](Hex hex, int /*tile*/) {
    corner_ = {std::min(corner_.q, hex.q), std::min(corner_.r, hex.r)};
    last = {std::max(last.q, hex.q), std::max(last.r, hex.r)};
    ++count;
  });
  width_ = last.q - corner_.q + 1;
  height_ = last.r - corner_.r + 1;
  index_.assign(static_cast<size_t>(width_) * height_, kOffBoard);
  cells_.reserve(count);
  for_each_hex([&](Hex hex, int tile) {
    Cell& cell = CellFor(hex);
    if (tile < 0) return;
    cell.tile = tile;
    cell.reaches |= TileBit(tile);
  });
  for (const Overlay& link : layout_.links) {
    for (const Hex hex : link.hexes) {
      if (CellAt(hex) == kOffBoard) continue;
      CellFor(hex).reaches |= link.joins;
      CellFor(hex).links |= RolesOf(link.role());
    }
  }
}

Board::Cell& Board::CellFor(Hex hex) {
  int& cell = index_[(hex.r - corner_.r) * width_ + hex.q - corner_.q];
  if (cell == kOffBoard) {
    cell = size();
    cells_.push_back({.hex = hex});
  }
  return cells_[cell];
}

void Board::FindRooms() {
  const int tiles = Count(layout_.tiles);
  DisjointSets merged(tiles);
  for (const Overlay& link : layout_.links) {
    for (int tile = 0; tile < tiles && link.role() == Role::kCorridor; ++tile) {
      if ((link.joins & TileBit(tile)) != 0) merged.Join(link.tile, tile);
    }
  }
  for (int tile = 0; tile < tiles; ++tile) {
    const int first = merged.Find(tile);
    if (first == tile) rooms_.emplace_back();
    room_of_tile_.push_back(first == tile ? Count(rooms_) - 1 : room_of_tile_[first]);
    rooms_[room_of_tile_[tile]].tiles |= TileBit(tile);
  }
  for (const Overlay& link : layout_.links) {
    if (link.role() == Role::kCorridor && !link.hexes.empty()) {
      CellFor(link.hexes[0]).room = room_of_tile_[link.tile];
    }
  }
  for (Room& room : rooms_) room.cells.reserve(size() / 2);
  for (int index = 0; index < size(); ++index) {
    Cell& cell = cells_[index];
    if (cell.tile >= 0) cell.room = room_of_tile_[cell.tile];
    if (cell.room >= 0) rooms_[cell.room].cells.push_back(index);
  }
  std::vector<Hex> hexes;
  for (Room& room : rooms_) {
    const Tile& first = layout_.tiles[std::countr_zero(room.tiles)];
    if (std::has_single_bit(room.tiles) && Count(room.cells) == first.Kind().size()) {
      room.mirrors = MirrorsOf(first);
      continue;
    }
    hexes.clear();
    for (const int cell : room.cells) hexes.push_back(hex(cell));
    room.mirrors = BestMirrors(hexes);
  }
}

std::array<int, 2> Board::RoomsOf(const Overlay& door) const {
  const TileSet tiles = door.joins != 0 ? door.joins : TileBit(door.tile);
  return {RoomOfTile(std::countr_zero(tiles)), RoomOfTile(63 - std::countl_zero(tiles))};
}

const std::vector<int>& Board::Walk(Flood& flood, const std::vector<int>& starts,
                                    const std::vector<Roles>& roles) const {
  return flood.Run(starts, [&](int cell, auto visit) {
    for (const int other : next(cell)) {
      if (other != kOffBoard && !Has(roles[other], Role::kObstacle)) visit(other);
    }
  });
}

Setup::Setup(const Board& on, const Pieces& with) : board(on), pieces(with), roles(on.size()) {
  for (const Overlay& overlay : pieces.overlays) {
    for (const Hex hex : overlay.hexes) {
      const int cell = board.CellAt(hex);
      if (cell != kOffBoard) roles[cell] |= RolesOf(overlay.role());
    }
  }
  for (int cell = 0; cell < board.size(); ++cell) {
    if (Has(roles[cell], Role::kStart) && !Has(roles[cell], Role::kObstacle)) {
      starts.push_back(cell);
    }
  }
  Flood flood(board.size());
  board.Walk(flood, starts, roles);
  steps = flood.steps();
}

Hex ShiftToCorner(const std::vector<Tile>& tiles) {
  const auto least = [&](auto measure) {
    int found = std::numeric_limits<int>::max();
    for (const Tile& tile : tiles) {
      for (const Hex own : tile.Shape().floor) found = std::min(found, measure(tile.origin + own));
    }
    return found;
  };
  const int down = 1 - least([](Hex hex) { return hex.r; });
  return {1 - least([&](Hex hex) { return HexColumn(hex + Hex{0, down}); }), down};
}

int Facing(const std::vector<Tile>& tiles, const Overlay& door) {
  Hex way;
  for (int tile = 0; tile < Count(tiles) && !door.hexes.empty(); ++tile) {
    if ((door.joins & TileBit(tile)) == 0) continue;
    for (const Hex step : kHexSteps) {
      if (tiles[tile].HasFloor(door.hexes[0] + step))
        way = tile == door.tile ? way - step : way + step;
    }
  }
  int best = 0;
  for (int hour = 1; hour < 6; ++hour) {
    if (std::abs(Along(way, hour)) > std::abs(Along(way, best)) + 1e-9) best = hour;
  }
  return best;
}

bool IsDrawnStraight(const Layout& layout, const Overlay& link) {
  if (link.hexes.size() != 2) return true;
  const int turns = layout.tiles[link.tile].turns;
  const int direction = HexDirection(link.hexes[1] - link.hexes[0]);
  return turns == 0 || (turns > 2 && HexTurns(direction - turns) % 3 == 0);
}

std::string Where(const Layout& layout, int tile, Hex hex) {
  const Hex own = layout.tiles[tile].ToOwn(hex);
  return Cat(layout.tiles[tile].Kind().Label(), " (", HexColumn(own), ", ", own.r, ")");
}

std::string Describe(const Layout& layout, const Overlay& overlay) {
  const std::string& title = overlay.Kind().title;
  if (overlay.hexes.empty()) return Cat(title, " on ", layout.tiles[overlay.tile].Kind().Label());
  return Cat(title, " at ", Where(layout, overlay.tile, overlay.hexes[0]));
}

std::string Describe(const Layout& layout, const Monster& monster) {
  return Cat(monster.Type().title, " at ", Where(layout, monster.tile, monster.hex));
}

std::vector<int> RoomsInOrder(const Setup& setup) {
  std::vector<std::pair<unsigned, int>> order;  // kUnreached sorts last.
  for (const Board::Room& room : setup.board.rooms()) {
    auto nearest = static_cast<unsigned>(kUnreached);
    for (const int cell : room.cells) nearest = std::min<unsigned>(nearest, setup.steps[cell]);
    order.emplace_back(nearest, Count(order));
  }
  std::sort(order.begin(), order.end());
  std::vector<int> rooms;
  rooms.reserve(order.size());
  for (const auto& entry : order) rooms.push_back(entry.second);
  return rooms;
}

std::string RoomLabel(const Board& board, int room) {
  std::string label;
  for (int tile = 0; tile < Count(board.layout().tiles); ++tile) {
    if (board.RoomOfTile(tile) != room) continue;
    label += Cat(label.empty() ? "" : "+", board.layout().tiles[tile].Kind().Label());
  }
  return label;
}

}  // namespace mapwright::gloomhaven
