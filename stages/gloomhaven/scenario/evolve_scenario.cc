#include "stages/gloomhaven/scenario/evolve_scenario.h"

#include <algorithm>
#include <cmath>

#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/gloomhaven/combat/balance.h"
#include "stages/gloomhaven/model/faults.h"
#include "stages/gloomhaven/model/layer.h"
#include "stages/gloomhaven/scenario/campaign.h"
#include "stages/gloomhaven/scenario/fitness.h"
#include "stages/gloomhaven/scenario/options.h"
#include "stages/gloomhaven/scenario/search.h"
#include "stages/gloomhaven/story/story.h"

namespace mapwright::gloomhaven {
namespace {

int SpecialRules(const Scenario& scenario) {
  return static_cast<int>(std::count_if(scenario.rules.begin(), scenario.rules.end(),
                                        [](const Rule& rule) { return !rule.explains; }));
}

void Report(const Outcome& outcome, const Setup& setup, const Figures& figures, Scores& scores) {
  const Brief& brief = outcome.brief;
  const int rules = SpecialRules(outcome.scenario);
  const Design design = JudgeDesign(*outcome.site, setup, figures, brief);
  scores.Set("score", Fitness(PaperTerms(figures, rules, brief.ideals), design, *brief.wishes));
  scores.Set("paper_fitness", Weighted(PaperTerms(figures, rules, {}), {}));
  scores.Set("design", design.Mean());
  for (const auto& [name, value] : design.Named()) scores.Set(name, value);
  for (int party = 0; party < kParties; ++party) {
    const PartyFigures& own = figures.parties[party];
    scores.Set(Cat("difficulty_", Players(party)), own.difficulty + own.bosses);
  }
  scores.Set("threat", figures.Threat(kFourPlayers, RuleThreat(outcome.scenario.rules)));
  scores.Set("rooms", figures.rooms);
  scores.Set("corridors", Count(outcome.scenario.layout.tiles) - figures.rooms);
  scores.Set("loops", figures.loops);
  scores.Set("hexes", figures.hexes);
  scores.Set("occupied_share", figures.OccupiedShare(kTwoPlayers));
}

// The search is bound by all other flags, but only aims at these.
void SayMisses(const v1::ScenarioOptions& options, const Outcome& outcome, const Figures& figures,
               Scores& scores) {
  constexpr double kTolerance = 0.1;  // As a share of the ideal.
  const auto far = [&](double got, double ideal) {
    return std::abs(got - ideal) > kTolerance * ideal;
  };
  const auto cure = [](const char* term, const char* other) {
    return Cat("raise --weight-", term, " or --cycles, or ", other);
  };
  const Wishes& wishes = *outcome.brief.wishes;
  if (options.has_ideal_size() && far(figures.hexes, options.ideal_size())) {
    scores.Miss({Cat("--ideal-size ", options.ideal_size()), Cat(figures.hexes, " hexes"),
                 cure("size", "change --rooms, --table or --difficulty")});
  }
  if (const int rules = SpecialRules(outcome.scenario);
      options.has_ideal_complexity() && rules != options.ideal_complexity()) {
    scores.Miss({Cat("--ideal-complexity ", options.ideal_complexity()),
                 Counted(rules, "special rule"),
                 cure("complexity", "leave fewer out by --without")});
  }
  if (const double share = figures.OccupiedShare(kTwoPlayers);
      options.has_ideal_layout() && far(share, options.ideal_layout())) {
    scores.Miss({Cat("--ideal-layout ", options.ideal_layout()), Cat(std::round(100 * share) / 100),
                 cure("layout", "change --ideal-size")});
  }
  const PartyFigures& four = figures.parties[kFourPlayers];
  if (options.has_ideal_difficulty() &&
      std::abs(four.difficulty + four.bosses - *wishes.ideal_difficulty) > kDifficultyBand) {
    scores.Miss({Cat("--ideal-difficulty ", options.ideal_difficulty()),
                 Cat(four.difficulty + four.bosses), "leave out --win-rate"});
  }
  if (!options.playtest() && !options.has_win_rate() &&
      (options.has_level() || !options.party().empty())) {
    scores.Miss({"--party or --level", "no playtest to use it in", "give --playtest"});
  }
  const std::vector<Monster>& monsters = outcome.scenario.pieces.monsters;
  for (const int type : wishes.demand.monsters) {
    for (int party = 0; party < kParties; ++party) {
      if (std::any_of(monsters.begin(), monsters.end(), [&](const Monster& monster) {
            return monster.type == type && monster.ranks[party] != kAbsent;
          })) {
        continue;
      }
      scores.Miss({Cat("--with ", TheBox().monsters[type].name),
                   Cat("none for ", Players(party), " players"),
                   "try another --seed, or a harder --difficulty"});
    }
  }
  if (!wishes.parents.empty() && outcome.parents_used == 0) {
    scores.Miss({"--parents", "a scenario bred from none of them",
                 "their monsters do not reach this difficulty; change --difficulty"});
  }
  const std::vector<Site::Room>& rooms = outcome.site->rooms;
  if (wishes.plan && std::any_of(rooms.begin(), rooms.end(),
                                 [](const Site::Room& room) { return room.optional; })) {
    scores.Miss({"monsters in every room of --plan", "empty side rooms, to keep the route short",
                 "use a smaller plan or another --goal"});
  }
}

// A single scenario's story follows from what was made.
Plot PlotOf(const Outcome& outcome, Random& random) {
  std::vector<double> ratings(TheBox().themes.size());
  ratings[outcome.brief.theme] = 0.25;  // To settle a tie.
  for (const Monster& monster : outcome.scenario.pieces.monsters) {
    if (monster.Type().theme >= 0) ratings[monster.Type().theme] += Rating(monster, kFourPlayers);
  }
  int theme = outcome.brief.wishes->theme;
  if (theme == kAny) theme = PlaceOf(ratings, *std::max_element(ratings.begin(), ratings.end()));
  return {random.Bits(), {{theme, outcome.site->terrain, outcome.scenario.goal.kind}}};
}

// Ratings that the user has fixed stay as they are, unless a win rate is asked for too.
bool BalancesByPlay(const v1::ScenarioOptions& options, const Wishes& wishes) {
  return options.has_win_rate() ||
         (options.playtest() && !options.has_ideal_difficulty() && !wishes.paper);
}

// One search, or with a playtest a few, of which the simulator balances one. `rise` is the place in
// a campaign.
absl::StatusOr<Outcome> Choose(const v1::ScenarioOptions& options, const Wishes& wishes,
                               std::optional<double> rise, Random& random, Scores& scores) {
  std::vector<Outcome> outcomes;
  const auto candidate = [&](Random& own) -> absl::StatusOr<Scenario> {
    std::optional<Outcome> outcome = Search(wishes, own);
    if (!outcome) return Unlucky(NothingFits(options));
    return outcomes.emplace_back(*std::move(outcome)).scenario;
  };
  if (!BalancesByPlay(options, wishes)) {
    MW_RETURN_IF_ERROR(candidate(random).status());
    return std::move(outcomes[0]);
  }
  combat::PlayWish wish = {.difficulty = options.difficulty(),
                           .rise = rise,
                           .party = {options.party().begin(), options.party().end()},
                           .level = options.level()};
  if (options.has_win_rate()) wish.win_rate = options.win_rate();
  MW_ASSIGN_OR_RETURN(Scenario balanced, combat::SearchByPlay(wish, candidate, random, scores));
  // The balancer changes only the monsters.
  Outcome& chosen =
      *std::find_if(outcomes.begin(), outcomes.end() - 1, [&](const Outcome& outcome) {
        return outcome.scenario.layout.tiles == balanced.layout.tiles &&
               outcome.scenario.pieces.overlays == balanced.pieces.overlays;
      });
  chosen.scenario = std::move(balanced);
  return std::move(chosen);
}

// Checks, measures and narrates the scenario as it finally is.
absl::StatusOr<v1::Scenario> Finish(const v1::ScenarioOptions& options, Outcome outcome,
                                    const Plot& plot, int episode, Scores& scores) {
  Scenario& scenario = outcome.scenario;
  const Setup setup(outcome.site->board, scenario.pieces);
  const std::vector<Fault> faults = FindFaults(scenario, setup);
  if (!faults.empty()) return Unlucky("the scenario is unsound: ", faults[0].detail);
  const Figures figures = Measure(setup);
  Report(outcome, setup, figures, scores);
  SayMisses(options, outcome, figures, scores);
  TellStory(plot, episode, scenario);
  return ToLayer(scenario);
}

// Every chapter is given the same random numbers, and so draws the same plan. A further attempt by
// the runner would not be, so a chapter makes its own.
absl::StatusOr<v1::Scenario> EvolveChapter(const v1::ScenarioOptions& options, const Wishes& wishes,
                                           Random& random, Scores& scores) {
  constexpr int kAttempts = 2;
  MW_ASSIGN_OR_RETURN(const CampaignPlan plan, PlanCampaign(wishes, options.campaign(), random));
  const int episode = std::max(options.chapter(), 1) - 1;
  const Wishes own = WishesFor(plan, episode, wishes);
  MW_RETURN_IF_ERROR(CheckWishes(own));
  Random dice(Mix(random.Bits(), episode));
  if (episode == 0 && plan.plot.LastDepth() + 1 == options.campaign()) {
    scores.Remark("a campaign has a fork from --campaign 4 on");
  }
  absl::StatusOr<v1::Scenario> layer;
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    absl::StatusOr<Outcome> outcome = Choose(options, own, plan.Rise(episode), dice, scores);
    layer = outcome.ok() ? Finish(options, *std::move(outcome), plan.plot, episode, scores)
                         : outcome.status();
    if (!absl::IsAborted(layer.status())) return layer;
  }
  return Exhausted("scenario ", episode + 1, " of the campaign: ", layer.status().message());
}

}  // namespace

absl::StatusOr<v1::Scenario> EvolveScenario(const v1::Map& /*map*/,
                                            const v1::ScenarioOptions& options, Random& random,
                                            Scores& scores) {
  MW_ASSIGN_OR_RETURN(const Wishes wishes, ReadWishes(options));
  if (options.has_campaign()) return EvolveChapter(options, wishes, random, scores);
  MW_ASSIGN_OR_RETURN(Outcome outcome, Choose(options, wishes, std::nullopt, random, scores));
  const Plot plot = PlotOf(outcome, random);
  return Finish(options, std::move(outcome), plot, 0, scores);
}

}  // namespace mapwright::gloomhaven
