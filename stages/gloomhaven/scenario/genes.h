// The paper's five genes, with their crossover and mutations.
//
// Only the map gene knows where anything is. The others hold kinds, counts and a seed for their
// placement, so any of them fits any map.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "stages/core/random.h"
#include "stages/gloomhaven/scenario/brief.h"
#include "stages/gloomhaven/scenario/site.h"

namespace mapwright::gloomhaven {

struct MonsterGene {
  std::vector<int> types;  // The first sets the theme.
  double difficulty = 0;   // For four players, with the boss.
  std::uint64_t seed = 0;

  int theme() const { return TheBox().monsters[types[0]].theme; }
  friend bool operator==(const MonsterGene&, const MonsterGene&) = default;
};

// In hexes.
struct OverlayGene {
  int obstacles = 0;
  int traps = 0;
  int hazards = 0;
  int difficult = 0;
  std::uint64_t seed = 0;

  friend bool operator==(const OverlayGene&, const OverlayGene&) = default;
};

struct TreasureGene {
  int coins = 0;
  int chests = 0;
  std::uint64_t seed = 0;

  friend bool operator==(const TreasureGene&, const TreasureGene&) = default;
};

struct Genome {
  std::vector<int> rules;  // Indices into Lore::rules.
  std::shared_ptr<const Site> map;
  MonsterGene monsters;
  OverlayGene overlays;
  TreasureGene treasure;

  friend bool operator==(const Genome&, const Genome&) = default;
};

// Null if none of the attempts succeeds.
std::shared_ptr<const Site> RandomMap(const Brief& brief, int attempts, Random& random);

Genome RandomGenome(std::shared_ptr<const Site> map, const Brief& brief, Random& random);

// The genes of a given scenario. Those of `spare` stand in where the brief or the box forbids them.
Genome GenomeOf(const Scenario& parent, Genome spare, const Brief& brief, Random& random);

// Takes each gene from either parent.
Genome Crossover(const Genome& mother, const Genome& father, Random& random);

// Mutates each gene but the map with the wished chance.
void MutateContents(Genome& genome, const Brief& brief, Random& random);

}  // namespace mapwright::gloomhaven
