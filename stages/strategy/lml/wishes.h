// What mw-lml was asked for and could not give.
#pragma once

#include "stages/core/scores.h"
#include "stages/strategy/lml/content.h"

namespace mapwright::strategy {

// Whether --branching was turned up, and the graph still has only one way to anywhere.
bool LacksBranches(const v1::LmlOptions& options, const v1::Graph& graph);

// Says each dial that had too little room to act. For a profile of the user's own, it also says
// each entry that was not met or cannot be. `zone_cells` is that of the size.
void SayMissedWishes(const v1::LmlOptions& options, const v1::LogicLayout& layout,
                     const Content& content, int zone_cells, Scores& scores);

}  // namespace mapwright::strategy
