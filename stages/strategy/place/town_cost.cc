#include <algorithm>
#include <array>
#include <cmath>
#include <memory>

#include "stages/strategy/model/topology.h"
#include "stages/strategy/place/cost_parts.h"
#include "stages/strategy/place/costs.h"
#include "stages/strategy/place/rules.h"

namespace mapwright::strategy {
namespace {

// Weights of how unlike the players' ways are, in squared percent.
constexpr double kNextTownSteps = 4;
constexpr double kNeutralTownPoints = 3;
constexpr double kEnemySteps = 2;
constexpr double kEnemyPoints = 0.5;
constexpr double kNeighbourSteps = 0.2;
constexpr double kEachTownSteps = 0.2;
constexpr double kGoalSteps = 3;  // What all race for matters more than what each has a copy of.
constexpr double kMirrorFactor = 10;  // On the steps of a mirror map, which must be exact.

// Weights of squared steps.
constexpr double kFirmWish = 30;  // For what the result is judged by.
constexpr double kHomeAtTheEdge = 300;
constexpr double kTownAtTheEdge = 0.5;
constexpr double kOwnTownFirst = 4;
constexpr double kRoomyHomes = 0.01;  // For rivals nearer than half the map's side.
constexpr double kHomeNearGate = 0.3;
constexpr double kUnlikeGates = 0.5;
constexpr double kInexactOnMirror = 50;
constexpr double kCrowdedZone = 0.3;

constexpr double kWallAtTheBack = 0.03;  // For each cell.

// In steps.
constexpr int kEnemySlack = 3;
constexpr int kOwnTownLead = 4;
constexpr int kTownMargin = 4;
constexpr int kLeastToGate = 6;
constexpr int kMostGatesCompared = 4;

// Like Lack, but it all but stops growing at a few steps: what the zones rule out must not be
// chased at the price of fairness.
double LackWithinReason(int value, int wanted) {
  constexpr int kReason = 6;
  return Lack(std::max(value, wanted - kReason), wanted) + std::max(0, wanted - kReason - value);
}

class TownJudge {
 public:
  TownJudge(Worksite& site, const Problem& problem)
      : plan_(site.plan()),
        problem_(problem),
        table_(site, problem),
        road_cost_(RoadCost(*plan_.profile)),
        neutral_first_(EachHasANeutralTown(plan_, site.features())),
        towns_(problem.buildings.size()),
        players_(plan_.players()) {
    const std::vector<int> equals = EqualPlayers(plan_);
    for (int index = 0; index < plan_.players(); ++index) {
      Player& player = players_[index];
      player.home = PlaceOf(problem.indices, site.features().homes[index]);
      player.home_stands = site.EntranceOf(site.features().homes[index]) != kNone;
      player.neighbour = plan_.zones[plan_.TurnZone(plan_.starts[index], 1)].players[0];
      player.seats_to_enemy = SeatsToEnemy(plan_, index);
      player.is_equal = Holds(equals, index);
      for (int other = 0; other < plan_.players(); ++other)
        player.enemies[other] = AreEnemies(plan_, index, other);
    }
    for (int gene = 0; gene < Count(towns_); ++gene) ListLegs(site, gene);
    for (const std::vector<int>& group : problem.groups) {
      const Building& first = *problem.buildings[group[0]];
      const bool goal = first.IsMarker() || plan_.graph->nodes(first.zone).kind() == "goal";
      group_weights_.push_back(first.IsHome() ? 0 : goal ? kGoalSteps : kEachTownSteps);
    }
  }

  double operator()(const Layout& layout) {
    Measure(layout);
    return OfHomes() + OfNearestTowns() + OfOtherTowns();
  }

 private:
  // From an end of a start zone to an end of a town's zone.
  struct Leg {
    int first = 0;
    int last = 0;
    Ride ride;
  };

  struct Town {
    std::array<std::vector<Leg>, kMaxPlayers> legs;
    std::vector<int> earlier;  // Genes in the same zone.
    double spacing = 0;        // The steps wanted between those.
    int least_points = 0;
    int cell = kNone;  // In the layout that was measured last, as is all below.
    PlaceTable::Row row;
    std::array<Ride, kMaxPlayers> rides;  // From each home.
  };

  struct Player {
    int home = 0;  // A gene.
    bool home_stands = false;
    int neighbour = 0;
    int seats_to_enemy = 0;
    bool is_equal = false;
    std::array<bool, kMaxPlayers> enemies{};
  };

  void ListLegs(Worksite& site, int gene) {
    Survey& survey = site.survey();
    const Building& building = *problem_.buildings[gene];
    Town& town = towns_[gene];
    const std::vector<Survey::End>& lasts = survey.EndsOf(building.zone);
    for (int player = 0; player < plan_.players(); ++player) {
      const std::vector<Survey::End>& firsts = survey.EndsOf(plan_.starts[player]);
      // A home that stands is the last end of its zone.
      const int from = players_[player].home_stands ? Count(firsts) - 1 : 0;
      for (int first = from; first < Count(firsts); ++first) {
        for (int last = 0; last < Count(lasts); ++last) {
          town.legs[player].push_back(
              {first, last, survey.Between(firsts[first].portal, lasts[last].portal)});
        }
      }
    }
    int in_zone = 0;
    for (int other = 0; other < Count(towns_); ++other) {
      if (problem_.buildings[other]->zone != building.zone) continue;
      ++in_zone;
      if (other < gene) town.earlier.push_back(other);
    }
    town.spacing = std::sqrt(0.5 * Count(site.ground().CellsOf(building.zone)) / in_zone);
    town.least_points = LeastPoints(plan_, building);
  }

  // Brings the rides up to date. Most layouts differ from the last in one gene.
  void Measure(const Layout& layout) {
    std::array<bool, kMaxPlayers> home_moved{};
    for (int player = 0; player < plan_.players(); ++player)
      home_moved[player] = towns_[players_[player].home].cell != layout[players_[player].home];
    for (int gene = 0; gene < Count(layout); ++gene) {
      if (towns_[gene].cell != layout[gene]) towns_[gene].row = table_.At(gene, layout[gene]);
    }
    for (int gene = 0; gene < Count(layout); ++gene) {
      Town& town = towns_[gene];
      for (int player = 0; player < plan_.players(); ++player) {
        if (home_moved[player] || town.cell != layout[gene])
          town.rides[player] = RideTo(gene, player);
      }
      town.cell = layout[gene];
    }
  }

  Ride RideTo(int gene, int player) const {
    const Town& town = towns_[gene];
    const PlaceTable::Row& home = towns_[players_[player].home].row;
    Ride best;
    for (const Leg& leg : town.legs[player])
      best.Shorten(home.from_ends[leg.first] + leg.ride + town.row.from_ends[leg.last]);
    if (!players_[player].home_stands && problem_.buildings[gene]->zone == plan_.starts[player]) {
      // A guess, until the home stands: straight, and round one of the two buildings.
      constexpr int kRoundABuilding = 2;
      const int steps = KingDistance(home.at, town.row.at) + kRoundABuilding;
      best.Shorten({steps, steps * road_cost_});
    }
    return best;
  }

  // Homes keep away from the map's edge and from their gates, and lie alike between those.
  double OfHomes() const {
    double cost = 0;
    std::array<Alike, kMostGatesCompared> steps;
    std::array<Alike, kMostGatesCompared> points;
    for (const Player& player : players_) {
      if (player.home_stands) continue;
      const PlaceTable::Row& home = towns_[player.home].row;
      cost += kHomeAtTheEdge * Lack(MarginOf(plan_.shape, home.at), plan_.LeastMargin());
      for (int gate = 0; gate < Count(home.from_ends); ++gate) {
        cost += kHomeNearGate * Lack(home.from_ends[gate].steps, kLeastToGate);
        if (gate >= kMostGatesCompared) continue;
        steps[gate].Add(home.from_ends[gate].steps);
        points[gate].Add(home.from_ends[gate].points);
      }
    }
    for (int gate = 0; gate < kMostGatesCompared; ++gate) {
      cost += kUnlikeGates * points[gate].Variance() / (road_cost_ * road_cost_) +
              (plan_.turns > 1 ? kInexactOnMirror * steps[gate].Variance() : 0);
    }
    return cost;
  }

  // The ways from each home to the nearest rival, enemy and neutral town.
  double OfNearestTowns() const {
    double cost = 0;
    std::array<Alike, kMaxPlayers> enemy_steps;  // By seats to the enemy.
    std::array<Alike, kMaxPlayers> enemy_points;
    Alike neighbour_steps;
    Alike next_town_steps;
    Alike neutral_points;
    for (int index = 0; index < plan_.players(); ++index) {
      const Player& player = players_[index];
      Ride rival;
      Ride enemy;
      Ride neutral;
      for (int other = 0; other < plan_.players(); ++other) {
        const Ride ride = towns_[players_[other].home].rides[index];
        if (other != index) rival.Shorten(ride);
        if (player.enemies[other]) enemy.Shorten(ride);
      }
      for (int gene = 0; gene < Count(towns_); ++gene) {
        if (problem_.buildings[gene]->is_neutral_town) neutral.Shorten(towns_[gene].rides[index]);
      }
      enemy_steps[player.seats_to_enemy].Add(enemy.steps);
      enemy_points[player.seats_to_enemy].Add(enemy.points);
      neighbour_steps.Add(towns_[players_[player.neighbour].home].rides[index].steps);
      if (player.is_equal) {
        next_town_steps.Add(std::min(rival.steps, neutral.steps));
        neutral_points.Add(neutral.points);
      }
      cost += kFirmWish * Lack(rival.steps, LeastEnemySteps(plan_)) +
              kOwnTownFirst * Lack(rival.steps, LeastEnemySteps(plan_) + kEnemySlack) +
              kRoomyHomes * Lack(rival.steps, plan_.shape.width / 2.0) +
              (neutral_first_
                   ? kOwnTownFirst * LackWithinReason(rival.steps, neutral.steps + kOwnTownLead)
                   : 0);
    }
    double steps = kNextTownSteps * next_town_steps.RelativeVariance() +
                   kNeighbourSteps * neighbour_steps.RelativeVariance();
    for (int seats = 0; seats < plan_.players(); ++seats) {
      steps += kEnemySteps * enemy_steps[seats].RelativeVariance();
      cost += kEnemyPoints * enemy_points[seats].RelativeVariance();
    }
    return cost + steps * (plan_.turns > 1 ? kMirrorFactor : 1) +
           kNeutralTownPoints * neutral_points.RelativeVariance();
  }

  // Corresponding towns are equally far from their players, and each has its wishes.
  double OfOtherTowns() const {
    double cost = 0;
    for (int index = 0; index < Count(problem_.groups); ++index) {
      std::array<int, kMaxPlayers> nearest{};
      nearest.fill(kFar);
      Alike own;
      for (const int gene : problem_.groups[index]) {
        cost += OfWishes(gene);
        own.Add(towns_[gene].rides[problem_.buildings[gene]->player].steps);
        for (const int player : plan_.zones[problem_.buildings[gene]->zone].players)
          nearest[player] = std::min(nearest[player], towns_[gene].rides[player].steps);
      }
      if (plan_.turns > 1 && group_weights_[index] > 0) cost += kInexactOnMirror * own.Variance();
      Alike alike;
      for (const int steps : nearest) {
        if (steps < kFar) alike.Add(steps);
      }
      cost +=
          group_weights_[index] * alike.RelativeVariance() * (plan_.turns > 1 ? kMirrorFactor : 1);
    }
    return cost;
  }

  double OfWishes(int gene) const {
    const Town& town = towns_[gene];
    const Building& building = *problem_.buildings[gene];
    double cost = kWallAtTheBack * town.row.walls;
    for (const int other : town.earlier)
      cost += kCrowdedZone * Lack(KingDistance(town.row.at, towns_[other].row.at), town.spacing);
    if (building.IsHome()) return cost;
    cost += kTownAtTheEdge * Lack(MarginOf(plan_.shape, town.row.at), kTownMargin);
    const Ride own = town.rides[building.player];
    int other_points = kFar;
    for (int player = 0; player < plan_.players(); ++player) {
      if (player != building.player)
        other_points = std::min(other_points, town.rides[player].points);
    }
    // These aim a step past the mark, since a small lack costs next to nothing.
    const int points = std::min(own.points, other_points);
    double lacks =
        town.least_points > 0 ? kFirmWish * Lack(points, town.least_points + road_cost_) : 0;
    if (plan_.zones[building.zone].local)
      lacks += kOwnTownFirst * Lack(other_points, own.points + 2 * road_cost_);
    return cost + lacks / (road_cost_ * road_cost_) +
           kFirmWish * Lack(0, StepsOutOfRange(building, own.steps));
  }

  const ZonePlan& plan_;
  const Problem& problem_;
  PlaceTable table_;
  int road_cost_;
  bool neutral_first_;
  std::vector<Town> towns_;  // By gene.
  std::vector<Player> players_;
  std::vector<double> group_weights_;
};

}  // namespace

Cost TownCost(Worksite& site, const Problem& problem) {
  return [judge = std::make_shared<TownJudge>(site, problem)](const Layout& layout) {
    return (*judge)(layout);
  };
}

}  // namespace mapwright::strategy
