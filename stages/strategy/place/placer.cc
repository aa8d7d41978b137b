#include "stages/strategy/place/placer.h"

#include <algorithm>

#include "stages/core/status.h"
#include "stages/strategy/place/costs.h"
#include "stages/strategy/place/roads.h"
#include "stages/strategy/place/rules.h"
#include "stages/strategy/place/settle.h"

namespace mapwright::strategy {
namespace {

// The search for a zone's mines gets one generation for so many of that for the towns.
constexpr int kTownGenerationsForOne = 5;

absl::Status NoRoom(const Building& building) {
  return Unlucky("zone ", building.zone, " has no room for its ", building.kind->name(),
                 "; run mw-project with another seed");
}

bool HasHome(const Features& features, const std::vector<int>& group) {
  return std::any_of(group.begin(), group.end(),
                     [&](int index) { return features.buildings[index].IsHome(); });
}

absl::Status StandGroup(Worksite& site, const Problem& problem, const std::vector<int>& group,
                        const Layout& layout) {
  const ZonePlan& plan = site.plan();
  const Building& first = *problem.buildings[group[0]];
  // The homes of a mirror map are as far from their gates, and so from all that lies beyond.
  const bool exact = first.IsHome() ? plan.turns > 1 && Count(group) == plan.turns
                                    : IsExact(plan, first, Count(group));
  return (exact && SettleExactly(site, problem, group, layout)) ||
                 Settle(site, problem, group, layout)
             ? absl::OkStatus()
             : NoRoom(first);
}

// Keeps buildings, which cannot be turned, from lengthening the ways through a mirror map's zones.
void ReserveCrossings(Worksite& site) {
  const ZonePlan& plan = site.plan();
  for (int zone = 0; zone < Count(plan.zones); ++zone) {
    if (plan.zones[zone].start || plan.zones[zone].water || plan.TurnZone(zone, 1) == zone)
      continue;
    const std::vector<Survey::End>& ends = site.survey().EndsOf(zone);
    for (int i = 1; i < Count(ends); ++i) {
      for (int j = 0; j < i; ++j) {
        for (const Metric metric : {Metric::kPoints, Metric::kSteps})
          site.ReserveWay(ends[i].portal, zone, ends[j].cell, metric);
      }
    }
  }
}

// The major buildings whose distance a player is promised, nearest first: the nearest neutral
// town, the two nearest homes, the nearest enemy's, and those in the player's own zones.
std::vector<int> TownsThatMatter(Worksite& site, int player) {
  const ZonePlan& plan = site.plan();
  const Features& features = site.features();
  std::vector<std::pair<Ride, int>> towns;
  for (int i = 0; i < Count(features.buildings); ++i) {
    if (features.buildings[i].kind->major() && i != features.homes[player])
      towns.emplace_back(site.FromHome(player, i), i);
  }
  std::vector<int> chosen;
  for (int Ride::*length : {&Ride::points, &Ride::steps}) {
    std::stable_sort(towns.begin(), towns.end(), [&](const auto& a, const auto& b) {
      return a.first.*length < b.first.*length;
    });
    int homes = 0;
    int enemies = 0;
    int neutrals = 0;
    for (const auto& [ride, index] : towns) {
      const Building& town = features.buildings[index];
      const bool near_home = town.IsHome() && ++homes <= 2;
      const bool near_enemy =
          town.IsHome() && AreEnemies(plan, player, town.player) && ++enemies == 1;
      const bool near_neutral = town.is_neutral_town && ++neutrals == 1;
      const bool own = Holds(plan.zones[town.zone].players, player);
      if ((near_home || near_enemy || near_neutral || own) && !Holds(chosen, index))
        chosen.push_back(index);
    }
  }
  return chosen;
}

// Roads along the shortest ways from each home, so that they cost what the search measured.
void PaveMeasuredWays(Worksite& site) {
  const ZonePlan& plan = site.plan();
  Survey& survey = site.survey();
  for (int player = 0; player < plan.players(); ++player) {
    const int home = survey.HomePortal(player);
    for (const int town : TownsThatMatter(site, player))
      site.PaveWay(home, site.features().buildings[town].zone, site.EntranceOf(town));
    for (const Survey::End& end : survey.EndsOf(plan.starts[player]))
      site.PaveWay(home, plan.starts[player], end.cell);
  }
}

// A ring road through each end of a mirror map's middle zones, which a tree could not make fair.
void PaveMiddleRings(Worksite& site) {
  const ZonePlan& plan = site.plan();
  for (int zone = 0; zone < Count(plan.zones); ++zone) {
    const auto& buildings = site.features().buildings;
    // All players' roads lead to a town there already.
    const bool has_town = std::any_of(buildings.begin(), buildings.end(), [&](const Building& b) {
      return b.zone == zone && b.RoadRunsIn();
    });
    if (plan.TurnZone(zone, 1) != zone || plan.zones[zone].water || has_town) continue;
    for (const Survey::End& end : site.survey().EndsOf(zone)) {
      const int next = plan.TurnCell(end.cell, 1);
      if (site.survey().GridOf(zone).Holds(plan.shape.At(next)))
        site.PaveWay(end.portal, zone, next);
    }
  }
}

// Keeps open the ways from each home to the ends and features of the player's own zones.
void ReserveOwnWays(Worksite& site) {
  const ZonePlan& plan = site.plan();
  Survey& survey = site.survey();
  for (int zone = 0; zone < Count(plan.zones); ++zone) {
    // Of a centre's many ends, the neighbouring zones reserve those on each player's own side.
    if (plan.zones[zone].players.size() > 2) continue;
    for (const int player : plan.zones[zone].players) {
      for (const Survey::End& end : survey.EndsOf(zone))
        site.ReserveWay(survey.HomePortal(player), zone, end.cell, Metric::kPoints);
    }
  }
}

// Joins each zone's towns and ends by roads, and with `spurs` its other features too.
void JoinByRoads(Worksite& site, bool spurs) {
  const ZonePlan& plan = site.plan();
  const Land& land = site.ground().land();
  const int below = plan.shape.width;
  std::vector<std::vector<int>> ends(plan.zones.size());
  const auto add_buildings = [&](bool major) {
    for (int i = 0; i < Count(site.features().buildings); ++i) {
      const Building& building = site.features().buildings[i];
      if (building.kind->major() == major && !building.IsMarker())
        ends[building.zone].push_back(site.EntranceOf(i) + below);
    }
  };
  add_buildings(true);
  for (int i = 0; i < Count(land.links); ++i) {
    const Link& link = land.links[i];
    ends[plan.edges[i].from].push_back(link.from + (link.IsGap() ? 0 : below));
    ends[plan.edges[i].to].push_back(link.to + (link.IsGap() ? 0 : below));
  }
  if (spurs) add_buildings(false);
  for (int zone = 0; zone < Count(plan.zones); ++zone) {
    if (!plan.zones[zone].water) BuildRoads(site, zone, std::move(ends[zone]));
  }
}

absl::Status PlaceFeatures(Worksite& site, int zone_group, int generations, Random& random) {
  const Features& features = site.features();
  Problem problem;
  // Exact groups stand first, since they have the least choice.
  for (const bool exact : {true, false}) {
    for (const std::vector<int>& group : features.groups) {
      const Building& first = features.buildings[group[0]];
      if (site.EntranceOf(group[0]) == kNone && site.plan().zones[first.zone].group == zone_group &&
          first.role->exact() == exact)
        problem.Add(features, group);
    }
  }
  if (problem.groups.empty()) return absl::OkStatus();
  const Cost cost = FeatureCost(site, problem);
  for (const bool fussy : {true, false}) {
    problem.fussy = fussy;
    const std::optional<Layout> layout = Evolve(site, problem, cost, generations, random);
    if (!layout) continue;
    for (const std::vector<int>& group : problem.groups)
      MW_RETURN_IF_ERROR(StandGroup(site, problem, group, *layout));
    return absl::OkStatus();
  }
  return NoRoom(*problem.buildings[0]);
}

absl::Status CheckReach(Worksite& site) {
  Survey& survey = site.survey();
  for (int player = 0; player < site.plan().players(); ++player) {
    bool reached = true;
    for (int zone = 0; zone < Count(site.plan().zones); ++zone) {
      for (const Survey::End& end : survey.EndsOf(zone))
        reached = reached && survey.Between(survey.HomePortal(player), end.portal).steps < kFar;
    }
    for (int i = 0; i < Count(site.features().buildings); ++i) {
      if (site.EntranceOf(i) != kNone && site.features().buildings[i].player == player)
        reached = reached && site.FromHome(player, i).steps < kFar;
    }
    if (!reached)
      return Unlucky("a link or a feature cannot be reached; run mw-project with another seed");
  }
  return absl::OkStatus();
}

}  // namespace

absl::Status PlaceTowns(Worksite& site, Effort effort, Random& random) {
  const ZonePlan& plan = site.plan();
  const Features& features = site.features();
  if (plan.turns > 1 && !effort.cramped) ReserveCrossings(site);
  Problem problem;
  for (const std::vector<int>& group : features.groups) {
    if (HasHome(features, group)) problem.Add(features, group);
  }
  const int home_groups = Count(problem.groups);
  bool beside_homes = false;
  for (const std::vector<int>& group : features.groups) {
    const Building& first = features.buildings[group[0]];
    if (HasHome(features, group) || !first.kind->major()) continue;
    problem.Add(features, group);
    beside_homes = beside_homes || plan.zones[first.zone].start;
  }
  std::optional<Layout> layout;
  for (int group = 0; group < Count(problem.groups); ++group) {
    // The ways within a start zone can be measured only once its home stands, and a mirror map's
    // homes shift as they are matched.
    if (group == 0 || (group == home_groups && (beside_homes || plan.turns > 1)))
      layout = Evolve(site, problem, TownCost(site, problem), effort.generations, random);
    if (!layout)
      return Unlucky("a zone has no room for its town; run mw-project with another seed");
    MW_RETURN_IF_ERROR(StandGroup(site, problem, problem.groups[group], *layout));
  }
  return CheckReach(site);
}

absl::Status PlaceTheRest(Worksite& site, Effort effort, Random& random) {
  const ZonePlan& plan = site.plan();
  const auto lay_main_ways = [&] {
    PaveMeasuredWays(site);
    if (plan.turns > 1) PaveMiddleRings(site);
    ReserveOwnWays(site);
    if (plan.turns == 1) JoinByRoads(site, false);
  };
  if (!effort.cramped) lay_main_ways();
  const int generations = (effort.generations - 1) / kTownGenerationsForOne + 1;
  for (int group = 0; group < Count(plan.zone_groups); ++group)
    MW_RETURN_IF_ERROR(PlaceFeatures(site, group, generations, random));
  MW_RETURN_IF_ERROR(CheckReach(site));
  if (effort.cramped) lay_main_ways();
  for (int i = 0; i < Count(site.features().buildings); ++i) {
    const Building& building = site.features().buildings[i];
    if (building.kind->major()) continue;
    site.ReserveWay(site.survey().HomePortal(building.player), building.zone, site.EntranceOf(i),
                    Metric::kPoints);
  }
  // A mirror map's roads need to know all plots first, and it has no spurs, which would differ.
  // Nor has a template, whose treasure needs the room.
  JoinByRoads(site, plan.turns == 1 && !plan.graph->nodes(0).has_stock());
  UntieKnots(site.ground());
  return absl::OkStatus();
}

}  // namespace mapwright::strategy
