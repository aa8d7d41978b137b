#include "stages/gloomhaven/scenario/search.h"

#include <algorithm>
#include <cmath>

#include "stages/geometry/evolve.h"
#include "stages/geometry/grid.h"
#include "stages/gloomhaven/model/faults.h"
#include "stages/gloomhaven/scenario/furnish.h"
#include "stages/gloomhaven/scenario/lore.h"

namespace mapwright::gloomhaven {
namespace {

// The monsters alone, and with traps, hazards and rules, must be in the band at every party size.
bool IsInBand(const Individual& child, const Brief& brief) {
  for (int party = 0; party < kParties; ++party) {
    const PartyFigures& own = child.figures.parties[party];
    const double scale = Players(party) / 4.0;
    if (own.difficulty + own.bosses < (brief.ideals.difficulty - kDifficultyBand) * scale ||
        child.figures.Threat(party, child.rule_threat) >
            (brief.ideals.difficulty + kDifficultyBand) * scale) {
      return false;
    }
  }
  return true;
}

// Grows a genome, and gives nothing if it fails the validity check.
std::optional<Individual> Develop(Genome genes, const Brief& brief) {
  Individual child;
  child.genome = std::move(genes);
  const Genome& genome = child.genome;
  const Site& site = *genome.map;
  child.pieces.overlays = LayOverlays(genome, brief);
  const Setup setup(site.board, child.pieces);
  child.pieces.monsters = StandMonsters(genome, brief, setup);
  child.figures = Measure(setup);
  for (const int index : genome.rules) {
    const Lore::SpecialRule& rule = TheLore().rules[index];
    if (!rule.Suits(genome.monsters.theme(), site.terrain) ||
        (rule.needs && child.figures.Hexes(*rule.needs) == 0)) {
      return std::nullopt;
    }
    child.rule_threat += rule.rule.threat;
  }
  if (!IsInBand(child, brief)) return std::nullopt;
  std::vector<Fault> faults;
  CheckPieces(setup, faults);
  CheckGoal(setup, {.kind = brief.goal, .rounds = SurvivalRounds(site)}, faults);
  if (!faults.empty()) return std::nullopt;

  const Wishes& wishes = *brief.wishes;
  const Terms terms = PaperTerms(child.figures, Count(genome.rules), brief.ideals);
  child.design = JudgeDesign(site, setup, child.figures);
  // The shares of a plan were asked for, so they weigh as much as all else in the design.
  const double looks = child.design.Mean();
  const double design = wishes.plan ? (looks + child.design.balance()) / 2 : looks;
  child.fitness = (Weighted(terms, wishes.weights) + wishes.design_weight * design) /
                  (Weighted({}, wishes.weights) + wishes.design_weight);
  return child;
}

// Makes concessions until some brief gives a valid scenario.
std::optional<Outcome> FindFirst(const Wishes& wishes, Random& random) {
  const int attempts = wishes.loops > 0 ? 400 : 60;
  Goal::Kind goal = wishes.goal;
  for (Wishes trial = wishes; goal == Goal::kUnstated;) {
    trial.goal = static_cast<Goal::Kind>(random.Between(Goal::kKillAll, Goal::kSurvive));
    if (CheckWishes(trial).ok()) goal = trial.goal;
  }
  for (int concession = 0; concession < kConcessions; ++concession) {
    const Brief brief = DrawBrief(wishes, goal, concession, random);
    for (int round = 0, misses = 0; round < 12 && misses < 3; ++round) {
      const std::shared_ptr<const Site> map = RandomMap(brief, attempts, random);
      misses += map == nullptr ? 1 : 0;
      for (int i = 0; i < 3 && map != nullptr; ++i) {
        if (auto first = Develop(RandomGenome(map, brief, random), brief)) {
          return Outcome{brief, *std::move(first)};
        }
      }
    }
  }
  return std::nullopt;
}

std::vector<Individual> FirstPopulation(const Outcome& first, Random& random) {
  const Brief& brief = first.brief;
  const Wishes& wishes = *brief.wishes;
  std::vector<Individual> population;
  for (const Scenario& parent : wishes.parents) {
    for (int attempt = 0; attempt < 6; ++attempt) {
      const Genome spare = RandomGenome(first.best.genome.map, brief, random);
      if (auto child = Develop(GenomeOf(parent, spare, brief, random), brief)) {
        population.push_back(*std::move(child));
        break;
      }
    }
  }
  if (!population.empty()) return population;
  population.push_back(first.best);
  for (int i = 0; i < 3 * wishes.population && Count(population) < wishes.population; ++i) {
    std::shared_ptr<const Site> map = RandomMap(brief, 12, random);
    if (map == nullptr) map = random.Pick(population).genome.map;
    if (auto child = Develop(RandomGenome(map, brief, random), brief)) {
      population.push_back(*std::move(child));
    }
  }
  return population;
}

// Roulette selection. Valid scenarios differ by a few per cent, so each one's share of the wheel is
// its lead over the weakest.
int SelectParent(const std::vector<double>& fitness, Random& random) {
  const double weakest = *std::min_element(fitness.begin(), fitness.end());
  std::vector<double> shares = fitness;
  for (double& share : shares) share -= weakest;
  return random.Roulette(shares);
}

// A child that fails the validity check is bred again, a few times. A copy is no child.
std::optional<Individual> Breed(const Genome& mother, const Genome& father, const Brief& brief,
                                Random& random) {
  for (int attempt = 0; attempt < 3; ++attempt) {
    Genome genome = Crossover(mother, father, random);
    Mutate(genome, brief, random);
    if (genome == mother || genome == father) return std::nullopt;
    if (auto child = Develop(std::move(genome), brief)) return child;
  }
  return std::nullopt;
}

}  // namespace

int SurvivalRounds(const Site& site) {
  const int doors = std::max(1, Count(site.rooms) - 1);
  return std::min(2 * doors + 6, kStaminaRounds - 2);
}

std::optional<Outcome> Search(const Wishes& wishes, Random& random) {
  std::optional<Outcome> outcome = FindFirst(wishes, random);
  if (!outcome) return std::nullopt;
  std::vector<Individual> population = FirstPopulation(*outcome, random);
  std::vector<double> fitness;
  fitness.reserve(population.size());
  for (const Individual& individual : population) fitness.push_back(individual.fitness);

  for (int cycle = 0; cycle < wishes.cycles; ++cycle) {
    const Genome& mother = population[SelectParent(fitness, random)].genome;
    const Genome& father = population[SelectParent(fitness, random)].genome;
    std::optional<Individual> child = Breed(mother, father, outcome->brief, random);
    // Copies would soon crowd out all else.
    if (!child || Holds(fitness, child->fitness)) continue;
    if (Count(population) < wishes.population) {
      fitness.push_back(child->fitness);
      population.push_back(*std::move(child));
    } else if (const auto weakest = std::min_element(fitness.begin(), fitness.end());
               child->fitness > *weakest) {
      *weakest = child->fitness;
      population[weakest - fitness.begin()] = *std::move(child);
    }
  }
  outcome->best = std::move(population[Fittest(fitness, 1)[0]]);
  return outcome;
}

}  // namespace mapwright::gloomhaven
