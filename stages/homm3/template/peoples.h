// The factions and terrains that a template leaves to chance.
#pragma once

#include "proto/strategy.pb.h"
#include "stages/core/random.h"
#include "stages/homm3/template/fit.h"

namespace mapwright::homm3 {

// Redraws the faction of each player who left it to chance, if their start does not tick it. In a
// mirror, such a player below gets the faction of the one above.
void SuitPlayersToStarts(const TemplateFit& fit, const std::vector<bool>& by_chance, Random& random,
                         v1::Settings& settings);

// Gives each zone a faction and a terrain, and each neutral town a faction. Copies get the same
// wherever the template allows it, and no neutral town is of one player's faction by luck.
void ChoosePeoples(const TemplateFit& fit, const v1::LogicLayout& layout, Random& random,
                   v1::Graph& graph);

}  // namespace mapwright::homm3
