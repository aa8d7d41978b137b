#include "stages/strategy/place/placer.h"

#include <algorithm>
#include <array>

#include "stages/core/scores.h"
#include "stages/core/status.h"
#include "stages/geometry/raster.h"
#include "stages/geometry/search.h"
#include "stages/strategy/place/costs.h"
#include "stages/strategy/place/link_pieces.h"
#include "stages/strategy/place/roads.h"
#include "stages/strategy/place/settle.h"

namespace mapwright::strategy {
namespace {

class Placer {
 public:
  Placer(const Land& land, const Features& features, int generations, bool cramped, Random& random)
      : land_(land),
        plan_(land.plan),
        features_(features),
        generations_(generations),
        cramped_(cramped),
        random_(random),
        ground_(land, random.Bits()),
        entrances_(features.buildings.size(), kNone),
        homes_(plan_.players()) {}

  absl::StatusOr<Placed> Run() {
    MW_RETURN_IF_ERROR(BuildLinks(ground_, placed_.placement));
    if (plan_.turns > 1 && !cramped_) ReserveCrossings();
    MW_RETURN_IF_ERROR(PlaceTowns());
    MW_RETURN_IF_ERROR(MeasureFromHomes());
    if (!cramped_) ReserveWays();
    // A mirror map's roads need to know all plots first, and it has no spurs, which would differ.
    if (plan_.turns == 1 && !cramped_) Pave(false);
    for (const std::vector<int>& zones : plan_.zone_groups)
      MW_RETURN_IF_ERROR(PlaceOthers(plan_.zones[zones[0]].group));
    MW_RETURN_IF_ERROR(MeasureFromHomes());
    ReserveWays();
    if (plan_.turns > 1 || cramped_) Pave(false);
    if (plan_.turns == 1) Pave(true);
    UntieKnots(ground_);
    for (int i = 0; i < Count(entrances_); ++i)
      *placed_.placement.add_pieces() =
          ToPiece(features_.buildings[i], land_.shape().At(entrances_[i]));
    *placed_.placement.mutable_cells() = WriteSymbols(ground_.ToCells());
    MeasureTowns();
    MeasureGroups();
    return std::move(placed_);
  }

 private:
  const Building& FirstOf(const std::vector<int>& group) const {
    return features_.buildings[group[0]];
  }
  static bool IsExact(const ZonePlan& plan, const Building& building, int copies) {
    return copies > 1 && !building.IsHome() && (building.role->exact() || plan.turns > 1);
  }
  static absl::Status NoRoom(const Building& building) {
    return Unlucky("zone ", building.zone, " has no room for its ", building.kind->name(),
                   "; run mw-project with another seed");
  }

  absl::Status Stand(const Problem& problem, Layout layout) {
    for (const std::vector<int>& group : problem.groups) {
      const Building& first = *problem.buildings[group[0]];
      // The homes of a mirror map are as far from their gates, and so from all that lies beyond.
      const bool mirrored_homes = plan_.turns > 1 && first.IsHome() && Count(group) == plan_.turns;
      std::vector<std::vector<int>> sources;
      for (const int gene : group) {
        const Building& building = *problem.buildings[gene];
        sources.push_back(mirrored_homes ? EntrancesOf(land_, building.zone)
                                         : std::vector{homes_[building.player]});
      }
      const bool exact = (mirrored_homes || IsExact(plan_, first, Count(group))) &&
                         SettleExactly(ground_, problem, group, sources, layout);
      if (!exact && !Settle(ground_, problem, group, layout)) return NoRoom(first);
      for (const int gene : group) {
        const Building& building = *problem.buildings[gene];
        entrances_[&building - features_.buildings.data()] = layout[gene];
        if (building.IsHome()) homes_[building.player] = layout[gene];
      }
    }
    return absl::OkStatus();
  }

  // Keeps buildings, which cannot be turned, from lengthening the ways through the other zones.
  void ReserveCrossings() {
    for (int zone = 0; zone < Count(plan_.zones); ++zone) {
      if (plan_.zones[zone].start || plan_.zones[zone].water ||
          plan_.zone_groups[plan_.zones[zone].group].size() == 1)
        continue;
      const std::vector<int> gates = EntrancesOf(land_, zone);
      for (int i = 1; i < Count(gates); ++i) {
        const Field field = ground_.StepsFrom(gates[i], plan_.shape.width);
        for (int j = 0; j < i; ++j) ground_.ReserveWay(field, gates[j]);
      }
    }
  }

  absl::Status PlaceTowns() {
    Problem problem;
    for (const bool homes : {true, false}) {
      for (const std::vector<int>& group : features_.groups) {
        const bool has_home = std::any_of(group.begin(), group.end(),
                                          [&](int i) { return features_.buildings[i].IsHome(); });
        if (has_home == homes && (has_home || FirstOf(group).kind->major()))
          problem.Add(features_, group);
      }
    }
    const std::optional<Layout> layout =
        Evolve(ground_, problem, TownCost(ground_, problem), generations_, random_);
    return layout ? Stand(problem, *layout)
                  : Unlucky("a zone has no room for its town; run mw-project with another seed");
  }

  absl::Status PlaceOthers(int zone_group) {
    Problem problem;
    for (const std::vector<int>& group : features_.groups) {
      if (entrances_[group[0]] == kNone && plan_.zones[FirstOf(group).zone].group == zone_group)
        problem.Add(features_, group);
    }
    if (problem.groups.empty()) return absl::OkStatus();
    const Cost cost = FeatureCost(ground_, problem, homes_, fields_);
    for (const bool guardable : {true, false}) {
      problem.guardable = guardable;
      if (const std::optional<Layout> layout =
              Evolve(ground_, problem, cost, (generations_ + 3) / 4, random_))
        return Stand(problem, *layout);
    }
    return NoRoom(*problem.buildings[0]);
  }

  absl::Status MeasureFromHomes() {
    fields_.clear();
    for (const int home : homes_) {
      const Field& field = fields_.emplace_back(ground_.StepsFrom(home));
      const bool links = std::all_of(land_.links.begin(), land_.links.end(), [&](const Link& link) {
        return field[link.from] != kUnreached;
      });
      const bool doors = std::all_of(entrances_.begin(), entrances_.end(), [&](int cell) {
        return cell == kNone || field[cell] != kUnreached;
      });
      if (!links || !doors)
        return Unlucky("a link or a feature cannot be reached; run mw-project with another seed");
    }
    return absl::OkStatus();
  }

  // From each home to the nearest towns, and to the entrances and features of the player's own
  // zones.
  void ReserveWays() {
    for (int player = 0; player < plan_.players(); ++player) {
      const Field& field = fields_[player];
      const auto is_own = [&](int zone) { return Holds(plan_.zones[zone].players, player); };
      for (int i = 0; i < Count(land_.links); ++i) {
        // Of a centre's many links, only those on the player's own side.
        const auto is_near = [&](int zone) {
          return is_own(zone) && plan_.zones[zone].players.size() <= 2;
        };
        if (is_near(plan_.edges[i].from) || is_near(plan_.edges[i].to))
          ground_.ReserveWay(field, land_.links[i].from);
      }
      const std::vector<int> rivals = NearestHomes(field, player);
      for (int i = 0; i < Count(entrances_); ++i) {
        const Building& building = features_.buildings[i];
        if (entrances_[i] == kNone) continue;
        const bool near_town =
            building.kind->major() && (rivals.empty() || field[entrances_[i]] <= rivals.back());
        if (near_town ||
            (building.kind->major() ? is_own(building.zone) : building.player == player))
          ground_.ReserveWay(field, entrances_[i]);
      }
    }
  }

  // The steps to the two nearest other homes, in order.
  std::vector<int> NearestHomes(const Field& field, int player) const {
    std::vector<int> steps;
    for (int other = 0; other < plan_.players(); ++other) {
      if (other != player) steps.push_back(field[homes_[other]]);
    }
    std::sort(steps.begin(), steps.end());
    steps.resize(std::min(Count(steps), 2));
    return steps;
  }

  // The main roads join towns and links; those from a town run straight, since a detour would cost
  // one player more than the others. Spurs then lead to the other features.
  void Pave(bool spurs) {
    const int below = land_.shape().width;
    for (int zone = 0; zone < Count(plan_.zones); ++zone) {
      if (plan_.zones[zone].water) continue;
      std::vector<int> ends;
      std::vector<int> spur_ends;
      for (int i = 0; i < Count(entrances_); ++i) {
        const Building& building = features_.buildings[i];
        if (building.zone != zone || entrances_[i] == kNone || building.IsMarker()) continue;
        (building.kind->major() ? ends : spur_ends).push_back(entrances_[i] + below);
        if (spurs && building.role->exact() && plan_.starts[building.player] == zone)
          BuildDirectRoad(ground_, zone, homes_[building.player] + below, entrances_[i] + below);
      }
      const bool has_town = !ends.empty();
      for (int i = 0; i < Count(land_.links); ++i) {
        const Link& link = land_.links[i];
        if (plan_.edges[i].from != zone && plan_.edges[i].to != zone) continue;
        const int end =
            (plan_.edges[i].from == zone ? link.from : link.to) + (link.IsGap() ? 0 : below);
        ends.push_back(end);
        if (!spurs && has_town && plan_.turns == 1) BuildDirectRoad(ground_, zone, ends[0], end);
      }
      if (spurs) ends.insert(ends.end(), spur_ends.begin(), spur_ends.end());
      BuildRoads(ground_, zone, std::move(ends));
    }
  }

  int NearestOf(int player, const std::function<bool(const Building&)>& test) const {
    int nearest = kFar;
    for (int i = 0; i < Count(entrances_); ++i) {
      if (entrances_[i] != homes_[player] && test(features_.buildings[i]))
        nearest = std::min(nearest, fields_[player][entrances_[i]]);
    }
    return nearest;
  }

  void MeasureTowns() {
    const v1::Profile::Kind* town =
        std::find_if(features_.buildings.begin(), features_.buildings.end(), [](const Building& b) {
          return b.IsHome();
        })->kind;
    const bool each_has_one = std::any_of(
        features_.groups.begin(), features_.groups.end(), [&](const std::vector<int>& group) {
          return FirstOf(group).kind == town && !FirstOf(group).IsHome() &&
                 Count(group) == plan_.players();
        });
    std::vector<double> towns;
    std::array<std::vector<double>, kMaxPlayers> foes;
    Balance& balance = placed_.balance;
    balance.enemy_steps = kFar;
    for (const int player : EqualPlayers(plan_)) {
      const int enemy =
          NearestOf(player, [](const Building& building) { return building.IsHome(); });
      const int neutral = NearestOf(player, [&](const Building& building) {
        return building.kind == town && !building.IsHome();
      });
      towns.push_back(std::min(enemy, neutral));
      foes[SeatsToEnemy(plan_, player)].push_back(NearestOf(player, [&](const Building& building) {
        return building.IsHome() && AreEnemies(plan_, player, building.player);
      }));
      balance.enemy_steps = std::min(balance.enemy_steps, enemy);
      balance.rival_first += each_has_one && enemy <= neutral ? 1 : 0;
    }
    balance.town_spread = Spread(towns);
    for (const std::vector<double>& steps : foes)
      balance.enemy_spread = std::max(balance.enemy_spread, Spread(steps));
  }

  void MeasureGroups() {
    for (const std::vector<int>& group : features_.groups) {
      const Building& first = FirstOf(group);
      std::vector<double> steps;
      for (const int i : group) {
        const Building& own = features_.buildings[i];
        // An exact role is judged by the nearest of its variety, whoever that belongs to.
        steps.push_back(own.role->exact() ? NearestOf(own.player,
                                                      [&](const Building& other) {
                                                        return other.kind == own.kind &&
                                                               other.variety == own.variety;
                                                      })
                                          : fields_[own.player][entrances_[i]]);
      }
      for (int player = 0; group.size() == 1 && player < plan_.players(); ++player)
        steps.push_back(fields_[player][entrances_[group[0]]]);
      placed_.balance.feature_spread += Spread(steps) / Count(features_.groups);
      placed_.balance.inexact_groups +=
          IsExact(plan_, first, Count(group)) && Spread(steps) > 0 ? 1 : 0;
    }
  }

  const Land& land_;
  const ZonePlan& plan_;
  const Features& features_;
  int generations_;
  bool cramped_;
  Random& random_;
  Ground ground_;
  std::vector<int> entrances_;  // By building.
  std::vector<int> homes_;      // By player.
  std::vector<Field> fields_;   // From each home.
  Placed placed_;
};

}  // namespace

absl::StatusOr<Placed> PlaceOnce(const Land& land, const Features& features, int generations,
                                 bool cramped, Random& random) {
  return Placer(land, features, generations, cramped, random).Run();
}

}  // namespace mapwright::strategy
