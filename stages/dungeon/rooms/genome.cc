#include "stages/dungeon/rooms/genome.h"

#include <optional>
#include <utility>

namespace mapwright::dungeon {
namespace {

constexpr double kCrossoverChance = 0.7;
constexpr double kMutationChance = 0.5;
constexpr int kGrownGenes = 3;
constexpr int kNewChildren = 4;
constexpr int kChangedGenes = 2;
// How often an operator draws a gene in search of one that suits it.
constexpr int kDraws = 24;

// Appends `gene` as the child of `parent` after `last`, which is -1 for a first child.
void Append(Genome& genome, int parent, int& last, Gene gene) {
  gene.first_child = gene.next_sibling = -1;
  (last < 0 ? genome[parent].first_child : genome[last].next_sibling) = Count(genome);
  last = Count(genome);
  genome.push_back(gene);
}

}  // namespace

Genome Breeder::GenomeOf(const std::vector<Joint>& tree) const {
  const int left_out = Count(brief_.frozen) - roots();
  Genome genome(tree.size() - left_out);
  for (int i = roots(); i < Count(genome); ++i) {
    const Joint& joint = tree[i + left_out];
    genome[i].tile = static_cast<int16_t>(joint.tile);
    genome[i].door = static_cast<int8_t>(joint.door);
    genome[i].pinned_to = static_cast<int8_t>(joint.parent_door);
    int* link = &genome[joint.parent == brief_.host ? 0 : joint.parent - left_out].first_child;
    while (*link >= 0 && genome[*link].pinned_to < genome[i].pinned_to) {
      link = &genome[*link].next_sibling;
    }
    genome[i].next_sibling = std::exchange(*link, i);
  }
  return genome;
}

void Breeder::PlaceChildren(const Genome& genome, Placed parent, Assembly& assembly) {
  const int first_door = assembly.pieces()[parent.piece].first_door;
  const int end_door = assembly.pieces()[parent.piece].end_door;
  int child = genome[parent.read].first_child;
  int last = -1;
  for (int at = first_door; at < end_door; ++at) {
    if (!assembly.IsAvailable(at)) continue;
    for (;; child = genome[child].next_sibling) {
      if (child < 0) {
        pruned_[parent.written].has_available_door = true;
        return;
      }
      const Gene& gene = genome[child];
      if (gene.pinned_to > at - first_door) {
        Append(pruned_, parent.written, last, Gene());
        break;
      }
      if (gene.tile == Gene::kDeleted) continue;
      if (gene.tile != Gene::kNull) {
        if (!assembly.AllowsTile(gene.tile)) continue;
        const std::optional<Assembly::Spot> spot = assembly.Fit(at, gene.tile, gene.door);
        if (!spot) continue;
        assembly.Place(*spot);
        placed_.push_back({Count(assembly.pieces()) - 1, child, Count(pruned_)});
      }
      Append(pruned_, parent.written, last, {.tile = gene.tile, .door = gene.door});
      child = gene.next_sibling;
      break;
    }
  }
}

void Breeder::Translate(Genome& genome, Assembly& assembly) {
  for (bool too_far = true; too_far;) {
    assembly.Restart();
    pruned_.assign(roots(), Gene());
    placed_.clear();
    for (int root = 0; root < roots(); ++root) {
      placed_.push_back({brief_.host >= 0 ? brief_.host : root, root, root});
    }
    for (int i = 0; i < Count(placed_); ++i) PlaceChildren(genome, placed_[i], assembly);
    genome.swap(pruned_);

    // Distances are known only now, since a later loop or event room can shorten them.
    too_far = false;
    for (const auto [piece, read, written] : placed_) {
      if (assembly.pieces()[piece].distance <= brief_.max_distance || !assembly.IsLimited(piece))
        continue;
      genome[written].tile = Gene::kNull;
      too_far = true;
    }
  }
}

void Breeder::Cross(const Genome& host, int cut, const Genome& donor, int graft, Genome& child) {
  child.assign(host.begin(), host.begin() + roots());
  sources_.clear();
  for (int root = 0; root < roots(); ++root) sources_.push_back({&host, root});
  for (int parent = 0; parent < Count(sources_); ++parent) {
    const Genome& from = *sources_[parent].genome;
    int last = -1;
    for (int gene = from[sources_[parent].gene].first_child; gene >= 0;
         gene = from[gene].next_sibling) {
      const bool grafted = &from == &host && gene == cut;
      if (grafted) cut = -1;
      sources_.push_back(grafted ? Source{&donor, graft} : Source{&from, gene});
      Append(child, parent, last, grafted ? donor[graft] : from[gene]);
    }
  }
}

int Breeder::AnyBelowRoots(const Genome& genome, Random& random) const {
  return Count(genome) > roots() ? random.Between(roots(), Count(genome) - 1) : -1;
}

void Breeder::Randomise(Gene& gene, Random& random) const {
  // Event tiles are rare, since one too many makes the whole dungeon worthless.
  const int roll = random.Below(100);
  const Kind kind = roll < 2 ? Kind::kEvent : roll < 42 ? Kind::kHallway : Kind::kRoom;
  gene.tile = Gene::kNull;
  if (roll >= 88 || set_.Of(kind).empty()) return;
  gene.tile = static_cast<int16_t>(random.Pick(set_.Of(kind)));
  gene.door = static_cast<int8_t>(random.Below(set_.tiles[gene.tile].door_count()));
}

void Breeder::Grow(Genome& genome, Random& random) const {
  const int count = Count(genome);
  for (int draw = 0, grown = 0; draw < kDraws && grown < kGrownGenes; ++draw) {
    const int parent = random.Below(count);
    if (!genome[parent].has_available_door) continue;
    ++grown;
    int last = genome[parent].first_child;
    while (last >= 0 && genome[last].next_sibling >= 0) last = genome[last].next_sibling;
    for (int i = 0; i < kNewChildren; ++i) {
      Gene gene;
      Randomise(gene, random);
      Append(genome, parent, last, gene);
    }
  }
}

void Breeder::Trim(Genome& genome, Random& random) const {
  for (int draw = 0; draw < kDraws; ++draw) {
    const int leaf = AnyBelowRoots(genome, random);
    if (leaf < 0 || genome[leaf].first_child >= 0) continue;
    genome[leaf].tile = genome[leaf].tile >= 0 ? Gene::kNull : Gene::kDeleted;
    return;
  }
}

void Breeder::Change(Genome& genome, Random& random) const {
  for (int i = 0; i < kChangedGenes; ++i) {
    const int gene = AnyBelowRoots(genome, random);
    if (gene >= 0) Randomise(genome[gene], random);
  }
}

void Breeder::Mutate(Genome& genome, bool crossed, Random& random) const {
  const bool grow = random.Chance(kMutationChance);
  const bool trim = random.Chance(kMutationChance);
  const bool change = random.Chance(kMutationChance) || !(crossed || grow || trim);
  // Growth comes last, so that the others act on genes that are known to be placed.
  if (trim) Trim(genome, random);
  if (change) Change(genome, random);
  if (grow) Grow(genome, random);
}

void Breeder::Breed(const Genome& mother, const Genome& father, Genome& daughter, Genome& son,
                    Random& random) {
  const int hers = AnyBelowRoots(mother, random);
  const int his = AnyBelowRoots(father, random);
  const bool crossed = random.Chance(kCrossoverChance) && hers >= 0 && his >= 0;
  if (crossed) {
    Cross(mother, hers, father, his, daughter);
    Cross(father, his, mother, hers, son);
  } else {
    daughter = mother;
    son = father;
  }
  Mutate(daughter, crossed, random);
  Mutate(son, crossed, random);
}

}  // namespace mapwright::dungeon
