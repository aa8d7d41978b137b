// How a hero moves over a map, without spells or skills.
//
// Steps go in eight directions and may squeeze between two diagonal obstacles. A building's
// entrance is neither entered from nor left towards the row above it. Pickups and monsters vanish
// when met. Water takes a boat, found or bought, and landing takes a free tile with the coast flag.
// A lock opens once its keymaster has been reached, and quests are taken to be solvable. Teleports
// cost nothing, and heroes are in nobody's way.
//
//   const Board board(world);
//   const std::vector<uint8_t> fights = board.Fights(colour);
//   const std::vector<int> steps = board.Distances(start, {.walls = fights});
//
// A Board is a snapshot. It refers to the World, which must outlive it and stay as it is.
#pragma once

#include <bit>
#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "stages/geometry/search.h"
#include "stages/homm3/world/world.h"

namespace mapwright::homm3 {

// Heroes move away and the grail lies buried, so neither blocks a tile or acts on one.
bool IsInTheWay(const Template& shape);

struct WalkRules {
  bool in_points = false;                        // Movement points rather than steps.
  std::optional<Terrain> native = std::nullopt;  // Costs 100 points a step, whatever it is.
  std::span<const uint8_t> walls = {};           // By cell, or empty; nonzero is never entered.
  // Either of these ends the search early. Cells beyond are then kUnreached, or seem too far.
  int limit = std::numeric_limits<int>::max();   // The longest way that matters.
  std::span<const std::vector<int>> goals = {};  // Only the nearest cell of each list matters.
};

class Board {
 public:
  explicit Board(const World& world);

  const World& world() const { return *world_; }

  // Neither rock nor blocked. Entrances and water count as walkable.
  bool Walkable(int cell) const { return Has(cell, kWalkable); }
  // Some object other than a hero or the grail acts here.
  bool HasSite(int cell) const { return Has(cell, kSite); }
  // What acts here is dealt with from a neighbouring tile, as a pickup, a prison or a tavern is.
  bool IsMetFromNextDoor(int cell) const {
    return HasSite(cell) && (!Has(cell, kLasting) || Has(cell, kDeadEnd));
  }
  // A monster stands here, or attacks whoever steps here.
  bool Guarded(int cell) const { return Has(cell, kGuarded); }

  // The colour of the border guard or gate, or of the keymaster's tent, on this cell.
  std::optional<int> LockAt(int cell) const {
    return Has(cell, kLock) ? std::optional(locks_.at(cell)) : std::nullopt;
  }
  std::optional<int> KeyAt(int cell) const {
    return Has(cell, kKey) ? std::optional(keys_.at(cell)) : std::nullopt;
  }

  // The cells that the monster standing on `cell` guards, its own first.
  std::vector<int> GuardedBy(int cell) const;

  // By cell, 1 where this player cannot pass without a battle or a quest.
  std::vector<uint8_t> Fights(int colour) const;

  // By cell, the length of the shortest way from `start`, or kUnreached.
  std::vector<int> Distances(int start, const WalkRules& rules = {}) const;

  // Calls visit(to) for each cell that one step, teleport or purchase of a boat leads to.
  template <typename Visit>
  void ForEachMove(int cell, Visit visit) const {
    for (unsigned rest = steps_[cell]; rest != 0; rest &= rest - 1) {
      visit(cell + stride_[std::countr_zero(rest)]);
    }
    for (const Jump& jump : JumpsFrom(cell)) visit(jump.to);
  }

  // Calls visit(from) for each cell from which one step leads here.
  template <typename Visit>
  void ForEachStepTo(int cell, Visit visit) const {
    for (int direction = 0; direction < 8; ++direction) {
      const int from = cell - stride_[direction];
      if (from >= 0 && from < Count(steps_) && (steps_[from] >> direction & 1) != 0) visit(from);
    }
  }

  // A move that is not a step: through a monolith, gate or whirlpool, or into a bought boat.
  struct Jump {
    int to = kNoCell;
    bool buys_boat = false;

    bool operator==(const Jump&) const = default;
  };
  std::span<const Jump> JumpsFrom(int cell) const {
    return Has(cell, kJumps) ? std::span<const Jump>(jumps_.at(cell)) : std::span<const Jump>();
  }

  // The first cell from which the two boards allow different moves, or kNoCell if there is none.
  // Both must be of one size.
  int FirstDifference(const Board& other) const;

 private:
  enum Flag : uint16_t {
    kWalkable = 1 << 0,
    kSite = 1 << 1,
    kDoor = 1 << 2,  // A site other than an unseen event.
    kShutOnTop = 1 << 3,
    kLasting = 1 << 4,  // A site that does not vanish.
    kDeadEnd = 1 << 5,
    kBoat = 1 << 6,
    kWater = 1 << 7,
    kGuarded = 1 << 8,
    kJumps = 1 << 9,
    kLock = 1 << 10,
    kKey = 1 << 11,
    kCovered = 1 << 12,
  };

  template <bool kInPoints>
  class Search;

  bool Has(int cell, int flags) const { return (flags_[cell] & flags) != 0; }
  void MarkObjects();
  void MarkSite(int cell, const Template& shape);
  void FindSteps();
  bool CanSail(int from, Point step) const;
  void LinkChannels(int way_in, int way_out);
  void LinkSubterraneanGates();
  void LinkBerths(const Object& yard);
  void AddJump(int from, Jump jump);
  std::map<int, int> SubclassesByCell(int object_class) const;

  const World* world_;
  int stride_[8] = {};  // From a cell to its neighbours, in the order of kAround.
  std::vector<uint16_t> flags_;
  std::vector<uint8_t> steps_;  // Bit n: a step along kAround[n] is allowed.
  std::map<int, std::vector<Jump>> jumps_;
  std::map<int, int> locks_;  // The colour of each lock, by cell.
  std::map<int, int> keys_;
};

}  // namespace mapwright::homm3
