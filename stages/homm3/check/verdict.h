// Says in plain words who is favoured, and by how much.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "stages/homm3/world/measure.h"

namespace mapwright::homm3 {

// For each player, how far they are ahead of the average, as a share of it: the mean over the steps
// to a sawmill, an ore pit and the next town (fewer is better) and the tiles reached without a
// fight (more is better). A figure that some player lacks is left out.
std::vector<double> Advantages(std::span<const PlayerFigures* const> players);

// A sentence on the whole, then one for each figure. None for fewer than two players.
std::vector<std::string> Verdict(std::span<const PlayerFigures* const> players);

}  // namespace mapwright::homm3
