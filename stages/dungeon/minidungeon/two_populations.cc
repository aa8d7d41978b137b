#include "stages/dungeon/minidungeon/two_populations.h"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "stages/geometry/evolve.h"

namespace mapwright::dungeon {
namespace {

constexpr int kMostDraws = 4;
constexpr double kPotionMutationRate = 0.2;
// How many levels of one generation may challenge the best so far.
constexpr int kChallengers = 2;

struct Population {
  std::vector<Genome> members;
  std::vector<double> fitness;  // Higher is better: for infeasible levels, minus the distance.

  int size() const { return Count(members); }
  int Best() const { return Fittest(fitness, 1).front(); }
  void Add(Genome genome, double value) {
    members.push_back(std::move(genome));
    fitness.push_back(value);
  }
};

// Appends `count` copies of parents drawn by roulette wheel.
void DrawParents(const Population& parents, int count, Random& random, std::vector<Genome>& drawn) {
  if (parents.size() == 0) return;
  const ParentWheel wheel(parents.fitness, ParentWheel::kSquaredLead);
  for (int i = 0; i < count; ++i) drawn.push_back(parents.members[wheel.Spin(random)]);
}

// `boldness`, from 0 to 1, spans the range of the share that mutates.
Genome Mutated(Genome genome, Mutation mutation, double boldness, const Breeding& breeding,
               Random& random) {
  Mutate(genome, mutation, kLeastMutated + (kMostMutated - kLeastMutated) * boldness,
         breeding.constraints.least_walls, random);
  return genome;
}

// The bold changes that an infeasible level needs mostly break a feasible one. So its offspring
// lean to the low end of the range, two in three of them get just one kind of mutation, and one
// that is a mere copy or has a feature cut off is drawn again.
Genome ChildOfFeasible(const Genome& parent, const Breeding& breeding, Random& random) {
  constexpr std::array kMutations = {Mutation::kShift, Mutation::kTrade, Mutation::kAny};
  Genome child;
  for (int i = 0; i < kMostDraws; ++i) {
    const Mutation mutation = random.Pick(kMutations);
    const double draw = random.Unit();
    child = Mutated(parent, mutation, draw * draw * draw, breeding, random);
    if (child != parent && CountUnreachable(child) == 0) break;
  }
  if (breeding.vary_potions && random.Chance(kPotionMutationRate)) AddOrRemovePotion(child, random);
  return child;
}

class Search {
 public:
  Search(const Breeding& breeding, Random& random) : breeding_(breeding), random_(random) {}

  // Sorts new levels into the two populations, beside the elite of each.
  void Admit(std::vector<Genome> newcomers) {
    Population hopefuls;
    for (Genome& genome : newcomers) {
      const double distance = DistanceToFeasibility(genome, breeding_.constraints);
      if (distance > 0) {
        infeasible_.Add(std::move(genome), -distance);
        continue;
      }
      Review review(genome, breeding_.jury);
      review.Play(breeding_.runs, random_);
      hopefuls.Add(std::move(genome), review.Promise());
    }
    for (const int index : Fittest(hopefuls.fitness, kChallengers)) {
      Challenge(hopefuls.members[index], hopefuls.fitness[index]);
    }
    // A lucky level must not crowd out the champion, whose fitness is better known.
    for (int i = 0; i < hopefuls.size(); ++i) {
      if (hopefuls.members[i] == *champion_) continue;
      feasible_.Add(std::move(hopefuls.members[i]), std::min(hopefuls.fitness[i], record_));
    }
    if (champion_.has_value()) feasible_.Add(*champion_, record_);
  }

  // Breeds the next generation, and leaves only the elites of this one.
  std::vector<Genome> Reproduce() {
    // The offspring boost: a smaller feasible population still has half of the offspring.
    const int places = breeding_.population;
    const int by_size = places * feasible_.size() / (feasible_.size() + infeasible_.size());
    const int feasible_places = feasible_.size() == 0 ? 0 : std::max(by_size, places / 2);
    std::vector<Genome> offspring;
    DrawParents(feasible_, feasible_places - 1, random_, offspring);
    const int from_feasible = Count(offspring);
    DrawParents(infeasible_, places - feasible_places - 1, random_, offspring);
    for (int i = 0; i < Count(offspring); ++i) {
      offspring[i] = i < from_feasible ? ChildOfFeasible(offspring[i], breeding_, random_)
                                       : Mutated(offspring[i], Mutation::kAny, random_.Unit(),
                                                 breeding_, random_);
    }

    feasible_ = {};
    const Population old = std::exchange(infeasible_, {});
    if (old.size() > 0) infeasible_.Add(old.members[old.Best()], old.fitness[old.Best()]);
    return offspring;
  }

  const std::optional<Genome>& champion() const { return champion_; }
  double Nearest() const { return -infeasible_.fitness[infeasible_.Best()]; }

 private:
  // Plays a promising level on with new dice, in doubling rounds, for as long as it leads.
  void Challenge(const Genome& genome, double& fitness) {
    const auto leads = [&] { return !champion_.has_value() || fitness > record_; };
    if (!leads()) return;
    Review review(genome, breeding_.jury);
    while (leads() && review.runs() < breeding_.confirm) {
      const int round = std::max(review.runs(), 2 * breeding_.runs);
      review.Play(std::min(round, breeding_.confirm - review.runs()), random_);
      fitness = review.Promise();
    }
    if (!leads()) return;
    champion_ = genome;
    record_ = fitness;
  }

  const Breeding& breeding_;
  Random& random_;
  Population feasible_;
  Population infeasible_;
  std::optional<Genome> champion_;  // The elite of the feasible population.
  double record_ = 0;               // Its fitness.
};

}  // namespace

Bred Breed(std::vector<Genome> founders, const Breeding& breeding, Random& random) {
  Search search(breeding, random);
  search.Admit(std::move(founders));
  Bred bred;
  for (int generation = 1; generation <= breeding.generations; ++generation) {
    if (!search.champion().has_value()) bred.first_feasible = generation;
    search.Admit(search.Reproduce());
  }
  if (!search.champion().has_value()) {
    while (!search.champion().has_value() &&
           bred.first_feasible < kPatience * breeding.generations) {
      ++bred.first_feasible;
      std::vector<Genome> offspring = search.Reproduce();
      if (breeding.carve) {
        for (int i = 0; i < Count(offspring); i += 2) offspring[i] = breeding.carve(random);
      }
      search.Admit(std::move(offspring));
    }
    for (int i = 0; i < breeding.generations && search.champion().has_value(); ++i)
      search.Admit(search.Reproduce());
  }
  bred.best = search.champion();
  if (!bred.best.has_value()) bred.nearest = search.Nearest();
  return bred;
}

}  // namespace mapwright::dungeon
