// The feasible-infeasible two-population genetic algorithm.
//
// Infeasible levels evolve towards feasibility, and feasible ones to please the critics. Each
// offspring joins the population that it belongs to, whichever its parent came from.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "stages/core/random.h"
#include "stages/dungeon/minidungeon/critics.h"
#include "stages/dungeon/minidungeon/genome.h"

namespace mapwright::dungeon {

// A search that ends with no feasible level goes on for up to this many times its generations, and
// has them all again once it finds one. Large or crowded levels need that.
inline constexpr int kPatience = 10;

struct Breeding {
  Constraints constraints;
  Jury jury;
  int population = 0;  // Of both kinds together.
  int generations = 0;
  int runs = 0;  // Playthroughs by each critic for a level's fitness.
  // A level replaces the best so far only if it is still ahead after this many more playthroughs.
  // With 0, as in the paper, the winner is often just the level with the luckiest dice.
  int confirm = 0;
  bool vary_potions = false;  // Whether offspring may have a potion more or fewer.
  // If set, it gives half of each generation for as long as the search is past its time.
  std::function<Genome(Random&)> carve = nullptr;
};

struct Bred {
  std::optional<Genome> best;  // Absent if no level was feasible.
  int first_feasible = 0;      // The generation, where the founders are generation 0.
  double nearest = 0;          // If none was feasible, the least distance to feasibility.
};

// Evolves levels from `founders`, of which there must be at least one.
Bred Breed(std::vector<Genome> founders, const Breeding& breeding, Random& random);

}  // namespace mapwright::dungeon
