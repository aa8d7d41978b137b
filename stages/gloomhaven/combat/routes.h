// How figures get about: what lies on each hex, and the cheapest ways over it.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "stages/gloomhaven/combat/field.h"

namespace mapwright::gloomhaven::combat {

// What a cell holds at some moment, as a set of these bits.
using Ground = std::uint8_t;
inline constexpr Ground kHidden = 1;  // In a room that is not set up yet.
inline constexpr Ground kClosedDoor = 2;
inline constexpr Ground kObstacle = 4;
inline constexpr Ground kDifficult = 8;
inline constexpr Ground kTrap = 16;
inline constexpr Ground kHazard = 32;
inline constexpr Ground kPartyHere = 64;
inline constexpr Ground kMonsterHere = 128;
inline constexpr Ground kHarmful = kTrap | kHazard;
inline constexpr Ground kFigureHere = kPartyHere | kMonsterHere;
inline constexpr Ground kShut = kHidden | kClosedDoor;

enum class Gait : std::uint8_t { kWalk, kJump, kFly };

struct Mover {
  int cell = 0;
  int move = 0;
  Gait gait = Gait::kWalk;
  Ground enemies = kPartyHere;
  bool opens_doors = false;  // Its way then ends on the door.

  bool CanEndOn(int at, Ground ground) const {
    return at == cell || (ground & (kFigureHere | (gait == Gait::kFly ? 0 : kObstacle))) == 0;
  }
};

// A way's cost is kTrapCost for each trap or hazard entered, plus its movement, so that costs
// compare as monsters compare ways.
inline constexpr int kTrapCost = 1 << 14;
inline constexpr int kNoWay = 1 << 29;
constexpr int TrapsOf(int cost) { return cost / kTrapCost; }
constexpr int MovementOf(int cost) { return cost % kTrapCost; }

class Routes {
 public:
  explicit Routes(const Field& field);

  // Finds the cheapest ways from the mover's cell that take at most `limit` movement.
  void From(std::span<const Ground> ground, const Mover& mover, int limit = kTrapCost - 1);
  // Finds what the rest of the way to `goal` costs from each cell, but for a jump's landing.
  void To(std::span<const Ground> ground, const Mover& mover, int goal);

  int cost(int cell) const { return cost_[cell]; }
  // The cell before this one on its way.
  int before(int cell) const { return before_[cell]; }
  // The cells that have a way, roughly in order of cost.
  std::span<const int> reached() const { return reached_; }

 private:
  template <bool kBackwards>
  void Search(std::span<const Ground> ground, const Mover& mover, int start, int limit);

  const Field& field_;
  std::vector<int> cost_;
  std::vector<int> before_;
  std::vector<int> reached_;
  std::vector<int> queue_;
};

}  // namespace mapwright::gloomhaven::combat
