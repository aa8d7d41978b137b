#include "stages/homm3/dress/regions.h"

#include <cmath>
#include <vector>

#include "stages/geometry/search.h"

namespace mapwright::homm3 {
namespace {

// Widths of the features of the landscape, in cells.
constexpr double kRangeWidth = 10;
constexpr double kStandWidth = 15;
constexpr double kMarshWidth = 9;
// What adds to the urge for mountains, which noise moves between -1 and 1.
constexpr double kBorderUrge = 0.3;
constexpr double kInlandUrge = -0.3;
constexpr double kWetAbove = 0.55;
// A lump of up to this many cells is too small for a forest.
constexpr int kLargestLitter = 3;
constexpr double kLitterShare = 0.6;
constexpr int kMineReach = 3;

// The theme that `roll`, from 0 to 1, picks by weight.
const Theme* Choose(const std::vector<Theme>& themes, double roll) {
  double total = 0;
  for (const Theme& theme : themes) total += theme.weight;
  roll *= total;
  for (const Theme& theme : themes) {
    roll -= theme.weight;
    if (roll < 0) return &theme;
  }
  return &themes.back();
}

// A number from 0 to 1 that is the same throughout a patch with a wavy outline.
double PatchRoll(uint64_t seed, Point at) {
  const double x = at.x / kStandWidth;
  const double y = at.y / kStandWidth;
  const auto column = static_cast<int64_t>(std::floor(x + 0.4 * Noise(seed + 1, 2 * x, 2 * y)));
  const auto row = static_cast<int64_t>(std::floor(y + 0.4 * Noise(seed + 2, 2 * x, 2 * y)));
  return static_cast<double>(Mix(Mix(seed, column), row) >> 11) * 0x1p-53;
}

Region Natural(const World& world, const Grid<uint8_t>& borders, int cell, uint64_t seed) {
  const Point at = world.shape().At(cell);
  const Landscape& landscape = LandscapeOf(world.tiles[cell].terrain);
  seed = Mix(seed, at.z);
  bool by_border = borders[cell] != 0;
  world.shape().ForAround(cell, [&](int near) { by_border = by_border || borders[near] != 0; });
  const double urge = Noise(seed + 3, at.x / kRangeWidth, at.y / kRangeWidth) +
                      landscape.ruggedness + (by_border ? kBorderUrge : kInlandUrge);
  const double roll = PatchRoll(seed, at);
  const Theme* wood = Choose(landscape.woods, roll);
  const bool wet =
      borders[cell] == 0 && Noise(seed + 4, at.x / kMarshWidth, at.y / kMarshWidth) > kWetAbove;
  if (urge > 0) return {Role::kRange, wet, Choose(landscape.ranges, roll), wood};
  return {Role::kWood, wet, wood, wood};
}

void LitterSmallLumps(const World& world, Grid<Region>& regions, Random& random) {
  Flood flood(regions.size());
  std::vector<uint8_t> seen(regions.size());
  for (int cell = 0; cell < regions.size(); ++cell) {
    if (!world.tiles[cell].blocked || seen[cell] != 0) continue;
    const std::vector<int>& lump = flood.Run({cell}, [&](int from, auto visit) {
      world.shape().ForSides(from, [&](int near) {
        if (world.tiles[near].blocked) visit(near);
      });
    });
    const bool litter = Count(lump) <= kLargestLitter && random.Chance(kLitterShare);
    for (const int member : lump) {
      seen[member] = 1;
      if (!litter) continue;
      regions[member].role = Role::kLitter;
      regions[member].theme = &LandscapeOf(world.tiles[member].terrain).litter;
    }
  }
}

// Where two mines are close, each cell suits the nearer.
void SuitMines(const World& world, Grid<Region>& regions) {
  Grid<uint8_t> nearest(world.shape(), kMineReach * kMineReach + 2);
  for (const Object& mine : world.objects) {
    if (mine.shape->kind != Kind::kMine) continue;
    for (int y = -kMineReach; y <= kMineReach; ++y) {
      for (int x = -kMineReach; x <= kMineReach; ++x) {
        const int cell = world.Cell(mine.Entrance() + Point{x, y - 1});
        if (cell == kNoCell || !world.tiles[cell].blocked || x * x + y * y >= nearest[cell])
          continue;
        nearest[cell] = static_cast<uint8_t>(x * x + y * y);
        const Landscape& landscape = LandscapeOf(world.tiles[cell].terrain);
        Region& region = regions[cell];
        region.wet = false;
        if (mine.shape->subclass == kWood) {
          region.role = Role::kWood;
          region.theme = region.wood = &landscape.woods.front();
        } else {
          if (region.role != Role::kRange) region.theme = &landscape.ranges.front();
          region.role = Role::kRange;
          region.wood = &landscape.litter;
        }
      }
    }
  }
}

}  // namespace

Grid<Region> PlanRegions(const World& world, const Grid<uint8_t>& borders, Random& random) {
  Grid<Region> regions(world.shape());
  const uint64_t seed = random.Bits();
  for (int cell = 0; cell < regions.size(); ++cell) {
    if (world.tiles[cell].blocked) regions[cell] = Natural(world, borders, cell, seed);
  }
  LitterSmallLumps(world, regions, random);
  SuitMines(world, regions);
  return regions;
}

}  // namespace mapwright::homm3
