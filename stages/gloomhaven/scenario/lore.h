// The tables of lore.txtpb, with names turned into indices of the box.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "stages/gloomhaven/model/scenario.h"

namespace mapwright::gloomhaven {

struct Lore {
  struct Terrain {
    std::vector<int> overlays;
  };
  struct Theme {
    std::vector<int> allies;
    std::vector<int> terrains;
    std::vector<int> overlays;
    std::vector<int> bosses;
  };
  struct GoalWords {
    std::string text;
    Rule rule;
  };
  struct SpecialRule {
    Rule rule;
    // It suits these, or everything if all three are empty.
    std::vector<int> themes = {};
    std::vector<int> terrains = {};
    std::vector<int> monsters = {};
    std::vector<Goal::Kind> goals = {};  // Empty for all.
    std::optional<Role> needs = {};
    std::string group = {};
    bool names_a_monster = false;

    bool Suits(const std::vector<int>& types, int terrain, Goal::Kind goal) const;
    bool SuitsType(int type) const;
  };
  // A rule that comes with an overlay or a boss.
  struct Note {
    int overlay = kNoType;
    int boss = kNoType;
    Rule rule;
  };

  std::vector<Terrain> terrains;  // In the order of Box::terrains.
  std::vector<Theme> themes;      // In the order of Box::themes.
  std::array<GoalWords, Goal::kNames.size()> goals;
  std::vector<SpecialRule> rules;
  std::vector<Note> notes;
};

const Lore& TheLore();

}  // namespace mapwright::gloomhaven
