#include "stages/dungeon/encounters/muster.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>

#include "stages/dungeon/key/sizes.h"

namespace mapwright::dungeon {
namespace {

// The SRD warns against more than two creatures for each character.
constexpr int kMostPerCharacter = 2;
constexpr int kMostInARoom = 8;
constexpr int kMostOfTheFirstKind = 4;
// A creature that is worth less of the fight's price than this only slows the game.
constexpr int kLeastShareDivisor = 30;
// The share of the free cells that creatures may fill. A boss that needs more may have all.
constexpr double kRoomShare = 0.45;
constexpr double kLairShare = 0.6;
// A fight that would spend less than this share of its aim may crowd its room.
constexpr double kLeastSpent = 0.7;
constexpr double kCrowdedShare = 0.75;
constexpr int kMostPlacings = 60;
constexpr int kWidestWanderer = 2;

// What makes a lineup good, beside a whim.
constexpr double kPriceWeight = 4;  // For missing the aim by all of it.
constexpr double kTooCheapCost = 20;
constexpr double kCountCost = 0.12;  // For each creature more or fewer than was asked for.
constexpr double kMixMerit = 0.3;
constexpr double kStaleCost = 0.7;
constexpr double kFading = 0.92;
constexpr double kUpstagingCost = 1.2;  // For a creature as strong as the boss.
constexpr double kLeaderShareMerit = 2.5;
constexpr double kBestLeaderShare = 0.6;
constexpr double kHirelingCost = 8;
constexpr double kWhim = 0.5;

double PriceMerit(int xp, const Price& price) {
  return -kPriceWeight * std::abs(xp - price.aim) / price.aim -
         (xp <= price.above ? kTooCheapCost : 0);
}

bool IsWorthItsTurn(const v1::Creature* creature, const Price& price) {
  return creature->xp() * kLeastShareDivisor >= price.aim;
}

}  // namespace

struct Muster::Candidate {
  std::array<Lineup::Group, 3> groups = {};
  double merit = 0;

  int Xp() const {
    int xp = 0;
    for (const auto [creature, count] : groups) xp += count == 0 ? 0 : count * creature->xp();
    return xp;
  }
  int Heads() const { return groups[0].count + groups[1].count + groups[2].count; }
  // The side of each creature.
  std::vector<int> Sides() const {
    std::vector<int> sides;
    for (const auto [creature, count] : groups) {
      if (count > 0) sides.insert(sides.end(), count, SideOf(creature->size()));
    }
    return sides;
  }
};

Lineup Muster::ForBoss(const Roster& roster, const Price& price, const Battleground& ground) {
  std::vector<Candidate> candidates;
  for (const v1::Creature* leader : roster.leaders) {
    if (leader->xp() > price.most || ground.RoomFor(SideOf(leader->size())) == 0) continue;
    const double whim = random_.Uniform(0, kWhim);
    const bool listed = std::any_of(roster.packs.begin(), roster.packs.end(),
                                    [&](const Pack& pack) { return Holds(pack, leader); });
    for (const Pack& pack : roster.packs) {
      if (!listed || Holds(pack, leader)) AddFollowers(leader, pack, price, whim, candidates);
    }
    AddFollowers(leader, Hirelings(), price, whim - kHirelingCost, candidates);
  }
  std::vector<Candidate> spare = candidates;
  Lineup lineup = BestThatFits(candidates, &ground, kLairShare);
  if (lineup.xp <= price.above) lineup = BestThatFits(spare, &ground, 1);
  if (!lineup.groups.empty()) boss_xp_ = std::max(boss_xp_, lineup.groups[0].creature->xp());
  return lineup;
}

void Muster::AddFollowers(const v1::Creature* leader, const Pack& pack, const Price& price,
                          double merit, std::vector<Candidate>& candidates) {
  const auto add = [&](Candidate candidate) {
    const int xp = candidate.Xp();
    if (xp > price.most) return;
    const double share = std::min(1.0 * leader->xp() / xp, kBestLeaderShare);
    const bool twins =
        candidate.groups[1].count > 0 && candidate.groups[1].creature->xp() == leader->xp();
    candidate.merit = merit + PriceMerit(xp, price) + kLeaderShareMerit * share -
                      kCountCost * std::abs(candidate.Heads() - party_) -
                      (twins ? kUpstagingCost : 0) + random_.Uniform(0, kWhim);
    candidates.push_back(candidate);
  };
  add({{{{leader, 1}}}});
  const int most = kMostPerCharacter * party_;
  for (const v1::Creature* first : pack) {
    if (first->xp() > leader->xp() || !IsWorthItsTurn(first, price)) continue;
    for (int count = 1; count < most && leader->xp() + count * first->xp() <= price.most; ++count) {
      add({{{{leader, 1}, {first, count}}}});
      const int left = price.most - leader->xp() - count * first->xp();
      for (const v1::Creature* second : pack) {
        if (second->xp() >= first->xp() || !IsWorthItsTurn(second, price)) continue;
        for (int more = 1; more <= std::min(left / second->xp(), most - 1 - count); ++more) {
          add({{{{leader, 1}, {first, count}, {second, more}}}});
        }
      }
    }
  }
}

Lineup Muster::ForRoom(const Roster& roster, const Price& price, int count,
                       const Battleground* ground) {
  const int most = std::min(kMostPerCharacter * party_, kMostInARoom);
  std::vector<Candidate> candidates;
  const auto add = [&](Candidate candidate, double merit) {
    candidate.merit = merit + PriceMerit(candidate.Xp(), price) -
                      kCountCost * std::abs(candidate.Heads() - count) + random_.Uniform(0, kWhim);
    candidates.push_back(candidate);
  };
  for (const Pack& pack : roster.packs) {
    std::vector<double> staleness;
    for (const v1::Creature* creature : pack) staleness.push_back(Staleness(creature));
    for (int i = 0; i < Count(pack); ++i) {
      const v1::Creature* first = pack[i];
      const bool kept = Holds(roster.animals, first);
      for (int n = 1; n <= most && n * first->xp() <= price.most; ++n) {
        if (!kept) add({{{{first, n}}}}, -staleness[i]);
        for (int j = 0; j < Count(pack) && n <= kMostOfTheFirstKind; ++j) {
          if (pack[j]->xp() >= first->xp() || !IsWorthItsTurn(pack[j], price)) continue;
          const int more = std::min((price.aim - n * first->xp()) / pack[j]->xp(), most - n);
          if (more <= 0 || (kept && Holds(roster.animals, pack[j]))) continue;
          add({{{{first, n}, {pack[j], more}}}}, kMixMerit - staleness[i] - staleness[j]);
        }
      }
    }
  }
  std::vector<Candidate> spare = candidates;
  Lineup lineup = BestThatFits(candidates, ground, kRoomShare);
  if (lineup.xp < kLeastSpent * price.aim) lineup = BestThatFits(spare, ground, kCrowdedShare);
  return lineup;
}

void Muster::Keep(const Lineup& lineup) {
  for (auto& [name, uses] : recent_) uses *= kFading;
  for (const Lineup::Group& group : lineup.groups) recent_[group.creature->name()] += 1;
}

double Muster::Staleness(const v1::Creature* creature) const {
  const auto found = recent_.find(creature->name());
  return (found == recent_.end() ? 0 : kStaleCost * found->second) +
         (boss_xp_ > 0 && creature->xp() >= boss_xp_ ? kUpstagingCost : 0);
}

Lineup Muster::BestThatFits(std::vector<Candidate>& candidates, const Battleground* ground,
                            double share) {
  std::erase_if(candidates, [&](const Candidate& candidate) {
    int cells = 0;
    for (const auto [creature, count] : candidate.groups) {
      if (count == 0) continue;
      const int side = SideOf(creature->size());
      if (ground == nullptr ? side > kWidestWanderer : count > ground->RoomFor(side)) return true;
      cells += count * side * side;
    }
    return ground != nullptr && cells > std::max(1.0, share * ground->cells());
  });
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const Candidate& a, const Candidate& b) { return a.merit > b.merit; });
  for (int i = 0; i < Count(candidates); ++i) {
    const std::vector<int> sides = candidates[i].Sides();
    // After many failures, only those are tried that are sure to fit: with one large creature at
    // most.
    const auto large = std::count_if(sides.begin(), sides.end(), [](int side) { return side > 1; });
    if (i >= kMostPlacings && large > 1) continue;
    Lineup lineup = {.groups = {}, .corners = {}, .xp = candidates[i].Xp()};
    if (ground != nullptr) lineup.corners = ground->Place(sides);
    if (ground != nullptr && lineup.corners.empty()) continue;
    for (const Lineup::Group& group : candidates[i].groups) {
      if (group.count == 0) continue;
      if (!lineup.groups.empty() && lineup.groups.back().creature == group.creature) {
        lineup.groups.back().count += group.count;
      } else {
        lineup.groups.push_back(group);
      }
    }
    return lineup;
  }
  return {};
}

}  // namespace mapwright::dungeon
