#include "stages/homm3/stock/guards.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "stages/homm3/stock/bill.h"
#include "stages/homm3/world/creatures.h"

namespace mapwright::homm3 {
namespace {

// By --monsters: the factor on the day on which a level opens, and on a treasure's guard.
constexpr std::array kStrength = {0.55, 0.75, 1.0, 1.3, 1.7};
constexpr int kWeakestGuard = 500;
constexpr int kGoalArtifactWorth = 20000;

int MineWorth(const v1::Placement::Piece& mine) {
  return mine.variety() == "gold"                              ? 9000
         : mine.variety() == "wood" || mine.variety() == "ore" ? 2500
                                                               : 4000;
}

}  // namespace

Thing Guards::OfValue(double value) {
  value = std::max<double>(value, kWeakestGuard);
  std::vector<double> weights;
  for (const Creature& creature : AllCreatures()) {
    const double heads = value / creature.ai_value;
    const bool drawn =
        FindTemplate(object_class::kMonster, creature.id, Terrain::kGrass) != nullptr;
    // Neither a lone giant nor a swarm, and neutral creatures only now and then.
    const double fit = heads < 6 || heads > kMostHeads ? 0 : heads <= 45 ? 1 : 1e-3 / heads;
    weights.push_back(drawn ? fit * (creature.faction == kNeutralFaction ? 0.3 : 1) : 0);
  }
  const Creature& creature = AllCreatures()[random_.Roulette(weights)];
  const int heads = static_cast<int>(std::lround(value / creature.ai_value));
  return {.shape = FindTemplate(object_class::kMonster, creature.id, Terrain::kGrass),
          .amount = heads,
          .value = heads * creature.ai_value};
}

Thing Guards::ForLevel(int level) {
  const int day =
      static_cast<int>(std::lround(TheStockTable().level_day(level - 1) * kStrength[dial_ - 1]));
  return OfValue((GuardValueOnDay(day) + GuardValueOnDay(day - 1)) / 2.0);
}

Thing Guards::ForWorth(int worth, int level) {
  return OfValue(worth * (0.2 + 0.2 * level) * kStrength[dial_ - 1]);
}

void Guards::PostAtLinks(Yard& yard) {
  const strategy::Land& land = yard.land();
  for (const std::vector<int>& group : land.plan.edge_groups) {
    std::map<int, Thing> by_level;
    for (const int index : group) {
      const int level = land.plan.edges[index].level;
      if (!by_level.contains(level)) by_level[level] = ForLevel(level);
      for (const int post : land.PostsOf(land.links[index])) {
        if (yard.Has(post, Yard::kTaken)) continue;
        Thing guard = by_level[level];
        guard.link = index;
        yard.Add(std::move(guard), post);
      }
    }
  }
}

void Guards::PostAtMines(const strategy::Estate& estate, Yard& yard) {
  const strategy::Plan& plan = yard.land().plan;
  std::vector<int> origins;
  origins.reserve(estate.pieces.size());
  for (const strategy::Piece& piece : estate.pieces) origins.push_back(piece.message->origin());
  for (const std::vector<int>& group : strategy::GroupByOrigin(origins)) {
    const v1::Placement::Piece& first = *estate.pieces[group[0]].message;
    if (first.kind() != "mine") continue;
    // A start's wood and ore have no post, and in a cramped zone a road may have taken one.
    // Then no copy gets a guard.
    const bool room = std::all_of(group.begin(), group.end(), [&](int i) {
      const int post = estate.pieces[i].post;
      return post != strategy::kNone && !yard.Has(post, Yard::kShut | Yard::kRoad | Yard::kTaken);
    });
    if (!room) continue;
    Thing guard = ForWorth(MineWorth(first), plan.zones[first.zone()].level);
    const Yard::Moment start = yard.Now();
    for (const int i : group) {
      const Yard::Moment before = yard.Now();
      guard.guards = {estate.pieces[i].entrance};
      yard.Add(guard, estate.pieces[i].post);
      // Nor does any if one would cut a start zone in two.
      if (plan.zones[first.zone()].start && !yard.KeepsWays(before, estate.pieces[i].post)) {
        yard.GoBack(start);
        break;
      }
    }
  }
}

void Guards::PutGoals(const strategy::Estate& estate, Yard& yard) {
  for (const strategy::Piece& piece : estate.pieces) {
    if (piece.message->kind() != "marker") continue;
    const int level =
        std::min(yard.land().plan.zones[piece.message->zone()].level + 1, strategy::kMaxLevel);
    Thing goal = {.shape = FindTemplate(object_class::kGrail, 0, Terrain::kGrass)};
    if (piece.message->role() == "monster") {
      goal = ForLevel(level);
    } else if (piece.message->role() == "artifact") {
      goal = {.shape = FindTemplate(object_class::kArtifact, TheStockTable().goal_artifact(),
                                    Terrain::kGrass),
              .value = kGoalArtifactWorth};
      Thing guard = ForLevel(level);
      guard.guards = {piece.entrance};
      if (piece.post != strategy::kNone) yard.Add(std::move(guard), piece.post);
    }
    goal.goal = true;
    yard.Add(std::move(goal), piece.entrance);
  }
}

}  // namespace mapwright::homm3
