#include "stages/gloomhaven/scenario/genes.h"

#include <algorithm>
#include <cmath>

#include "stages/gloomhaven/model/faults.h"
#include "stages/gloomhaven/model/figures.h"
#include "stages/gloomhaven/scenario/layout.h"
#include "stages/gloomhaven/scenario/lore.h"

namespace mapwright::gloomhaven {
namespace {

constexpr int kMostTypes = 6;

// As many rules as the ideal, and now and then one fewer, in case no such set fits the band.
std::vector<int> RandomRules(const Genome& genome, const Brief& brief, Random& random) {
  constexpr double kFewerChance = 0.15;
  const std::vector<Lore::SpecialRule>& all = TheLore().rules;
  int count = brief.ideals.complexity;
  while (count > 0 && random.Chance(kFewerChance)) --count;
  std::vector<int> rules;
  for (int attempt = 0; attempt < 2 * Count(all) && Count(rules) < count; ++attempt) {
    const int rule = random.Below(Count(all));
    const auto clashes = [&](int other) {
      return other == rule || (!all[rule].group.empty() && all[rule].group == all[other].group);
    };
    if (brief.wishes->supply.rules[rule] && std::none_of(rules.begin(), rules.end(), clashes) &&
        all[rule].Suits(genome.monsters.types, genome.map->terrain, brief.goal)) {
      rules.push_back(rule);
    }
  }
  return rules;
}

void AddDemandedTypes(const Brief& brief, std::vector<int>& types) {
  const auto add = [&](int type) {
    if (type != kNoType && !Holds(types, type)) types.push_back(type);
  };
  for (const int type : brief.wishes->demand.monsters) add(type);
  if (brief.boss != kAny) add(TheBox().monsters[brief.boss].commands);
}

// One type of the theme, those that are asked for, one of each ally that the taste invites, and
// then more of those families. Further allies fill up what they cannot.
std::vector<int> RandomTypes(int theme, const Brief& brief, Random& random) {
  const std::vector<MonsterType>& all = TheBox().monsters;
  const int count = brief.boss != kAny ? std::min(brief.taste.types, 4) : brief.taste.types;
  std::vector<int> pool = brief.wishes->supply.Monsters(kAny);
  random.Shuffle(pool);
  std::vector<int> allies = TheLore().themes[theme].allies;
  random.Shuffle(allies);
  std::vector<int> types;
  const auto take = [&](int family, int up_to) {
    for (const int type : pool) {
      if (Count(types) >= std::min(up_to, count)) return;
      if ((family == kAny || all[type].theme == family) && !Holds(types, type)) {
        types.push_back(type);
      }
    }
  };
  take(theme, 1);
  AddDemandedTypes(brief, types);
  const int guests = std::min(brief.taste.families - 1, Count(allies));
  for (int guest = 0; guest < guests; ++guest) take(allies[guest], Count(types) + 1);
  take(theme, count);
  for (const int ally : allies) take(ally, count);
  take(kAny, std::min(count, 3));
  return types;
}

double Difficulty(double around, const Brief& brief, Random& random) {
  return std::clamp(std::round(2 * around + random.Normal()) / 2, brief.LeastDifficulty(),
                    brief.MostThreat());
}

// The paper's rule: between 0.5 and 1.5 times the count, 95 times in 100. What the taste leaves out
// stays out, unless a parent brought it.
int Vary(int count, int ideal, Random& random) {
  if (count == 0) count = ideal;
  const auto varied = static_cast<int>(std::lround(count * (1 + 0.25 * random.Normal())));
  return std::max(varied, std::min(ideal, 2));
}

// Whether a given layout could have been grown for the brief.
bool Suits(const Board& board, const Figures& figures, const Wishes& wishes) {
  const Layout& layout = board.layout();
  const auto meets = [](int wish, int value) { return wish == kAny || wish == value; };
  if (wishes.plan || wishes.checksum || !meets(wishes.rooms, figures.rooms) ||
      !meets(wishes.loops, figures.loops) ||
      !meets(wishes.corridors, Count(layout.tiles) - figures.rooms)) {
    return false;
  }
  for (const Tile& tile : layout.tiles) {
    if (!wishes.supply.sides[tile.side] || !meets(wishes.terrain, tile.Kind().terrain))
      return false;
  }
  for (const std::vector<int>& sides : wishes.demand.tiles) {
    const auto is_it = [&](const Tile& tile) { return Holds(sides, tile.side); };
    if (std::none_of(layout.tiles.begin(), layout.tiles.end(), is_it)) return false;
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
  std::stable_sort(types.begin(), types.end(), [&](int a, int b) { return counts[a] > counts[b]; });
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
  const Furniture& ideal = brief.taste.furniture;
  Genome genome;
  genome.map = std::move(map);
  genome.monsters = {RandomTypes(brief.theme, brief, random), brief.ideals.difficulty,
                     random.Bits()};
  genome.overlays = {ideal.obstacles, ideal.traps, ideal.hazards, ideal.difficult, random.Bits()};
  genome.treasure = {ideal.coins, ideal.chests, random.Bits()};
  genome.rules = RandomRules(genome, brief, random);
  return genome;
}

Genome GenomeOf(const Scenario& parent, Genome spare, const Brief& brief, Random& random) {
  constexpr int kMostOfARole = 24;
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
    AddDemandedTypes(brief, genome.monsters.types);
  }
  const auto hexes = [&](Role role) { return std::min(figures.Hexes(role), kMostOfARole); };
  genome.overlays = {hexes(Role::kObstacle), hexes(Role::kTrap), hexes(Role::kHazard),
                     hexes(Role::kDifficult), random.Bits()};
  genome.treasure.coins = hexes(Role::kCoin);
  genome.treasure.chests = std::clamp(hexes(Role::kChest), wishes.least_chests, 2);
  genome.rules.clear();
  for (int known = 0; known < Count(TheLore().rules); ++known) {
    const Lore::SpecialRule& rule = TheLore().rules[known];
    if (wishes.supply.rules[known] && IndexOf(parent.rules, rule.rule.name) >= 0 &&
        rule.Suits(genome.monsters.types, genome.map->terrain, brief.goal)) {
      genome.rules.push_back(known);
    }
  }
  return genome;
}

Genome Crossover(const Genome& mother, const Genome& father, Random& random) {
  const auto either = [&]() -> const Genome& { return random.Chance(0.5) ? mother : father; };
  return {either().rules, either().map, either().monsters, either().overlays, either().treasure};
}

void MutateContents(Genome& genome, const Brief& brief, Random& random) {
  const auto mutates = [&] { return random.Chance(brief.wishes->mutation); };
  const Furniture& ideal = brief.taste.furniture;
  if (mutates()) {
    MonsterGene& gene = genome.monsters;
    if (random.Chance(0.5)) gene.types = RandomTypes(gene.theme(), brief, random);
    if (random.Chance(0.3)) gene.difficulty = Difficulty(gene.difficulty, brief, random);
    gene.seed = random.Bits();
  }
  if (mutates()) {
    OverlayGene& gene = genome.overlays;
    if (random.Chance(0.5)) {
      gene = {Vary(gene.obstacles, ideal.obstacles, random), Vary(gene.traps, ideal.traps, random),
              Vary(gene.hazards, ideal.hazards, random),
              Vary(gene.difficult, ideal.difficult, random)};
    }
    gene.seed = random.Bits();
  }
  if (mutates()) {
    genome.treasure = {Vary(genome.treasure.coins, ideal.coins, random), ideal.chests,
                       random.Bits()};
  }
  if (mutates()) genome.rules = RandomRules(genome, brief, random);
}

}  // namespace mapwright::gloomhaven
