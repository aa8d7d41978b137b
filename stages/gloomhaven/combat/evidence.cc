#include "stages/gloomhaven/combat/evidence.h"

#include <algorithm>
#include <cmath>

namespace mapwright::gloomhaven::combat {
namespace {

constexpr double kSlope = 3.2;     // The ease that is lost as the load grows by its own size.
constexpr double kSimilar = 0.07;  // Games at a load that differs by this share count half.
constexpr double kGuessGames = 4;
constexpr double kMostEase = 6;
constexpr double kLongestStep = 0.5;  // As a share of the load.

// The curve. It has no exp(), whose last bit differs between machines.
double RateOf(double ease) { return 0.5 + 0.5 * ease / std::sqrt(1 + ease * ease); }
double EaseOf(double rate) { return (2 * rate - 1) / (2 * std::sqrt(rate * (1 - rate))); }

// Nearly the logarithm of their ratio.
double Growth(double from, double to) { return 2 * (to - from) / (to + from); }

}  // namespace

Evidence::Evidence(double even_load) : samples_({{even_load, kGuessGames, kGuessGames / 2}}) {}

void Evidence::Add(double load, const Tally& tally) {
  samples_.push_back({load, 1.0 * tally.games, 1.0 * tally.wins});
}

double Evidence::Weight(const Sample& sample, double load) const {
  const double apart = Growth(sample.load, load) / kSimilar;
  return &sample == samples_.data() && samples_.size() < 3 ? 1 : 1 / (1 + apart * apart);
}

// The place on the curve at which the wins to be expected are the wins that were seen.
double Evidence::Ease(double load) const {
  double low = -kMostEase;
  double high = kMostEase;
  for (int halving = 0; halving < 24; ++halving) {
    const double ease = (low + high) / 2;
    double surplus = 0;
    for (const Sample& sample : samples_) {
      const double expected = sample.games * RateOf(ease + kSlope * Growth(sample.load, load));
      surplus += Weight(sample, load) * (sample.wins - expected);
    }
    (surplus > 0 ? low : high) = ease;
  }
  return low;
}

Evidence::Estimate Evidence::At(double load) const {
  const double rate = RateOf(Ease(load));
  double games = 0;
  for (const Sample& sample : samples_) games += Weight(sample, load) * sample.games;
  const double shrunk = (rate * games + 1) / (games + 2);
  return {rate, std::sqrt(shrunk * (1 - shrunk) / games)};
}

double Evidence::LoadFor(double rate, double load) const {
  const double growth =
      std::clamp((Ease(load) - EaseOf(rate)) / kSlope, -kLongestStep, kLongestStep);
  return load * (2 + growth) / (2 - growth);
}

}  // namespace mapwright::gloomhaven::combat
