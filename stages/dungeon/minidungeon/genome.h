// A level as the search sees it: a grid of tiles, how it is drawn at random, and how it mutates.
#pragma once

#include <cstdint>

#include "stages/core/random.h"
#include "stages/dungeon/simulator/board.h"
#include "stages/geometry/grid.h"

namespace mapwright::dungeon {

using Genome = Grid<Tile>;

// The fewest walls that make up at least `share` of a level's tiles.
int WallsFor(const Shape& shape, double share);
int CountWalls(const Genome& genome);

// An entrance, an exit and the pieces of `stock` on random tiles, which must suffice. Each tile is
// a wall with a chance of one half, as far as there is room, and at least `least_walls` of them
// are. Past 256 tiles the chance falls towards 35%, or such a level would never be connected.
Genome RandomGenome(const Shape& shape, const Haul& stock, double least_walls, Random& random);

// The range for the share of an offspring's tiles that mutate.
inline constexpr double kLeastMutated = 0.05;
inline constexpr double kMostMutated = 0.20;

// Which of the paper's three mutations an offspring gets.
enum class Mutation : uint8_t {
  kShift,  // A tile swaps with a neighbour.
  kTrade,  // A feature swaps with another feature. Other tiles stay.
  kAny,    // For each tile, either of those, or a wall or floor tile turns into the other.
};

// Mutates a random `share` of the tiles, but no more tiles than in a level of 12 x 12. The features
// stay the same, and no wall goes that would leave their share under `least_walls`.
void Mutate(Genome& genome, Mutation mutation, double share, double least_walls, Random& random);

// Puts a potion on a floor tile or takes one away, with equal chance.
void AddOrRemovePotion(Genome& genome, Random& random);

// How many features the hero cannot walk to. No way leads across the exit.
int CountUnreachable(const Genome& genome);

// Walls up the floor that the hero cannot walk to, which changes no playthrough.
void SealPockets(Genome& genome);

}  // namespace mapwright::dungeon
