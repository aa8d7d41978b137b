// How personas judge a level: whether it is playable, and how good it is.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "stages/core/random.h"
#include "stages/dungeon/minidungeon/genome.h"
#include "stages/dungeon/simulator/persona.h"
#include "stages/dungeon/simulator/simulator.h"
#include "stages/dungeon/simulator/tally.h"

namespace mapwright::dungeon {

// What every finished level meets.
struct Constraints {
  Controller baseline;     // Must reach the exit with the worst dice,
  int least_explored = 0;  // and stand on at least this many tiles on its way.
  double least_walls = 0;  // A share of all tiles.
};

// The paper's equation 1: 0 for a feasible level, under 0.5 if the exit is too near, 1 if the
// baseline persona does not get there, and up to 2 with the share of the features out of reach.
// A level that is short of walls, which only a given parent can be, has the missing share added.
double DistanceToFeasibility(const Genome& genome, const Constraints& constraints);

enum class Aim : uint8_t {
  kUtility,  // The mean of a critic's ratings: equations 4 and 5.
  kRisk,     // Their deviation: equations 6 and 7.
};

struct Jury {
  std::vector<Persona> critics;  // At least one.
  Aim aim = Aim::kUtility;
  std::optional<double> deaths;  // The share of the critics' runs that should end in death.
};

// The critics' playthroughs of one level so far.
class Review {
 public:
  // `jury` must outlive the review.
  Review(const Genome& genome, const Jury& jury);

  // Has each critic play `runs` more times.
  void Play(int runs, Random& dice);

  int runs() const { return ratings_.front().count(); }
  // From 0 to 1. For one critic it is the paper's fitness. For several it is their geometric mean,
  // of which a half depends on Contrast(). It falls as Deaths() misses the jury's wish by more
  // than chance explains.
  double Fitness() const;
  // What the search climbs. Where no critic has died yet, the fitness is alike for all levels, so
  // this adds to it how near they came, if deaths or risk are wanted.
  double Promise() const;
  // The share of all runs that ended in death.
  double Deaths() const { return deaths_.mean(); }
  // From 0 if the critics walk the same tiles to 1 if they share none: the mean Jaccard distance
  // between their heat maps. 0 for one critic.
  double Contrast() const;

 private:
  // The two factors of the fitness.
  double Merit() const;
  double FitOfDeaths() const;

  const Jury& jury_;
  Simulator simulator_;
  std::vector<Tally> ratings_;          // For each critic.
  std::vector<std::vector<int>> heat_;  // For each critic and cell, the runs that stood there.
  Tally deaths_;
  Tally peril_;  // The share of its hit points that a critic lacked at the worst time.
};

}  // namespace mapwright::dungeon
