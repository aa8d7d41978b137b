// The genetic program: founders, then generations of tournaments of four. A dungeon of more than
// 500 pieces evolves one wing at a time, with the rest frozen.
#pragma once

#include <absl/status/statusor.h>

#include <vector>

#include "stages/core/random.h"
#include "stages/dungeon/rooms/assembly.h"
#include "stages/dungeon/rooms/fitness.h"
#include "stages/dungeon/rooms/tile_set.h"

namespace mapwright::dungeon {

struct Effort {
  int population = 0;  // At least 4.
  int generations = 0;
};

struct Evolved {
  std::vector<Joint> tree;
  Verdict verdict;
  double founder_fitness = 0;  // Of the best in the first generation.
  int max_distance = 0;        // The limit that applied.
};

// The fittest dungeon that meets the brief. If there is none, the error says how far the search
// got and what limited it.
//
// A brief without a distance limit gets one that most founders just meet, and one whose event
// distance is negative gets one in proportion to the limit.
absl::StatusOr<Evolved> Evolve(const TileSet& set, Brief brief, const Weights& weights,
                               const Effort& effort, Random& random);

}  // namespace mapwright::dungeon
