#include "stages/geometry/stress.h"

#include <algorithm>

namespace mapwright {

std::vector<Vec> LowerStress(const std::vector<Vec>& places, const WantedDistances& wanted,
                             StressWeights weights, double pace) {
  std::vector<Vec> moved = places;
  for (int i = 0; i < Count(places); ++i) {
    Vec sum;
    double total = 0;
    for (int j = 0; j < Count(places); ++j) {
      const double distance = wanted[i][j];
      if (distance <= 0) continue;
      const double weight =
          1 / (weights == StressWeights::kSammon ? distance : distance * distance);
      const Vec away = places[i] - places[j];
      sum += (places[j] + away * (distance / std::max(away.Length(), 1e-9))) * weight;
      total += weight;
    }
    if (total > 0) moved[i] += (sum * (1 / total) - places[i]) * pace;
  }
  return moved;
}

}  // namespace mapwright
