#include "stages/dungeon/minidungeon/genome.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "stages/geometry/search.h"

namespace mapwright::dungeon {
namespace {

constexpr int kPaperTiles = 12 * 12;

// Random floor joins up across a large grid only with less than about 41% walls.
double FirstWalls(const Shape& shape) {
  return std::clamp(0.5 - (shape.cells() - 256) / 2500.0, 0.35, 0.5);
}

std::vector<int> StepsFromEntrance(const Genome& genome) {
  const int entrance = PlaceOf(genome, Tile::kEntrance);
  return StepsFrom(genome.size(), {entrance}, [&](int cell, auto visit) {
    if (genome[cell] == Tile::kExit) return;
    genome.shape().ForSides(cell, [&](int next) {
      if (genome[next] != Tile::kWall) visit(next);
    });
  });
}

// A random tile whose piece is `wanted`, or -1 if there is none.
template <typename Wanted>
int RandomTile(const Genome& genome, Wanted wanted, Random& random) {
  std::vector<int> tiles;
  for (int cell = 0; cell < genome.size(); ++cell) {
    if (wanted(genome[cell])) tiles.push_back(cell);
  }
  return tiles.empty() ? -1 : random.Pick(tiles);
}

}  // namespace

int WallsFor(const Shape& shape, double share) {
  return static_cast<int>(std::ceil(share * shape.cells() - 1e-9));
}

int CountWalls(const Genome& genome) {
  return static_cast<int>(std::count(genome.begin(), genome.end(), Tile::kWall));
}

Genome RandomGenome(const Shape& shape, const Haul& stock, double least_walls, Random& random) {
  std::vector<Tile> tiles = {Tile::kEntrance, Tile::kExit};
  tiles.insert(tiles.end(), stock.monsters, Tile::kMonster);
  tiles.insert(tiles.end(), stock.treasures, Tile::kTreasure);
  tiles.insert(tiles.end(), stock.potions, Tile::kPotion);
  const double chance = FirstWalls(shape);
  int walls = 0;
  for (int i = 0; i < shape.cells(); ++i) walls += random.Chance(chance) ? 1 : 0;
  tiles.insert(tiles.end(), std::max(walls, WallsFor(shape, least_walls)), Tile::kWall);
  tiles.resize(shape.cells(), Tile::kFloor);
  random.Shuffle(tiles);
  Genome genome(shape);
  std::copy(tiles.begin(), tiles.end(), genome.begin());
  return genome;
}

void Mutate(Genome& genome, Mutation mutation, double share, double least_walls, Random& random) {
  const Shape& shape = genome.shape();
  int spare_walls = CountWalls(genome) - WallsFor(shape, least_walls);
  const int tiles = std::max(1, random.Round(share * std::min(genome.size(), kPaperTiles)));
  for (int i = 0; i < tiles; ++i) {
    const int cell = random.Below(genome.size());
    Tile& tile = genome[cell];
    if (mutation == Mutation::kTrade && !IsFeature(tile)) continue;
    if (mutation == Mutation::kShift || (mutation == Mutation::kAny && random.Chance(0.5))) {
      const Point neighbour = shape.At(cell) + random.Pick(kSides);
      if (shape.Contains(neighbour)) std::swap(tile, genome[neighbour]);
    } else if (IsFeature(tile)) {
      std::swap(tile, genome[RandomTile(genome, IsFeature, random)]);
    } else if (tile == Tile::kFloor) {
      tile = Tile::kWall;
      ++spare_walls;
    } else if (spare_walls > 0) {
      tile = Tile::kFloor;
      --spare_walls;
    }
  }
}

void AddOrRemovePotion(Genome& genome, Random& random) {
  const bool add = random.Chance(0.5);
  const Tile from = add ? Tile::kFloor : Tile::kPotion;
  const int cell = RandomTile(
      genome, [from](Tile piece) { return piece == from; }, random);
  if (cell >= 0) genome[cell] = add ? Tile::kPotion : Tile::kFloor;
}

int CountUnreachable(const Genome& genome) {
  const std::vector<int> steps = StepsFromEntrance(genome);
  int count = 0;
  for (int cell = 0; cell < genome.size(); ++cell) {
    if (IsFeature(genome[cell]) && steps[cell] == kUnreached) ++count;
  }
  return count;
}

void SealPockets(Genome& genome) {
  const std::vector<int> steps = StepsFromEntrance(genome);
  for (int cell = 0; cell < genome.size(); ++cell) {
    if (genome[cell] == Tile::kFloor && steps[cell] == kUnreached) genome[cell] = Tile::kWall;
  }
}

}  // namespace mapwright::dungeon
