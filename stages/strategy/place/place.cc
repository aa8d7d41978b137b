#include "stages/strategy/place/place.h"

#include <algorithm>
#include <optional>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/strategy/place/costs.h"
#include "stages/strategy/place/placer.h"

namespace mapwright::strategy {
namespace {

constexpr int kMostAttempts = 24;
// After these, a placement that keeps the firm promises will do.
constexpr int kPatientAttempts = 6;
constexpr double kFairTownSpread = 0.1;
constexpr double kFairEnemySpread = 0.13;

// 0 for a placement that is good enough to stop at.
double Shortfall(const Balance& balance, const ZonePlan& plan) {
  const double slack = plan.turns > 1 ? 0 : 1;
  return 10 * balance.inexact_groups + balance.rival_first +
         std::max(0.0, plan.shape.width * kEnemyShare - balance.enemy_steps) +
         10 * std::max(0.0, balance.town_spread - slack * kFairTownSpread) +
         10 * std::max(0.0, balance.enemy_spread - slack * kFairEnemySpread);
}

bool IsAcceptable(const Balance& balance, const ZonePlan& plan) {
  return balance.inexact_groups + balance.rival_first == 0 &&
         balance.enemy_steps >= plan.shape.width * kEnemyShare &&
         balance.town_spread <= 1.8 * kFairTownSpread &&
         balance.enemy_spread <= 1.8 * kFairEnemySpread;
}

// Whether exact steps can be asked for: a graph drawn by hand may not allow them.
bool IsSymmetric(const ZonePlan& plan) {
  return std::all_of(plan.edge_groups.begin(), plan.edge_groups.end(),
                     [&](const std::vector<int>& group) { return Count(group) == plan.players(); });
}

}  // namespace

absl::StatusOr<v1::Placement> Place(const v1::Map& map, const v1::PlaceOptions& options,
                                    Random& random, Scores& scores) {
  MW_ASSIGN_OR_RETURN(const Land land, ReadLand(map.lml(), map.mlml().graph(), map.partition()));
  const Features features = ListFeatures(land, random);
  std::optional<Placed> best;
  absl::Status failure;
  int attempts = 0;
  bool cramped = false;
  while (attempts < kMostAttempts && (!best || Shortfall(best->balance, land.plan) > 0)) {
    if (++attempts > kPatientAttempts && best && IsAcceptable(best->balance, land.plan)) break;
    absl::StatusOr<Placed> placed =
        PlaceOnce(land, features, options.generations(), cramped, random);
    cramped = !cramped && (!placed.ok() || placed->balance.inexact_groups > 0);
    if (!placed.ok()) {
      failure = placed.status();
    } else if (!best ||
               Shortfall(placed->balance, land.plan) < Shortfall(best->balance, land.plan)) {
      best = *std::move(placed);
    }
  }
  if (!best) return failure;
  if (best->balance.inexact_groups > 0 && IsSymmetric(land.plan))
    return Exhausted(
        "some features cannot be equally far from all players; run mw-project with another seed");
  const Balance& balance = best->balance;
  scores.Set("score",
             1 / (1 + Shortfall(balance, land.plan) +
                  2 * (balance.town_spread + balance.enemy_spread + balance.feature_spread)));
  scores.Set("town_spread", balance.town_spread);
  scores.Set("enemy_spread", balance.enemy_spread);
  scores.Set("feature_spread", balance.feature_spread);
  scores.Set("enemy_steps", balance.enemy_steps);
  scores.Set("inexact_groups", balance.inexact_groups);
  scores.Set("rival_first", balance.rival_first);
  scores.Set("attempts", attempts);
  return std::move(best->placement);
}

}  // namespace mapwright::strategy
