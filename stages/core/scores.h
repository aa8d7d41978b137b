// The figures that a stage reports about its result.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace mapwright {

// Names carry no prefix: mw-fill sets "score", and the map gets "fill.score".
// Every stage sets "score", by which --tries chooses; higher is better.
class Scores {
 public:
  using Entry = std::pair<std::string, double>;

  void Set(std::string_view name, double value);
  std::optional<double> Get(std::string_view name) const;
  // In the order in which they were first set.
  const std::vector<Entry>& entries() const { return entries_; }

 private:
  std::vector<Entry> entries_;
};

// (max - min) / mean: 0 if all are equal, or if there are none.
double Spread(std::span<const double> values);

}  // namespace mapwright
