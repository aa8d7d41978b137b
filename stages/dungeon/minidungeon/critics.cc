#include "stages/dungeon/minidungeon/critics.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace mapwright::dungeon {
namespace {

// A death rate that is off by this much halves the fitness.
constexpr double kDeathTolerance = 0.06;

// Peril adds at most this much to a fitness for risk, so it only breaks ties.
constexpr double kPerilForRisk = 0.002;

// The n-th root of a number from 0 to 1 by Newton's method, since std::pow differs by machine.
double Root(double value, int n) {
  if (value <= 0) return 0;
  for (double root = 1;;) {
    double power = 1;
    for (int i = 1; i < n; ++i) power *= root;
    const double next = ((n - 1) * root + value / power) / n;
    if (!(next < root)) return root;
    root = next;
  }
}

double EquationOne(const Genome& genome, const Constraints& constraints) {
  if (const int unreachable = CountUnreachable(genome); unreachable > 0) {
    const auto features = std::count_if(genome.begin(), genome.end(), IsFeature) - 1;
    return 1 + unreachable / static_cast<double>(features);
  }
  const Outcome outcome = Simulator(Board(genome)).Play(constraints.baseline, kWorstDice);
  if (outcome.ending != Ending::kExit) return 1;
  if (outcome.explored >= constraints.least_explored) return 0;
  return 0.5 * (1 - outcome.explored / static_cast<double>(constraints.least_explored));
}

double JaccardDistance(const std::vector<int>& a, const std::vector<int>& b) {
  double shared = 0;
  double either = 0;
  for (int cell = 0; cell < Count(a); ++cell) {
    shared += std::min(a[cell], b[cell]);
    either += std::max(a[cell], b[cell]);
  }
  return either > 0 ? 1 - shared / either : 0;
}

}  // namespace

double DistanceToFeasibility(const Genome& genome, const Constraints& constraints) {
  const int missing = WallsFor(genome.shape(), constraints.least_walls) - CountWalls(genome);
  return EquationOne(genome, constraints) +
         std::max(missing, 0) / static_cast<double>(genome.size());
}

Review::Review(const Genome& genome, const Jury& jury)
    : jury_(jury), simulator_(Board(genome)), ratings_(jury.critics.size()) {
  if (jury.critics.size() > 1) {
    heat_.assign(jury.critics.size(), std::vector<int>(simulator_.board().pieces().size()));
  }
}

void Review::Play(int runs, Random& dice) {
  for (int i = 0; i < Count(jury_.critics); ++i) {
    const Persona& critic = jury_.critics[i];
    for (int run = 0; run < runs; ++run) {
      const Outcome outcome = simulator_.Play(critic.controller, &dice);
      ratings_[i].Add(critic.utility.Rating(outcome, simulator_.board().stock()));
      deaths_.Add(outcome.ending == Ending::kDeath ? 1 : 0);
      peril_.Add(1 - static_cast<double>(outcome.fewest_hit_points) / kFullHealth);
      if (heat_.empty()) continue;
      for (int cell = 0; cell < Count(heat_[i]); ++cell) {
        heat_[i][cell] += simulator_.Visited(cell) ? 1 : 0;
      }
    }
  }
}

double Review::Merit() const {
  double fitness = 1;
  for (const Tally& rating : ratings_) {
    fitness *= jury_.aim == Aim::kUtility ? rating.mean() : rating.Deviation();
  }
  if (ratings_.size() > 1) {
    fitness = Root(fitness, Count(ratings_)) * (1 + Contrast()) / 2;
  }
  return fitness;
}

double Review::Fitness() const { return Merit() * FitOfDeaths(); }

double Review::FitOfDeaths() const {
  if (!jury_.deaths.has_value()) return 1;
  const double wish = *jury_.deaths;
  const double chance = std::sqrt(wish * (1 - wish) / deaths_.count()) / 2;
  const double miss = std::max(std::abs(Deaths() - wish) - chance, 0.0) / kDeathTolerance;
  return 1 / (1 + miss * miss);
}

double Review::Promise() const {
  const double peril = peril_.mean();
  const double merit = Merit() + (jury_.aim == Aim::kRisk ? kPerilForRisk * peril : 0);
  const bool too_safe = jury_.deaths.value_or(0) > 0 && Deaths() == 0;
  return merit * FitOfDeaths() * (too_safe ? (0.1 + peril) / 1.1 : 1);
}

double Review::Contrast() const {
  Tally contrast;
  for (int a = 0; a < Count(heat_); ++a) {
    for (int b = 0; b < a; ++b) contrast.Add(JaccardDistance(heat_[a], heat_[b]));
  }
  return contrast.mean();
}

}  // namespace mapwright::dungeon
