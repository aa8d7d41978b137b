// Stress majorization: moves points so that their distances come near to those that are wanted.
//
//   for (int round = 0; round < 40; ++round)
//     places = LowerStress(places, wanted, StressWeights::kSammon, 0.9);
//
// It finds a local optimum, so the first guess matters. Points that coincide stay together.
#pragma once

#include <cstdint>
#include <vector>

#include "stages/geometry/vec.h"

namespace mapwright {

// For each pair of points, the distance wanted; 0 or less where any will do.
using WantedDistances = std::vector<std::vector<double>>;

// How much a pair's error counts: by 1 / distance, or by 1 / distance², which minds neighbours
// more.
enum class StressWeights : uint8_t { kSammon, kKamadaKawai };

// One round. Each point goes this share of the way to where the others would have it.
std::vector<Vec> LowerStress(const std::vector<Vec>& places, const WantedDistances& wanted,
                             StressWeights weights, double pace);

}  // namespace mapwright
