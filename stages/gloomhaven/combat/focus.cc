#include "stages/gloomhaven/combat/focus.h"

#include <algorithm>
#include <tuple>

#include "stages/core/lists.h"

namespace mapwright::gloomhaven::combat {
namespace {

// Visits `chosen` with each set of `count` more from `pool`.
template <typename Visit>
void ForSubsets(Crowd chosen, Crowd pool, int count, Visit& visit) {
  if (count == 0) return visit(chosen);
  for (int left = Size(pool); left >= count; --left) {
    const Crowd member = Only(First(pool));
    pool &= ~member;
    ForSubsets(chosen | member, pool, count - 1, visit);
  }
}

// Keeps in `kept` the items that share the least key so far.
template <typename Key, typename Item>
void KeepLeast(const Key& key, const Item& item, Key& least, std::vector<Item>& kept) {
  if (!kept.empty() && least < key) return;
  if (key < least) kept.clear();
  least = key;
  kept.push_back(item);
}

}  // namespace

bool Focus::CanHit(int cell, int enemy) const {
  const int at = enemies_[enemy].cell;
  const int shot = field_.Shot(at, cell);
  if (shot <= reach_ && singles_ > 0) return true;
  const Pattern* pattern = strike_.pattern;
  if (pattern == nullptr || shot == kBeyond) return false;
  if (!pattern->ranged) return Holds(pattern->covers, field_.hex(at) - field_.hex(cell));
  return std::any_of(pattern->covers.begin(), pattern->covers.end(), [&](Hex offset) {
    const int aim = field_.CellAt(field_.hex(at) + offset);
    return aim != kNoCell && field_.Range(cell, aim) <= reach_;
  });
}

bool Focus::IsHampered(int cell, int enemy) const {
  return strike_.range > 0 && !strike_.muddled && field_.Range(enemies_[enemy].cell, cell) == 1;
}

// Lower comes first.
std::pair<int, int> Focus::Priority(int enemy) const {
  return {field_.Range(mover_.cell, enemies_[enemy].cell), enemies_[enemy].initiative};
}

// For sets of one size: below 0 if the first has the nearer and earlier targets, 0 for a tie.
int Focus::ComparePriority(Crowd one, Crowd other) const {
  const auto take_first = [&](Crowd& crowd) {
    int first = First(crowd);
    for (const int enemy : Each{crowd}) first = Priority(enemy) < Priority(first) ? enemy : first;
    crowd &= ~Only(first);
    return Priority(first);
  };
  while (one != other) {
    const auto ours = take_first(one);
    const auto theirs = take_first(other);
    if (ours != theirs) return ours < theirs ? -1 : 1;
  }
  return 0;
}

Crowd Focus::FindFoci() {
  Crowd foci = 0;
  std::pair<int, std::pair<int, int>> least = {kNoWay, {}};
  for (const int cell : ways_.reached()) {
    if (ways_.cost(cell) > least.first || !mover_.CanEndOn(cell, ground_[cell])) continue;
    for (int enemy = 0; enemy < Count(enemies_); ++enemy) {
      if (!CanHit(cell, enemy)) continue;
      const std::pair key(ways_.cost(cell), Priority(enemy));
      if (least < key) continue;
      foci = (key == least ? foci : 0) | Only(enemy);
      least = key;
    }
  }
  focus_cost_ = least.first;
  return foci;
}

void Focus::FindPosts(int focus) {
  posts_.clear();
  std::tuple<int, bool, bool> least;
  for (const int cell : ways_.reached()) {
    if (!CanHit(cell, focus) || !mover_.CanEndOn(cell, ground_[cell])) continue;
    KeepLeast(std::tuple(TrapsOf(ways_.cost(cell)), !InReach(cell), IsHampered(cell, focus)), cell,
              least, posts_);
  }
}

// Fills `caught_`, and returns the enemies that can be picked one by one.
Crowd Focus::Survey(int cell) {
  Crowd seen = 0;
  Crowd near = 0;
  for (int enemy = 0; enemy < Count(enemies_); ++enemy) {
    const int shot = field_.Shot(enemies_[enemy].cell, cell);
    if (shot != kBeyond) seen |= Only(enemy);
    if (shot <= reach_) near |= Only(enemy);
  }
  const Pattern* pattern = strike_.pattern;
  caught_.assign(pattern == nullptr ? 1 : 0, 0);
  if (pattern == nullptr) return near;
  const auto place_round = [&](Hex centre) {
    for (const std::vector<Hex>& placing : pattern->placings) {
      Crowd caught = 0;
      bool in_range = !pattern->ranged;
      for (const Hex offset : placing) {
        const int at = field_.CellAt(centre + offset);
        if (at == kNoCell) continue;
        in_range |= field_.Range(cell, at) <= reach_;
        if ((ground_[at] & mover_.enemies) == 0) continue;
        for (const int enemy : Each{seen}) caught |= enemies_[enemy].cell == at ? Only(enemy) : 0;
      }
      if (in_range && caught != 0 && !Holds(caught_, caught)) caught_.push_back(caught);
    }
  };
  if (!pattern->ranged) place_round(field_.hex(cell));
  for (const int enemy : Each{pattern->ranged ? seen : 0}) {
    place_round(field_.hex(enemies_[enemy].cell));
  }
  return near;
}

void Focus::FindGroups(int focus) {
  groups_.clear();
  std::pair<int, int> least = {1, 0};
  for (const int cell : posts_) {
    const Crowd near = Survey(cell);
    for (const Crowd caught : caught_) {
      const Crowd pool = near & ~caught;
      const int more = std::min(singles_, Size(pool));
      const std::pair key(-Size(caught) - more, ways_.cost(cell));
      if (least < key) continue;
      auto consider = [&](Crowd group) {
        if (!In(group, focus)) return;
        const int order = key < least ? -1 : ComparePriority(group, groups_[0]);
        if (order < 0) groups_.clear();
        if (order <= 0 && !Holds(groups_, group)) groups_.push_back(group);
        least = key;
      };
      ForSubsets(caught, pool, more, consider);
    }
  }
}

void Focus::FindGoals() {
  std::pair<int, int> least;
  for (const int cell : posts_) {
    const Crowd near = Survey(cell);
    for (const Crowd group : groups_) {
      const bool offered = std::any_of(caught_.begin(), caught_.end(), [&](Crowd caught) {
        return (caught & ~group) == 0 && (group & ~caught & ~near) == 0 &&
               Size(group & ~caught) == std::min(singles_, Size(near & ~caught));
      });
      if (!offered) continue;
      int hampered = 0;
      for (const int enemy : Each{group}) hampered += IsHampered(cell, enemy) ? 1 : 0;
      KeepLeast(std::pair(hampered, ways_.cost(cell)), Move{cell, group}, least, goals_);
    }
  }
}

void Focus::Approach(int goal) {
  rest_.To(ground_, mover_, goal);
  posts_.clear();
  std::tuple<int, int, int> least;
  for (const int cell : ways_.reached()) {
    if (!InReach(cell) || !mover_.CanEndOn(cell, ground_[cell])) continue;
    const int spent = ways_.cost(cell);
    const int left = rest_.cost(cell);
    KeepLeast(std::tuple(TrapsOf(spent) + TrapsOf(left), MovementOf(left), MovementOf(spent)), cell,
              least, posts_);
  }
  for (const int cell : posts_) Allow({cell});
}

void Focus::Allow(Move move) {
  if (strike_.targets == 0) move.targets = 0;
  if (!Holds(moves_, move)) moves_.push_back(move);
}

const std::vector<Move>& Focus::Moves(std::span<const Ground> ground, const Mover& mover,
                                      Strike strike, std::span<const Enemy> enemies) {
  ground_ = ground;
  mover_ = mover;
  strike_ = strike.targets == 0 ? Strike{.targets = 0} : strike;
  enemies_ = enemies;
  reach_ = std::max(strike_.range, 1);
  singles_ = std::max(strike_.targets, 1) - (strike_.pattern != nullptr ? 1 : 0);
  moves_.clear();

  // A safe way within this turn's movement beats all others, so most turns need look no further.
  ways_.From(ground, mover, mover.move);
  Crowd foci = FindFoci();
  if (focus_cost_ > mover.move && mover.move > 0) {
    ways_.From(ground, mover);
    foci = FindFoci();
  }
  for (const int focus : Each{foci}) {
    FindPosts(focus);
    goals_.clear();
    if (singles_ == 1 && strike_.pattern == nullptr) {
      int least = 0;
      for (const int cell : posts_) {
        KeepLeast(ways_.cost(cell), Move{cell, Only(focus)}, least, goals_);
      }
    } else {
      FindGroups(focus);
      FindGoals();
    }
    for (const Move& goal : goals_) InReach(goal.to) ? Allow(goal) : Approach(goal.to);
  }
  if (moves_.empty()) Allow({mover.cell});
  return moves_;
}

}  // namespace mapwright::gloomhaven::combat
