// Whom a monster goes for, where it moves and whom it attacks, by the first edition's rules.
//
//   Focus focus(field);
//   for (const Move& move : focus.Moves(ground, mover, strike, enemies)) ...
//
// 1. The focus is the enemy with the cheapest way to a hex from which it can be hit; then the
//    nearer by range; then the one with the lower initiative.
// 2. Of those hexes it keeps the ones with fewest traps, then in reach this turn, then without
//    disadvantage against the focus. Its targets are the most that any of them offers, then for
//    the least movement, then the nearer and earlier ones.
// 3. It hits those targets from the hex with the fewest at disadvantage, then the least movement.
// 4. If that is out of reach, it goes where the way there has fewest traps and least is left of it.
#pragma once

#include <span>
#include <vector>

#include "stages/gloomhaven/combat/crowd.h"
#include "stages/gloomhaven/combat/pattern.h"
#include "stages/gloomhaven/combat/routes.h"

namespace mapwright::gloomhaven::combat {

inline constexpr int kAllTargets = kMaxCrowd;

// The attack that a monster moves for.
struct Strike {
  int range = 0;    // 0 is melee.
  int targets = 1;  // 0 for no attack. With a pattern, each beyond the first is a single target.
  const Pattern* pattern = nullptr;
  bool muddled = false;
};

struct Enemy {
  int cell = 0;
  int initiative = 0;
};

struct Move {
  int to = 0;
  Crowd targets = 0;  // Indices into the enemies.
  friend auto operator<=>(const Move&, const Move&) = default;
};

class Focus {
 public:
  explicit Focus(const Field& field) : field_(field), ways_(field), rest_(field) {}

  // Every result that the rules allow, each once; the players choose among them. There is always
  // one. The enemies are those that can be targeted, at most kMaxCrowd.
  const std::vector<Move>& Moves(std::span<const Ground> ground, const Mover& mover, Strike strike,
                                 std::span<const Enemy> enemies);
  // The mover's ways, as of the last call.
  const Routes& ways() const { return ways_; }

 private:
  bool CanHit(int cell, int enemy) const;
  bool IsHampered(int cell, int enemy) const;
  bool InReach(int cell) const { return MovementOf(ways_.cost(cell)) <= mover_.move; }
  std::pair<int, int> Priority(int enemy) const;
  int ComparePriority(Crowd one, Crowd other) const;

  Crowd FindFoci();
  void FindPosts(int focus);
  Crowd Survey(int cell);
  void FindGroups(int focus);
  void FindGoals();
  void Approach(int goal);
  void Allow(Move move);

  const Field& field_;
  std::span<const Ground> ground_;
  Mover mover_;
  Strike strike_;
  std::span<const Enemy> enemies_;
  int reach_ = 1;    // Of a single target.
  int singles_ = 1;  // How many targets it may pick one by one.
  Routes ways_;
  Routes rest_;
  int focus_cost_ = 0;
  std::vector<int> posts_;     // The hexes that step 2 keeps.
  std::vector<Crowd> caught_;  // Whom the pattern can catch from the hex that was last surveyed.
  std::vector<Crowd> groups_;  // The best sets of targets.
  std::vector<Move> goals_;
  std::vector<Move> moves_;
};

}  // namespace mapwright::gloomhaven::combat
