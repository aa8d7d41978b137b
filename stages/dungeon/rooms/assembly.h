// The phenotype: tiles placed door to door on a grid.
//
// No floor of one piece touches the floor of another, even at a corner. Doors that meet by chance
// are linked and form loops, except that two pieces have one link at most, regions are linked only
// through their event room, and in the other layouts an event room has no door but its first.
//
// A search fills one Assembly a hundred thousand times, so it keeps all its memory.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

#include "stages/dungeon/rooms/tile_set.h"
#include "stages/geometry/grid.h"

namespace mapwright::dungeon {

inline constexpr int kNoLimit = std::numeric_limits<int>::max() / 4;
// The side of the grid on which pieces are placed, in cells.
inline constexpr int kAssemblySide = 2048;

enum class Layout : uint8_t { kCompact, kSpread, kRegions };

// A node of a finished tree, as in Rooms.Piece.
struct Joint {
  int tile = 0;
  int parent = 0;
  int parent_door = 0;
  int door = 0;
};

// What is asked of a dungeon.
struct Brief {
  Layout layout = Layout::kCompact;
  int rooms = kNoLimit;  // With the start and the event rooms.
  int pieces = kNoLimit;
  int events = 0;
  int max_distance = kNoLimit;
  int event_distance = 0;
  std::vector<Joint> frozen = {};  // What every dungeon begins with: at least the start room.
  int host = -1;  // If not negative, the only frozen piece on which anything may be built.
};

class Assembly {
 public:
  struct Piece {
    Joint joint;
    Kind kind = Kind::kStart;
    int turn = 0;
    int x = 0;  // The top left corner of its pose.
    int y = 0;
    int size = 0;
    int first_door = 0;  // Its doors, as a range of doors().
    int end_door = 0;
    int links = 0;
    int region = 0;
    int distance = 0;     // The least sum of sizes on a way from a source.
    bool source = false;  // The start room, or an event room that distances count from.
  };

  struct Door {
    int x = 0;
    int y = 0;
    int side = 0;
    int width = 1;
    int piece = 0;
    int leads_to = kOpen;  // A piece, or kOpen or kShut.
    int next = -1;         // The next door in its bucket.
  };
  static constexpr int kOpen = -1;
  static constexpr int kShut = -2;

  // A tile at a door, where it is known to fit.
  struct Spot {
    int at = 0;
    int tile = 0;
    int door = 0;
    int turn = 0;
    int x = 0;
    int y = 0;
  };

  // Both must outlive the assembly. The brief may change between uses.
  Assembly(const TileSet& set, const Brief& brief);

  // Clears the assembly and places a tree, whatever the brief's caps. False if it does not fit.
  bool Build(const std::vector<Joint>& tree);

  // As Build() with the brief's frozen pieces, but quicker if nothing else was built since.
  void Restart();

  // Whether a door is neither linked nor facing another piece.
  bool IsAvailable(int at) const {
    const Door& door = doors_[at];
    const int x = door.x + kSides[door.side].x;
    const int y = door.y + kSides[door.side].y;
    return door.leads_to == kOpen && (claimed_[Word(x, y)] >> (x & 63) & 1) == 0;
  }
  // Whether the brief's caps leave room for one more piece of this kind.
  bool Allows(Kind kind) const {
    return Count(pieces_) < brief_.pieces && (kind != Kind::kRoom || RoomsLeft() > 0);
  }
  // The same for one tile, which must not pass its count, nor take the place of a tile that is due.
  bool AllowsTile(int tile) const {
    return Allows(set_.tiles[tile].kind) && (uses_.empty() || CountsAllow(tile));
  }
  // How many more times a tile must be placed to reach its count, and the sum of that for all.
  int Due(int tile) const {
    return uses_.empty() ? 0 : std::max(set_.tiles[tile].count - uses_[tile], 0);
  }
  int due() const { return tally_.rooms_due + tally_.events_due; }
  // Turns `tile` so that its `door` meets the available door `at`; nothing if it collides.
  std::optional<Spot> Fit(int at, int tile, int door) const;
  // Whether one of the tile's doors would meet that of a second piece of its region.
  bool MeetsAnother(const Spot& spot) const;
  void Place(const Spot& spot);

  const std::vector<Piece>& pieces() const { return pieces_; }
  const std::vector<Door>& doors() const { return doors_; }
  const Pose& PoseOf(const Piece& piece) const {
    return set_.tiles[piece.joint.tile].poses[piece.turn];
  }
  Point CentreOf(const Piece& piece) const;
  int rooms() const { return tally_.rooms; }
  int events() const { return tally_.events; }
  // How many pairs of doors have met by chance.
  int loops() const { return tally_.loops; }
  // The sum of the pieces' areas, and the width and height of their bounds.
  int area() const { return tally_.area; }
  Point Span() const { return tally_.high - tally_.low; }
  // The greatest distance of any piece that the distance limit applies to.
  int Reach() const;
  bool IsLimited(int piece) const {
    return piece >= Count(brief_.frozen) && pieces_[piece].kind != Kind::kEvent;
  }
  // The tree, without the hallways that lead to no room.
  std::vector<Joint> UsefulTree() const;

 private:
  struct Tally {
    Point low;  // The corners of the part of the grid that is in use.
    Point high;
    int area = 0;
    int loops = 0;
    int rooms = 0;
    int events = 0;
    int rooms_due = 0;
    int events_due = 0;
  };
  // The assembly with only its frozen pieces.
  struct Beginning {
    std::vector<uint64_t> claimed;
    std::vector<Piece> pieces;
    std::vector<Door> doors;
    std::vector<int> uses;
    Tally tally;
  };

  // The grid is kept as upright strips, 64 cells wide, so that a tile's rows lie side by side.
  static int Word(int x, int y) { return (x >> 6) * kAssemblySide + y; }
  static int Bucket(int x, int y) { return (x & 255) | (y & 255) << 8; }

  int RoomsLeft() const { return brief_.rooms - brief_.events - (tally_.rooms - tally_.events); }
  bool CountsAllow(int tile) const;
  void Clear();
  void Add(const Spot& spot, Piece piece);
  int Facing(int x, int y, int side) const;
  void MeetByChance(int at);
  void Link(int a, int b);
  void Shorten(int piece);

  const TileSet& set_;
  const Brief& brief_;
  std::vector<uint64_t> claimed_;
  std::vector<int> buckets_;
  std::vector<Piece> pieces_;
  std::vector<Door> doors_;
  std::vector<int> queue_;
  std::vector<int> uses_;  // Of each tile. Empty unless some tile has a count.
  Tally tally_;
  std::optional<Beginning> beginning_;
};

}  // namespace mapwright::dungeon
