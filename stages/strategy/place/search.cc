#include "stages/strategy/place/search.h"

#include <algorithm>

#include "stages/geometry/evolve.h"

namespace mapwright::strategy {
namespace {

constexpr int kParents = 6;
constexpr int kStaleGenerations = 10;
constexpr int kRestarts = 30;
constexpr int kTriesPerPlace = 40;
constexpr int kMostClimbs = 8;

class Search {
 public:
  Search(const Ground& ground, const Problem& problem,
         const std::function<double(const Layout&)>& cost, Random& random)
      : ground_(ground),
        shape_(ground.shape()),
        problem_(problem),
        cost_(cost),
        random_(random),
        places_(problem.buildings.size()),
        legal_(problem.buildings.size()),
        rivals_(problem.buildings.size()),
        group_of_(problem.buildings.size()) {
    std::vector<std::vector<int>> cells_of(ground.land().plan.zones.size());
    for (int cell = 0; cell < shape_.cells(); ++cell) {
      if (!ground.Has(cell, Ground::kWall | Ground::kReserved | Ground::kApron))
        cells_of[ground.land().zones[cell]].push_back(cell);
    }
    for (int gene = 0; gene < Count(places_); ++gene) {
      const Building& building = *problem.buildings[gene];
      legal_[gene].resize(shape_.cells());
      for (const int cell : cells_of[building.zone]) {
        if (!ground.Fits(building, cell, problem.guardable)) continue;
        places_[gene].push_back(cell);
        legal_[gene][cell] = true;
      }
      for (int other = 0; other < Count(places_); ++other) {
        if (other != gene && problem.buildings[other]->zone == building.zone)
          rivals_[gene].push_back(other);
      }
    }
    for (const std::vector<int>& group : problem.groups) {
      for (const int gene : group) group_of_[gene] = &group;
    }
  }

  std::optional<Layout> Run(int generations) {
    if (std::any_of(places_.begin(), places_.end(),
                    [](const auto& places) { return places.empty(); }))
      return std::nullopt;
    for (int i = 0; i < kRestarts && Count(population_) < 2 * kParents; ++i) {
      if (std::optional<Layout> layout = RandomLayout()) Admit(*std::move(layout));
    }
    if (population_.empty()) return std::nullopt;
    double best = -1e18;
    for (int generation = 0, stale = 0; generation < generations && stale < kStaleGenerations;
         ++generation) {
      Breed();
      const double now = *std::max_element(fitness_.begin(), fitness_.end());
      stale = now > best ? 0 : stale + 1;
      best = now;
    }
    return Climb(population_[Fittest(fitness_, 1)[0]]);
  }

 private:
  bool IsMirrored(int gene) const {
    return ground_.land().plan.turns > 1 && Count(*group_of_[gene]) == ground_.land().plan.turns;
  }

  Point Twin(const Layout& layout, const std::vector<int>& group, int seat) const {
    return TurnedEntrance(ground_.land().plan, *problem_.buildings[group[0]], layout[group[0]],
                          *problem_.buildings[group[seat]], seat);
  }

  // Whether the gene is legal beside those that have a place.
  bool IsLegal(const Layout& layout, int gene) const {
    if (layout[gene] == kNone || !legal_[gene][layout[gene]]) return false;
    const Point at = shape_.At(layout[gene]);
    const Footprint& own = problem_.buildings[gene]->footprint;
    for (const int rival : rivals_[gene]) {
      if (layout[rival] == kNone) continue;
      const Point gap = shape_.At(layout[rival]) - at;
      const Footprint& other = problem_.buildings[rival]->footprint;
      const bool boxes_touch = gap.x + other.low.x <= own.high.x + 1 &&
                               gap.x + other.high.x >= own.low.x - 1 && gap.y + other.low.y <= 1 &&
                               gap.y >= own.low.y - 1;
      // Each keeps its entrance clear of the other's guard.
      if (boxes_touch || (std::abs(gap.x) <= 3 && std::abs(gap.y) <= 2)) return false;
    }
    if (!IsMirrored(gene)) return true;
    const std::vector<int>& group = *group_of_[gene];
    for (int seat = 1; seat < Count(group); ++seat) {
      if (layout[group[seat]] != kNone &&
          KingDistance(shape_.At(layout[group[seat]]), Twin(layout, group, seat)) > kPlotReach)
        return false;
    }
    return true;
  }

  int Near(Point at, int reach) {
    at.x += random_.Between(-reach, reach);
    at.y += random_.Between(-reach, reach);
    return shape_.Contains(at) ? shape_.Index(at) : kNone;
  }

  // Puts the gene anywhere; on a mirror map its twins follow. The layout is spoilt if it fails.
  bool Jump(Layout& layout, int gene) {
    if (!IsMirrored(gene)) {
      layout[gene] = random_.Pick(places_[gene]);
      return IsLegal(layout, gene);
    }
    const std::vector<int>& group = *group_of_[gene];
    for (const int member : group) layout[member] = kNone;
    layout[group[0]] = random_.Pick(places_[group[0]]);
    if (!IsLegal(layout, group[0])) return false;
    for (int seat = 1; seat < Count(group); ++seat) {
      for (int i = 0; i < 12 && !IsLegal(layout, group[seat]); ++i)
        layout[group[seat]] =
            Near(Twin(layout, group, seat), (i + 3) / 7 + (i > 0 && i < 4 ? 1 : 0));
      if (!IsLegal(layout, group[seat])) return false;
    }
    return true;
  }

  std::optional<Layout> RandomLayout() {
    Layout layout(places_.size(), kNone);
    for (int gene = 0; gene < Count(layout); ++gene) {
      bool placed = layout[gene] != kNone;
      for (int i = 0; i < kTriesPerPlace && !placed; ++i) placed = Jump(layout, gene);
      if (!placed) return std::nullopt;
    }
    return layout;
  }

  void Mutate(Layout& layout) {
    spare_ = layout;
    const int gene = random_.Below(Count(layout));
    bool legal = false;
    if (random_.Chance(0.35)) {
      legal = Jump(spare_, gene);
    } else {
      spare_[gene] = Near(shape_.At(layout[gene]), 2);
      legal = IsLegal(spare_, gene);
    }
    if (legal) layout.swap(spare_);
  }

  void Admit(Layout layout) {
    if (Holds(population_, layout)) return;
    fitness_.push_back(-cost_(layout));
    population_.push_back(std::move(layout));
  }

  void Breed() {
    std::vector<Layout> parents;
    for (const int index : Fittest(fitness_, kParents)) parents.push_back(population_[index]);
    fitness_ = {*std::max_element(fitness_.begin(), fitness_.end())};
    population_ = {parents[0]};
    for (int a = 0; a < Count(parents); ++a) {
      for (int b = a; b < Count(parents); ++b) {
        Layout child = UniformCrossover(parents[a], parents[b], random_);
        for (int gene = 0; gene < Count(child); ++gene) {
          if (child[gene] != parents[a][gene] && !IsLegal(child, gene)) child = parents[a];
        }
        for (int i = random_.Between(1, 2); i > 0; --i) Mutate(child);
        Admit(std::move(child));
      }
    }
  }

  Layout Climb(Layout layout) {
    double least = cost_(layout);
    const auto keep_if_better = [&] {
      const double cost = cost_(spare_);
      if (cost >= least) return;
      least = cost;
      layout = spare_;
    };
    for (int climb = 0; climb < kMostClimbs; ++climb) {
      const double before = least;
      for (int gene = 0; gene < Count(layout); ++gene) {
        for (int i = 0; i < 8; ++i) {
          spare_ = layout;
          if (Jump(spare_, gene)) keep_if_better();
        }
        shape_.ForAround(layout[gene], [&](int cell) {
          spare_ = layout;
          spare_[gene] = cell;
          if (IsLegal(spare_, gene)) keep_if_better();
        });
      }
      if (least > before * 0.97) break;
    }
    return layout;
  }

  const Ground& ground_;
  const Shape& shape_;
  const Problem& problem_;
  const std::function<double(const Layout&)>& cost_;
  Random& random_;
  std::vector<std::vector<int>> places_;
  std::vector<std::vector<bool>> legal_;
  std::vector<std::vector<int>> rivals_;
  std::vector<const std::vector<int>*> group_of_;
  std::vector<Layout> population_;
  std::vector<double> fitness_;
  Layout spare_;
};

}  // namespace

void Problem::Add(const Features& features, const std::vector<int>& group) {
  groups.emplace_back();
  for (const int member : group) {
    groups.back().push_back(Count(buildings));
    buildings.push_back(&features.buildings[member]);
  }
}

std::optional<Layout> Evolve(const Ground& ground, const Problem& problem,
                             const std::function<double(const Layout&)>& cost, int generations,
                             Random& random) {
  return Search(ground, problem, cost, random).Run(generations);
}

Point TurnedEntrance(const ZonePlan& plan, const Building& first, int entrance,
                     const Building& twin, int turns) {
  const auto middle = [](const Footprint& footprint) {
    return Point{(footprint.low.x + footprint.high.x) / 2, footprint.low.y / 2};
  };
  return plan.Turn(plan.shape.At(entrance) + middle(first.footprint), turns) -
         middle(twin.footprint);
}

}  // namespace mapwright::strategy
