#include "stages/gloomhaven/scenario/campaign.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "stages/core/status.h"
#include "stages/gloomhaven/scenario/brief.h"
#include "stages/gloomhaven/scenario/lore.h"

namespace mapwright::gloomhaven {
namespace {

constexpr double kRise = 10;  // In monster ratings for four players.
constexpr int kCardboard = 30;

// How often episodes so far have had a value, with the last counting for more.
template <typename Value>
int Staleness(const Plot& plot, Value Episode::*respect, Value value) {
  int count = 0;
  for (const Episode& episode : plot.episodes) count += episode.*respect == value ? 1 : 0;
  return count + (!plot.episodes.empty() && plot.episodes.back().*respect == value ? 2 : 0);
}

// Odds that fall steeply with staleness.
double Fresh(int staleness) {
  const double base = 1 + 2 * staleness;
  return 1 / (base * base * base * base);
}

// The family that the villain leads, or failing that any that is left.
int VillainsTheme(const Wishes& wishes, int villain, Random& random) {
  if (wishes.theme != kAny) return wishes.theme;
  std::vector<double> odds(TheLore().themes.size());
  for (int theme = 0; theme < Count(odds); ++theme) {
    if (wishes.supply.Monsters(theme).empty()) continue;
    const std::vector<int>& bosses = TheLore().themes[theme].bosses;
    odds[theme] = bosses[0] == villain ? 100 : Holds(bosses, villain) ? 10 : 0.001;
  }
  return random.Roulette(odds);
}

// The book opens and ends with the villain's family, and between them turns to its allies first.
int NextTheme(const Wishes& wishes, const Plot& plot, int home, Random& random) {
  if (wishes.theme != kAny || plot.episodes.empty()) return home;
  std::vector<double> odds(TheLore().themes.size());
  for (int theme = 0; theme < Count(odds); ++theme) {
    if (wishes.supply.Monsters(theme).empty()) continue;
    odds[theme] = Fresh(Staleness(plot, &Episode::theme, theme)) *
                  (Holds(TheLore().themes[home].allies, theme) ? 4 : 1);
    if (wishes.terrain != kAny && !Holds(TheLore().themes[theme].terrains, wishes.terrain)) {
      odds[theme] *= 0.01;
    }
  }
  return random.Roulette(odds);
}

int NextTerrain(const Wishes& wishes, const Plot& plot, int theme, Random& random) {
  const int one = DrawTerrain(wishes, theme, random);
  const int other = DrawTerrain(wishes, theme, random);
  const auto staleness = [&](int terrain) { return Staleness(plot, &Episode::terrain, terrain); };
  return staleness(other) < staleness(one) ? other : one;
}

Goal::Kind NextGoal(const Wishes& wishes, const Plot& plot, Random& random) {
  if (wishes.goal != Goal::kUnstated) return wishes.goal;
  if (plot.episodes.empty()) return Goal::kKillAll;
  std::vector<double> odds(Goal::kNames.size());
  for (const Goal::Kind goal : {Goal::kKillAll, Goal::kLoot, Goal::kEscape, Goal::kSurvive}) {
    Wishes trial = wishes;
    trial.goal = goal;
    if (CheckWishes(trial).ok()) odds[goal] = Fresh(2 * Staleness(plot, &Episode::goal, goal));
  }
  return static_cast<Goal::Kind>(random.Roulette(odds));
}

}  // namespace

absl::StatusOr<CampaignPlan> PlanCampaign(const Wishes& wishes, int count, Random& random) {
  const int rooms = wishes.rooms == kAny ? kMaxRooms : wishes.rooms;
  std::vector<int> bosses = wishes.Bosses(wishes.theme, rooms);
  if (bosses.empty()) bosses = wishes.Bosses(kAny, rooms);
  if (bosses.empty()) {
    return BadInput("--campaign ends with a boss and what it summons, and --without leaves none");
  }
  CampaignPlan plan;
  Plot& plot = plan.plot;
  plot.seed = random.Bits();
  plot.villain = wishes.demand.boss != kAny ? wishes.demand.boss : random.Pick(bosses);
  const int home = VillainsTheme(wishes, plot.villain, random);
  for (const int depth : CampaignDepths(count)) {
    const bool last = Count(plot.episodes) + 1 == count;
    const int theme = last ? home : NextTheme(wishes, plot, home, random);
    const int terrain = NextTerrain(wishes, plot, theme, random);
    const Goal::Kind goal = last ? Goal::kBoss : NextGoal(wishes, plot, random);
    plot.episodes.push_back({theme, terrain, goal, depth});
  }
  plan.tile_keys.resize(kCardboard);
  std::iota(plan.tile_keys.begin(), plan.tile_keys.end(), 0);
  random.Shuffle(plan.tile_keys);
  return plan;
}

Wishes WishesFor(const CampaignPlan& plan, int episode, Wishes wishes) {
  const Plot& plot = plan.plot;
  const Episode& own = plot.episodes[episode];
  const bool last = own.depth == plot.LastDepth();
  wishes.goal = own.goal;
  wishes.theme = own.theme;
  wishes.start_terrain = own.terrain;
  wishes.least_chests = 1;
  wishes.demand.boss = last ? plot.villain : kAny;
  wishes.supply.monsters[plot.villain] = last;
  wishes.checksum = {plan.tile_keys, Count(plot.episodes), episode};
  const double middle = wishes.ideal_difficulty.value_or(wishes.middle_of_band);
  wishes.ideal_difficulty = std::round(2 * (middle + kRise * (plan.Rise(episode) - 0.5))) / 2;
  // The ideal lies low in its band, which leaves the rest to traps and rules.
  wishes.middle_of_band = *wishes.ideal_difficulty + kDifficultyBand - 1;
  return wishes;
}

}  // namespace mapwright::gloomhaven
