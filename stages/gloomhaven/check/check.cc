#include "stages/gloomhaven/check/check.h"

#include "proto/map.pb.h"
#include "stages/core/report.h"
#include "stages/core/status.h"
#include "stages/gloomhaven/model/faults.h"
#include "stages/gloomhaven/model/figures.h"
#include "stages/gloomhaven/model/layer.h"
#include "stages/gloomhaven/vgb/format.h"

namespace mapwright::gloomhaven {
namespace {

// An imported file has been measured as it was. This is the smallest that could be written.
void CheckFileSize(const Scenario& scenario, std::vector<Fault>& faults) {
  const absl::StatusOr<std::string> text = WriteVgb(scenario, "");
  const int bytes = text.ok() ? VgbMessageBytes(*text, scenario) : 0;
  if (bytes <= kVgbMessageLimit) return;
  faults.push_back({"too-large", Cat("even without white space VGB would send about ", bytes,
                                     " bytes a move, and its server takes ", kVgbMessageLimit)});
}

void AddMapFigures(const Board& board, const Figures& figures, v1::Report& report) {
  AddFigure(report, "rooms", "rooms", figures.rooms);
  AddFigure(report, "hexes", "hexes", figures.hexes);
  AddFigure(report, "doors", "doors", figures.doors);
  AddFigure(report, "loops", "doors that close a loop", figures.loops);
  AddFigure(report, "doors_interlocked", "share of doors with tab in notch",
            InterlockedShare(board));
  AddFigure(report, "long_side_mm", "long side in mm", board.footprint()[0]);
  AddFigure(report, "short_side_mm", "short side in mm", board.footprint()[1]);
  AddFigure(report, "start_hexes", "starting hexes", figures.Hexes(Role::kStart));
  AddFigure(report, "obstacle_hexes", "obstacle hexes", figures.Hexes(Role::kObstacle));
  AddFigure(report, "obstacle_symmetry", "obstacle symmetry", figures.obstacle_symmetry);
  AddFigure(report, "trap_hexes", "traps", figures.Hexes(Role::kTrap));
  AddFigure(report, "hazard_hexes", "hazardous hexes", figures.Hexes(Role::kHazard));
  AddFigure(report, "difficult_hexes", "difficult hexes", figures.Hexes(Role::kDifficult));
  AddFigure(report, "chest_hexes", "chests", figures.Hexes(Role::kChest));
  AddFigure(report, "coin_hexes", "hexes with money", figures.Hexes(Role::kCoin));
  AddFigure(report, "monster_symmetry", "monster symmetry", figures.monster_symmetry);
  AddFigure(report, "monster_types", "monster types", figures.monster_types);
}

void AddPartyFigures(const Figures& figures, double rule_threat, v1::Report& report) {
  for (int party = 0; party < kParties; ++party) {
    const PartyFigures& own = figures.parties[party];
    v1::Report::Column& column = *report.add_per_player();
    column.set_name(Cat(Players(party), " players"));
    AddFigure(column, "monsters", "monsters", own.monsters);
    AddFigure(column, "difficulty", "monster ratings, without bosses", own.difficulty);
    AddFigure(column, "threat", "with bosses, traps and rules", figures.Threat(party, rule_threat));
    AddFigure(column, "occupied_share", "share of hexes occupied", figures.OccupiedShare(party));
    AddFigure(column, "start_to_monster", "steps to the nearest monster", own.start_to_monster);
  }
}

}  // namespace

absl::StatusOr<v1::Report> CheckScenario(const v1::Map& map) {
  if (!map.has_scenario()) return BadInput("the input has no scenario; run mw-scenario first");
  MW_ASSIGN_OR_RETURN(const Scenario scenario, FromLayer(map.scenario()));
  const Board board(scenario.layout);
  const Setup setup(board, scenario.pieces);
  v1::Report report;
  report.set_family("gloomhaven");
  report.set_title(scenario.title);
  std::vector<Fault> faults = FindFaults(scenario, setup);
  CheckFileSize(scenario, faults);
  for (const Fault& fault : faults) {
    if (IsWarning(fault)) {
      report.add_remarks(Cat("Warning, ", fault.kind, ": ", fault.detail, "."));
    } else {
      AddFault(report, fault.kind, fault.detail);
    }
  }
  if (scenario.goal.kind == Goal::kUnstated) {
    report.add_remarks("The scenario states no goal, so none was checked.");
  } else if (report.faults().empty()) {
    report.add_remarks(Cat("The goal, ", Goal::kNames[scenario.goal.kind],
                           ", is within reach of basic moves and attacks."));
  }
  const Figures figures = Measure(setup);
  AddMapFigures(board, figures, report);
  AddPartyFigures(figures, RuleThreat(scenario.rules), report);
  return report;
}

}  // namespace mapwright::gloomhaven
