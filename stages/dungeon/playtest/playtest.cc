#include "stages/dungeon/playtest/playtest.h"

#include <absl/strings/str_format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "stages/core/status.h"
#include "stages/dungeon/personas/personas.h"
#include "stages/dungeon/simulator/simulator.h"
#include "stages/dungeon/simulator/tally.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {
namespace {

// The paper's Table 1 comes first. Only those figures are given with a deviation.
constexpr std::array<std::string_view, 10> kFigures = {
    "monsters", "treasures", "potions",  "explored", "actions",
    "deaths",   "damage",    "dithered", "stuck",    "utility"};
constexpr int kTableFigures = 7;
constexpr int kKills = 0;
constexpr int kDeaths = 5;
static_assert(kFigures[kKills] == "monsters" && kFigures[kDeaths] == "deaths");

// The steps that one map's traces may hold, so that its record can be read back.
constexpr int64_t kMostTracedSteps = 16'000'000;

// The danger that each difficulty aims at.
constexpr std::array<std::pair<std::string_view, double>, 3> kDifficulties = {
    {{"easy", 0.05}, {"normal", 0.4}, {"hard", 0.75}}};

using Figures = std::array<Tally, kFigures.size()>;

void Record(const Outcome& outcome, double utility, Figures& figures) {
  const auto ended = [&](Ending ending) { return outcome.ending == ending ? 1 : 0; };
  const std::array<int, kFigures.size() - 1> values = {
      outcome.haul.monsters, outcome.haul.treasures,   outcome.haul.potions,
      outcome.explored,      outcome.actions,          ended(Ending::kDeath),
      outcome.damage,        ended(Ending::kDithered), ended(Ending::kStuck)};
  for (int i = 0; i < Count(values); ++i) figures[i].Add(values[i]);
  figures.back().Add(utility);
}

// Sets each figure to its mean over `players`.
void Report(std::string_view prefix, const std::vector<Figures>& players, Scores& scores) {
  for (int i = 0; i < Count(kFigures); ++i) {
    Tally mean;
    Tally deviation;
    for (const Figures& figures : players) {
      mean.Add(figures[i].mean());
      deviation.Add(figures[i].Deviation());
    }
    scores.Set(Cat(prefix, kFigures[i]), mean.mean());
    if (i < kTableFigures) scores.Set(Cat(prefix, kFigures[i], "_sd"), deviation.mean());
  }
}

// Deaths alone would not do: in wide rooms the careful walk round every monster, and in a long
// dungeon the reckless always die at last. How much they miss by dying tells such dungeons apart.
double Danger(const std::vector<Figures>& players) {
  const Figures& fiercest = *std::max_element(
      players.begin(), players.end(),
      [](const Figures& a, const Figures& b) { return a[kKills].mean() < b[kKills].mean(); });
  return (fiercest[kDeaths].mean() + 1 - fiercest.back().mean()) / 2;
}

// Scores the danger against --difficulty. That is missed if another difficulty lies nearer.
void JudgeDifficulty(const std::string& wanted, double danger, Scores& scores) {
  const auto off = [&](const auto& difficulty) { return std::abs(danger - difficulty.second); };
  const auto& nearest =
      *std::min_element(kDifficulties.begin(), kDifficulties.end(),
                        [&](const auto& a, const auto& b) { return off(a) < off(b); });
  for (const auto& difficulty : kDifficulties) {
    if (difficulty.first != wanted) continue;
    scores.Set("score", 1 - off(difficulty));
    if (difficulty == nearest) return;
    scores.Miss(
        {Cat("--difficulty ", wanted, " (danger ", difficulty.second, ")"),
         Cat("a dungeon that is ", nearest.first, absl::StrFormat(" (danger %.2f)", danger)),
         danger > difficulty.second ? "try fewer --monsters or more --potions"
                                    : "try more --monsters or fewer --potions"});
  }
}

}  // namespace

absl::StatusOr<v1::Playtest> RunPlaytest(const v1::Map& map, const v1::PlaytestOptions& options,
                                         Random& random, Scores& scores) {
  MW_ASSIGN_OR_RETURN(std::vector<Persona> personas,
                      ChosenPersonas(options.persona(), options.persona_files(), "--persona"));
  if (personas.empty()) personas = ShippedPersonas();
  MW_ASSIGN_OR_RETURN(const Floor floor, PlayableFloorOf(map));
  Simulator simulator{Board(floor)};

  v1::Playtest playtest;
  *playtest.mutable_entrance() = ToPosition(floor.shape().At(floor.entrance));
  std::vector<Figures> players;
  // A dungeon that is chosen for its difficulty is meant for the table, where paths would spoil it.
  const int traces = options.has_difficulty() && !options.has_traces() ? 0 : options.traces();
  int64_t traced = 0;
  const uint64_t seed = random.Bits();
  for (const Persona& persona : personas) {
    v1::Playtest::Player& player = *playtest.add_players();
    player.set_persona(persona.name);
    player.set_runs(options.runs());
    Figures& figures = players.emplace_back();
    Random dice(Mix(seed, persona.name));
    for (int run = 0; run < options.runs(); ++run) {
      v1::Playtest::Trace trace;
      const Outcome outcome = simulator.Play(persona.controller, &dice, trace.mutable_moves());
      if (simulator.overworked()) return TooLargeToPlay();
      Record(outcome, persona.utility.Rating(outcome, simulator.board().stock()), figures);
      if (run >= traces) continue;
      traced += outcome.actions;
      if (traced > kMostTracedSteps) {
        return BadInput("the traces are past the limit of ", kMostTracedSteps,
                        " steps; lower --traces");
      }
      trace.set_ending(std::string(kEndingNames[static_cast<int>(outcome.ending)]));
      trace.set_hit_points(outcome.hit_points);
      *player.add_traces() = std::move(trace);
    }
  }

  scores.Set("score", 0);  // Listed first.
  Report("", players, scores);
  scores.Set("danger", Danger(players));
  scores.Set("score", scores.Get("utility").value_or(0));
  JudgeDifficulty(options.difficulty(), Danger(players), scores);
  for (int i = 0; i < Count(personas); ++i) Report(personas[i].name + ".", {players[i]}, scores);
  return playtest;
}

}  // namespace mapwright::dungeon
