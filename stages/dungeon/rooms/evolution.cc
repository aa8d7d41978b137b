#include "stages/dungeon/rooms/evolution.h"

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>

#include "stages/core/status.h"
#include "stages/dungeon/rooms/founders.h"
#include "stages/dungeon/rooms/genome.h"

namespace mapwright::dungeon {
namespace {

constexpr int kTournament = 4;
constexpr int kFounders = 48;
// A dungeon with more pieces than the paper's largest evolves by wings.
constexpr int kMostPiecesAtOnce = 500;
constexpr int kWingPieces = 200;
constexpr int kWingGenerations = 25;

struct Individual {
  Genome genome;
  Verdict verdict;
};

// No fitness makes up for a missing room.
bool IsBetter(const Verdict& a, const Verdict& b) {
  return a.missing != b.missing ? a.missing < b.missing : a.fitness > b.fitness;
}

// Grows the founders, and settles the brief's distances from how far they reach.
std::vector<std::vector<Joint>> Found(const TileSet& set, Brief& brief, int count,
                                      Assembly& assembly, Random& random) {
  std::vector<std::vector<Joint>> trees;
  std::vector<std::pair<int, int>> reaches;  // The founders with most rooms sort first.
  for (int i = 0; i < count; ++i) {
    trees.push_back(GrowFounder(set, brief, assembly, random));
    assembly.Build(trees.back());
    reaches.emplace_back(brief.rooms == kNoLimit ? -assembly.events() : -assembly.rooms(),
                         assembly.Reach());
  }
  std::sort(reaches.begin(), reaches.end());
  const auto fullest = std::count_if(reaches.begin(), reaches.end(),
                                     [&](auto reach) { return reach.first == reaches[0].first; });
  const int reach = reaches[fullest * 3 / 4].second;
  // If no founder met the brief, a limit would only hinder the search.
  if (brief.max_distance == kNoLimit &&
      -reaches[0].first >= (brief.rooms == kNoLimit ? brief.events : brief.rooms)) {
    brief.max_distance = reach;
  }
  if (brief.event_distance < 0) {
    const int scale = std::min(brief.max_distance, reach);
    brief.event_distance = brief.layout == Layout::kSpread ? scale : scale * 3 / 4;
  }
  return trees;
}

// What stops an assembly from taking another piece of this kind.
std::string Obstacle(const TileSet& set, const Brief& brief, const Assembly& assembly, Kind kind) {
  if (Count(assembly.pieces()) >= brief.pieces) {
    return Cat("it is at the cap of ", brief.pieces, " pieces; raise --pieces");
  }
  int doors = 0;
  int at_edge = 0;
  int too_far = 0;
  int fitting = 0;
  for (int at = 0; at < Count(assembly.doors()); ++at) {
    if (!assembly.IsAvailable(at)) continue;
    const Assembly::Door& door = assembly.doors()[at];
    ++doors;
    if (std::min(door.x, door.y) <= kMaxTileSide + 2 ||
        std::max(door.x, door.y) >= kAssemblySide - kMaxTileSide - 2) {
      ++at_edge;
    }
    for (const int tile : set.Of(kind)) {
      if (!assembly.AllowsTile(tile)) continue;
      const bool far =
          kind != Kind::kEvent &&
          assembly.pieces()[door.piece].distance + set.tiles[tile].size > brief.max_distance;
      for (int own = 0; own < set.tiles[tile].door_count(); ++own) {
        if (assembly.Fit(at, tile, own)) ++(far ? too_far : fitting);
      }
    }
  }
  if (doors == 0 && kind == Kind::kEvent && brief.layout != Layout::kRegions) {
    return "each event room uses up a door, and none is left; ask for fewer --events, or add a "
           "hallway tile with three doors";
  }
  if (doors == 0) return "no door is left to build on; give the tiles more doors";
  if (too_far > fitting) {
    return Cat("the distance limit of ", brief.max_distance, " stops it; raise --max-distance");
  }
  if (fitting > 0) return "the search ended too soon; raise --generations";
  if (at_edge > 0)
    return Cat("it reaches the edge of the grid, which is ", kAssemblySide, " cells wide");
  return Cat("every tile collides at the ", doors, " free doors; add smaller tiles or more doors");
}

absl::Status Shortfall(const TileSet& set, const Brief& brief, const Assembly& assembly) {
  const int normal_rooms_due = brief.rooms - brief.events - (assembly.rooms() - assembly.events());
  const bool lacks_rooms = brief.rooms != kNoLimit && normal_rooms_due > 0;
  const bool lacks_events = assembly.events() < brief.events;
  std::string progress = Cat(assembly.rooms(), " rooms");
  if (brief.rooms != kNoLimit) progress = Cat(assembly.rooms(), " of ", brief.rooms, " rooms");
  if (lacks_events)
    progress += Cat(", with ", assembly.events(), " of ", brief.events, " event rooms");
  bool lacks_tile = false;
  for (const int tile : set.Of(Kind::kRoom)) {
    if (assembly.Due(tile) == 0 || std::exchange(lacks_tile, true)) continue;
    progress += Cat(", ", assembly.Due(tile), " short of the count of tile ", set.tiles[tile].name);
  }
  return Exhausted(
      "the search reached ", progress, ": ",
      lacks_rooms || lacks_tile || lacks_events
          ? Obstacle(set, brief, assembly, lacks_rooms || lacks_tile ? Kind::kRoom : Kind::kEvent)
          : "an event room has no region behind it; ask for fewer --events");
}

// A population and the means to breed it.
class Search {
 public:
  // `set` and `brief` must outlive the search.
  Search(const TileSet& set, const Brief& brief, const Weights& weights)
      : assembly_(set, brief), breeder_(set, brief), judge_(brief, weights, Count(set.tiles)) {}

  Assembly& assembly() { return assembly_; }

  void Add(const std::vector<Joint>& tree) {
    Assess(population_.emplace_back(Individual{breeder_.GenomeOf(tree), {}}));
  }

  // Keeps only the best, and leaves its assembly in assembly().
  Verdict KeepBest() {
    std::swap(population_[0], *std::min_element(population_.begin(), population_.end(), IsFitter));
    population_.resize(1);
    Assess(population_[0]);
    return population_[0].verdict;
  }

  double BestFitness() const {
    return std::min_element(population_.begin(), population_.end(), IsFitter)->verdict.fitness;
  }

  // Copies fill the population up. In each tournament, the children of the better two replace the
  // other two.
  void Run(const Effort& effort, Random& random) {
    const int founders = Count(population_);
    population_.resize(effort.population);
    for (int i = founders; i < effort.population; ++i) population_[i] = population_[i % founders];
    for (int generation = 0; generation < effort.generations; ++generation) {
      random.Shuffle(population_);
      for (int first = 0; first + kTournament <= effort.population; first += kTournament) {
        Individual* group = &population_[first];
        std::stable_sort(group, group + kTournament, IsFitter);
        breeder_.Breed(group[0].genome, group[1].genome, group[2].genome, group[3].genome, random);
        Assess(group[2]);
        Assess(group[3]);
      }
    }
  }

 private:
  static bool IsFitter(const Individual& a, const Individual& b) {
    return IsBetter(a.verdict, b.verdict);
  }

  void Assess(Individual& individual) {
    breeder_.Translate(individual.genome, assembly_);
    individual.verdict = judge_.Weigh(assembly_);
  }

  Assembly assembly_;
  Breeder breeder_;
  Judge judge_;
  std::vector<Individual> population_;
};

// A piece with many others below it, but no more than make a wing. Frozen pieces do not count.
int ChooseHost(const std::vector<Joint>& tree, int frozen, Random& random) {
  std::vector<double> below(tree.size());
  for (int i = Count(tree) - 1; i >= frozen; --i) below[tree[i].parent] += below[i] + 1;
  std::vector<double> weights(tree.size());
  for (int i = 0; i < Count(tree); ++i) {
    const bool whole_wing = i < frozen || below[tree[i].parent] > kWingPieces;
    if (whole_wing && below[i] <= kWingPieces) weights[i] = below[i] * below[i];
  }
  return random.Roulette(weights);
}

// Freezes all of `tree` but what lies below `host`, which moves to the end of the tree.
Brief WingBrief(Brief brief, std::vector<Joint>& tree, int host) {
  std::vector<uint8_t> in_wing(tree.size());
  for (int i = Count(brief.frozen); i < Count(tree); ++i) {
    in_wing[i] = tree[i].parent == host ? 1 : in_wing[tree[i].parent];
  }
  std::vector<Joint> sorted;
  std::vector<int> new_index(tree.size());
  for (const uint8_t part : {0, 1}) {
    brief.frozen = sorted;
    for (int i = 0; i < Count(tree); ++i) {
      if (in_wing[i] != part) continue;
      new_index[i] = Count(sorted);
      sorted.push_back(tree[i]);
      sorted.back().parent = new_index[tree[i].parent];
    }
  }
  brief.host = new_index[host];
  tree = std::move(sorted);
  return brief;
}

// In a very large tree nearly every change wrecks more than it mends, and each costs a translation
// of the whole. So the search takes one wing at a time: the paper's "multi-step generation".
void EvolveByWings(const TileSet& set, const Brief& brief, const Weights& weights,
                   const Effort& effort, Search& whole, Random& random) {
  for (int left = effort.generations; left > 0; left -= kWingGenerations) {
    whole.KeepBest();
    std::vector<Joint> tree = whole.assembly().UsefulTree();
    const Brief wing_brief = WingBrief(brief, tree, ChooseHost(tree, Count(brief.frozen), random));
    Search wing(set, wing_brief, weights);
    wing.Add(tree);
    wing.Run({effort.population, std::min(left, kWingGenerations)}, random);
    wing.KeepBest();
    whole.Add(wing.assembly().UsefulTree());
  }
}

}  // namespace

absl::StatusOr<Evolved> Evolve(const TileSet& set, Brief brief, const Weights& weights,
                               const Effort& effort, Random& random) {
  Search search(set, brief, weights);
  const Assembly& assembly = search.assembly();
  int new_pieces = 0;
  for (const std::vector<Joint>& tree :
       Found(set, brief, std::min(kFounders, effort.population), search.assembly(), random)) {
    search.Add(tree);
    new_pieces = std::max(new_pieces, Count(tree) - Count(brief.frozen));
  }
  const double founder_fitness = search.BestFitness();
  if (new_pieces <= kMostPiecesAtOnce) {
    search.Run(effort, random);
  } else {
    EvolveByWings(set, brief, weights, effort, search, random);
  }
  const Verdict verdict = search.KeepBest();
  if (verdict.missing > 0) return Shortfall(set, brief, assembly);
  return Evolved{assembly.UsefulTree(), verdict, founder_fitness,
                 brief.max_distance == kNoLimit ? assembly.Reach() : brief.max_distance};
}

}  // namespace mapwright::dungeon
