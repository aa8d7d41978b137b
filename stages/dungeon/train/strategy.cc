#include "stages/dungeon/train/strategy.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "stages/core/jobs.h"
#include "stages/geometry/evolve.h"

namespace mapwright::dungeon {
namespace {

constexpr double kGreatestWeight = 10;
// The deviation of a weight's mutation. Only a long step gets a strategy that always wins to lose.
constexpr std::array kStepSizes = {0.1, 0.3, 1.5};
constexpr double kMutationRate = 0.3;  // The share of the weights that one mutation moves.
constexpr double kLeastSteadyPull = 0.01;
constexpr int kExamRuns = 20;

// Moves each weight, with chance `rate`, by a normal step of deviation `step`.
Controller Mutated(Controller controller, double rate, double step, bool steady, Random& random) {
  const auto move = [&](double& weight, double chance) {
    if (!random.Chance(chance)) return;
    // Three decimals keep a stored persona readable.
    weight = std::round((weight + step * random.Normal()) * 1000) / 1000;
    weight = std::clamp(weight, -kGreatestWeight, kGreatestWeight);
  };
  for (int strategy = 0; strategy < kStrategies; ++strategy) {
    Perceptron& perceptron = controller.perceptrons[strategy];
    move(perceptron.bias, rate);
    move(perceptron.hit_points, rate);
    double& own = perceptron.distances[strategy];
    move(own, rate);
    if (steady) {
      own = std::min(own, -kLeastSteadyPull);
      continue;
    }
    // The other distances are what can make a persona dither, so they come in one at a time.
    for (int other = 0; other < kStrategies; ++other) {
      if (other != strategy) move(perceptron.distances[other], kMutationRate / kStrategies);
    }
  }
  return controller;
}

// A persona that likes all strategies alike, and so goes for whatever is nearest.
Controller Novice() {
  Controller controller;
  for (int i = 0; i < kStrategies; ++i) controller.perceptrons[i].distances[i] = -1;
  return controller;
}

// Every pupil gets the same dice, so that their grades differ by skill alone.
std::vector<Grade> Examine(std::span<const Controller> pupils, std::vector<Simulator>& levels,
                           const Utility& utility, int runs, uint64_t dice_seed) {
  std::vector<std::vector<Grade>> by_level(levels.size(), std::vector<Grade>(pupils.size()));
  SideBySide(Count(levels), [&](int level) {
    Simulator& simulator = levels[level];
    for (int pupil = 0; pupil < Count(pupils); ++pupil) {
      Grade& grade = by_level[level][pupil];
      for (int run = 0; run < runs && !simulator.overworked(); ++run) {
        Random dice(Mix(Mix(dice_seed, level), run));
        const Outcome outcome = simulator.Play(pupils[pupil], &dice);
        const bool dithered = outcome.ending == Ending::kDithered;
        grade.reward += dithered ? -1 : utility.Reward(outcome, simulator.board().stock());
        grade.dithered += dithered ? 1 : 0;
      }
    }
  });
  const double plays = static_cast<double>(runs) * Count(levels);
  std::vector<Grade> grades(pupils.size());
  for (const std::vector<Grade>& level : by_level) {
    for (int pupil = 0; pupil < Count(pupils); ++pupil) {
      grades[pupil].reward += level[pupil].reward / plays;
      grades[pupil].dithered += level[pupil].dithered / plays;
    }
  }
  return grades;
}

}  // namespace

Graduate EvolveController(std::vector<Simulator>& levels, const Schooling& schooling,
                          Random& random) {
  std::vector<Controller> parents;
  for (int generation = 0; generation <= schooling.generations; ++generation) {
    std::vector<Controller> pupils = parents;
    while (Count(pupils) < schooling.mu + schooling.lambda) {
      if (parents.empty()) {
        pupils.push_back(Mutated(Novice(), 1, 1, schooling.steady, random));
        continue;
      }
      const Controller& parent = random.Pick(parents);
      const double step = random.Pick(kStepSizes);
      pupils.push_back(Mutated(parent, kMutationRate, step, schooling.steady, random));
    }
    // Parents sit each exam again, with new dice, so that none lives on by luck.
    std::vector<double> fitness;
    for (const Grade& grade :
         Examine(pupils, levels, schooling.utility, schooling.runs, random.Bits())) {
      fitness.push_back(grade.reward);
    }
    parents.clear();
    for (const int index : Fittest(fitness, schooling.mu)) parents.push_back(pupils[index]);
  }

  const std::vector<Grade> finals =
      Examine(parents, levels, schooling.utility, kExamRuns, random.Bits());
  const auto best = std::max_element(finals.begin(), finals.end(),
                                     [](Grade a, Grade b) { return a.reward < b.reward; });
  const Controller& winner = parents[best - finals.begin()];
  return {winner, Examine({&winner, 1}, levels, schooling.utility, kExamRuns, random.Bits())[0]};
}

}  // namespace mapwright::dungeon
