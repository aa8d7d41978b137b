#include "stages/gloomhaven/scenario/genes.h"

#include <algorithm>
#include <cmath>

#include "stages/geometry/grid.h"
#include "stages/gloomhaven/model/faults.h"
#include "stages/gloomhaven/model/figures.h"
#include "stages/gloomhaven/scenario/layout.h"
#include "stages/gloomhaven/scenario/lore.h"

namespace mapwright::gloomhaven {
namespace {

constexpr int kLeastTypes = 3;
constexpr int kMostTypes = 5;

// Picks from `pool` without repeats. The chance of a further pick halves each time.
std::vector<int> HalvingPicks(std::vector<int> pool, double chance, int most, Random& random) {
  random.Shuffle(pool);
  int count = 0;
  for (; count < std::min(most, Count(pool)) && random.Chance(chance); ++count) chance /= 2;
  pool.resize(count);
  return pool;
}

std::vector<int> RandomRules(const Genome& genome, const Brief& brief, Random& random) {
  std::vector<int> pool;
  for (int rule = 0; rule < Count(TheLore().rules); ++rule) {
    if (TheLore().rules[rule].Suits(genome.monsters.theme(), genome.map->terrain)) {
      pool.push_back(rule);
    }
  }
  const int ideal = brief.ideals.complexity;
  return HalvingPicks(pool, 0.4 * (1 << ideal), ideal + 2, random);
}

std::vector<int> RandomChests(const Brief& brief, Random& random) {
  std::vector<int> pool(TheLore().treasures.size());
  std::iota(pool.begin(), pool.end(), 0);
  return HalvingPicks(pool, 0.8, brief.most_chests, random);
}

// The family's own types come first. An ally fills a small family up, and sometimes a large one.
std::vector<int> RandomTypes(int theme, int count, const Brief& brief, Random& random) {
  const Supply& supply = brief.wishes->supply;
  if (brief.boss != kAny) count = kLeastTypes;
  std::vector<int> types;
  const auto take = [&](int family, int up_to) {
    std::vector<int> pool = supply.Monsters(family);
    random.Shuffle(pool);
    for (const int type : pool) {
      if (Count(types) < up_to && !Holds(types, type)) types.push_back(type);
    }
  };
  const bool invites = random.Chance(0.2);
  take(theme, invites ? count - 1 : count);
  if (invites || Count(types) < kLeastTypes)
    take(random.Pick(TheLore().themes[theme].allies), count);
  if (Count(types) < kLeastTypes) take(kAny, kLeastTypes);
  return types;
}

double Difficulty(double around, const Brief& brief, Random& random) {
  const double ideal = brief.ideals.difficulty;
  return std::clamp(std::round(2 * (around + random.Normal())) / 2, ideal - kDifficultyBand,
                    ideal + kDifficultyBand);
}

// The paper's rule: between 0.5 and 1.5 times the count, 95 times in 100. Small counts move too.
int Vary(int count, Random& random) {
  return static_cast<int>(std::lround(count + std::max(0.25 * count, 0.7) * random.Normal()));
}

// Keeps the counts within what official scenarios of this size and clutter have. A lone hex of
// terrain is no patch, and a lone trap no pattern.
void Restrain(Genome& genome, const Brief& brief) {
  const double scale = brief.hexes * brief.ideals.layout / (Ideals().size * Ideals().layout);
  const auto within = [&](int& count, int least, int most) {
    count = std::clamp(count, least, std::max(least, static_cast<int>(most * scale)));
  };
  OverlayGene& overlays = genome.overlays;
  within(overlays.obstacles, scale < 0.6 ? 1 : 4, 13);
  within(overlays.traps, 0, 6);
  within(overlays.hazards, brief.least_hazards, 4);
  within(overlays.difficult, brief.least_difficult, 8);
  within(genome.treasure.coins, 0, 6);
  if (overlays.traps == 1) overlays.traps = 2;
  if (overlays.hazards == 1) overlays.hazards = 0;
  if (overlays.difficult == 1) overlays.difficult = 0;
}

// Whether a given layout could have been grown for the brief.
bool Suits(const Board& board, const Figures& figures, const Wishes& wishes) {
  const Layout& layout = board.layout();
  const auto meets = [](int wish, int value) { return wish == kAny || wish == value; };
  if (wishes.plan || !meets(wishes.rooms, figures.rooms) || !meets(wishes.loops, figures.loops) ||
      !meets(wishes.corridors, Count(layout.tiles) - figures.rooms)) {
    return false;
  }
  for (const Tile& tile : layout.tiles) {
    if (!wishes.supply.sides[tile.side] || !meets(wishes.terrain, tile.Kind().terrain))
      return false;
  }
  for (const Overlay& link : layout.links) {
    if (wishes.supply.overlays[link.kind] == 0 || link.role() == Role::kSpecialDoor ||
        !IsDrawnStraight(layout, link)) {
      return false;
    }
  }
  std::vector<Fault> faults;
  CheckLayout(board, faults);
  const Pieces none;
  CheckPieces(Setup(board, none), faults);
  return std::all_of(faults.begin(), faults.end(),
                     [](const Fault& fault) { return fault.kind == "starts"; });
}

// The parent's ordinary monsters, the most numerous first.
std::vector<int> TypesOf(const Scenario& parent, const Wishes& wishes) {
  std::vector<int> counts(TheBox().monsters.size());
  for (const Monster& monster : parent.pieces.monsters) ++counts[monster.type];
  std::vector<int> types = wishes.supply.Monsters(kAny);
  std::erase_if(types, [&](int type) { return counts[type] == 0; });
  std::sort(types.begin(), types.end(),
            [&](int a, int b) { return std::pair(-counts[a], a) < std::pair(-counts[b], b); });
  types.resize(std::min(Count(types), kMostTypes));
  return types;
}

}  // namespace

std::shared_ptr<const Site> RandomMap(const Brief& brief, int attempts, Random& random) {
  for (int attempt = 0; attempt < attempts; ++attempt) {
    std::optional<Layout> layout = GrowLayout(brief, random);
    if (!layout) continue;
    if (auto site = Survey(*std::move(layout), 0, brief, random)) return site;
  }
  return nullptr;
}

Genome RandomGenome(std::shared_ptr<const Site> map, const Brief& brief, Random& random) {
  Genome genome;
  genome.map = std::move(map);
  genome.monsters = {
      RandomTypes(brief.theme, random.Between(kLeastTypes, kMostTypes), brief, random),
      Difficulty(brief.ideals.difficulty, brief, random), random.Bits()};
  const auto some = [&](double chance, int least, int most) {
    return random.Chance(chance) ? random.Between(least, most) * brief.hexes / Ideals().size : 0;
  };
  genome.overlays = {some(1, 4, 9), some(0.9, 2, 4), some(0.15, 2, 3), some(0.4, 3, 5),
                     random.Bits()};
  genome.treasure = {some(0.9, 2, 4), RandomChests(brief, random), random.Bits()};
  genome.rules = RandomRules(genome, brief, random);
  Restrain(genome, brief);
  return genome;
}

Genome GenomeOf(const Scenario& parent, Genome spare, const Brief& brief, Random& random) {
  const Wishes& wishes = *brief.wishes;
  Genome genome = std::move(spare);
  Layout layout = parent.layout;
  std::erase_if(layout.links, [](const Overlay& link) {
    return link.role() == Role::kCorridor && !IsPaving(link.Kind());
  });
  const Board board(layout);
  const Setup setup(board, parent.pieces);
  const Figures figures = Measure(setup);
  if (Suits(board, figures, wishes)) {
    const int start_room =
        setup.starts.empty() ? 0 : std::max(0, board.RoomOfCell(setup.starts[0]));
    if (auto site = Survey(layout, start_room, brief, random)) genome.map = site;
  }
  const MonsterGene own = {TypesOf(parent, wishes)};
  if (!own.types.empty() && (wishes.theme == kAny || wishes.theme == own.theme())) {
    genome.monsters.types = own.types;
    genome.monsters.difficulty =
        Difficulty(figures.parties[kFourPlayers].difficulty, brief, random);
  }
  genome.overlays = {figures.Hexes(Role::kObstacle), figures.Hexes(Role::kTrap),
                     figures.Hexes(Role::kHazard), figures.Hexes(Role::kDifficult), random.Bits()};
  genome.treasure.coins = figures.Hexes(Role::kCoin);
  genome.treasure.chests.resize(
      std::min(Count(genome.treasure.chests), figures.Hexes(Role::kChest)));
  genome.rules.clear();
  for (const Rule& rule : parent.rules) {
    for (int known = 0; known < Count(TheLore().rules); ++known) {
      if (TheLore().rules[known].rule.text == rule.text && !Holds(genome.rules, known)) {
        genome.rules.push_back(known);
      }
    }
  }
  Restrain(genome, brief);
  return genome;
}

Genome Crossover(const Genome& mother, const Genome& father, Random& random) {
  const auto either = [&]() -> const Genome& { return random.Chance(0.5) ? mother : father; };
  return {either().rules, either().map, either().monsters, either().overlays, either().treasure};
}

void Mutate(Genome& genome, const Brief& brief, Random& random) {
  const auto mutates = [&] { return random.Chance(brief.wishes->mutation); };
  if (mutates()) {
    Brief local = brief;
    if (!brief.wishes->parents.empty()) local.terrain = genome.map->terrain;
    if (auto map = RandomMap(local, 6, random)) genome.map = map;
  }
  if (mutates()) {
    MonsterGene& gene = genome.monsters;
    if (random.Chance(0.5)) {
      const int count = std::clamp(Vary(Count(gene.types), random), kLeastTypes, kMostTypes);
      gene.types = RandomTypes(gene.theme(), count, brief, random);
      gene.difficulty = Difficulty(gene.difficulty, brief, random);
    }
    gene.seed = random.Bits();
  }
  if (mutates()) {
    OverlayGene& gene = genome.overlays;
    gene = {Vary(gene.obstacles, random), Vary(gene.traps, random), Vary(gene.hazards, random),
            Vary(gene.difficult, random), random.Bits()};
  }
  if (mutates()) {
    genome.treasure = {Vary(genome.treasure.coins, random), RandomChests(brief, random),
                       random.Bits()};
  }
  if (mutates()) genome.rules = RandomRules(genome, brief, random);
  Restrain(genome, brief);
}

}  // namespace mapwright::gloomhaven
