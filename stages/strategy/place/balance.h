// How fair a placement came out, measured on the buildings that stand.
#pragma once

#include <vector>

#include "stages/core/scores.h"
#include "stages/strategy/place/worksite.h"

namespace mapwright::strategy {

// Spreads are (max - min) / mean, over the players who should be equal.
struct Balance {
  double town_spread = 0;         // Of the steps to the next town.
  double enemy_spread = 0;        // To the nearest enemy's home, among players seated alike.
  double town_points_spread = 0;  // Of the movement points to the nearest neutral town.
  int enemy_steps = kFar;         // Between the two nearest homes.
  int start_margin = kFar;        // Cells between the map's edge and the home nearest to it.
  int rival_first = 0;        // Players who have a neutral town of their own, yet a rival nearer.
  std::vector<int> inexact;   // The first building of each group that should be exact.
  std::vector<int> too_near;  // Buildings that are within the least ride from a home.
  std::vector<int> pressed;   // Those, and the ones that are barely beyond it.

  double feature_spread = 0;       // Of the points to corresponding features; the mean over groups.
  double exact_points_spread = 0;  // The same for the exact roles; the worst.
  std::vector<int> out_of_range;   // Buildings that miss their role's firm range of steps.
};

// The first block of figures, once the towns stand.
Balance MeasureTowns(Worksite& site);
// All figures, once everything stands.
Balance MeasureAll(Worksite& site);

// What a placement lacks of being good enough to stop at; 0 if it is.
double Shortfall(const Balance& balance, const ZonePlan& plan);

// Sets the scores, and says which of the profile's wishes were missed.
void Report(Worksite& site, const Balance& balance, Scores& scores);

}  // namespace mapwright::strategy
