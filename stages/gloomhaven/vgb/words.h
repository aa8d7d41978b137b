// What a scenario has beyond VGB's own format: the field "mapwright", and the prizes of chests.
// Tiles are given by name there, since a file does not keep their order.
#pragma once

#include <string>
#include <vector>

#include "stages/gloomhaven/model/scenario.h"
#include "stages/gloomhaven/vgb/node.h"

namespace mapwright::gloomhaven {

nlohmann::ordered_json WordsJson(const Scenario& scenario, const std::string& command);
// The scenario must have its tiles.
void ReadWords(const Node& node, Scenario& scenario);

// The field "prizes" of an object, which is absent if there are none.
void AddPrizes(const std::vector<Prize>& prizes, nlohmann::ordered_json& json);
std::vector<Prize> ReadPrizes(const Node& node);

}  // namespace mapwright::gloomhaven
