// Turns genes into pieces on the map. The same genes always give the same pieces.
#pragma once

#include <vector>

#include "stages/gloomhaven/scenario/brief.h"
#include "stages/gloomhaven/scenario/genes.h"

namespace mapwright::gloomhaven {

// Lays starts, exits and a boss's marks, then obstacles, treasure, terrain and traps. No obstacle,
// trap or hazard cuts off any hex. What finds no place, or is more than the box holds, is left out.
std::vector<Overlay> LayOverlays(const Genome& genome, const Brief& brief);

// Shares the difficulty out over the rooms for four players, stands melee monsters in front of
// ranged ones and a guard by each chest, and thins them out for three and for two.
std::vector<Monster> StandMonsters(const Genome& genome, const Brief& brief, const Setup& setup);

// Gives monsters that are listed room by room, with their ranks for four, their ranks for three and
// for two. `essential` has a bit for each of the first 64 that every party must meet.
void RankForSmallerParties(const Site& site, const Brief& brief, std::uint64_t essential,
                           std::vector<Monster>& monsters, Random& random);

// Whether a cell lies by a door or in a gap between walls and obstacles.
bool IsChokepoint(const Site& site, const std::vector<Roles>& roles, int cell);

}  // namespace mapwright::gloomhaven
