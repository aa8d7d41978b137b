// What can be counted in a scenario.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "stages/gloomhaven/model/board.h"

namespace mapwright::gloomhaven {

// Isaac Childres' ratings leave out bosses, traps and hazards. These are model-labelled, in the
// same unit and for four players.
inline constexpr double kBossRating = 12;
inline constexpr double kTrapRating = 0.25;

struct PartyFigures {
  int monsters = 0;
  double difficulty = 0;  // The ratings of all but bosses, doubled for elites.
  double bosses = 0;      // What the bosses add to that.
  int occupied = 0;       // Hexes with a monster, start, coin or overlay other than a link.
  std::optional<int> start_to_monster;
};

struct Figures {
  int rooms = 0;
  int hexes = 0;
  int doors = 0;
  int loops = 0;
  std::array<int, kRoles> role_hexes = {};
  std::array<PartyFigures, kParties> parties = {};
  int monster_types = 0;
  int monster_themes = 0;
  int tile_themes = 0;
  // The share of obstacle hexes whose image in their room's best mirror is an obstacle too.
  std::optional<double> obstacle_symmetry = {};
  std::optional<double> monster_symmetry = {};  // Likewise, for four players.

  int Hexes(Role role) const { return role_hexes[static_cast<int>(role)]; }
  double OccupiedShare(int party) const { return 1.0 * parties[party].occupied / hexes; }
  // The difficulty with bosses, traps, hazards and `rule_threat`, which is for four players.
  double Threat(int party, double rule_threat) const;
};

Figures Measure(const Setup& setup);

// What a monster adds to the difficulty for a party, if it is a boss too.
double Rating(const Monster& monster, int party);

// The sum of the rules' threats.
double RuleThreat(std::span<const Rule> rules);

}  // namespace mapwright::gloomhaven
