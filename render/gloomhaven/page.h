// What stands beside a scenario's map. A block that would hold nothing is left out.
#pragma once

#include <string>
#include <vector>

#include "render/draw/painter.h"
#include "render/gloomhaven/scene.h"

namespace mapwright::render {

// Text to read aloud, with a paragraph for each stretch between blank lines.
Block AloudBlock(std::string heading, const std::string& text);

// The introduction and the goal, with the rules, monsters and pieces of the rooms `shown`.
std::vector<Block> OpeningBlocks(const ScenarioScene& scene, gloomhaven::RoomSet shown);

// One later room: its passage, rules, monsters and pieces.
std::vector<Block> RoomBlocks(const ScenarioScene& scene, int room);

// The passages of all rooms; what the chests hold; the conclusion and the reward.
std::vector<Block> PassageBlocks(const ScenarioScene& scene);
std::vector<Block> ChestBlocks(const ScenarioScene& scene);
std::vector<Block> EndingBlocks(const ScenarioScene& scene);

}  // namespace mapwright::render
