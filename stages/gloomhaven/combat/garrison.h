// Makes a scenario's monsters stronger or weaker for one size of party, within the box's rules.
#pragma once

#include <array>
#include <vector>

#include "stages/core/random.h"
#include "stages/gloomhaven/combat/arena.h"

namespace mapwright::gloomhaven::combat {

// What the monsters of a scenario weigh, as a guess at their strength that needs no games.
class Scales {
 public:
  Scales(const Arena& arena, int level);

  double Load(int type, Rank rank, int party) const { return loads_[party][type][rank]; }
  double Load(const Scenario& scenario, int party) const;

 private:
  std::array<std::vector<std::array<double, 3>>, kParties> loads_;
};

// Promotes, demotes, adds and removes monsters for that size of party until their load is as near
// to `load` as such steps come. Bosses stay, every type and every guarded room keeps a figure, and
// no step adds to the scenario's faults. Entries that no party meets may be left in the list.
// Returns whether it changed anything.
bool Regarrison(Scenario& scenario, const Board& board, const Scales& scales, int party,
                double load, Random& random);

}  // namespace mapwright::gloomhaven::combat
