#include "stages/gloomhaven/scenario/evolve_scenario.h"

#include "proto/gloomhaven_options.pb.h"
#include "stages/core/status.h"
#include "stages/geometry/graph.h"
#include "stages/geometry/grid.h"
#include "stages/gloomhaven/model/faults.h"
#include "stages/gloomhaven/model/layer.h"
#include "stages/gloomhaven/scenario/search.h"

namespace mapwright::gloomhaven {
namespace {

constexpr int kMaxParents = 1000;
constexpr int kMaxPlanLoops = 3;

absl::StatusOr<Plan> ReadPlan(const v1::ScenarioOptions& options) {
  if (options.has_rooms() || options.has_loops()) {
    return BadInput("--plan sets the rooms and loops; leave out --rooms and --loops");
  }
  if (options.plan_maps_size() != 1) {
    return BadInput("--plan takes one map, not ", options.plan_maps_size(),
                    "; choose one with mw-cat --pick or mw-best");
  }
  if (!options.plan_maps(0).has_lml()) {
    return BadInput("--plan has no zone graph; make one with mw-lml --game gloomhaven");
  }
  const v1::Graph& graph = options.plan_maps(0).lml().graph();
  MW_RETURN_IF_ERROR(ValidateGraph(graph, "the plan"));
  if (graph.nodes_size() > kMaxRooms || graph.edges_size() >= graph.nodes_size() + kMaxPlanLoops) {
    return BadInput("the plan has ", graph.nodes_size(), " zones and ", graph.edges_size(),
                    " links, and the limit is ", kMaxRooms, " rooms with ", kMaxPlanLoops,
                    " loops; use mw-lml --game gloomhaven");
  }
  if (!IsConnected(AdjacencyOf(graph))) return BadInput("the plan's zones are not all connected");
  Plan plan;
  for (const auto& node : graph.nodes()) plan.levels.push_back(std::max(1, node.level()));
  for (const auto& edge : graph.edges()) plan.doors.emplace_back(edge.from(), edge.to());
  return plan;
}

absl::Status ReadThemes(const v1::ScenarioOptions& options, Wishes& wishes) {
  for (const std::string& name : options.theme()) {
    const int theme = IndexOf(TheBox().themes, BoxSpelling(name));
    const int terrain = IndexOf(TheBox().terrains, BoxSpelling(name));
    if (theme < 0 && terrain < 0) return BadInput(UnknownName("theme", name, TheBox().themes));
    int& wish = theme >= 0 ? wishes.theme : wishes.terrain;
    if (wish != kAny && wish != std::max(theme, terrain)) {
      return BadInput("--theme takes at most one family of monsters and one kind of map tile");
    }
    wish = std::max(theme, terrain);
  }
  return absl::OkStatus();
}

absl::Status ReadSearch(const v1::ScenarioOptions& options, Wishes& wishes) {
  wishes.cycles = options.cycles();
  wishes.population = options.population();
  wishes.mutation = options.mutation();
  wishes.weights = {options.weight_difficulty(), options.weight_size(), options.weight_complexity(),
                    options.weight_theme(), options.weight_layout()};
  wishes.design_weight = options.weight_design();
  if (Weighted({}, wishes.weights) + wishes.design_weight <= 0) {
    return BadInput("all six weights are 0; give one of them more");
  }
  Ideals& ideals = wishes.ideals;
  if (options.difficulty() == "easy") ideals.difficulty -= 3 * kDifficultyBand;
  if (options.difficulty() == "hard") ideals.difficulty += 3 * kDifficultyBand;
  if (options.has_ideal_difficulty()) ideals.difficulty = options.ideal_difficulty();
  wishes.size_given = options.has_ideal_size();
  if (wishes.size_given) ideals.size = options.ideal_size();
  ideals.complexity = options.ideal_complexity();
  ideals.layout = options.ideal_layout();
  return absl::OkStatus();
}

absl::Status ReadParents(const v1::ScenarioOptions& options, Wishes& wishes) {
  if (options.parent_maps_size() > kMaxParents) {
    return BadInput("--parents has ", options.parent_maps_size(), " maps, and the limit is ",
                    kMaxParents);
  }
  for (const v1::Map& map : options.parent_maps()) {
    if (!map.has_scenario()) {
      return BadInput("map ", wishes.parents.size(), " of --parents is no Gloomhaven scenario");
    }
    MW_ASSIGN_OR_RETURN(wishes.parents.emplace_back(), FromLayer(map.scenario()));
  }
  return absl::OkStatus();
}

absl::StatusOr<Wishes> ReadWishes(const v1::ScenarioOptions& options) {
  Wishes wishes;
  MW_ASSIGN_OR_RETURN(wishes.goal, GoalNamed(options.goal() == "any" ? "" : options.goal()));
  MW_RETURN_IF_ERROR(ReadThemes(options, wishes));
  if (options.has_rooms()) wishes.rooms = options.rooms();
  if (options.has_corridors()) wishes.corridors = options.corridors();
  if (options.has_loops()) wishes.loops = options.loops();
  if (options.has_table()) {
    MW_ASSIGN_OR_RETURN(wishes.table, ParseTable(options.table()));
  }
  for (const std::string& name : options.without()) MW_RETURN_IF_ERROR(wishes.supply.Remove(name));
  if (options.has_plan() || options.plan_maps_size() > 0) {
    MW_ASSIGN_OR_RETURN(const Plan plan, ReadPlan(options));
    wishes.plan = plan;
    wishes.rooms = Count(plan.levels);
    wishes.loops = Count(plan.doors) - wishes.rooms + 1;
  }
  MW_RETURN_IF_ERROR(ReadParents(options, wishes));
  MW_RETURN_IF_ERROR(ReadSearch(options, wishes));
  MW_RETURN_IF_ERROR(CheckWishes(wishes));
  return wishes;
}

// The search makes every concession that it may, so the cause lies in what the user asked for.
absl::Status NothingFits(const v1::ScenarioOptions& options) {
  std::string limits;
  const auto name = [&](bool given, const std::string& flag) {
    if (given) limits += Cat(limits.empty() ? "" : ", ", flag);
  };
  name(options.has_table(), Cat("--table ", options.table()));
  name(!options.without().empty(), "--without");
  name(options.plan_maps_size() > 0, "--plan");
  name(options.has_rooms(), Cat("--rooms ", options.rooms()));
  name(options.has_corridors(), Cat("--corridors ", options.corridors()));
  name(options.has_loops(), Cat("--loops ", options.loops()));
  name(!options.theme().empty(), "--theme");
  name(options.has_goal(), Cat("--goal ", options.goal()));
  name(options.has_ideal_size(), "--ideal-size");
  name(true, options.has_ideal_difficulty() ? "--ideal-difficulty"
                                            : Cat("--difficulty ", options.difficulty()));
  return Unlucky("found no map with room for its monsters within ", limits, "; ease one of them");
}

void Report(const Outcome& outcome, Scores& scores) {
  const Individual& best = outcome.best;
  const Figures& figures = best.figures;
  scores.Set("score", best.fitness);
  scores.Set("paper_fitness", Weighted(PaperTerms(figures, Count(best.genome.rules), {}), {}));
  scores.Set("design", best.design.Mean());
  for (int i = 0; i < Count(Design::kNames); ++i) {
    scores.Set(Design::kNames[i], best.design.measures[i]);
  }
  for (int party = 0; party < kParties; ++party) {
    const PartyFigures& own = figures.parties[party];
    scores.Set(Cat("difficulty_", Players(party)), own.difficulty + own.bosses);
  }
  scores.Set("threat", figures.Threat(kFourPlayers, best.rule_threat));
  scores.Set("rooms", figures.rooms);
  scores.Set("corridors", Count(best.genome.map->board.layout().tiles) - figures.rooms);
  scores.Set("loops", figures.loops);
  scores.Set("hexes", figures.hexes);
  scores.Set("occupied_share", figures.OccupiedShare(kTwoPlayers));
}

}  // namespace

absl::StatusOr<v1::Scenario> EvolveScenario(const v1::Map& /*map*/,
                                            const v1::ScenarioOptions& options, Random& random,
                                            Scores& scores) {
  MW_ASSIGN_OR_RETURN(const Wishes wishes, ReadWishes(options));
  const std::optional<Outcome> outcome = Search(wishes, random);
  if (!outcome) return NothingFits(options);
  const Scenario scenario = Narrate(*outcome, random);
  const std::vector<Fault> faults =
      FindFaults(scenario, Setup(outcome->best.genome.map->board, scenario.pieces));
  if (!faults.empty()) return Unlucky("the scenario is unsound: ", faults[0].detail);
  Report(*outcome, scores);
  return ToLayer(scenario);
}

}  // namespace mapwright::gloomhaven
