#include "stages/dungeon/train/train.h"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "stages/core/status.h"
#include "stages/dungeon/personas/personas.h"
#include "stages/dungeon/train/strategy.h"

namespace mapwright::dungeon {
namespace {

// All levels are in memory at once, at about 90 bytes a cell.
constexpr int64_t kMostCells = 8'000'000;

absl::StatusOr<std::vector<Simulator>> SimulatorsOf(const std::vector<v1::Map>& levels) {
  if (levels.empty()) return BadInput("there are no levels to train on");
  std::vector<Simulator> simulators;
  int64_t cells = 0;
  for (const v1::Map& level : levels) {
    const absl::StatusOr<Floor> floor = PlayableFloorOf(level);
    if (!floor.ok()) return BadInput("map ", simulators.size(), ": ", floor.status().message());
    cells += floor->tiles.size();
    if (cells > kMostCells) {
      return BadInput("the levels are past the limit of ", kMostCells,
                      " cells in all; train on fewer");
    }
    simulators.emplace_back(Board(*floor));
  }
  return simulators;
}

}  // namespace

absl::StatusOr<v1::Persona> TrainPersona(const std::vector<v1::Map>& levels,
                                         const v1::TrainOptions& options, Random& random,
                                         Scores& scores) {
  MW_RETURN_IF_ERROR(ValidatePersonaName(options.name()));
  const Schooling schooling = {
      .utility = {options.monster(), options.treasure(), options.potion(), options.exit(),
                  options.death(), options.damage(), options.action()},
      .mu = options.mu(),
      .lambda = options.lambda(),
      .generations = options.generations(),
      .runs = options.runs(),
      .steady = options.steady()};
  MW_ASSIGN_OR_RETURN(std::vector<Simulator> simulators, SimulatorsOf(levels));

  const Graduate graduate = EvolveController(simulators, schooling, random);
  if (std::any_of(simulators.begin(), simulators.end(),
                  [](const Simulator& simulator) { return simulator.overworked(); })) {
    return TooLargeToPlay();
  }
  scores.Set("score", graduate.grade.reward);
  scores.Set("dithered", graduate.grade.dithered);
  scores.Set("levels", Count(levels));
  return WritePersona({options.name(), schooling.utility, graduate.controller});
}

}  // namespace mapwright::dungeon
