#include "stages/gloomhaven/combat/band.h"

#include <algorithm>
#include <cmath>

#include "stages/core/status.h"

namespace mapwright::gloomhaven::combat {
namespace {

// docs/gloomhaven-playtest.md tells how these follow from the official scenarios.
constexpr Band kEasy = {0.85, 1};
constexpr Band kNormal = {0.5, 0.85};
constexpr Band kHard = {0.2, 0.5};
constexpr double kWinRateSlack = 0.1;
constexpr double kCampaignSlide = 0.2;  // From its first scenario to its last.

Band Slid(Band band, std::optional<double> rise) {
  const double shift = rise ? kCampaignSlide * (0.5 - *rise) : 0;
  const auto slid = [&](double end) {
    return std::round(100 * std::clamp(end + shift, 0.0, 1.0)) / 100;
  };
  return {slid(band.low), slid(band.high)};
}

}  // namespace

std::vector<Rate> Band::Outside(const std::vector<Rate>& rates) const {
  std::vector<Rate> outside = rates;
  std::erase_if(outside, [&](Rate rate) { return rate.wins >= low && rate.wins <= high; });
  return outside;
}

std::string Band::InWords() const { return Cat(PerCent(low), " to ", PerCent(high)); }

Band BandOf(std::string_view difficulty, std::optional<double> rise) {
  return Slid(difficulty == "easy" ? kEasy : difficulty == "hard" ? kHard : kNormal, rise);
}

Band BandAround(double win_rate, std::optional<double> rise) {
  return Slid({win_rate - kWinRateSlack, win_rate + kWinRateSlack}, rise);
}

std::string PerCent(double share) { return Cat(std::lround(100 * share), "%"); }

std::string RatesInWords(const std::vector<Rate>& rates) {
  std::string words;
  for (const Rate rate : rates) {
    words += words.empty() ? Cat(PerCent(rate.wins), " won with ", rate.players, " players")
                           : Cat(", ", PerCent(rate.wins), " with ", rate.players);
  }
  return words;
}

int PartyCode(const std::vector<int>& classes) {
  int code = 0;
  for (const int kind : classes) code |= 1 << kind;
  return code;
}

}  // namespace mapwright::gloomhaven::combat
