#include "stages/homm3/rmg/tiers.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "stages/core/lists.h"

namespace mapwright::homm3::rmg {
namespace {

struct Band {
  int low;
  int high;
  int density;
};

struct Tier {
  int guard;
  std::array<Band, 3> bands;
};

constexpr std::array<Tier, 9> kTiers = {{
    {3000, {{{3000, 6000, 1}, {1500, 3000, 6}, {300, 1500, 9}}}},
    {4500, {{{6000, 9000, 1}, {3000, 6000, 6}, {500, 3000, 9}}}},
    {6000, {{{10000, 15000, 2}, {3000, 6000, 6}, {500, 3000, 6}}}},
    {9000, {{{10000, 15000, 3}, {6000, 10000, 4}, {3000, 6000, 9}}}},
    {12500, {{{15000, 20000, 2}, {10000, 15000, 6}, {3000, 6000, 6}}}},
    {18000, {{{15000, 25000, 4}, {10000, 15000, 6}, {6000, 10000, 6}}}},
    {25000, {{{25000, 35000, 2}, {15000, 25000, 6}, {10000, 15000, 6}}}},
    {35000, {{{35000, 45000, 1}, {25000, 35000, 6}, {10000, 25000, 8}}}},
    {45000, {{{35000, 55000, 3}, {25000, 35000, 8}, {10000, 25000, 6}}}},
}};

const Tier& TierOf(int level) { return kTiers[std::clamp(level, 1, Count(kTiers)) - 1]; }

double MeanPile(const v1::ZoneStock& stock) {
  double worth = 0;
  double piles = 0;
  for (const v1::ZoneStock::Band& band : stock.bands()) {
    worth += (band.low() / 2.0 + band.high() / 2.0) * band.density();
    piles += band.density();
  }
  return worth / std::max(piles, 1.0);
}

template <typename Figure>
int NearestLevel(double wanted, Figure figure) {
  int best = 1;
  for (int level = 2; level <= Count(kTiers); ++level) {
    if (std::abs(figure(level) - wanted) < std::abs(figure(best) - wanted)) best = level;
  }
  return best;
}

}  // namespace

int ValueOfLevel(int level) { return TierOf(level).guard; }

int LevelOfValue(int value) { return NearestLevel(value, ValueOfLevel); }

v1::ZoneStock StockOfLevel(int level, double wealth) {
  v1::ZoneStock stock;
  for (const Band& source : TierOf(level).bands) {
    v1::ZoneStock::Band& band = *stock.add_bands();
    band.set_low(source.low);
    band.set_high(source.high);
    band.set_density(std::max(1, static_cast<int>(std::lround(source.density * wealth))));
  }
  return stock;
}

int LevelOfStock(const v1::ZoneStock& stock) {
  return NearestLevel(MeanPile(stock), [](int level) { return MeanPile(StockOfLevel(level, 1)); });
}

}  // namespace mapwright::homm3::rmg
