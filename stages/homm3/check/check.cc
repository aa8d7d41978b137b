#include "stages/homm3/check/check.h"

#include <absl/strings/str_join.h>

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/report.h"
#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/homm3/check/design.h"
#include "stages/homm3/check/figures.h"
#include "stages/homm3/check/game_rules.h"
#include "stages/homm3/check/links.h"
#include "stages/homm3/check/promises.h"
#include "stages/homm3/check/soundness.h"
#include "stages/homm3/check/verdict.h"
#include "stages/homm3/h3m/load_world.h"

namespace mapwright::homm3 {
namespace {

// Who is favoured, among those who are meant to have equal chances.
void AddVerdicts(const Measures& measures, v1::Report& report) {
  std::set<int> kinds;
  for (const PlayerFigures& row : measures.players) kinds.insert(row.player.peers);
  if (kinds.erase(kNoPeers) > 0) {
    report.add_remarks(
        "The computer-only players have a handicap in their favour, so only the others are "
        "compared.");
  }
  if (kinds.size() > 1) {
    report.add_remarks(Cat("The template has ", kinds.size(),
                           " kinds of start, which are unequal on purpose, so only players with "
                           "the same kind are compared."));
  }
  for (const std::vector<int>& group : PeerGroups(measures.players)) {
    std::vector<const PlayerFigures*> peers;
    std::vector<std::string> colours;
    for (const int place : group) {
      peers.push_back(&measures.players[place]);
      colours.emplace_back(ColourName(peers.back()->player.colour));
    }
    const std::string among =
        kinds.size() > 1 ? Cat("Of ", absl::StrJoin(colours, ", "), ": ") : "";
    for (const std::string& sentence : Verdict(peers)) report.add_remarks(among + sentence);
  }
}

void CheckAnyMap(const Board& board, const Measures& measures, const Timetable& timetable,
                 Faults& faults) {
  const World& world = board.world();
  if (world.source != nullptr) CheckFile(world, faults);
  CheckHeader(world, faults);
  CheckSprites(world, faults);
  CheckObjects(world, faults);
  CheckCaps(world, faults);
  CheckReach(world, measures, faults);
  CheckBerths(board, faults);
  CheckGoalArtifact(board, measures, timetable, faults);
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
  const Timetable timetable(board, measures);

  Faults faults;
  CheckAnyMap(board, measures, timetable, faults);
  std::optional<Design> design;
  if (!map.has_h3m()) {
    MW_ASSIGN_OR_RETURN(design, ReadDesign(map, world));
    CheckLinks(board, measures, *design, faults);
    CheckTreasureGuards(board, measures, *design, faults);
    CheckPromises(board, measures, *design, faults);
  }
  if (design && world.dressed) {
    MW_ASSIGN_OR_RETURN(const World bare, BuildUndressedWorld(map));
    CheckScenery(board, bare, faults);
  }

  v1::Report report;
  report.set_family("homm3");
  report.set_title(world.name);
  AddMapFigures(board, measures, report);
  AddPlayerFigures(board, measures, timetable, design ? &*design : nullptr, report);
  AddVerdicts(measures, report);
  if (design && design->stocked) {
    const Counterparts counterparts = CompareCounterparts(board, measures, *design);
    AddCounterpartFigures(counterparts, report);
    for (std::string& sentence : counterparts.Sentences()) report.add_remarks(std::move(sentence));
  }
  if (const int pairs = design ? CountTeleportsNextDoor(*design) : 0; pairs > 0) {
    report.add_remarks(
        Cat("Monoliths join ", Counted(pairs, "pair"), " of zones that share a border."));
  }
  AddSpreadsAmongPeers(measures, report);
  if (!world.dressed) report.add_remarks("The map is not finished: mw-dress has not run.");
  AddFaults(faults, report);
  return report;
}

}  // namespace mapwright::homm3
