#include "stages/homm3/check/verdict.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "stages/core/status.h"
#include "stages/core/words.h"

namespace mapwright::homm3 {
namespace {

using Players = std::span<const PlayerFigures* const>;

// Gaps between the best and the worst placed player, as shares of the average.
constexpr double kNoticeable = 0.05;
constexpr double kClear = 0.20;

struct Goal {
  Figure figure;
  std::string_view words;
};
constexpr Goal kGoals[] = {{kWoodTiles, "a sawmill"},
                           {kOreTiles, "an ore pit"},
                           {kTownTiles, "another town"},
                           {kEnemyTiles, "an enemy"}};

std::string Percent(double share) { return Cat(std::lround(100 * share), "%"); }

// Those who have this value, as "red is" or "red, tan and blue are".
std::string Who(Players players, Figure figure, std::optional<int> value,
                std::string_view singular = "", std::string_view plural = "") {
  std::vector<std::string> names;
  for (const PlayerFigures* row : players) {
    if (row->figures[figure] == value) names.emplace_back(ColourName(row->player.colour));
  }
  if (names.size() == 1) return Cat(names[0], singular);
  return Cat(absl::StrJoin(names.begin(), names.end() - 1, ", "), " and ", names.back(), plural);
}

struct Extremes {
  std::optional<int> least;
  std::optional<int> most;
  bool lacking = false;  // Some player has no value.
  double mean = 0;
};

Extremes ExtremesOf(Players players, Figure figure) {
  Extremes extremes;
  for (const PlayerFigures* row : players) {
    const std::optional<int>& value = row->figures[figure];
    if (!value) {
      extremes.lacking = true;
      continue;
    }
    extremes.least = std::min(*value, extremes.least.value_or(*value));
    extremes.most = std::max(*value, extremes.most.value_or(*value));
    extremes.mean += 1.0 * *value / Count(players);
  }
  return extremes;
}

std::string OnDistance(Players players, const Goal& goal) {
  const auto [least, most, lacking, mean] = ExtremesOf(players, goal.figure);
  if (!least || !most) return Cat("No player can reach ", goal.words, ".");
  if (lacking) {
    return Capitalised(
        Cat(Who(players, goal.figure, std::nullopt), " cannot reach ", goal.words, "."));
  }
  if (least == most) return Cat("Everyone is ", Counted(*least, "step"), " from ", goal.words, ".");
  return Capitalised(Cat(Who(players, goal.figure, least, " is ", " are "),
                         Counted(*most - *least, "step"), " nearer to ", goal.words, " than ",
                         Who(players, goal.figure, most), " (", *least, " against ", *most, ")."));
}

std::string OnFreeLand(Players players) {
  const Extremes tiles = ExtremesOf(players, kNoFightTiles);
  const int least = tiles.least.value_or(0);
  const int most = tiles.most.value_or(0);
  if (least == most) return Cat("Everyone reaches ", Counted(least, "tile"), " without a fight.");
  return Capitalised(Cat(Who(players, kNoFightTiles, most, " reaches ", " reach "),
                         Counted(most - least, "more tile"), " without a fight than ",
                         Who(players, kNoFightTiles, least), " (", most, " against ", least, ")."));
}

std::string OnTheWhole(Players players) {
  const std::vector<double> advantages = Advantages(players);
  const auto [worst, best] = std::minmax_element(advantages.begin(), advantages.end());
  const double gap = *best - *worst;
  if (gap == 0) return "Nobody is favoured.";
  const std::string_view leader = ColourName(players[best - advantages.begin()]->player.colour);
  const std::string_view last = ColourName(players[worst - advantages.begin()]->player.colour);
  if (gap < kNoticeable) {
    return Cat("Nobody is noticeably favoured: ", leader, " is best placed, ",
               gap < 0.01 ? "under 1%" : Percent(gap), " ahead of ", last, ".");
  }
  return Capitalised(Cat(leader, gap < kClear ? " is slightly" : " is clearly", " favoured, at ",
                         Percent(*best), " above the average; ", last, " is worst off, at ",
                         Percent(-*worst), " below it."));
}

}  // namespace

std::vector<double> Advantages(Players players) {
  std::vector<double> advantages(players.size());
  int figures = 0;
  for (const Figure figure : {kWoodTiles, kOreTiles, kTownTiles, kNoFightTiles}) {
    const Extremes extremes = ExtremesOf(players, figure);
    if (extremes.lacking) continue;
    ++figures;
    if (extremes.least == extremes.most) continue;
    for (size_t i = 0; i < players.size(); ++i) {
      const double above = players[i]->figures[figure].value_or(0) / extremes.mean - 1;
      advantages[i] += figure == kNoFightTiles ? above : -above;
    }
  }
  for (double& advantage : advantages) advantage /= std::max(figures, 1);
  return advantages;
}

std::vector<std::string> Verdict(Players players) {
  if (players.size() < 2) return {};
  std::vector<std::string> sentences = {OnTheWhole(players)};
  for (const Goal& goal : kGoals) sentences.push_back(OnDistance(players, goal));
  sentences.push_back(OnFreeLand(players));
  return sentences;
}

}  // namespace mapwright::homm3
