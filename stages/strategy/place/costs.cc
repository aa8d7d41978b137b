#include "stages/strategy/place/costs.h"

#include <algorithm>
#include <array>
#include <map>
#include <memory>
#include <unordered_map>

#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {
namespace {

// Values that should be equal. Plain sums, not a running mean, keep divisions out of the search.
class Alike {
 public:
  void Add(double value) {
    count_ += 1;
    sum_ += value;
    squares_ += value * value;
  }
  double Variance() const { return count_ == 0 ? 0 : (squares_ - sum_ * sum_ / count_) / count_; }
  // In squared percent of the mean.
  double RelativeVariance() const {
    return sum_ == 0 ? 0 : 1e4 * Variance() * count_ * count_ / (sum_ * sum_);
  }

 private:
  double count_ = 0;
  double sum_ = 0;
  double squares_ = 0;
};

double Lack(double value, double wanted) {
  return value < wanted ? (wanted - value) * (wanted - value) : 0;
}

// The diagonal steps of a straight way. Each costs more movement points than another step.
int Slant(Point a, Point b) { return std::min(std::abs(a.x - b.x), std::abs(a.y - b.y)); }

// For each building and place, the steps from each of some fields, worked out when first needed.
class StepTable {
 public:
  StepTable(const Ground& ground, const Problem& problem)
      : ground_(ground),
        problem_(problem),
        fields_(problem.buildings.size()),
        rows_(problem.buildings.size()) {}

  void AddField(int gene, const Field& field) { fields_[gene].push_back(&field); }

  // After the steps comes how many cells of border lie near the building's back.
  const int* At(int gene, int cell) {
    std::vector<int>& row = rows_[gene][cell];
    if (row.empty()) {
      const Building& building = *problem_.buildings[gene];
      for (const Field* field : fields_[gene])
        row.push_back(ground_.StepsTo(*field, building, cell));
      int walls = 0;
      const Point at = ground_.shape().At(cell);
      ForBox(ground_.shape(), at + building.footprint.low - Point{3, 3},
             at + building.footprint.high + Point{3, 0},
             [&](int next) { walls += ground_.Has(next, Ground::kWall) ? 1 : 0; });
      row.push_back(walls);
    }
    return row.data();
  }

 private:
  const Ground& ground_;
  const Problem& problem_;
  std::vector<std::vector<const Field*>> fields_;
  std::vector<std::unordered_map<int, std::vector<int>>> rows_;
};

// How unlike the players' steps to their nearest building of a group are.
template <typename Steps>
Alike NearestOfGroup(const ZonePlan& plan, const Problem& problem, const std::vector<int>& group,
                     Steps steps) {
  std::array<int, kMaxPlayers> nearest{};
  nearest.fill(INT_MAX);
  for (const int gene : group) {
    for (const int player : plan.zones[problem.buildings[gene]->zone].players)
      nearest[player] = std::min(nearest[player], steps(player, gene));
  }
  Alike alike;
  for (const int value : nearest) {
    if (value != INT_MAX) alike.Add(value);
  }
  return alike;
}

class TownJudge {
 public:
  TownJudge(const Ground& ground, const Problem& problem)
      : plan_(ground.land().plan),
        problem_(problem),
        table_(ground, problem),
        equals_(EqualPlayers(plan_)),
        homes_(plan_.players()),
        steps_(problem.buildings.size()),
        via_(problem.buildings.size()) {
    for (const int start : plan_.starts) {
      first_field_.push_back(Count(fields_));
      for (const int cell : EntrancesOf(ground.land(), start)) {
        fields_.push_back(ground.StepsFrom(cell));
        gates_.push_back(plan_.shape.At(cell));
      }
    }
    first_field_.push_back(Count(fields_));
    for (int player = 0; player < plan_.players(); ++player)
      seats_to_enemy_.push_back(SeatsToEnemy(plan_, player));
    for (int gene = 0; gene < Count(problem.buildings); ++gene) {
      const Building& building = *problem.buildings[gene];
      for (const Field& field : fields_) table_.AddField(gene, field);
      if (building.IsHome()) homes_[building.player] = gene;
    }
    for (const std::vector<int>& group : problem.groups) {
      const Building& first = *problem.buildings[group[0]];
      neutral_first_ =
          neutral_first_ || (!first.IsHome() && first.kind == problem.buildings[homes_[0]]->kind &&
                             Count(group) == plan_.players());
    }
  }

  double operator()(const Layout& layout) {
    double cost = Measure(layout);
    std::array<Alike, kMaxPlayers> rivals;
    Alike neighbour;
    Alike next_town;
    Alike next_length;
    for (int player = 0; player < plan_.players(); ++player) {
      int enemy = kFar;
      int neutral = kFar;
      int next = homes_[player];
      for (int gene = 0; gene < Count(layout); ++gene) {
        const Building& building = *problem_.buildings[gene];
        int& nearest = building.IsHome() ? enemy : neutral;
        if (gene == homes_[player] || building.kind != problem_.buildings[homes_[0]]->kind)
          continue;
        if (steps_[gene][player] < std::min(enemy, neutral)) next = gene;
        nearest = std::min(nearest, steps_[gene][player]);
      }
      int foe = kFar;
      for (int other = 0; other < plan_.players(); ++other) {
        if (AreEnemies(plan_, player, other)) foe = std::min(foe, steps_[homes_[other]][player]);
      }
      rivals[seats_to_enemy_[player]].Add(foe);
      neighbour.Add(
          steps_[homes_[plan_.zones[plan_.TurnZone(plan_.starts[player], 1)].players[0]]][player]);
      if (Holds(equals_, player)) {
        next_town.Add(std::min(enemy, neutral));
        next_length.Add(Length(layout, player, next));
      }
      cost += 4 * Lack(enemy, plan_.shape.width * kEnemyShare + 3) +
              0.01 * Lack(enemy, plan_.shape.width * 0.5) +
              (neutral_first_ ? 4 * Lack(enemy, neutral + 4) : 0);
    }
    const double exactness = plan_.turns > 1 ? 10 : 1;
    for (const Alike& alike : rivals) cost += exactness * 2 * alike.RelativeVariance();
    cost += exactness * (3 * next_town.RelativeVariance() + 0.2 * neighbour.RelativeVariance());
    cost += (plan_.turns > 1 ? 0 : 0.5) * next_length.RelativeVariance();
    for (const std::vector<int>& group : problem_.groups) {
      if (problem_.buildings[group[0]]->IsHome()) continue;
      const Alike alike = NearestOfGroup(
          plan_, problem_, group, [&](int player, int gene) { return steps_[gene][player]; });
      // What all players race for matters more than what each has a copy of.
      const bool goal = plan_.graph->nodes(problem_.buildings[group[0]]->zone).kind() == "goal" ||
                        problem_.buildings[group[0]]->IsMarker();
      cost += exactness * (goal ? 3 : 0.2) * alike.RelativeVariance();
    }
    return cost;
  }

 private:
  // About how long the way from the player's home to a building is, in straight steps.
  double Length(const Layout& layout, int player, int gene) const {
    if (via_[gene][player] == kNone) return kFar;
    const Point gate = gates_[via_[gene][player]];
    return steps_[gene][player] +
           (M_SQRT2 - 1) * (Slant(plan_.shape.At(layout[homes_[player]]), gate) +
                            Slant(gate, plan_.shape.At(layout[gene])));
  }

  // Fills `steps_`. Returns the cost of homes that are unlike or too near their gates, and of towns
  // pressed against a border.
  double Measure(const Layout& layout) {
    double cost = 0;
    std::array<const int*, kMaxPlayers> home{};
    std::array<Alike, 4> to_gate;
    for (int player = 0; player < plan_.players(); ++player) {
      home[player] = table_.At(homes_[player], layout[homes_[player]]);
      for (int field = first_field_[player]; field < first_field_[player + 1]; ++field) {
        cost += 0.3 * Lack(home[player][field], 6);
        if (field - first_field_[player] < Count(to_gate))
          to_gate[field - first_field_[player]].Add(home[player][field]);
      }
    }
    for (const Alike& alike : to_gate) cost += (plan_.turns > 1 ? 50 : 0.5) * alike.Variance();
    for (int gene = 0; gene < Count(layout); ++gene) {
      const int* row = table_.At(gene, layout[gene]);
      cost += 0.03 * row[Count(fields_)];
      for (int player = 0; player < plan_.players(); ++player) {
        int best = kFar;
        via_[gene][player] = kNone;
        for (int field = first_field_[player]; field < first_field_[player + 1]; ++field) {
          if (home[player][field] + row[field] >= best) continue;
          best = home[player][field] + row[field];
          via_[gene][player] = field;
        }
        steps_[gene][player] = best;
      }
    }
    return cost;
  }

  const ZonePlan& plan_;
  const Problem& problem_;
  StepTable table_;
  std::vector<int> equals_;
  std::vector<int> seats_to_enemy_;
  std::vector<int> homes_;        // Each player's gene.
  std::vector<Field> fields_;     // From each entrance of each start zone.
  std::vector<int> first_field_;  // By player.
  std::vector<std::array<int, kMaxPlayers>> steps_;
  std::vector<std::array<int, kMaxPlayers>> via_;  // The field that gives those steps.
  std::vector<Point> gates_;                       // Where each field starts.
  bool neutral_first_ = false;
};

class FeatureJudge {
 public:
  FeatureJudge(const Ground& ground, const Problem& problem, const std::vector<int>& homes,
               const std::vector<Field>& fields)
      : plan_(ground.land().plan),
        problem_(problem),
        homes_(homes),
        table_(ground, problem),
        rows_(problem.buildings.size()),
        points_(problem.buildings.size()) {
    for (int gene = 0; gene < Count(problem.buildings); ++gene) {
      const int zone = problem.buildings[gene]->zone;
      const auto [entry, fresh] = entrances_.try_emplace(zone);
      if (fresh) {
        for (const int cell : EntrancesOf(ground.land(), zone))
          entry->second.push_back(ground.StepsWithin(cell, zone));
      }
      for (const Field& field : fields) table_.AddField(gene, field);
      for (const Field& field : entry->second) table_.AddField(gene, field);
      gates_.push_back(Count(entry->second));
      genes_in_[zone].push_back(gene);
    }
  }

  double operator()(const Layout& layout) {
    for (int gene = 0; gene < Count(layout); ++gene) {
      rows_[gene] = table_.At(gene, layout[gene]);
      points_[gene] = plan_.shape.At(layout[gene]);
    }
    double cost = 0;
    for (const std::vector<int>& group : problem_.groups)
      cost += FromHomes(group) + 0.15 * FromEntrances(group) + 0.1 * FromOneAnother(group);
    for (const auto& [zone, genes] : genes_in_)
      cost +=
          Crowding(genes) + (plan_.zones[zone].players.size() > 1 ? 0.15 * KthNearest(genes) : 0);
    return cost;
  }

 private:
  double FromHomes(const std::vector<int>& group) const {
    const v1::Profile::Role& role = *problem_.buildings[group[0]]->role;
    Alike own;
    Alike slant;
    double wishes = 0;
    for (const int gene : group) {
      const int steps = rows_[gene][problem_.buildings[gene]->player];
      own.Add(steps);
      const Point home = plan_.shape.At(homes_[problem_.buildings[gene]->player]);
      slant.Add(role.exact() ? Slant(home, points_[gene]) : 0);
      wishes += Lack(steps, role.min_steps()) +
                (role.max_steps() > 0 ? Lack(role.max_steps(), steps) : 0);
      // Another player must not be nearer to it than its own is to theirs.
      for (int player = 0; player < plan_.players() && role.exact(); ++player)
        wishes += 5 * Lack(rows_[gene][player], steps);
      wishes -= 0.05 * std::min(rows_[gene][plan_.players() + gates_[gene]], 10);
    }
    const Alike nearest = NearestOfGroup(plan_, problem_, group,
                                         [&](int player, int gene) { return rows_[gene][player]; });
    return (role.exact() || plan_.turns > 1 ? 6 : 1) * (own.Variance() + nearest.Variance()) +
           0.5 * slant.Variance() + 0.5 + wishes / Count(group);
  }

  bool HasCopies(const std::vector<int>& group) const {
    return problem_.buildings[group[0]]->zone != problem_.buildings[group.back()]->zone;
  }

  // Rule 2: from corresponding entrances to corresponding features.
  double FromEntrances(const std::vector<int>& group) const {
    double cost = 0;
    for (int gate = 0; gate < gates_[group[0]] && HasCopies(group); ++gate) {
      Alike alike;
      for (const int gene : group) {
        if (gate < gates_[gene]) alike.Add(rows_[gene][plan_.players() + gate]);
      }
      cost += alike.Variance() / gates_[group[0]];
    }
    return cost;
  }

  // Rule 1: between corresponding features. Zones are still open ground, so king's moves will do.
  double FromOneAnother(const std::vector<int>& group) const {
    double cost = 0;
    for (const std::vector<int>& other : problem_.groups) {
      if (&other == &group) break;
      if (other.size() != group.size()) continue;
      Alike alike;
      for (int seat = 0; seat < Count(group); ++seat)
        alike.Add(KingDistance(points_[group[seat]], points_[other[seat]]));
      cost += alike.Variance();
    }
    return cost;
  }

  // Rule 3: in a shared zone, the k-th nearest feature is as far from every entrance.
  double KthNearest(const std::vector<int>& genes) const {
    constexpr int kRanks = 3;
    std::array<Alike, kRanks> alike;
    for (int gate = 0; gate < gates_[genes[0]]; ++gate) {
      std::array<int, kRanks> nearest{};
      nearest.fill(INT_MAX);
      for (const int gene : genes) {
        int steps = rows_[gene][plan_.players() + gate];
        for (int& held : nearest) {
          if (steps < held) std::swap(steps, held);
        }
      }
      for (int k = 0; k < std::min(kRanks, Count(genes)); ++k) alike[k].Add(nearest[k]);
    }
    return (alike[0].Variance() + alike[1].Variance() + alike[2].Variance()) / Count(genes_in_);
  }

  double Crowding(const std::vector<int>& genes) const {
    double cost = 0;
    for (int i = 0; i < Count(genes); ++i) {
      for (int j = 0; j < i; ++j)
        cost += 0.08 * Lack(KingDistance(points_[genes[i]], points_[genes[j]]), 9);
    }
    return cost / plan_.players();
  }

  const ZonePlan& plan_;
  const Problem& problem_;
  const std::vector<int>& homes_;
  StepTable table_;
  std::map<int, std::vector<Field>> entrances_;  // By zone.
  std::map<int, std::vector<int>> genes_in_;
  std::vector<int> gates_;  // By gene, how many entrances its zone has.
  std::vector<const int*> rows_;
  std::vector<Point> points_;
};

}  // namespace

Cost TownCost(const Ground& ground, const Problem& problem) {
  return [judge = std::make_shared<TownJudge>(ground, problem)](const Layout& layout) {
    return (*judge)(layout);
  };
}

Cost FeatureCost(const Ground& ground, const Problem& problem, const std::vector<int>& homes,
                 const std::vector<Field>& fields) {
  return [judge = std::make_shared<FeatureJudge>(ground, problem, homes, fields)](
             const Layout& layout) { return (*judge)(layout); };
}

std::vector<int> EntrancesOf(const Land& land, int zone) {
  std::vector<std::array<int, 3>> ends;
  for (int i = 0; i < Count(land.links); ++i) {
    const Edge& edge = land.plan.edges[i];
    if (edge.from == zone) ends.push_back({edge.group, 0, land.links[i].from});
    if (edge.to == zone && edge.network == 0) ends.push_back({edge.group, 1, land.links[i].to});
  }
  std::stable_sort(ends.begin(), ends.end(), [](const auto& a, const auto& b) {
    return std::tie(a[0], a[1]) < std::tie(b[0], b[1]);
  });
  std::vector<int> cells;
  cells.reserve(ends.size());
  for (const auto& end : ends) cells.push_back(end[2]);
  return cells;
}

bool AreEnemies(const ZonePlan& plan, int a, int b) {
  const int team = plan.settings->players(a).team();
  return a != b && (team == 0 || team != plan.settings->players(b).team());
}

int SeatsToEnemy(const ZonePlan& plan, int player) {
  for (int seats = 1; seats < plan.players(); ++seats) {
    for (const int turns : {seats, plan.players() - seats}) {
      if (AreEnemies(plan, player,
                     plan.zones[plan.TurnZone(plan.starts[player], turns)].players[0]))
        return seats;
    }
  }
  return 0;
}

std::vector<int> EqualPlayers(const ZonePlan& plan) {
  std::vector<int> players;
  for (int player = 0; player < plan.players(); ++player) {
    if (plan.zones[plan.starts[player]].bonus == plan.zones[plan.starts[0]].bonus)
      players.push_back(player);
  }
  return players;
}

}  // namespace mapwright::strategy
