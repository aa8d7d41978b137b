#include "stages/strategy/place/search.h"

#include <algorithm>
#include <array>

#include "stages/geometry/evolve.h"

namespace mapwright::strategy {
namespace {

constexpr int kParents = 4;
constexpr int kRestarts = 30;
constexpr int kTriesPerPlace = 40;
// The search stops after so many generations without a gain, or a quarter of all if that is more.
constexpr int kStaleGenerations = 12;
constexpr double kLeastGain = 0.005;

// How far a move takes a building. Each generation, the best layout tries them all for each gene.
constexpr int kAnywhere = 0;
constexpr std::array kReaches = {kAnywhere, 3, 1, 1};

// How far from its turned place each try puts a twin on a mirror map.
constexpr std::array kTwinReaches = {0, 1, 1, 1, 1, 1, 2, 2, 2, 2};

// Whether two buildings may stand with so much between their entrances.
bool KeepClear(const Building& own, const Building& other, Point gap) {
  const bool boxes_touch = gap.x + other.footprint.low.x <= own.footprint.high.x + 1 &&
                           gap.x + other.footprint.high.x >= own.footprint.low.x - 1 &&
                           gap.y + other.footprint.low.y <= 1 && gap.y >= own.footprint.low.y - 1;
  // A guard stands at kPostStep from an entrance, and must not watch the other's doorstep.
  const bool watched = std::abs(gap.x) <= kPostStep.x + 2 && std::abs(gap.y) <= kPostStep.y + 1;
  return !boxes_touch && (!watched || (own.role->exact() && other.role->exact()));
}

class Search {
 public:
  Search(const Worksite& site, const Problem& problem, const Cost& cost, Random& random)
      : site_(site),
        plan_(site.plan()),
        problem_(problem),
        cost_(cost),
        random_(random),
        genes_(problem.buildings.size()) {
    for (int gene = 0; gene < Count(genes_); ++gene) {
      genes_[gene].places = LikelyPlaces(*problem.buildings[gene]);
      if (site.EntranceOf(problem.indices[gene]) == kNone) movable_.push_back(gene);
      for (int other = 0; other < Count(genes_); ++other) {
        if (other != gene && problem.buildings[other]->zone == problem.buildings[gene]->zone)
          genes_[gene].rivals.push_back(other);
      }
    }
    for (const std::vector<int>& group : problem.groups) {
      if (plan_.turns == 1 || Count(group) != plan_.turns) continue;
      for (const int gene : group) genes_[gene].twins = &group;
    }
  }

  std::optional<Layout> Run(int generations) {
    for (int i = 0; i < kRestarts && Count(population_) < 2 * kParents; ++i) {
      if (std::optional<Layout> layout = RandomLayout()) Admit(*std::move(layout));
    }
    if (population_.empty()) return std::nullopt;
    const int patience = std::max(kStaleGenerations, generations / 4);
    double record = fitness_[Best()];
    for (int stale = 0; generations > 0 && stale < patience && !movable_.empty(); --generations) {
      Breed();
      Refine(Best());
      const bool gained = fitness_[Best()] > record + kLeastGain * std::abs(record);
      stale = gained ? 0 : stale + 1;
      record = gained ? fitness_[Best()] : record;
    }
    return population_[Best()];
  }

 private:
  struct Gene {
    std::vector<int> places;  // Those where it does not fit are dropped as they are found.
    bool whole_zone = false;  // Set once `places` was filled with all of the zone.
    std::vector<int> rivals;  // The other genes in its zone.
    const std::vector<int>* twins = nullptr;  // Its group, if a mirror map turns it.
  };

  int Best() const {
    return static_cast<int>(std::max_element(fitness_.begin(), fitness_.end()) - fitness_.begin());
  }

  // The cells of its zone that its role's most steps do not rule out.
  std::vector<int> LikelyPlaces(const Building& building) const {
    const int home = site_.EntranceOf(site_.features().homes[building.player]);
    std::vector<int> places = site_.ground().CellsOf(building.zone);
    if (building.role->max_steps() == 0 || home == kNone) return places;
    std::erase_if(places, [&](int cell) {
      return KingDistance(plan_.shape.At(cell), plan_.shape.At(home)) > building.role->max_steps();
    });
    return places;
  }

  bool Fits(int gene, int cell) const {
    return cell != kNone && site_.ground().Fits(*problem_.buildings[gene], cell, problem_.fussy);
  }

  // A cell where the gene fits on the bare ground, or kNone.
  int AnyPlace(int gene) {
    std::vector<int>& places = genes_[gene].places;
    while (!places.empty()) {
      int& cell = places[random_.Below(Count(places))];
      if (Fits(gene, cell)) return cell;
      cell = places.back();
      places.pop_back();
    }
    return Widen(gene) ? AnyPlace(gene) : kNone;
  }

  bool Widen(int gene) {
    if (genes_[gene].whole_zone) return false;
    genes_[gene].whole_zone = true;
    genes_[gene].places = site_.ground().CellsOf(problem_.buildings[gene]->zone);
    return true;
  }

  // The same within reach of a point; it gives up after one try.
  int PlaceNear(int gene, Point at, int reach) {
    at.x += random_.Between(-reach, reach);
    at.y += random_.Between(-reach, reach);
    return plan_.shape.Contains(at) && Fits(gene, plan_.shape.Index(at)) ? plan_.shape.Index(at)
                                                                         : kNone;
  }

  Point TwinPlace(const Layout& layout, const std::vector<int>& twins, int seat) const {
    return TurnedEntrance(plan_, *problem_.buildings[twins[0]], layout[twins[0]],
                          *problem_.buildings[twins[seat]], seat);
  }

  // Whether the gene, which fits on the bare ground or is kNone, is legal beside those that have a
  // place.
  bool IsLegal(const Layout& layout, int gene) const {
    if (layout[gene] == kNone) return false;
    const Point at = plan_.shape.At(layout[gene]);
    for (const int rival : genes_[gene].rivals) {
      if (layout[rival] != kNone &&
          !KeepClear(*problem_.buildings[gene], *problem_.buildings[rival],
                     plan_.shape.At(layout[rival]) - at))
        return false;
    }
    if (genes_[gene].twins == nullptr) return true;
    const std::vector<int>& twins = *genes_[gene].twins;
    for (int seat = 1; seat < Count(twins); ++seat) {
      if (layout[twins[seat]] != kNone && KingDistance(plan_.shape.At(layout[twins[seat]]),
                                                       TwinPlace(layout, twins, seat)) > kPlotReach)
        return false;
    }
    return true;
  }

  // Moves a gene; on a mirror map its twins follow unless the move is the smallest. The layout is
  // spoilt if it fails.
  bool Move(Layout& layout, int gene, int reach) {
    const std::vector<int>* twins = reach == 1 ? nullptr : genes_[gene].twins;
    if (twins != nullptr) gene = twins->front();
    const int before = layout[gene];
    layout[gene] =
        reach == kAnywhere ? AnyPlace(gene) : PlaceNear(gene, plan_.shape.At(before), reach);
    if (twins == nullptr) return layout[gene] != before && IsLegal(layout, gene);
    for (int seat = 1; seat < Count(*twins); ++seat) layout[(*twins)[seat]] = kNone;
    if (!IsLegal(layout, gene)) return false;
    for (int seat = 1; seat < Count(*twins); ++seat) {
      const int twin = (*twins)[seat];
      const bool placed = std::any_of(kTwinReaches.begin(), kTwinReaches.end(), [&](int off) {
        layout[twin] = PlaceNear(twin, TwinPlace(layout, *twins, seat), off);
        return IsLegal(layout, twin);
      });
      if (!placed) return false;
    }
    return true;
  }

  std::optional<Layout> RandomLayout() {
    Layout layout;
    for (const int index : problem_.indices) layout.push_back(site_.EntranceOf(index));
    for (int gene = 0; gene < Count(layout); ++gene) {
      bool placed = layout[gene] != kNone;
      for (int i = 0; i < kTriesPerPlace && !placed; ++i) {
        layout[gene] = kNone;
        placed = Move(layout, gene, kAnywhere);
      }
      if (placed) continue;
      Widen(gene);
      return std::nullopt;
    }
    return layout;
  }

  void Mutate(Layout& layout) {
    spare_ = layout;
    const int gene = random_.Pick(movable_);
    if (Move(spare_, gene, random_.Pick(kReaches))) layout.swap(spare_);
  }

  void Admit(Layout layout) {
    if (Holds(population_, layout)) return;
    fitness_.push_back(-cost_(layout));
    population_.push_back(std::move(layout));
  }

  void Breed() {
    std::vector<Layout> parents;
    for (const int index : Fittest(fitness_, kParents)) parents.push_back(population_[index]);
    fitness_ = {fitness_[Best()]};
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

  void Refine(int individual) {
    Layout& layout = population_[individual];
    for (const int gene : movable_) {
      for (const int reach : kReaches) {
        spare_ = layout;
        if (!Move(spare_, gene, reach)) continue;
        const double fitness = -cost_(spare_);
        if (fitness < fitness_[individual]) continue;
        fitness_[individual] = fitness;
        layout.swap(spare_);
      }
    }
  }

  const Worksite& site_;
  const ZonePlan& plan_;
  const Problem& problem_;
  const Cost& cost_;
  Random& random_;
  std::vector<Gene> genes_;
  std::vector<int> movable_;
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
    indices.push_back(member);
  }
}

std::optional<Layout> Evolve(const Worksite& site, const Problem& problem, const Cost& cost,
                             int generations, Random& random) {
  return Search(site, problem, cost, random).Run(generations);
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
