#include "stages/homm3/check/counterparts.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "stages/core/scores.h"
#include "stages/core/status.h"
#include "stages/homm3/check/timetable.h"
#include "stages/homm3/world/creatures.h"

namespace mapwright::homm3 {
namespace {

// A guard is on a player's side if everybody else is at least this many times as far from it.
constexpr double kClearlyFarther = 1.5;

class Mean {
 public:
  void Add(double value) {
    sum_ += value;
    ++count_;
  }
  std::optional<double> value() const {
    return count_ == 0 ? std::nullopt : std::optional(sum_ / count_);
  }

 private:
  double sum_ = 0;
  int count_ = 0;
};

// The player's place in the measures, or -1 if the cell is on nobody's side.
int SideOf(const Measures& measures, int cell) {
  const auto steps = [&](int player) { return measures.players[player].steps[cell]; };
  int nearest = -1;
  for (int player = 0; player < Count(measures.players); ++player) {
    if (steps(player) != kUnreached && (nearest < 0 || steps(player) < steps(nearest))) {
      nearest = player;
    }
  }
  for (int player = 0; player < Count(measures.players) && nearest >= 0; ++player) {
    const bool rival = player != nearest && steps(player) != kUnreached;
    if (rival && steps(player) < kClearlyFarther * steps(nearest)) return -1;
  }
  return nearest;
}

void CompareGuards(const World& world, const Measures& measures, const Design& design,
                   Counterparts& found) {
  struct Fight {
    const Object* monster;
    int player;
  };
  std::map<int, const Object*> monsters;
  for (const Object& object : world.objects) {
    if (object.shape->kind == Kind::kMonster) monsters[world.Cell(object.at)] = &object;
  }
  std::map<std::pair<int, int>, std::vector<Fight>> groups;  // By origin and by peers.
  for (const Design::Guard& guard : design.guards) {
    const auto monster = monsters.find(world.Cell(guard.at));
    if (guard.origin == 0 || monster == monsters.end()) continue;
    const int player = SideOf(measures, monster->first);
    const int peers = player < 0 ? kNoPeers : measures.players[player].player.peers;
    if (peers != kNoPeers) groups[{guard.origin, peers}].push_back({monster->second, player});
  }
  std::vector<Mean> by_player(measures.players.size());
  Mean gap;
  for (const auto& [key, fights] : groups) {
    if (fights.size() < 2) continue;
    double value = 0;
    for (const Fight& fight : fights) value += 1.0 * MonsterValue(*fight.monster) / Count(fights);
    const int day = DayGuardFalls(static_cast<int>(value));
    std::vector<double> losses;
    for (const auto& [monster, player] : fights) {
      losses.push_back(LossTo(*monster, measures.players[player].player, day).value_or(0));
      by_player[player].Add(losses.back());
    }
    const auto [least, most] = std::minmax_element(losses.begin(), losses.end());
    gap.Add(*most - *least);
  }
  for (const Mean& mean : by_player) found.guard_loss.push_back(mean.value());
  found.loss_gap = gap.value();
}

void CompareZones(const World& world, const Measures& measures, const Design& design,
                  Counterparts& found) {
  std::vector<double> worth(design.zones.size());
  for (const Design::Prize& prize : design.prizes) {
    if (design.zone_of[prize.cell] >= 0) worth[design.zone_of[prize.cell]] += prize.worth;
  }
  found.own_worth.resize(measures.players.size());
  std::map<int, std::vector<double>> groups;
  for (int index = 0; index < Count(design.zones); ++index) {
    const Design::Zone& zone = design.zones[index];
    for (int player = 0; player < Count(measures.players); ++player) {
      if (measures.players[player].player.colour != zone.owner) continue;
      found.own_worth[player] += worth[index];
    }
    const bool favoured = zone.owner != kNobody && world.players[zone.owner].peers == kNoPeers;
    if (zone.origin > 0 && !favoured) {
      groups[zone.origin].push_back(worth[index]);
    }
  }
  for (const auto& [origin, worths] : groups) {
    if (worths.size() < 2) continue;
    found.worth_spread = std::max(found.worth_spread.value_or(0), Spread(worths));
  }
}

// What vanishes is taken from next door, where only the hero's own tile can start a fight.
bool IsFree(const Board& board, const Measures& measures, int cell) {
  bool free = false;
  board.ForEachStepTo(cell, [&](int from) {
    for (const PlayerFigures& row : measures.players) {
      free = free || (row.peaceful_steps[from] != kUnreached && !board.LockAt(from));
    }
  });
  return free;
}

}  // namespace

std::vector<std::string> Counterparts::Sentences() const {
  const auto percent = [](double share) { return std::lround(100 * share); };
  std::vector<std::string> sentences;
  if (loss_gap) {
    sentences.push_back(Cat("Corresponding guards cost the players' armies shares that differ by ",
                            percent(*loss_gap) == 0 ? "under 1" : Cat(percent(*loss_gap)),
                            " in 100 on average."));
  }
  if (worth_spread) {
    sentences.push_back(*worth_spread == 0
                            ? "Corresponding zones hold things of the same worth."
                            : Cat("The worth of corresponding zones differs by at most ",
                                  std::max(1L, percent(*worth_spread)), "%."));
  }
  return sentences;
}

Counterparts CompareCounterparts(const Board& board, const Measures& measures,
                                 const Design& design) {
  Counterparts found;
  CompareGuards(board.world(), measures, design, found);
  CompareZones(board.world(), measures, design, found);
  for (const Design::Prize& prize : design.prizes) {
    if (prize.vanishes && !prize.guarded && prize.worth >= kRichPrize &&
        IsFree(board, measures, prize.cell)) {
      ++found.free_prizes;
    }
  }
  return found;
}

}  // namespace mapwright::homm3
