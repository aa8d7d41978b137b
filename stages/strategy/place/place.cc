#include "stages/strategy/place/place.h"

#include <algorithm>
#include <optional>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/geometry/raster.h"
#include "stages/strategy/place/balance.h"
#include "stages/strategy/place/link_pieces.h"
#include "stages/strategy/place/placer.h"
#include "stages/strategy/twins/twins.h"

namespace mapwright::strategy {
namespace {

// Attempts stop at the first that lacks nothing. Otherwise the best is kept: of so many for the
// towns, and of so many for the rest, or more while features have no room or are inexact.
constexpr int kTownAttempts = 6;
// While the towns lack more than this, they get twice as many.
constexpr double kBearableShortfall = 0.3;
constexpr int kPatientAttempts = 3;
constexpr int kMostAttempts = 9;
// After these attempts for the towns, roads give way to the least ride.
constexpr int kAttemptsWithAllRoads = 2;

struct Attempt {
  Worksite site;
  Balance balance;
};

class BestAttempt {
 public:
  void Offer(const absl::Status& status, Worksite site, Balance (*measure)(Worksite&)) {
    if (!status.ok()) {
      if (!best_.ok()) best_ = status;
      return;
    }
    Balance balance = measure(site);
    const double shortfall = Shortfall(balance, site.plan());
    if (best_.ok() && shortfall >= shortfall_) return;
    shortfall_ = shortfall;
    best_ = Attempt{std::move(site), std::move(balance)};
  }

  bool LacksAtMost(double shortfall) const { return best_.ok() && shortfall_ <= shortfall; }
  absl::StatusOr<Attempt>& best() { return best_; }

 private:
  absl::StatusOr<Attempt> best_;
  double shortfall_ = 0;
};

// Where a neutral town cannot be far enough from the homes, or only at the price of fairness, its
// zone and their copies get no roads. That about doubles the ride through them.
void ForbidRoadsAround(const std::vector<int>& towns, Worksite& site) {
  const ZonePlan& plan = site.plan();
  for (const int town : towns) {
    const Zone& zone = plan.zones[site.features().buildings[town].zone];
    if (zone.start) continue;
    for (const int copy : plan.zone_groups[zone.group]) site.ForbidRoads(copy);
  }
}

absl::StatusOr<Attempt> BestTowns(Worksite bare, Effort effort, Random& random, int& attempts) {
  BestAttempt towns;
  for (int i = 0; i < 2 * kTownAttempts; ++i, ++attempts) {
    if (towns.LacksAtMost(i < kTownAttempts ? 0 : kBearableShortfall)) break;
    if (i >= kAttemptsWithAllRoads && i % kAttemptsWithAllRoads == 0 && towns.best().ok())
      ForbidRoadsAround(towns.best()->balance.pressed, bare);
    Worksite site = bare;
    const absl::Status status = PlaceTowns(site, effort, random);
    towns.Offer(status, std::move(site), MeasureTowns);
  }
  return std::move(towns.best());
}

// The towns of one round serve the next ones too, unless they are at fault themselves.
absl::StatusOr<Attempt> BestPlacement(const Worksite& bare, int generations, Random& random,
                                      int& attempts) {
  BestAttempt whole;
  Effort effort = {.generations = generations};
  absl::StatusOr<Attempt> towns;
  for (int round = 0; round < kMostAttempts; ++round) {
    if (round % kPatientAttempts == 0 || !towns.ok() || !towns->balance.inexact.empty())
      towns = BestTowns(bare, effort, random, attempts);
    Worksite site = towns.ok() ? towns->site : bare;
    const absl::Status status = towns.ok() ? PlaceTheRest(site, effort, random) : towns.status();
    whole.Offer(status, std::move(site), MeasureAll);
    // What the towns lack after all their attempts is not worth another round.
    const double unavoidable = towns.ok() ? Shortfall(towns->balance, bare.plan()) : 0;
    const bool sound = whole.best().ok() && whole.best()->balance.inexact.empty();
    if (sound && (whole.LacksAtMost(unavoidable) || round + 1 >= kPatientAttempts)) break;
    effort.cramped = !sound && !effort.cramped;
  }
  return std::move(whole.best());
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
  v1::Placement placement;
  Ground ground(land, random.Bits());
  MW_RETURN_IF_ERROR(BuildLinks(ground, placement));
  Worksite bare(std::move(ground), features);
  bare.survey().MeasureAll();

  int attempts = 0;
  MW_ASSIGN_OR_RETURN(Attempt best, BestPlacement(bare, options.generations(), random, attempts));
  if (!best.balance.inexact.empty() && IsSymmetric(land.plan)) {
    return Exhausted(
        "some features cannot be equally far from all players; run mw-project with another seed");
  }
  Report(best.site, best.balance, scores);
  scores.Set("attempts", attempts);
  for (int i = 0; i < Count(features.buildings); ++i)
    *placement.add_pieces() =
        ToPiece(features.buildings[i], land.shape().At(best.site.EntranceOf(i)));
  *placement.mutable_cells() = WriteSymbols(best.site.ground().ToCells());
  if (land.plan.graph->twin_levels()) MW_RETURN_IF_ERROR(CopyPlacement(land.plan, placement));
  return placement;
}

}  // namespace mapwright::strategy
