// The (mu + lambda) evolution strategy that finds a persona's weights.
#pragma once

#include <vector>

#include "stages/core/random.h"
#include "stages/dungeon/simulator/persona.h"
#include "stages/dungeon/simulator/simulator.h"

namespace mapwright::dungeon {

struct Schooling {
  Utility utility;
  int mu = 0;      // Parents that survive each generation.
  int lambda = 0;  // Offspring in each generation.
  int generations = 0;
  int runs = 0;  // Playthroughs of each level for one fitness.
  // Whether each perceptron weighs no distance but its own, and that one negatively. Every step
  // then raises the highest rating, so the persona cannot walk in a circle.
  bool steady = false;
};

// How a controller did over all levels.
struct Grade {
  double reward = 0;    // The mean of Utility::Reward, where a run that dithers earns -1.
  double dithered = 0;  // The share of such runs.
};

struct Graduate {
  Controller controller;
  Grade grade;  // With dice that the search did not see.
};

// Evolves a controller on `levels`, of which there must be at least one. Levels are played in
// parallel, with the same result on any number of threads.
Graduate EvolveController(std::vector<Simulator>& levels, const Schooling& schooling,
                          Random& random);

}  // namespace mapwright::dungeon
