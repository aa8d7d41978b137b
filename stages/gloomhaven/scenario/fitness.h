// How good a scenario is: the paper's five terms, and our measures of looking designed.
#pragma once

#include <array>
#include <string_view>

#include "stages/gloomhaven/model/figures.h"
#include "stages/gloomhaven/scenario/brief.h"
#include "stages/gloomhaven/scenario/site.h"

namespace mapwright::gloomhaven {

// Equations 2 and 3 of the paper. Each term is 1 at its ideal. A boss counts as kBossRating.
Terms PaperTerms(const Figures& figures, int rules, const Ideals& ideals);

// Equation 1.
double Weighted(const Terms& terms, const Terms& weights);

// Each is from 0 to 1. Most are 1 where the scenario is as its taste would have it.
struct Design {
  double patterns = 1;       // Obstacles are as symmetric as the taste's.
  double formation = 1;      // So are the monsters.
  double approach = 1;       // The first monster and the farthest hex are as far away.
  double ranged_behind = 1;  // Ranged monsters stand behind melee ones.
  double chokepoints = 1;    // Traps lie in the party's way, and as often by a door.
  double guarded = 1;        // Chests have guards.
  double balance = 1;        // Rooms have their shares of the difficulty.
  double furnished = 1;      // There is as much of each kind of furniture.
  double compact = 1;        // The map fills as much of its rectangle.

  std::array<std::pair<std::string_view, double>, 9> Named() const;
  double Mean() const;
};

Design JudgeDesign(const Site& site, const Setup& setup, const Figures& figures,
                   const Brief& brief);

// The weighted mean of the paper's terms and the design; at most 1.
double Fitness(const Terms& terms, const Design& design, const Wishes& wishes);

// No scenario on this map has a higher Fitness.
double BestPossible(const Site& site, const Brief& brief);

}  // namespace mapwright::gloomhaven
