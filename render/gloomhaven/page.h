// A scenario as its page shows it.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "render/draw/painter.h"
#include "stages/gloomhaven/model/board.h"

namespace mapwright::render {

// The monster types in order of first appearance, each with the colour of its tokens.
using Cast = std::vector<std::pair<int, Colour>>;
Cast CastOf(const gloomhaven::Scenario& scenario);

// What stands beside the map: the goal, the introduction, the rules, the monsters, the pieces to
// fetch, and, unless it is `for_players`, what the chests hold.
std::vector<Block> ScenarioBlocks(const gloomhaven::Scenario& scenario,
                                  const gloomhaven::Setup& setup, bool for_players);

// "51 × 35 cm", rounded up.
std::string TableSize(const gloomhaven::Board& board);

}  // namespace mapwright::render
