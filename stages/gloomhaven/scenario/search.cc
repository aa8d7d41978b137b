#include "stages/gloomhaven/scenario/search.h"

#include <algorithm>

#include "stages/geometry/evolve.h"
#include "stages/gloomhaven/model/faults.h"
#include "stages/gloomhaven/scenario/fitness.h"
#include "stages/gloomhaven/scenario/furnish.h"
#include "stages/gloomhaven/scenario/lore.h"
#include "stages/gloomhaven/scenario/special_rules.h"

namespace mapwright::gloomhaven {
namespace {

// A genome that passed the validity check, with what it grew into.
struct Individual {
  Genome genome;
  Scenario scenario = {};  // Without the layout, which is the genome's.
  double fitness = 0;
};

// The monsters alone, and with traps, hazards and rules, must be in the band at every party size.
bool IsInBand(const Figures& figures, double rule_threat, const Brief& brief) {
  for (int party = 0; party < kParties; ++party) {
    const PartyFigures& own = figures.parties[party];
    const double scale = Players(party) / 4.0;
    if (own.difficulty + own.bosses < brief.LeastDifficulty() * scale ||
        figures.Threat(party, rule_threat) > brief.MostThreat() * scale) {
      return false;
    }
  }
  return true;
}

// Whether every party meets the monsters that were asked for, and one of the theme.
bool MeetsDemand(const Genome& genome, const Pieces& pieces, const Brief& brief) {
  const auto always = [&](auto test) {
    for (int party = 0; party < kParties; ++party) {
      if (std::none_of(pieces.monsters.begin(), pieces.monsters.end(), [&](const Monster& monster) {
            return monster.ranks[party] != kAbsent && test(monster);
          })) {
        return false;
      }
    }
    return true;
  };
  for (const int type : brief.wishes->demand.monsters) {
    if (!always([&](const Monster& monster) { return monster.type == type; })) return false;
  }
  // At the lowest difficulties a boss leaves nothing for others.
  const bool boss_alone = brief.boss != kAny && brief.LeastDifficulty() <= kBossRating;
  const int theme = genome.monsters.theme();
  return boss_alone ||
         always([&](const Monster& monster) { return monster.Type().theme == theme; });
}

// Grows a genome. It gives nothing if that is no fitter than `to_beat`, or fails the validity
// check, which is the dearest part and so comes last.
std::optional<Individual> Develop(Genome genes, const Brief& brief, double to_beat = kNever) {
  Individual child = {std::move(genes)};
  const Genome& genome = child.genome;
  const Site& site = *genome.map;
  Pieces& pieces = child.scenario.pieces;
  double rule_threat = 0;
  for (const int index : genome.rules) {
    const Lore::SpecialRule& rule = TheLore().rules[index];
    if (!rule.Suits(genome.monsters.types, site.terrain, brief.goal)) return std::nullopt;
    rule_threat += rule.rule.threat;
  }
  if (genome.monsters.difficulty + rule_threat > brief.MostThreat()) return std::nullopt;
  pieces.overlays = LayOverlays(genome, brief);
  const Setup setup(site.board, pieces);
  pieces.monsters = StandMonsters(genome, brief, setup);
  const Figures figures = Measure(setup);
  for (const int index : genome.rules) {
    const std::optional<Role> needs = TheLore().rules[index].needs;
    if (needs && figures.Hexes(*needs) == 0) return std::nullopt;
  }
  if (!IsInBand(figures, rule_threat, brief)) return std::nullopt;
  child.fitness = Fitness(PaperTerms(figures, Count(genome.rules), brief.ideals),
                          JudgeDesign(site, setup, figures, brief), *brief.wishes);
  if (child.fitness <= to_beat || !MeetsDemand(genome, pieces, brief) ||
      !WriteRules(genome, brief, setup, child.scenario)) {
    return std::nullopt;
  }
  std::vector<Fault> faults;
  CheckRules(child.scenario, setup, faults);
  if (faults.empty()) CheckPieces(setup, faults);
  if (faults.empty()) CheckGoal(setup, child.scenario.goal, faults);
  if (brief.boss != kAny && brief.goal != Goal::kBoss) CheckGoal(setup, {Goal::kBoss}, faults);
  if (!faults.empty()) return std::nullopt;
  return child;
}

// Makes concessions until some brief gives a valid scenario.
std::optional<Individual> FindFirst(const Wishes& wishes, Brief& brief, Random& random) {
  const int attempts = wishes.loops > 0 ? 200 : 60;
  Goal::Kind goal = wishes.goal;
  while (goal == Goal::kUnstated) {
    Wishes trial = wishes;
    trial.goal = static_cast<Goal::Kind>(random.Between(Goal::kKillAll, Goal::kSurvive));
    if (CheckWishes(trial).ok()) goal = trial.goal;
  }
  for (int concession = 0; concession < kConcessions; ++concession) {
    brief = DrawBrief(wishes, goal, concession, random);
    for (int round = 0, misses = 0; round < 12 && misses < 3; ++round) {
      const std::shared_ptr<const Site> map = RandomMap(brief, attempts, random);
      misses += map == nullptr ? 1 : 0;
      for (int i = 0; i < 4 && map != nullptr; ++i) {
        if (auto first = Develop(RandomGenome(map, brief, random), brief)) return first;
      }
    }
  }
  return std::nullopt;
}

std::vector<Individual> FromParents(const Individual& first, const Brief& brief, Random& random) {
  std::vector<Individual> population;
  for (const Scenario& parent : brief.wishes->parents) {
    for (int attempt = 0; attempt < 12; ++attempt) {
      Genome genome =
          GenomeOf(parent, RandomGenome(first.genome.map, brief, random), brief, random);
      // The parent's traps and rules may need more of the band than the ideal leaves.
      if (attempt % 2 == 1) genome.monsters.difficulty = brief.LeastDifficulty() + 0.5;
      if (auto child = Develop(std::move(genome), brief)) {
        population.push_back(*std::move(child));
        break;
      }
    }
  }
  return population;
}

std::vector<Individual> AtRandom(Individual first, const Brief& brief, Random& random) {
  const int size = brief.wishes->population;
  std::vector<Individual> population;
  population.push_back(std::move(first));
  for (int i = 0; i < 3 * size && Count(population) < size; ++i) {
    std::shared_ptr<const Site> map = RandomMap(brief, 12, random);
    if (map == nullptr) map = random.Pick(population).genome.map;
    if (auto child = Develop(RandomGenome(map, brief, random), brief)) {
      population.push_back(*std::move(child));
    }
  }
  return population;
}

// Mutates maps. Growing one costs as much as furnishing it, and one furnishing says little about
// it, so most mutations take a map that was grown earlier and could still give a winner.
class MapMutator {
 public:
  explicit MapMutator(const Brief& brief) : brief_(brief) {}

  void Mutate(Genome& genome, double to_beat, Random& random) {
    constexpr double kGrowChance = 0.3;
    constexpr int kAttempts = 3;
    constexpr int kKept = 8;
    if (!random.Chance(brief_.wishes->mutation)) return;
    if (!kept_.empty() && !random.Chance(kGrowChance)) {
      genome.map = random.Pick(kept_);
      return;
    }
    if (!brief_.wishes->parents.empty()) brief_.terrain = genome.map->terrain;
    const std::shared_ptr<const Site> map = RandomMap(brief_, kAttempts, random);
    if (map == nullptr) return;
    genome.map = map;
    if (BestPossible(*map, brief_) <= to_beat) return;
    if (Count(kept_) == kKept) kept_.erase(kept_.begin());
    kept_.push_back(map);
  }

 private:
  Brief brief_;
  std::vector<std::shared_ptr<const Site>> kept_;
};

// A copy is no child, and one whose map already rules out beating `to_beat` is not grown.
std::optional<Individual> Breed(const Genome& mother, const Genome& father, const Brief& brief,
                                double to_beat, MapMutator& maps, Random& random) {
  Genome genome = Crossover(mother, father, random);
  maps.Mutate(genome, to_beat, random);
  if (BestPossible(*genome.map, brief) <= to_beat) return std::nullopt;
  MutateContents(genome, brief, random);
  if (genome == mother || genome == father) return std::nullopt;
  return Develop(std::move(genome), brief, to_beat);
}

}  // namespace

std::optional<Outcome> Search(const Wishes& wishes, Random& random) {
  Brief brief;
  std::optional<Individual> first = FindFirst(wishes, brief, random);
  if (!first) return std::nullopt;
  std::vector<Individual> population = FromParents(*first, brief, random);
  const int parents_used = Count(population);
  if (population.empty()) population = AtRandom(*std::move(first), brief, random);
  std::vector<double> fitness;
  fitness.reserve(population.size());
  for (const Individual& individual : population) fitness.push_back(individual.fitness);

  MapMutator maps(brief);
  for (int cycle = 0; cycle < wishes.cycles; ++cycle) {
    const ParentWheel wheel(fitness);
    const Genome& mother = population[wheel.Spin(random)].genome;
    const Genome& father = population[wheel.Spin(random)].genome;
    const bool full = Count(population) >= wishes.population;
    const auto weakest = std::min_element(fitness.begin(), fitness.end());
    std::optional<Individual> child =
        Breed(mother, father, brief, full ? *weakest : kNever, maps, random);
    // Copies would soon crowd out all else.
    if (!child || Holds(fitness, child->fitness)) continue;
    if (full) {
      *weakest = child->fitness;
      population[weakest - fitness.begin()] = *std::move(child);
    } else {
      fitness.push_back(child->fitness);
      population.push_back(*std::move(child));
    }
  }
  Individual& best = population[Fittest(fitness, 1)[0]];
  best.scenario.layout = best.genome.map->board.layout();
  return Outcome{std::move(best.scenario), brief, best.genome.map, parents_used};
}

}  // namespace mapwright::gloomhaven
