// The simulated win rates that count as easy, normal and hard.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mapwright::gloomhaven::combat {

struct Rate {
  int players = 0;
  double wins = 0;  // As a share of the games.
};

struct Band {
  double Middle() const { return (low + high) / 2; }
  std::vector<Rate> Outside(const std::vector<Rate>& rates) const;
  // "50% to 85%"
  std::string InWords() const;

  double low = 0;
  double high = 1;
};

// The band of easy, normal or hard. `rise` is a scenario's place in its campaign, from 0 to 1, over
// which the band slides down.
Band BandOf(std::string_view difficulty, std::optional<double> rise = std::nullopt);
// The band of --win-rate, likewise.
Band BandAround(double win_rate, std::optional<double> rise = std::nullopt);

// "64%"
std::string PerCent(double share);
// "64% won with 2 players, 70% with 3"
std::string RatesInWords(const std::vector<Rate>& rates);

// The scores in which mw-scenario leaves what it aimed at, for mw-combat to test.
inline constexpr std::string_view kBandLowScore = "band_low";
inline constexpr std::string_view kBandHighScore = "band_high";
inline constexpr std::string_view kBandLevelScore = "band_level";
inline constexpr std::string_view kBandPartyScore = "band_party";
inline constexpr std::string_view kBandMetScore = "band_met";
// One bit for each class of a party; 0 for drawn parties.
int PartyCode(const std::vector<int>& classes);

}  // namespace mapwright::gloomhaven::combat
