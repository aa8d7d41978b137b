#include <algorithm>
#include <array>
#include <map>
#include <memory>

#include "stages/strategy/place/cost_parts.h"
#include "stages/strategy/place/costs.h"
#include "stages/strategy/place/rules.h"

namespace mapwright::strategy {
namespace {

// Weights of squared steps. Movement points count as the steps along a road that they pay for.
constexpr double kFromHomes = 1;
constexpr double kFromHomesIfExact = 4;
constexpr double kFromOneAnother = 0.1;  // The paper's rule 1.
constexpr double kFromEntrances = 0.15;  // Rule 2.
constexpr double kKthNearest = 0.15;     // Rule 3.
constexpr double kSoftWish = 1;
constexpr double kFirmWish = 30;
constexpr double kRivalNearer = 5;
constexpr double kCrowding = 0.08;

// Features look best with a border behind them, and so many steps apart.
constexpr double kWallAtTheBack = -0.05;  // For each cell.
constexpr int kMostWalls = 10;
constexpr int kSpacing = 9;

class FeatureJudge {
 public:
  FeatureJudge(Worksite& site, const Problem& problem)
      : plan_(site.plan()),
        problem_(problem),
        table_(site, problem),
        per_squared_point_(1.0 / RoadCost(*plan_.profile) / RoadCost(*plan_.profile)),
        features_(problem.buildings.size()),
        group_costs_(problem.groups.size()) {
    Survey& survey = site.survey();
    std::map<int, int> numbers;
    for (int gene = 0; gene < Count(features_); ++gene) {
      const int zone = problem.buildings[gene]->zone;
      const auto [number, fresh] = numbers.try_emplace(zone, Count(zones_));
      if (fresh) {
        ZoneState& state = zones_.emplace_back();
        state.shared = plan_.zones[zone].players.size() > 1;
        for (int player = 0; player < plan_.players(); ++player) {
          for (const Survey::End& end : survey.EndsOf(zone))
            state.to_ends[player].push_back(survey.Between(survey.HomePortal(player), end.portal));
        }
      }
      features_[gene].zone = number->second;
      zones_[number->second].genes.push_back(gene);
    }
    for (int group = 0; group < Count(problem.groups); ++group) {
      for (const int gene : problem.groups[group]) features_[gene].group = group;
    }
  }

  // Most layouts differ from the last in one gene, so only what that touches is worked out again.
  double operator()(const Layout& layout) {
    for (int gene = 0; gene < Count(layout); ++gene) {
      if (features_[gene].cell != layout[gene]) Measure(gene, layout[gene]);
    }
    double cost = 0;
    for (int group = 0; group < Count(group_costs_); ++group) {
      const std::vector<int>& genes = problem_.groups[group];
      if (!group_costs_[group])
        group_costs_[group] = FromHomes(genes) + kFromEntrances * FromEntrances(genes);
      cost += *group_costs_[group];
      if (group > 0) cost += kFromOneAnother * Between(genes, problem_.groups[group - 1]);
    }
    for (ZoneState& zone : zones_) {
      if (!zone.cost)
        zone.cost = kCrowding * Crowding(zone) + (zone.shared ? kKthNearest * KthNearest(zone) : 0);
      cost += *zone.cost;
    }
    return cost;
  }

 private:
  struct FeatureState {
    int zone = 0;  // An index into `zones_`.
    int group = 0;
    int cell = kNone;  // In the layout that was measured last, as is all below.
    PlaceTable::Row row;
    std::array<Ride, kMaxPlayers> rides;  // From each home.
  };

  struct ZoneState {
    std::vector<int> genes;
    bool shared = false;
    std::array<std::vector<Ride>, kMaxPlayers> to_ends;  // From each home.
    std::optional<double> cost;
  };

  void Measure(int gene, int cell) {
    FeatureState& feature = features_[gene];
    ZoneState& zone = zones_[feature.zone];
    feature.cell = cell;
    feature.row = table_.At(gene, cell);
    for (int player = 0; player < plan_.players(); ++player) {
      Ride best;
      for (int end = 0; end < Count(feature.row.from_ends); ++end)
        best.Shorten(zone.to_ends[player][end] + feature.row.from_ends[end]);
      feature.rides[player] = best;
    }
    zone.cost.reset();
    group_costs_[feature.group].reset();
  }

  double FromHomes(const std::vector<int>& group) const {
    Alike own_steps;
    Alike own_points;
    std::array<int, kMaxPlayers> nearest{};
    nearest.fill(kFar);
    double wishes = 0;
    for (const int gene : group) {
      const Building& building = *problem_.buildings[gene];
      const FeatureState& feature = features_[gene];
      const Ride own = feature.rides[building.player];
      own_steps.Add(own.steps);
      own_points.Add(own.points);
      for (const int player : plan_.zones[building.zone].players)
        nearest[player] = std::min(nearest[player], feature.rides[player].points);
      wishes += (building.role->soft() ? kSoftWish : kFirmWish) *
                    Lack(0, StepsOutOfRange(building, own.steps)) +
                kWallAtTheBack * std::min(feature.row.walls, kMostWalls);
      // Another player must not be nearer to it than its own is to theirs.
      for (int player = 0; player < plan_.players() && building.role->exact(); ++player)
        wishes += kRivalNearer * Lack(feature.rides[player].steps, own.steps);
    }
    Alike nearest_points;
    for (const int points : nearest) {
      if (points < kFar) nearest_points.Add(points);
    }
    const double points = (own_points.Variance() + nearest_points.Variance()) * per_squared_point_;
    const bool exact = IsExact(plan_, *problem_.buildings[group[0]], Count(group));
    return wishes / Count(group) +
           (exact ? kFromHomesIfExact * (points + own_steps.Variance()) : kFromHomes * points);
  }

  // Rule 1: between corresponding features. Zones are still open ground, so king's moves will do.
  double Between(const std::vector<int>& group, const std::vector<int>& other) const {
    Alike alike;
    for (int seat = 0; seat < Count(group) && other.size() == group.size(); ++seat)
      alike.Add(KingDistance(features_[group[seat]].row.at, features_[other[seat]].row.at));
    return alike.Variance();
  }

  // Rule 2: from corresponding entrances to corresponding features.
  double FromEntrances(const std::vector<int>& group) const {
    if (features_[group[0]].zone == features_[group.back()].zone) return 0;
    const int ends = Count(features_[group[0]].row.from_ends);
    double cost = 0;
    for (int end = 0; end < ends; ++end) {
      Alike alike;
      for (const int gene : group) {
        const std::span<const Ride> rides = features_[gene].row.from_ends;
        if (end < Count(rides)) alike.Add(rides[end].points);
      }
      cost += alike.Variance() * per_squared_point_ / ends;
    }
    return cost;
  }

  // Rule 3: in a shared zone, the k-th nearest feature is as far from every entrance.
  double KthNearest(const ZoneState& zone) const {
    constexpr int kRanks = 3;
    std::array<Alike, kRanks> alike;
    for (int end = 0; end < Count(zone.to_ends[0]); ++end) {
      std::array<int, kRanks> nearest{};
      nearest.fill(kFar);
      for (const int gene : zone.genes) {
        int points = features_[gene].row.from_ends[end].points;
        for (int& held : nearest) {
          const int farther = std::max(points, held);
          held = std::min(points, held);
          points = farther;
        }
      }
      for (int k = 0; k < std::min(kRanks, Count(zone.genes)); ++k) alike[k].Add(nearest[k]);
    }
    double cost = 0;
    for (const Alike& rank : alike) cost += rank.Variance();
    return cost * per_squared_point_ / Count(zones_);
  }

  double Crowding(const ZoneState& zone) const {
    int sum = 0;
    for (int i = 0; i < Count(zone.genes); ++i) {
      const Point at = features_[zone.genes[i]].row.at;
      for (int j = 0; j < i; ++j) {
        const int lack = std::max(0, kSpacing - KingDistance(at, features_[zone.genes[j]].row.at));
        sum += lack * lack;
      }
    }
    return static_cast<double>(sum) / plan_.players();
  }

  const ZonePlan& plan_;
  const Problem& problem_;
  PlaceTable table_;
  double per_squared_point_;
  std::vector<FeatureState> features_;  // By gene.
  std::vector<ZoneState> zones_;
  std::vector<std::optional<double>> group_costs_;
};

}  // namespace

Cost FeatureCost(Worksite& site, const Problem& problem) {
  return [judge = std::make_shared<FeatureJudge>(site, problem)](const Layout& layout) {
    return (*judge)(layout);
  };
}

}  // namespace mapwright::strategy
