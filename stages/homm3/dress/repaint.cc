#include "stages/homm3/dress/repaint.h"

#include <vector>

#include "stages/homm3/world/pictures.h"

namespace mapwright::homm3 {
namespace {

constexpr int kMostRounds = 8;

bool IsLand(Terrain terrain) { return terrain < Terrain::kWater; }

int FlawsAround(const World& world, int cell) {
  int flaws = HasPicture(world, cell) ? 0 : 1;
  world.shape().ForAround(cell, [&](int near) { flaws += HasPicture(world, near) ? 0 : 1; });
  return flaws;
}

bool MayBecome(const World& world, int cell, Terrain terrain) {
  const Tile& tile = world.tiles[cell];
  if (IsLand(tile.terrain) && IsLand(terrain)) return true;
  if ((!tile.blocked && tile.terrain != Terrain::kRock) || tile.road != 0) return false;
  if (tile.terrain != Terrain::kWater && terrain != Terrain::kWater) return true;
  // A boat cuts a corner only if the corner is water, blocked or not.
  int open_water = 0;
  world.shape().ForSides(cell, [&](int near) {
    const Tile& other = world.tiles[near];
    if (other.terrain == Terrain::kWater && !other.blocked) ++open_water;
  });
  return open_water < 2;
}

// Repaints the cell if that leaves fewer flaws around it.
bool Improve(World& world, int cell) {
  Tile& tile = world.tiles[cell];
  const Tile before = tile;
  Terrain best = tile.terrain;
  int fewest = FlawsAround(world, cell);
  world.shape().ForAround(cell, [&](int near) {
    const Terrain terrain = world.tiles[near].terrain;
    if (terrain == before.terrain || !MayBecome(world, cell, terrain)) return;
    tile.terrain = terrain;
    if (const int flaws = FlawsAround(world, cell); flaws < fewest) {
      fewest = flaws;
      best = terrain;
    }
    tile = before;
  });
  if (best == before.terrain) return false;
  tile.terrain = best;
  tile.blocked = best != Terrain::kRock && (before.blocked || before.terrain == Terrain::kRock);
  return true;
}

std::vector<int> Flaws(const World& world) {
  std::vector<int> flaws;
  for (int cell = 0; cell < world.tiles.size(); ++cell) {
    if (!HasPicture(world, cell)) flaws.push_back(cell);
  }
  return flaws;
}

}  // namespace

int RepaintThinTerrain(World& world) {
  std::vector<int> flaws = Flaws(world);
  for (int round = 0; round < kMostRounds && !flaws.empty(); ++round) {
    for (const int cell : flaws) {
      if (HasPicture(world, cell) || Improve(world, cell)) continue;
      world.shape().ForAround(cell, [&](int near) {
        if (!HasPicture(world, cell)) Improve(world, near);
      });
    }
    flaws = Flaws(world);
  }
  MarkCoasts(world);
  return Count(flaws);
}

}  // namespace mapwright::homm3
