// Lays the doors and corridors of a sketch.
#include <algorithm>
#include <numeric>

#include "stages/gloomhaven/model/board.h"
#include "stages/gloomhaven/scenario/layout.h"
#include "stages/gloomhaven/scenario/lore.h"

namespace mapwright::gloomhaven {
namespace {

// Turns the sketch so that its footprint is upright, and moves it to the corner.
void Straighten(Sketch& sketch, Random& random) {
  Reach reach;
  for (const Tile& tile : sketch.tiles) reach.Add(tile.Shape().reach, tile.origin);
  const int turns = reach.BestTurns() + 3 * random.Below(2);
  for (Tile& tile : sketch.tiles) {
    tile = {tile.side, Turned(tile.origin, turns), HexTurns(tile.turns + turns)};
  }
  const Hex shift = ShiftToCorner(sketch.tiles);
  for (Tile& tile : sketch.tiles) tile.origin = tile.origin + shift;
  for (Sketch::Door& door : sketch.doors) door.hex = Turned(door.hex, turns) + shift;
}

void SortByRoom(Sketch& sketch) {
  const Sketch before = sketch;
  std::vector<int> moved(before.tiles.size());
  int next = 0;
  for (int room = 0; room < kMaxRooms; ++room) {
    for (int tile = 0; tile < Count(moved); ++tile) {
      if (before.rooms[tile] != room) continue;
      sketch.tiles[next] = before.tiles[tile];
      sketch.rooms[next] = room;
      moved[tile] = next++;
    }
  }
  for (Sketch::Door& door : sketch.doors) door = {door.hex, moved[door.from], moved[door.to]};
}

class Linker {
 public:
  Linker(std::vector<Tile> tiles, const Supply& supply)
      : layout_{std::move(tiles), {}}, left_(supply.overlays) {}

  bool AddDoor(const Sketch::Door& door) {
    if (!Add(Role::kDoor, {door.hex}, door.from, door.to)) return false;
    Overlay& link = layout_.links.back();
    const int facing = Facing(layout_.tiles, link);
    link.sideways = facing == 3;
    link.turns = link.sideways ? 0 : (facing + 2) / 3;
    return true;
  }

  // Covers the wall between two tiles, and returns how many of its hexes are now floor.
  int Pave(int from, int to) {
    const Tile& a = layout_.tiles[from];
    const Tile& b = layout_.tiles[to];
    int opened = 0;
    for (const Hex own : a.Shape().walls) {
      if (b.HasWall(a.origin + own) && Add(Role::kCorridor, {a.origin + own}, from, to)) ++opened;
    }
    // Where the floors touch, a long corridor bridges the wall.
    for (const auto& [own, direction] : a.Shape().rim) {
      const Hex there = a.origin + own;
      if (opened == 0 || !b.HasFloor(there)) continue;
      const Overlay::Hexes hexes = {there - kHexSteps[direction], there};
      for (const int owner : {from, to}) {
        if (IsDrawnStraight(layout_, {.hexes = hexes, .tile = owner})) {
          Add(Role::kCorridor, hexes, owner, from + to - owner);
        }
      }
    }
    return opened;
  }

  Layout Take() { return std::move(layout_); }

 private:
  // Uses the first overlay that suits the tile's terrain, or else any that is left.
  bool Add(Role role, const Overlay::Hexes& hexes, int owner, int other) {
    for (const Overlay& link : layout_.links) {
      if (Holds(link.hexes, hexes.front()) || Holds(link.hexes, hexes.back())) return false;
    }
    const auto use = [&](int index) {
      const OverlayKind& kind = TheBox().overlays[index];
      if (kind.role != role || kind.hexes != Count(hexes) || left_[index] == 0 ||
          (role == Role::kCorridor && !IsPaving(kind))) {
        return false;
      }
      --left_[index];
      layout_.links.push_back({index, hexes, owner, TileBit(owner) | TileBit(other)});
      return true;
    };
    for (const int index : TheLore().terrains[layout_.tiles[other].Kind().terrain].overlays) {
      if (use(index)) return true;
    }
    for (int index = 0; index < Count(left_); ++index) {
      if (use(index)) return true;
    }
    return false;
  }

  Layout layout_;
  std::vector<int> left_;
};

}  // namespace

std::optional<Layout> FinishLayout(Sketch sketch, const Supply& supply, Random& random) {
  Straighten(sketch, random);
  SortByRoom(sketch);
  Linker linker(sketch.tiles, supply);
  for (const Sketch::Door& door : sketch.doors) {
    if (!linker.AddDoor(door)) return std::nullopt;
  }
  for (int tile = 1; tile < Count(sketch.tiles); ++tile) {
    int opened = 0;
    for (int other = 0; other < tile; ++other) {
      if (sketch.rooms[other] == sketch.rooms[tile]) opened += linker.Pave(other, tile);
    }
    if (sketch.rooms[tile - 1] == sketch.rooms[tile] && opened < 2) return std::nullopt;
  }
  return linker.Take();
}

}  // namespace mapwright::gloomhaven
