#include "stages/core/random.h"

#include <algorithm>
#include <cmath>

namespace mapwright {

uint64_t Mix(uint64_t seed, uint64_t value) {
  // The constants are those of Steele, Lea and Flood's SplitMix64.
  const auto scramble = [](uint64_t bits) {
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
    return bits ^ bits >> 31;
  };
  constexpr uint64_t kGolden = 0x9e3779b97f4a7c15;
  return scramble(scramble(seed + kGolden) + (value + 1) * kGolden);
}

uint64_t Mix(uint64_t seed, std::string_view value) {
  for (const unsigned char byte : value) seed = Mix(seed, byte);
  return Mix(seed, value.size());
}

double Random::Normal() {
  // A sum of uniform draws needs no logarithm, whose last bit differs between libraries.
  double sum = -6;
  for (int i = 0; i < 12; ++i) sum += Unit();
  return sum;
}

int Random::Round(double value) { return static_cast<int>(std::floor(value + Unit())); }

int Random::Roulette(std::span<const double> weights) {
  const int count = static_cast<int>(weights.size());
  double total = 0;
  for (const double weight : weights) total += std::max(weight, 0.0);
  if (!(total > 0)) return Below(count);
  double left = Unit() * total;
  int chosen = 0;
  for (int i = 0; i < count && left >= 0; ++i) {
    if (weights[i] > 0) {
      chosen = i;
      left -= weights[i];
    }
  }
  return chosen;
}

double Noise(uint64_t seed, double x, double y) {
  const double left = std::floor(x);
  const double top = std::floor(y);
  const auto corner = [&](int dx, int dy) {
    const uint64_t column = static_cast<uint32_t>(static_cast<int64_t>(left) + dx);
    const uint64_t row = static_cast<uint32_t>(static_cast<int64_t>(top) + dy);
    return static_cast<double>(Mix(seed, column << 32 | row) >> 40) * 0x1p-23 - 1;
  };
  const auto blend = [](double a, double b, double t) { return a + (b - a) * t * t * (3 - 2 * t); };
  return blend(blend(corner(0, 0), corner(1, 0), x - left),
               blend(corner(0, 1), corner(1, 1), x - left), y - top);
}

}  // namespace mapwright
