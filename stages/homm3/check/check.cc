#include "stages/homm3/check/check.h"

#include <optional>
#include <string>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/report.h"
#include "stages/core/status.h"
#include "stages/homm3/check/figures.h"
#include "stages/homm3/check/links.h"
#include "stages/homm3/check/plan.h"
#include "stages/homm3/check/promises.h"
#include "stages/homm3/check/soundness.h"
#include "stages/homm3/check/verdict.h"
#include "stages/homm3/h3m/load_world.h"

namespace mapwright::homm3 {
namespace {

void AddRemarks(const World& world, const Measures& measures, bool handicap, v1::Report& report) {
  std::vector<const PlayerFigures*> equals;
  for (const PlayerFigures& row : measures.players) {
    if (row.player.human || !handicap) equals.push_back(&row);
  }
  if (equals.size() < measures.players.size()) {
    report.add_remarks(
        "The computer-only players have a handicap in their favour, so only the others are "
        "compared.");
  }
  for (std::string& sentence : Verdict(equals)) report.add_remarks(std::move(sentence));
  if (!world.dressed) report.add_remarks("The map is not finished: mw-dress has not run.");
}

void AddFaults(const Faults& faults, v1::Report& report) {
  for (const Fault& fault : faults.examples()) AddFault(report, fault.kind, fault.detail);
  for (const auto& [kind, count] : faults.counts()) {
    if (count <= Faults::kExamples) continue;
    report.add_remarks(Cat("There are ", count, " faults of the kind ", kind, "; the first ",
                           Faults::kExamples, " are listed."));
  }
}

}  // namespace

absl::StatusOr<v1::Report> CheckHomm3(const v1::Map& map) {
  if (!map.has_h3m() && !map.has_placement()) {
    return BadInput("the input has no towns to walk from; run mw-place first");
  }
  MW_ASSIGN_OR_RETURN(const World world, LoadWorld(map));
  const Board board(world);
  const Measures measures = MeasurePlayers(board);

  Faults faults;
  if (map.has_h3m()) CheckFile(world, faults);
  CheckSprites(world, faults);
  CheckObjects(world, faults);
  CheckReach(world, measures, faults);
  std::optional<Plan> plan;
  if (!map.has_h3m()) {
    MW_ASSIGN_OR_RETURN(plan, ReadPlan(map, world));
    CheckLinks(board, measures, *plan, faults);
    CheckTreasureGuards(board, measures, *plan, faults);
    CheckPromises(board, measures, *plan, faults);
  }
  if (plan && world.dressed) {
    MW_ASSIGN_OR_RETURN(const World bare, BuildUndressedWorld(map));
    CheckScenery(board, bare, faults);
  }

  v1::Report report;
  report.set_family("homm3");
  report.set_title(world.name);
  AddMapFigures(board, measures, report);
  AddPlayerFigures(board, measures, plan ? &*plan : nullptr, report);
  AddRemarks(world, measures, plan && plan->handicap, report);
  AddFaults(faults, report);
  return report;
}

}  // namespace mapwright::homm3
