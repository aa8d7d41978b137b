#include "stages/gloomhaven/combat/evidence.h"

#include <algorithm>
#include <cmath>

namespace mapwright::gloomhaven::combat {
namespace {

constexpr double kSlope = 8;       // The log odds that are lost as the load grows by its own size.
constexpr double kSimilar = 0.06;  // Games at a load that differs by this share count half.
constexpr double kLongestStep = 0.3;  // As a share of the load.

// The logistic curve, nearly. It does without exp(), whose last bit differs between machines.
double RateOf(double ease) {
  double odds = 1 + std::min(std::abs(ease), 20.0) / 64;
  for (int doubling = 0; doubling < 6; ++doubling) odds *= odds;
  return ease > 0 ? odds / (1 + odds) : 1 / (1 + odds);
}

// The ease at which a falling function is 0.
template <typename Function>
double Root(Function surplus) {
  double low = -8;
  double high = 8;
  for (int halving = 0; halving < 20; ++halving) {
    const double ease = (low + high) / 2;
    (surplus(ease) > 0 ? low : high) = ease;
  }
  return low;
}

// Nearly the logarithm of their ratio.
double Growth(double from, double to) { return 2 * (to - from) / (to + from); }

double Weight(double one_load, double other_load) {
  const double apart = Growth(one_load, other_load) / kSimilar;
  return 1 / (1 + apart * apart);
}

}  // namespace

void Evidence::Add(double load, const Tally& tally) {
  samples_.push_back({load, 1.0 * tally.games, 1.0 * tally.wins});
}

// The place on the curve at which the wins to be expected are the wins that were seen. One game
// more, half won, keeps it finite.
double Evidence::Ease(double load) const {
  if (samples_.empty()) return kSlope * Growth(load, even_load_);
  return Root([&](double ease) {
    double surplus = 0.5 - RateOf(ease);
    for (const Sample& sample : samples_) {
      const double expected = sample.games * RateOf(ease + kSlope * Growth(sample.load, load));
      surplus += Weight(sample.load, load) * (sample.wins - expected);
    }
    return surplus;
  });
}

Evidence::Estimate Evidence::At(double load) const {
  const double rate = RateOf(Ease(load));
  double games = 1;
  for (const Sample& sample : samples_) games += Weight(sample.load, load) * sample.games;
  const double shrunk = (rate * games + 1) / (games + 2);
  return {rate, std::sqrt(shrunk * (1 - shrunk) / games)};
}

double Evidence::LoadFor(double rate, double load) const {
  const double wanted = Root([&](double ease) { return rate - RateOf(ease); });
  const double growth = std::clamp((Ease(load) - wanted) / kSlope, -kLongestStep, kLongestStep);
  return load * (2 + growth) / (2 - growth);
}

}  // namespace mapwright::gloomhaven::combat
