// The genotype, its operators and its translation, after Valtchanov and Brown, "Evolving Dungeon
// Crawler Levels With Relative Placement" (2012), sections 2.1 and 2.3.
#pragma once

#include <cstdint>
#include <vector>

#include "stages/core/random.h"
#include "stages/dungeon/rooms/assembly.h"
#include "stages/dungeon/rooms/tile_set.h"

namespace mapwright::dungeon {

// A node of the tree. Its children take its available doors in turn.
struct Gene {
  static constexpr int16_t kNull = -1;     // Uses up a door and places nothing.
  static constexpr int16_t kDeleted = -2;  // Is gone at the next translation.

  int16_t tile = kNull;
  int8_t door = 0;        // Its own door towards its parent.
  int8_t pinned_to = -1;  // If not negative, the parent's door that it must take.
  bool has_available_door = false;
  int first_child = -1;
  int next_sibling = -1;
};

// The first genes are the brief's frozen pieces, or only its host. Each is a root, and no operator
// alters it.
using Genome = std::vector<Gene>;

class Breeder {
 public:
  // Both must outlive the breeder.
  Breeder(const TileSet& set, const Brief& brief) : set_(set), brief_(brief) {}

  // A genome that translates to `tree`, which must begin with the frozen pieces.
  Genome GenomeOf(const std::vector<Joint>& tree) const;

  // Places the genome's tiles breadth first. What collides, finds no door, or is past a cap or the
  // distance limit is pruned from the genome, so that it translates to the same assembly again.
  void Translate(Genome& genome, Assembly& assembly);

  // Makes two children by crossover and mutation, with the paper's probabilities.
  void Breed(const Genome& mother, const Genome& father, Genome& daughter, Genome& son,
             Random& random);

  // `child` becomes `host` with the subtree at `cut` replaced by that of `donor` at `graft`.
  void Cross(const Genome& host, int cut, const Genome& donor, int graft, Genome& child);
  // Adds four random children to each of three genes that have an available door.
  void Grow(Genome& genome, Random& random) const;
  // Turns a leaf into the NULL tile, or deletes a leaf that is one.
  void Trim(Genome& genome, Random& random) const;
  // Gives two genes a random tile and door.
  void Change(Genome& genome, Random& random) const;

 private:
  struct Source {
    const Genome* genome = nullptr;
    int gene = 0;
  };
  // A piece, with its gene in the genome that is read and in the one that is written.
  struct Placed {
    int piece = 0;
    int read = 0;
    int written = 0;
  };

  int roots() const { return brief_.host >= 0 ? 1 : Count(brief_.frozen); }
  int AnyBelowRoots(const Genome& genome, Random& random) const;
  void Randomise(Gene& gene, Random& random) const;
  void Mutate(Genome& genome, bool crossed, Random& random) const;
  void PlaceChildren(const Genome& genome, Placed parent, Assembly& assembly);

  const TileSet& set_;
  const Brief& brief_;
  Genome pruned_;
  std::vector<Placed> placed_;
  std::vector<Source> sources_;
};

}  // namespace mapwright::dungeon
