// The evolutionary cycle of Tijben and Gerhold (FDG 2023), on plain structs.
#pragma once

#include <optional>

#include "stages/core/random.h"
#include "stages/gloomhaven/scenario/brief.h"
#include "stages/gloomhaven/scenario/fitness.h"
#include "stages/gloomhaven/scenario/genes.h"

namespace mapwright::gloomhaven {

// A genome that passed the validity check, with what it grew into.
struct Individual {
  Genome genome;
  Pieces pieces;
  Figures figures;
  Design design;
  double rule_threat = 0;
  double fitness = 0;  // The weighted mean of the paper's terms and the design; at most 1.
};

struct Outcome {
  Brief brief;
  Individual best;
};

// `wishes` must pass CheckWishes and outlive the outcome. Fails if no first scenario is found.
std::optional<Outcome> Search(const Wishes& wishes, Random& random);

// The rounds that a party must survive on this map.
int SurvivalRounds(const Site& site);

// Gives the winner its title, introduction, goal and rules in words.
Scenario Narrate(const Outcome& outcome, Random& random);

}  // namespace mapwright::gloomhaven
