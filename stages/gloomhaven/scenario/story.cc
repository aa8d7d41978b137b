// Puts a finished scenario into words.
#include <absl/strings/match.h>
#include <absl/strings/str_replace.h>

#include <algorithm>

#include "stages/core/status.h"
#include "stages/geometry/grid.h"
#include "stages/gloomhaven/scenario/lore.h"
#include "stages/gloomhaven/scenario/search.h"

namespace mapwright::gloomhaven {
namespace {

// "the Dark Rider", "Jekserah", "the Gloom", "both Inox Bodyguards".
std::string BossPhrase(const MonsterType& boss) {
  if (boss.standees > 1) return Cat("both ", boss.title, "s");
  if (absl::StartsWith(boss.title, "The ")) return Cat("the ", boss.title.substr(4));
  return absl::StrContains(boss.title, " ") ? Cat("the ", boss.title) : boss.title;
}

std::vector<int> SummonedTypes(const Pieces& pieces) {
  std::vector<int> placed;
  for (const Monster& monster : pieces.monsters) placed.push_back(monster.type);
  std::vector<int> summoned;
  for (const Monster& monster : pieces.monsters) {
    for (const int type : monster.Type().summons) {
      if (!Holds(placed, type) && !Holds(summoned, type)) summoned.push_back(type);
    }
  }
  return summoned;
}

}  // namespace

Scenario Narrate(const Outcome& outcome, Random& random) {
  const Lore& lore = TheLore();
  const Brief& brief = outcome.brief;
  const Genome& genome = outcome.best.genome;
  const Lore::Theme& theme = lore.themes[genome.monsters.theme()];
  const Lore::Terrain& terrain = lore.terrains[genome.map->terrain];
  const Lore::GoalWords& goal = lore.goals[brief.goal];
  const MonsterType* boss = brief.boss == kAny ? nullptr : &TheBox().monsters[brief.boss];

  Scenario scenario;
  scenario.layout = genome.map->board.layout();
  scenario.pieces = outcome.best.pieces;
  scenario.summoned = SummonedTypes(scenario.pieces);
  const std::vector<Overlay>& overlays = scenario.pieces.overlays;
  const auto chests = std::count_if(overlays.begin(), overlays.end(),
                                    [](const Overlay& overlay) { return overlay.IsGoalChest(); });
  const int rounds = brief.goal == Goal::kSurvive ? SurvivalRounds(*genome.map) : 0;
  const std::vector<std::pair<std::string, std::string>> blanks = {
      {"{place}", random.Pick(terrain.places)},
      {"{boss}", boss == nullptr ? "" : BossPhrase(*boss)},
      {"{count}", Cat(chests)},
      {"{rounds}", Cat(rounds)}};
  const auto filled = [&](const std::string& text) { return absl::StrReplaceAll(text, blanks); };

  scenario.title = filled(random.Pick(theme.titles));
  scenario.introduction = random.Pick(theme.hooks);
  scenario.introduction += Cat(" ", random.Pick(terrain.scenes));
  scenario.introduction += Cat(" ", filled(random.Pick(goal.closings)));
  scenario.goal = {brief.goal, filled(goal.text), rounds};
  const bool idle =
      boss != nullptr ? boss->summons.empty() : rounds > 0 && outcome.best.figures.doors == 0;
  if (!goal.rule.text.empty() && !idle) {
    scenario.rules.push_back({goal.rule.name, filled(goal.rule.text), 0, true});
  }
  if (boss != nullptr && !boss->note.empty()) {
    scenario.rules.push_back({boss->title, boss->note, 0, true});
  }
  for (const int rule : genome.rules) scenario.rules.push_back(lore.rules[rule].rule);
  for (const auto& note : lore.notes) {
    const auto concerns = [&](const Overlay& overlay) { return overlay.kind == note.first; };
    if (std::any_of(overlays.begin(), overlays.end(), concerns))
      scenario.rules.push_back(note.second);
  }
  return scenario;
}

}  // namespace mapwright::gloomhaven
