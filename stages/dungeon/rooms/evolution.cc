#include "stages/dungeon/rooms/evolution.h"

#include <algorithm>
#include <numeric>
#include <string>
#include <utility>

#include "stages/core/status.h"
#include "stages/dungeon/rooms/founders.h"
#include "stages/dungeon/rooms/genome.h"

namespace mapwright::dungeon {
namespace {

constexpr int kTournament = 4;
constexpr int kFounders = 48;

struct Individual {
  Genome genome;
  Verdict verdict;
};

// No fitness makes up for a missing room.
bool IsBetter(const Individual& a, const Individual& b) {
  return a.verdict.missing != b.verdict.missing ? a.verdict.missing < b.verdict.missing
                                                : a.verdict.fitness > b.verdict.fitness;
}

// Grows the founders, and settles the brief's distances from how far they reach.
std::vector<std::vector<Joint>> Found(const TileSet& set, Brief& brief, int count, Plan& plan,
                                      Random& random) {
  std::vector<std::vector<Joint>> trees;
  std::vector<std::pair<int, int>> reaches;  // The founders with most rooms sort first.
  for (int i = 0; i < count; ++i) {
    trees.push_back(GrowFounder(set, brief, plan, random));
    plan.Build(trees.back());
    reaches.emplace_back(brief.rooms == kNoLimit ? -plan.events() : -plan.rooms(), plan.Reach());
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

// What stops a plan from taking another piece of this kind.
std::string Obstacle(const TileSet& set, const Brief& brief, const Plan& plan, Kind kind) {
  if (Count(plan.pieces()) >= brief.pieces) {
    return Cat("it is at the cap of ", brief.pieces, " pieces; raise --pieces");
  }
  int doors = 0;
  int at_edge = 0;
  int too_far = 0;
  int fitting = 0;
  for (int at = 0; at < Count(plan.doors()); ++at) {
    if (!plan.IsAvailable(at)) continue;
    const Plan::Door& door = plan.doors()[at];
    ++doors;
    if (std::min(door.x, door.y) <= kMaxTileSide + 2 ||
        std::max(door.x, door.y) >= kPlanSide - kMaxTileSide - 2) {
      ++at_edge;
    }
    for (const int tile : set.Of(kind)) {
      const bool far =
          kind != Kind::kEvent &&
          plan.pieces()[door.piece].distance + set.tiles[tile].size > brief.max_distance;
      for (int own = 0; own < set.tiles[tile].door_count(); ++own) {
        if (plan.Fit(at, tile, own)) ++(far ? too_far : fitting);
      }
    }
  }
  if (doors == 0) return "no door is left to build on; give the tiles more doors";
  if (too_far > fitting) {
    return Cat("the distance limit of ", brief.max_distance, " stops it; raise --max-distance");
  }
  if (fitting > 0) return "the search ended too soon; raise --generations";
  if (at_edge > 0)
    return Cat("it reaches the edge of the grid, which is ", kPlanSide, " cells wide");
  return Cat("every tile collides at the ", doors, " free doors; add smaller tiles or more doors");
}

absl::Status Shortfall(const TileSet& set, const Brief& brief, const Plan& plan) {
  const int normal_rooms_due = brief.rooms - brief.events - (plan.rooms() - plan.events());
  const bool lacks_rooms = brief.rooms != kNoLimit && normal_rooms_due > 0;
  const bool lacks_events = plan.events() < brief.events;
  std::string progress = Cat(plan.rooms(), " rooms");
  if (brief.rooms != kNoLimit) progress = Cat(plan.rooms(), " of ", brief.rooms, " rooms");
  if (lacks_events) progress += Cat(", with ", plan.events(), " of ", brief.events, " event rooms");
  return Exhausted("the search reached ", progress, ": ",
                   lacks_rooms || lacks_events
                       ? Obstacle(set, brief, plan, lacks_rooms ? Kind::kRoom : Kind::kEvent)
                       : "an event room has no region behind it; ask for fewer --events");
}

}  // namespace

absl::StatusOr<Evolved> Evolve(const TileSet& set, Brief brief, const Weights& weights,
                               const Effort& effort, Random& random) {
  Plan plan(set, brief);
  Breeder breeder(set, brief);
  Judge judge(brief, weights, Count(set.tiles));
  const auto assess = [&](Individual& individual) {
    breeder.Translate(individual.genome, plan);
    individual.verdict = judge.Weigh(plan);
  };

  std::vector<Individual> population;
  const int founders = std::min(kFounders, effort.population);
  for (const std::vector<Joint>& tree : Found(set, brief, founders, plan, random)) {
    assess(population.emplace_back(Individual{breeder.GenomeOf(tree), {}}));
  }
  population.resize(effort.population);
  for (int i = founders; i < effort.population; ++i) population[i] = population[i % founders];
  const auto best = [&] {
    return std::min_element(population.begin(), population.end(), IsBetter);
  };
  const double founder_fitness = best()->verdict.fitness;

  for (int generation = 0; generation < effort.generations; ++generation) {
    random.Shuffle(population);
    for (int first = 0; first + kTournament <= effort.population; first += kTournament) {
      Individual* group = &population[first];
      for (int i = 1; i < kTournament; ++i) {
        for (int j = i; j > 0 && IsBetter(group[j], group[j - 1]); --j) {
          std::swap(group[j], group[j - 1]);
        }
      }
      breeder.Breed(group[0].genome, group[1].genome, group[2].genome, group[3].genome, random);
      assess(group[2]);
      assess(group[3]);
    }
  }

  Individual& winner = *best();
  assess(winner);
  if (winner.verdict.missing > 0) return Shortfall(set, brief, plan);
  return Evolved{plan.UsefulTree(), winner.verdict, founder_fitness,
                 brief.max_distance == kNoLimit ? plan.Reach() : brief.max_distance};
}

}  // namespace mapwright::dungeon
