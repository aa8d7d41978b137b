// Many games of one scenario, and what they add up to.
#pragma once

#include <absl/status/statusor.h>

#include <cstdint>
#include <string>
#include <vector>

#include "stages/gloomhaven/combat/simulator.h"

namespace mapwright::gloomhaven::combat {

// Indices into the tables' classes.
using Lineup = std::vector<int>;

// The classes of --party: none, or 2 to 4 different ones.
absl::StatusOr<Lineup> LineupNamed(const std::vector<std::string>& names);

// The parties that take turns to play, all of one size.
class Parties {
 public:
  // Every set of so many classes, in an order in which any run of games mixes the classes evenly.
  explicit Parties(int players);
  explicit Parties(Lineup only) : lineups_({std::move(only)}) {}
  // That party alone, or if it is empty, those of 2, of 3 and of 4.
  static std::vector<Parties> For(const Lineup& party);

  int players() const { return Count(lineups_[0]); }
  const Lineup& ForGame(int game) const { return lineups_[game % lineups_.size()]; }

 private:
  std::vector<Lineup> lineups_;
};

struct Interval {
  double low = 0;
  double high = 1;
};

struct Tally {
  void Add(const Result& result);
  void Add(const Tally& other);

  double WinRate() const { return games == 0 ? 0 : 1.0 * wins / games; }
  // Wilson's, at 95%.
  Interval Confidence() const;
  // The mean length of the games that were won, or of all if none was.
  double Rounds() const;

  int games = 0;
  int wins = 0;
  std::int64_t rounds = 0;
  std::int64_t rounds_to_win = 0;
};

// Plays game number `game` of a series. Its dice depend on nothing but `seed` and that number.
Result PlayGame(Simulator& simulator, const Parties& parties, std::uint64_t seed, int game,
                Trails* trails = nullptr);

}  // namespace mapwright::gloomhaven::combat
