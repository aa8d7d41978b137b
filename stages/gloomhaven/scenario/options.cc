#include "stages/gloomhaven/scenario/options.h"

#include "stages/core/status.h"
#include "stages/geometry/graph.h"
#include "stages/gloomhaven/model/layer.h"
#include "stages/gloomhaven/scenario/fitness.h"

namespace mapwright::gloomhaven {
namespace {

constexpr int kMaxParents = 1000;
constexpr int kMaxPlanLoops = 3;

absl::StatusOr<RoomGraph> ReadPlan(const v1::ScenarioOptions& options) {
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
  RoomGraph plan;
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
  wishes.paper = options.ideals() == "paper";
  wishes.design_weight = wishes.paper && !options.has_weight_design() ? 0 : options.weight_design();
  if (Weighted({}, wishes.weights) + wishes.design_weight <= 0) {
    return BadInput("all six weights are 0; give one of them more");
  }
  if (options.difficulty() == "easy") wishes.middle_of_band -= 3 * kDifficultyBand;
  if (options.difficulty() == "hard") wishes.middle_of_band += 3 * kDifficultyBand;
  if (options.has_ideal_difficulty()) wishes.middle_of_band = options.ideal_difficulty();
  if (wishes.paper || options.has_ideal_difficulty())
    wishes.ideal_difficulty = wishes.middle_of_band;
  if (options.has_ideal_size()) wishes.ideal_size = options.ideal_size();
  if (wishes.paper || options.has_ideal_complexity())
    wishes.ideal_complexity = options.ideal_complexity();
  if (wishes.paper || options.has_ideal_layout()) wishes.ideal_layout = options.ideal_layout();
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

absl::Status ReadGoal(const v1::ScenarioOptions& options, Wishes& wishes) {
  if (options.has_chapter() && options.chapter() > options.campaign()) {
    return BadInput("--chapter ", options.chapter(), " needs --campaign ",
                    std::max(2, options.chapter()), " or more");
  }
  MW_ASSIGN_OR_RETURN(wishes.goal, GoalNamed(options.goal() == "any" ? "" : options.goal()));
  if (options.has_goal()) return absl::OkStatus();
  if (wishes.demand.boss != kAny) wishes.goal = Goal::kBoss;
  if (options.has_campaign()) wishes.goal = Goal::kUnstated;
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<Wishes> ReadWishes(const v1::ScenarioOptions& options) {
  Wishes wishes;
  MW_RETURN_IF_ERROR(ReadThemes(options, wishes));
  if (options.has_rooms()) wishes.rooms = options.rooms();
  if (options.has_corridors()) wishes.corridors = options.corridors();
  if (options.has_loops()) wishes.loops = options.loops();
  if (options.has_table()) {
    MW_ASSIGN_OR_RETURN(wishes.table, ParseTable(options.table()));
  }
  for (const std::string& name : options.without()) MW_RETURN_IF_ERROR(wishes.supply.Remove(name));
  for (const std::string& name : options.with()) {
    MW_RETURN_IF_ERROR(wishes.demand.Add(name, wishes.supply));
  }
  MW_RETURN_IF_ERROR(ReadGoal(options, wishes));
  if (options.has_plan() || options.plan_maps_size() > 0) {
    MW_ASSIGN_OR_RETURN(const RoomGraph plan, ReadPlan(options));
    wishes.plan = plan;
    wishes.rooms = Count(plan.levels);
    wishes.loops = Count(plan.doors) - wishes.rooms + 1;
  }
  MW_RETURN_IF_ERROR(ReadParents(options, wishes));
  MW_RETURN_IF_ERROR(ReadSearch(options, wishes));
  MW_RETURN_IF_ERROR(CheckWishes(wishes));
  return wishes;
}

std::string NothingFits(const v1::ScenarioOptions& options) {
  std::string limits;
  const auto name = [&](bool given, const std::string& flag) {
    if (given) limits += Cat(limits.empty() ? "" : ", ", flag);
  };
  name(options.has_table(), Cat("--table ", options.table()));
  name(!options.without().empty(), "--without");
  name(!options.with().empty(), "--with");
  name(options.has_campaign(), Cat("--campaign ", options.campaign()));
  name(options.plan_maps_size() > 0, "--plan");
  name(options.has_rooms(), Cat("--rooms ", options.rooms()));
  name(options.has_corridors(), Cat("--corridors ", options.corridors()));
  name(options.has_loops(), Cat("--loops ", options.loops()));
  name(!options.theme().empty(), "--theme");
  name(options.has_goal(), Cat("--goal ", options.goal()));
  name(options.has_ideal_size(), "--ideal-size");
  name(true, options.has_ideal_difficulty() ? "--ideal-difficulty"
                                            : Cat("--difficulty ", options.difficulty()));
  return Cat("found no map with room for its monsters within ", limits, "; ease one of them");
}

}  // namespace mapwright::gloomhaven
