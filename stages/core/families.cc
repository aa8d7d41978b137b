#include "stages/core/families.h"

#include "stages/core/flags.h"
#include "stages/core/lists.h"
#include "stages/core/status.h"
#include "stages/core/text.h"

namespace mapwright {

const std::vector<Family>& Families() {
  static const auto* const kFamilies = new std::vector<Family>{
      {.name = "homm3",
       .summary = "Makes a fair map for Heroes of Might and Magic III.",
       .example = "mapwright homm3 --players 4 --size M --seed 7 -o map.h3m -o map.png",
       .steps = {{"mw-lml", FamilyStep::kWithout, {"template"}},
                 {"mw-mlml", FamilyStep::kWithout, {"template"}},
                 {"mw-template", FamilyStep::kWith, {"template"}},
                 {"mw-project"},
                 {"mw-place"},
                 {"mw-fill"},
                 {"mw-stock"},
                 {"mw-dress"}},
       .best_by = "stock.fairness",
       .figures = {{"stock.fairness", "fairness"},
                   {"stock.wood_spread", "spread of wood"},
                   {"stock.ore_spread", "of ore"},
                   {"stock.town_spread", "of next town"},
                   {"stock.enemy_spread", "of nearest enemy"},
                   {"stock.no_fight_spread", "of free land"}}},
      {.name = "gloomhaven",
       .summary = "Evolves a Gloomhaven scenario for 2 to 4 players.",
       .example = "mapwright gloomhaven --seed 7 -o scenario.pdf -o scenario.json",
       .steps = {{"mw-scenario"}, {"mw-combat", FamilyStep::kWith, {"playtest", "win-rate"}}},
       .shared_flags = {"party", "level"},
       .default_flags = {{"playtest", ""}},
       .best_by = "scenario.score",
       .figures = {{"scenario.score", "score"},
                   {"combat.win_rate", "simulated win rate"},
                   {"combat.rounds", "rounds"}}},
      {.name = "dungeon",
       .summary = "Evolves a dungeon with a story and a key, for the table or a virtual one.",
       .example = "mapwright dungeon --rooms 12 --party 4 --level 3 -o crypt.pdf -o crypt.md",
       .steps = {{"mw-rooms"},
                 {"mw-furnish"},
                 {"mw-objectives"},
                 {"mw-encounters", FamilyStep::kWith, {"party", "level"}},
                 {"mw-playtest", FamilyStep::kIfNeeded}},
       .best_by = "rooms.score",
       .figures = {{"rooms.count", "rooms"},
                   {"rooms.loops", "loops"},
                   {"objectives.count", "objectives"},
                   {"objectives.quests", "quests"},
                   {"encounters.fights", "fights"},
                   {"playtest.danger", "danger"}},
       .trial = Trial{"difficulty", "mw-furnish", 48, "mw-playtest", "vary"}},
      {.name = "minidungeon",
       .summary = "Evolves a MiniDungeons level, with a persona as its critic.",
       .example = "mapwright minidungeon --critic monster-killer --aim risk --seed 7 -o level.txt",
       .steps = {{"mw-minidungeon"}, {"mw-playtest"}},
       .best_by = "minidungeon.score",
       .figures = {{"minidungeon.score", "fitness"},
                   {"minidungeon.deaths", "share of the critics' deaths"},
                   {"minidungeon.walls", "share of walls"}}},
  };
  return *kFamilies;
}

absl::StatusOr<const Family*> FindFamily(std::string_view name) {
  for (const Family& family : Families()) {
    if (family.name == Lower(name)) return &family;
  }
  const std::vector<std::string> names = NamesOf(Families());
  const std::string nearest = NearestWord(name, names);
  if (IsTypoOf(name, nearest)) {
    return BadInput("unknown family '", name, "'; did you mean ", nearest, "?");
  }
  return BadInput("name a family first: ", ListWithOr(names), " (see --help)");
}

}  // namespace mapwright
