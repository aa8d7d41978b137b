#include "stages/dungeon/minidungeon/minidungeon.h"

#include <absl/strings/str_format.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "stages/core/status.h"
#include "stages/core/stream.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/floor/text_grid.h"
#include "stages/dungeon/minidungeon/carve.h"
#include "stages/dungeon/minidungeon/critics.h"
#include "stages/dungeon/minidungeon/genome.h"
#include "stages/dungeon/minidungeon/two_populations.h"
#include "stages/dungeon/personas/personas.h"

namespace mapwright::dungeon {
namespace {

constexpr int kLongestSide = 64;
constexpr int kFinalRuns = 400;
// How often the search starts again for a level with the deaths or the risk that were asked for.
constexpr int kMostSearches = 5;
// A death rate takes more playthroughs to measure than a mean utility.
constexpr int kConfirmFactorForDeaths = 4;
constexpr double kGreatestDeathMiss = 0.07;
constexpr int kFewestToKill = (kFullHealth + kMonsterDamage.most - 1) / kMonsterDamage.most;
constexpr double kLeastRisk = 1e-6;  // Less is an error of rounding.

Shape ShapeOf(const v1::MinidungeonOptions& options) { return {options.width(), options.height()}; }

Haul StockOf(const v1::MinidungeonOptions& options) {
  return {.monsters = options.monsters(),
          .treasures = options.treasures(),
          .potions = options.potions()};
}

Genome RandomLevel(const v1::MinidungeonOptions& options, Random& random) {
  return RandomGenome(ShapeOf(options), StockOf(options), options.min_walls(), random);
}

absl::Status ValidateRoom(const Shape& shape, int pieces, const v1::MinidungeonOptions& options) {
  const int open = shape.cells() - WallsFor(shape, options.min_walls());
  const std::string level = Cat("a level of ", shape.width, " x ", shape.height);
  if (pieces > shape.cells()) {
    return BadInput(pieces, " pieces, with the entrance and the exit, do not fit on the ",
                    shape.cells(), " tiles of ", level, "; use fewer, or a larger size");
  }
  if (pieces > open) {
    return BadInput(pieces, " pieces, with the entrance and the exit, do not fit on the ", open,
                    " tiles that --min-walls ", options.min_walls(), " leaves in ", level,
                    "; use fewer, or a larger size");
  }
  if (options.min_explored() > open) {
    return BadInput("a way of ", options.min_explored(), " tiles does not fit on the ", open,
                    " open tiles of ", level, "; lower --min-explored, or use a larger size");
  }
  return absl::OkStatus();
}

absl::StatusOr<Genome> ReadParent(const v1::Map& map, const v1::MinidungeonOptions& options) {
  if (!map.has_level()) return BadInput("it is no MiniDungeons level");
  MW_ASSIGN_OR_RETURN(const Floor floor, PlayableFloorOf(map));
  const Genome& genome = floor.tiles;
  if (!floor.doors.empty() || std::count(genome.begin(), genome.end(), Tile::kBoss) > 0) {
    return BadInput("it has a door or a boss, which MiniDungeons lacks");
  }
  if (floor.exits.size() > 1) return BadInput("it has ", floor.exits.size(), " exits; keep one");
  if (std::max(genome.width(), genome.height()) > kLongestSide) {
    return BadInput("it is past the limit of ", kLongestSide, " tiles a side");
  }
  const auto pieces = static_cast<int>(std::count_if(genome.begin(), genome.end(), IsFeature));
  MW_RETURN_IF_ERROR(ValidateRoom(genome.shape(), pieces, options));

  // A flag that the parents overrule must not pass unnoticed.
  const Haul stock = Board(genome).stock();
  const auto differs = [](bool given, int wanted, int found) { return given && wanted != found; };
  if (differs(options.has_width(), options.width(), genome.width()) ||
      differs(options.has_height(), options.height(), genome.height()) ||
      differs(options.has_monsters(), options.monsters(), stock.monsters) ||
      differs(options.has_treasures(), options.treasures(), stock.treasures) ||
      differs(options.has_potions(), options.potions(), stock.potions)) {
    return BadInput("it is ", genome.width(), " x ", genome.height(), " with ", stock.monsters,
                    " monsters, ", stock.treasures, " treasures and ", stock.potions,
                    " potions, and its offspring will be too; leave out the flags that differ");
  }
  return genome;
}

// The maps of a stream, or the one map of a text grid.
absl::StatusOr<std::vector<v1::Map>> MapsIn(const std::string& bytes) {
  if (IsBinaryStream(bytes) || !LooksLikeTextGrid(bytes)) {
    StreamReader reader(bytes, "the file");
    return ReadAllMaps(reader);
  }
  MW_ASSIGN_OR_RETURN(v1::Map map, ImportTextGrid(bytes));
  return std::vector<v1::Map>{std::move(map)};
}

absl::Status AddParents(const std::string& bytes, const v1::MinidungeonOptions& options,
                        std::vector<Genome>& parents) {
  MW_ASSIGN_OR_RETURN(const std::vector<v1::Map> maps, MapsIn(bytes));
  if (maps.empty()) return BadInput("it holds no level");
  for (int i = 0; i < Count(maps); ++i) {
    absl::StatusOr<Genome> parent = ReadParent(maps[i], options);
    if (!parent.ok()) {
      return BadInput(maps.size() > 1 ? Cat("map ", i, ": ") : "", parent.status().message());
    }
    parents.push_back(*std::move(parent));
  }
  return absl::OkStatus();
}

// The first generation: the parents and mutated copies of them, or else random levels.
absl::StatusOr<std::vector<Genome>> Founders(const v1::MinidungeonOptions& options,
                                             Random& random) {
  std::vector<Genome> founders;
  for (int i = 0; i < options.parent_files_size(); ++i) {
    const absl::Status status = AddParents(options.parent_files(i), options, founders);
    if (status.ok()) continue;
    return BadInput("--parents", i < options.parents_size() ? " " + options.parents(i) : "", ": ",
                    status.message());
  }
  const int parents = Count(founders);
  if (parents == 0 || options.census() > 0) {
    const int pieces = 2 + options.monsters() + options.treasures() + options.potions();
    MW_RETURN_IF_ERROR(ValidateRoom(ShapeOf(options), pieces, options));
  }
  while (Count(founders) < options.population()) {
    if (parents == 0) {
      founders.push_back(RandomLevel(options, random));
    } else {
      Genome child = founders[Count(founders) % parents];
      Mutate(child, Mutation::kAny, kLeastMutated, options.min_walls(), random);
      founders.push_back(std::move(child));
    }
  }
  return founders;
}

// The chance that so many monsters deal enough to kill a hero who drinks nothing.
double ChanceToKill(int monsters) {
  const int faces = kMonsterDamage.most - kMonsterDamage.least + 1;
  std::vector<double> alive = {1};  // By the damage taken.
  for (int fight = 0; fight < std::min(monsters, kFullHealth); ++fight) {
    std::vector<double> next(kFullHealth);
    for (int taken = 0; taken < Count(alive); ++taken) {
      const int most = std::min(taken + kMonsterDamage.most, kFullHealth - 1);
      for (int sum = taken + kMonsterDamage.least; sum <= most; ++sum)
        next[sum] += alive[taken] / faces;
    }
    alive = std::move(next);
  }
  return 1 - std::accumulate(alive.begin(), alive.end(), 0.0);
}

// Refuses critics whose play the dice cannot change as much as is asked.
absl::Status ValidateCritics(const v1::MinidungeonOptions& options, const Jury& jury) {
  constexpr char kSafeBaseline[] =
      "every level lets the baseline persona out alive with the worst dice";
  const auto baselines = std::count(options.critic().begin(), options.critic().end(), "baseline");
  if (jury.aim == Aim::kRisk && baselines > 0 && !options.has_deaths()) {
    return Exhausted("--aim risk cannot work with --critic baseline: ", kSafeBaseline,
                     ", and getting out is all that it rates; choose another --critic");
  }
  const double mortal = 1 - static_cast<double>(baselines) / Count(jury.critics);
  if (options.deaths() > mortal + kGreatestDeathMiss) {
    return Exhausted("--deaths ", options.deaths(),
                     " cannot work with --critic baseline: ", kSafeBaseline,
                     "; choose another --critic");
  }
  if (!options.parent_files().empty()) return absl::OkStatus();
  const double most = mortal * ChanceToKill(options.monsters());
  if (options.deaths() > most + kGreatestDeathMiss) {
    return Exhausted("--deaths ", options.deaths(), " needs more --monsters: ", options.monsters(),
                     " kill in a share of at most ", absl::StrFormat("%.2f", most),
                     " of the playthroughs");
  }
  const auto minds_only_death = [](const Persona& critic) { return critic.utility.damage == 0; };
  if (jury.aim == Aim::kRisk && options.monsters() < kFewestToKill &&
      std::any_of(jury.critics.begin(), jury.critics.end(), minds_only_death)) {
    return Exhausted("--aim risk needs --monsters ", kFewestToKill,
                     " or more, since fewer cannot kill a hero");
  }
  return absl::OkStatus();
}

absl::Status ValidateDanger(const v1::MinidungeonOptions& options) {
  if (options.deaths() > kGreatestDeathMiss && options.monsters() < kFewestToKill) {
    return BadInput("--deaths ", options.deaths(), " needs --monsters ", kFewestToKill,
                    " or more, since fewer cannot kill a hero");
  }
  if (options.aim() == "risk" && options.monsters() == 0)
    return BadInput("--aim risk needs monsters, since nothing else rolls dice");
  return absl::OkStatus();
}

absl::StatusOr<Breeding> BreedingOf(const v1::MinidungeonOptions& options) {
  Breeding breeding;
  MW_ASSIGN_OR_RETURN(const Persona baseline, ShippedPersona("baseline"));
  breeding.constraints = {baseline.controller, options.min_explored(), options.min_walls()};

  Jury& jury = breeding.jury;
  MW_ASSIGN_OR_RETURN(jury.critics,
                      ChosenPersonas(options.critic(), options.critic_files(), "--critic"));
  if (jury.critics.empty()) {
    MW_ASSIGN_OR_RETURN(jury.critics.emplace_back(), ShippedPersona("monster-killer"));
  }
  jury.aim = options.aim() == "risk" ? Aim::kRisk : Aim::kUtility;
  if (jury.aim == Aim::kRisk && options.runs() < 2) {
    return BadInput("--aim risk compares playthroughs, so --runs must be 2 or more");
  }
  if (options.parent_files().empty()) MW_RETURN_IF_ERROR(ValidateDanger(options));
  MW_RETURN_IF_ERROR(ValidateCritics(options, jury));
  if (options.has_deaths()) jury.deaths = options.deaths();

  breeding.population = options.population();
  breeding.generations = options.generations();
  breeding.runs = options.runs();
  breeding.confirm = options.confirm() * (options.has_deaths() ? kConfirmFactorForDeaths : 1);
  breeding.vary_potions = options.has_deaths() && !options.has_potions();
  if (options.parent_files().empty()) {
    breeding.carve = [&options](Random& random) {
      return CarvedGenome(ShapeOf(options), StockOf(options), options.min_walls(),
                          options.min_explored(), random);
    };
  }
  return breeding;
}

absl::Status NoFeasibleLevel(double nearest, const v1::MinidungeonOptions& options) {
  const char* cause =
      "the way to the exit stayed too short, or the walls too few; lower --min-explored or "
      "--min-walls";
  if (nearest > 1) {
    cause = "some pieces stayed out of reach; use fewer pieces or a lower --min-walls";
  } else if (nearest == 1) {
    cause = "the baseline persona did not survive; use fewer monsters or more potions";
  }
  return Exhausted("no feasible level in ", kPatience * options.generations(),
                   " generations: ", cause, ", or raise --generations");
}

// A finished level, scored with new dice.
struct Appraisal {
  Genome level;
  Scores scores;
  double shortfall = 0;  // 0 if it meets every wish.
};

Appraisal Appraise(Genome level, const Jury& jury, Random& random) {
  Review review(level, jury);
  review.Play(kFinalRuns, random);
  Appraisal appraisal = {std::move(level), {}};
  Scores& scores = appraisal.scores;
  scores.Set("score", review.Fitness());
  scores.Set("deaths", review.Deaths());
  if (jury.critics.size() > 1) scores.Set("contrast", review.Contrast());
  scores.Set("walls", CountWalls(appraisal.level) / static_cast<double>(appraisal.level.size()));
  if (jury.deaths.has_value() && std::abs(review.Deaths() - *jury.deaths) > kGreatestDeathMiss) {
    appraisal.shortfall = std::abs(review.Deaths() - *jury.deaths);
    scores.Miss({Cat("--deaths ", *jury.deaths),
                 absl::StrFormat("a share of %.2f", review.Deaths()),
                 "try other --monsters, --potions or --critic, or more --generations"});
  } else if (jury.aim == Aim::kRisk && review.Fitness() < kLeastRisk) {
    appraisal.shortfall = kLeastRisk;
    scores.Miss({"--aim risk", "a level in which the dice make no difference to a critic",
                 "try more --monsters or --generations, or another --critic"});
  }
  return appraisal;
}

void TakeCensus(const v1::MinidungeonOptions& options, const Constraints& constraints,
                Random& random, Scores& scores) {
  int connected = 0;
  int feasible = 0;
  for (int i = 0; i < options.census(); ++i) {
    const double distance = DistanceToFeasibility(RandomLevel(options, random), constraints);
    connected += distance <= 1 ? 1 : 0;
    feasible += distance == 0 ? 1 : 0;
  }
  scores.Set("random_connected", 1e6 * connected / options.census());
  scores.Set("random_feasible", 1e6 * feasible / options.census());
}

Grid<char> ToSymbols(const Genome& genome) {
  Grid<char> symbols(genome.shape());
  std::transform(genome.begin(), genome.end(), symbols.begin(),
                 [](Tile tile) { return kLevelSymbols[static_cast<int>(tile)]; });
  return symbols;
}

}  // namespace

absl::StatusOr<v1::Level> EvolveMinidungeon(const v1::Map& /*map*/,
                                            const v1::MinidungeonOptions& options, Random& random,
                                            Scores& scores) {
  MW_ASSIGN_OR_RETURN(const Breeding breeding, BreedingOf(options));
  std::optional<Appraisal> best;
  for (int search = 0; search < kMostSearches && (!best || best->shortfall > 0); ++search) {
    MW_ASSIGN_OR_RETURN(std::vector<Genome> founders, Founders(options, random));
    Bred bred = Breed(std::move(founders), breeding, random);
    if (!bred.best.has_value()) {
      if (best) break;
      return NoFeasibleLevel(bred.nearest, options);
    }
    SealPockets(*bred.best);
    Appraisal appraisal = Appraise(*std::move(bred.best), breeding.jury, random);
    appraisal.scores.Set("first_feasible", bred.first_feasible);
    if (!best || appraisal.shortfall < best->shortfall) best = std::move(appraisal);
  }
  scores = best->scores;
  if (options.census() > 0) TakeCensus(options, breeding.constraints, random, scores);
  return MakeLevel(ToSymbols(best->level));
}

}  // namespace mapwright::dungeon
