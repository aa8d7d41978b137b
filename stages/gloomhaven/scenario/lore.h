// The tables of lore.txtpb, with names turned into indices of the box.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "stages/gloomhaven/model/scenario.h"

namespace mapwright::gloomhaven {

struct Lore {
  using Texts = std::vector<std::string>;

  struct Terrain {
    std::vector<int> overlays;
    Texts places;
    Texts scenes;
  };
  struct Theme {
    std::vector<int> allies;
    std::vector<int> terrains;
    std::vector<int> overlays;
    std::vector<int> bosses;
    Texts titles;
    Texts hooks;
  };
  struct GoalWords {
    std::string text;
    Texts closings;
    Rule rule;
  };
  struct SpecialRule {
    Rule rule;
    Texts suits;
    std::optional<Role> needs;

    bool Suits(int theme, int terrain) const;
  };

  std::vector<Terrain> terrains;  // In the order of Box::terrains.
  std::vector<Theme> themes;      // In the order of Box::themes.
  std::array<GoalWords, Goal::kNames.size()> goals;
  std::vector<SpecialRule> rules;
  Texts treasures;
  std::vector<std::pair<int, Rule>> notes;  // An overlay, and what it does.
};

const Lore& TheLore();

}  // namespace mapwright::gloomhaven
