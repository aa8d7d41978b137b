#include "stages/core/scores.h"

#include <algorithm>
#include <numeric>

namespace mapwright {

std::string MissedWish::Line() const {
  return "asked for " + asked + ", but got " + got + "; " + cure;
}

void Scores::Set(std::string_view name, double value) {
  for (Entry& entry : entries_) {
    if (entry.first == name) {
      entry.second = value;
      return;
    }
  }
  entries_.emplace_back(name, value);
}

std::optional<double> Scores::Get(std::string_view name) const {
  for (const Entry& entry : entries_) {
    if (entry.first == name) return entry.second;
  }
  return std::nullopt;
}

double Spread(std::span<const double> values) {
  const double sum = std::accumulate(values.begin(), values.end(), 0.0);
  if (sum == 0) return 0;
  const auto [low, high] = std::minmax_element(values.begin(), values.end());
  return (*high - *low) * static_cast<double>(values.size()) / sum;
}

}  // namespace mapwright
