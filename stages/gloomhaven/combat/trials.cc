#include "stages/gloomhaven/combat/trials.h"

#include <algorithm>
#include <cmath>

#include "stages/core/status.h"

namespace mapwright::gloomhaven::combat {

absl::StatusOr<Lineup> LineupNamed(const std::vector<std::string>& names) {
  const std::vector<Class>& classes = TheTables().classes;
  Lineup lineup;
  for (const std::string& name : names) {
    const int index = IndexOf(classes, BoxSpelling(name));
    if (index < 0) return BadInput(UnknownName("class", name, NamesOf(classes)));
    if (Holds(lineup, index)) {
      return BadInput("--party names ", classes[index].name,
                      " twice, and the box has one of each class");
    }
    lineup.push_back(index);
  }
  if (Count(lineup) == 1 || Count(lineup) > kMaxParty) {
    return BadInput("--party takes 2 to 4 classes, not ", lineup.size());
  }
  std::sort(lineup.begin(), lineup.end());
  return lineup;
}

Parties::Parties(int players) {
  const int classes = Count(TheTables().classes);
  std::vector<Crowd> left;
  for (Crowd set = 0; set < Only(classes); ++set) {
    if (Size(set) == players) left.push_back(set);
  }
  std::vector<int> played(classes);
  const auto load = [&](Crowd set) {
    int sum = 0;
    for (const int kind : Each{set}) sum += played[kind];
    return sum;
  };
  while (!left.empty()) {
    const auto next = std::min_element(left.begin(), left.end(),
                                       [&](Crowd a, Crowd b) { return load(a) < load(b); });
    Lineup& lineup = lineups_.emplace_back();
    for (const int kind : Each{*next}) {
      lineup.push_back(kind);
      ++played[kind];
    }
    left.erase(next);
  }
}

std::vector<Parties> Parties::For(const Lineup& party) {
  if (!party.empty()) return {Parties(party)};
  return {Parties(2), Parties(3), Parties(4)};
}

void Tally::Add(const Result& result) {
  Add(Tally{1, result.won ? 1 : 0, result.rounds, result.won ? result.rounds : 0});
}

void Tally::Add(const Tally& other) {
  games += other.games;
  wins += other.wins;
  rounds += other.rounds;
  rounds_to_win += other.rounds_to_win;
}

Interval Tally::Confidence() const {
  constexpr double kZ = 1.96;
  const double rate = WinRate();
  const double centre = (wins + kZ * kZ / 2) / (games + kZ * kZ);
  const double half = kZ * std::sqrt(games * rate * (1 - rate) + kZ * kZ / 4) / (games + kZ * kZ);
  return {wins == 0 ? 0 : centre - half, wins == games ? 1 : centre + half};
}

double Tally::Rounds() const {
  return static_cast<double>(wins > 0 ? rounds_to_win : rounds) /
         std::max(1, wins > 0 ? wins : games);
}

Result PlayGame(Simulator& simulator, const Parties& parties, std::uint64_t seed, int game,
                Trails* trails) {
  Random random(Mix(seed, game));
  return simulator.Play(parties.ForGame(game), random, trails);
}

}  // namespace mapwright::gloomhaven::combat
