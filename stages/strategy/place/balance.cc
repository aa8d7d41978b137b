#include "stages/strategy/place/balance.h"

#include <algorithm>
#include <array>
#include <set>

#include "stages/core/status.h"
#include "stages/strategy/model/topology.h"
#include "stages/strategy/place/rules.h"

namespace mapwright::strategy {
namespace {

// Spreads that need no further attempt. A mirror map's steps must be exact.
constexpr double kFairTownSpread = 0.05;
constexpr double kFairEnemySpread = 0.1;
constexpr double kFairPointsSpread = 0.06;
// Beside a firm wish that is missed, which counts 1.
constexpr double kPerSpread = 10;
constexpr double kPerInexactGroup = 10;

constexpr int kBarelySteps = 2;

// To the nearest building that stands and passes the test, other than the player's home.
template <typename Test>
Ride ToNearest(Worksite& site, int player, Test test) {
  const Features& features = site.features();
  Ride nearest;
  for (int i = 0; i < Count(features.buildings); ++i) {
    if (i != features.homes[player] && site.EntranceOf(i) != kNone && test(features.buildings[i]))
      nearest.Shorten(site.FromHome(player, i));
  }
  return nearest;
}

int PointsFromNearestHome(Worksite& site, int building) {
  int points = kFar;
  for (int player = 0; player < site.plan().players(); ++player)
    points = std::min(points, site.FromHome(player, building).points);
  return points;
}

void MeasureGroup(Worksite& site, const std::vector<int>& group, Balance& balance) {
  const Features& features = site.features();
  const Building& first = features.buildings[group[0]];
  std::vector<double> steps;
  std::vector<double> points;
  for (const int index : group) {
    const Building& own = features.buildings[index];
    Ride ride = site.FromHome(own.player, index);
    if (!own.role->soft() && StepsOutOfRange(own, ride.steps) > 0)
      balance.out_of_range.push_back(index);
    // An exact role is judged by the nearest of its variety, if that is somebody else's or has
    // another role.
    if (own.role->exact()) {
      ride.Shorten(ToNearest(site, own.player, [&](const Building& other) {
        return other.kind == own.kind && other.variety == own.variety &&
               (other.player != own.player || !other.role->exact());
      }));
    }
    steps.push_back(ride.steps);
    points.push_back(ride.points);
  }
  for (int player = 0; group.size() == 1 && player < site.plan().players(); ++player)
    points.push_back(site.FromHome(player, group[0]).points);
  balance.feature_spread += Spread(points) / Count(features.groups);
  if (!IsExact(site.plan(), first, Count(group))) return;
  if (Spread(steps) > 0 && !first.kind->major()) balance.inexact.push_back(group[0]);
  if (first.role->exact())
    balance.exact_points_spread = std::max(balance.exact_points_spread, Spread(points));
}

std::string NameOfRole(const Building& building) {
  return Cat("each ", building.role->name(), " ", building.kind->name());
}

void SayMissedWishes(Worksite& site, const Balance& balance, Scores& scores) {
  const std::vector<Building>& buildings = site.features().buildings;
  std::set<const v1::Profile::Role*> said;
  for (const int index : balance.out_of_range) {
    const Building& building = buildings[index];
    const v1::Profile::Role& role = *building.role;
    if (!said.insert(&role).second) continue;
    const std::string range = role.max_steps() == 0
                                  ? Cat("at least ", role.min_steps())
                                  : Cat(role.min_steps(), " to ", role.max_steps());
    scores.Miss({Cat(NameOfRole(building), " ", range, " steps from its player's home"),
                 Cat("one at ", site.FromHome(building.player, index).steps),
                 "try a larger --size or --zone-size, or widen the range in the profile"});
  }
  said.clear();
  for (const int index : balance.inexact) {
    if (!said.insert(buildings[index].role).second) continue;
    scores.Miss({Cat(NameOfRole(buildings[index]), " exactly as many steps from every player"),
                 "unequal steps", "try another --seed, or make the players' zones alike"});
  }
  if (balance.too_near.empty()) return;
  const Building& town = buildings[balance.too_near[0]];
  scores.Miss({Cat("no neutral ", town.kind->name(), " within ", town.kind->min_points(),
                   " movement points of a home"),
               Cat("one at ", PointsFromNearestHome(site, balance.too_near[0])),
               "try another --seed or a larger --size"});
}

}  // namespace

Balance MeasureTowns(Worksite& site) {
  const ZonePlan& plan = site.plan();
  const Features& features = site.features();
  const std::vector<int> equals = EqualPlayers(plan);
  const bool each_has_one = EachHasANeutralTown(plan, features);
  Balance balance;
  std::vector<double> town_steps;
  std::vector<double> town_points;
  std::array<std::vector<double>, kMaxPlayers> enemy_steps;
  for (int player = 0; player < plan.players(); ++player) {
    const Point home = plan.shape.At(site.EntranceOf(features.homes[player]));
    const Ride rival = ToNearest(site, player, [](const Building& b) { return b.IsHome(); });
    balance.start_margin = std::min(balance.start_margin, MarginOf(plan.shape, home));
    balance.enemy_steps = std::min(balance.enemy_steps, rival.steps);
    if (!Holds(equals, player)) continue;
    const Ride neutral =
        ToNearest(site, player, [](const Building& b) { return b.is_neutral_town; });
    const Ride enemy = ToNearest(site, player, [&](const Building& building) {
      return building.IsHome() && AreEnemies(plan, player, building.player);
    });
    town_steps.push_back(std::min(rival.steps, neutral.steps));
    town_points.push_back(neutral.points);
    enemy_steps[SeatsToEnemy(plan, player)].push_back(enemy.steps);
    balance.rival_first += each_has_one && rival.steps <= neutral.steps ? 1 : 0;
  }
  balance.town_spread = Spread(town_steps);
  balance.town_points_spread = Spread(town_points);
  for (const std::vector<double>& steps : enemy_steps)
    balance.enemy_spread = std::max(balance.enemy_spread, Spread(steps));
  for (const std::vector<int>& group : features.groups) {
    const Building& first = features.buildings[group[0]];
    if (!first.kind->major() || !IsExact(plan, first, Count(group))) continue;
    std::set<int> steps;
    for (const int i : group) steps.insert(site.FromHome(features.buildings[i].player, i).steps);
    if (steps.size() > 1) balance.inexact.push_back(group[0]);
  }
  for (int i = 0; i < Count(features.buildings); ++i) {
    const int least = LeastPoints(plan, features.buildings[i]);
    if (least == 0) continue;
    const int spare = PointsFromNearestHome(site, i) - least;
    if (spare < 0) balance.too_near.push_back(i);
    if (spare < kBarelySteps * RoadCost(*plan.profile)) balance.pressed.push_back(i);
  }
  return balance;
}

Balance MeasureAll(Worksite& site) {
  Balance balance = MeasureTowns(site);
  for (const std::vector<int>& group : site.features().groups) MeasureGroup(site, group, balance);
  return balance;
}

double Shortfall(const Balance& balance, const ZonePlan& plan) {
  const auto above = [](double spread, double fair) { return std::max(0.0, spread - fair); };
  const double slack = plan.turns > 1 ? 0 : 1;
  return kPerInexactGroup * Count(balance.inexact) + Count(balance.out_of_range) +
         Count(balance.too_near) + balance.rival_first +
         std::max(0, LeastEnemySteps(plan) - balance.enemy_steps) +
         std::max(0, plan.LeastMargin() - balance.start_margin) +
         kPerSpread * (above(balance.town_spread, slack * kFairTownSpread) +
                       above(balance.enemy_spread, slack * kFairEnemySpread) +
                       above(balance.town_points_spread, kFairPointsSpread) +
                       above(balance.exact_points_spread, kFairPointsSpread));
}

void Report(Worksite& site, const Balance& balance, Scores& scores) {
  const double spreads = balance.town_spread + balance.enemy_spread + balance.feature_spread +
                         balance.town_points_spread + balance.exact_points_spread;
  scores.Set("score", 1 / (1 + Shortfall(balance, site.plan()) + 2 * spreads));
  scores.Set("town_spread", balance.town_spread);
  scores.Set("enemy_spread", balance.enemy_spread);
  scores.Set("feature_spread", balance.feature_spread);
  scores.Set("town_points_spread", balance.town_points_spread);
  scores.Set("exact_points_spread", balance.exact_points_spread);
  scores.Set("enemy_steps", balance.enemy_steps);
  scores.Set("start_margin", balance.start_margin);
  scores.Set("inexact_groups", Count(balance.inexact));
  scores.Set("rival_first", balance.rival_first);
  SayMissedWishes(site, balance, scores);
}

}  // namespace mapwright::strategy
