// What a stage reports about its result: figures, and the wishes that it missed.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace mapwright {

// Something that the user asked for and did not get.
struct MissedWish {
  std::string asked;  // "--potions 3"
  std::string got;    // "no potion"
  std::string cure;   // "try fewer --monsters"

  // "asked for --potions 3, but got no potion; try fewer --monsters"
  std::string Line() const;
};

// Names carry no prefix: mw-fill sets "score", and the map gets "fill.score".
// Every stage sets "score", by which --tries chooses; higher is better.
class Scores {
 public:
  using Entry = std::pair<std::string, double>;

  void Set(std::string_view name, double value);
  std::optional<double> Get(std::string_view name) const;
  // In the order in which they were first set.
  const std::vector<Entry>& entries() const { return entries_; }

  // The runner says each on standard error, keeps it in the recipe and counts it in the score
  // `missed_wishes`. Under --strict it is an error.
  void Miss(const MissedWish& wish) { missed_.push_back(wish.Line()); }
  const std::vector<std::string>& missed() const { return missed_; }

  // A line that the user should read though no wish was missed. It is said and kept likewise.
  void Remark(std::string line) { remarks_.push_back(std::move(line)); }
  const std::vector<std::string>& remarks() const { return remarks_; }

 private:
  std::vector<Entry> entries_;
  std::vector<std::string> missed_;
  std::vector<std::string> remarks_;
};

// (max - min) / mean: 0 if all are equal, or if there are none.
double Spread(std::span<const double> values);

}  // namespace mapwright
