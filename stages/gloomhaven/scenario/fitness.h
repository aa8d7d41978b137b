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

// Each is from 0 to 1.
struct Design {
  static constexpr std::array<std::string_view, 8> kNames = {
      "patterns", "approach", "ranged_behind", "chokepoints",
      "guarded",  "balance",  "furnished",     "compact"};
  std::array<double, kNames.size()> measures = {};

  double Mean() const;
  double balance() const { return measures[5]; }
};

// In the order of Design::kNames: obstacles are mirrored or clustered; the first monster is three
// steps away and the goal is far; ranged monsters stand behind melee ones; traps lie at
// chokepoints; chests have guards; rooms have their shares of the difficulty; no tile is bare
// while another is cluttered; the map fills its
// rectangle.
Design JudgeDesign(const Site& site, const Setup& setup, const Figures& figures);

}  // namespace mapwright::gloomhaven
