#include "stages/homm3/dress/scenery.h"

#include <algorithm>
#include <bit>
#include <set>

#include "stages/core/status.h"
#include "stages/homm3/dress/cover.h"
#include "stages/homm3/dress/landscape.h"
#include "stages/homm3/dress/regions.h"
#include "stages/homm3/dress/repaint.h"
#include "stages/homm3/dress/rivers.h"
#include "stages/homm3/world/board.h"

namespace mapwright::homm3 {
namespace {

constexpr int kLargePiece = 4;
constexpr int kSettingReach = 2;
// More kinds of piece, or more river, than this add nothing to the score.
constexpr double kAmpleKinds = 150;
constexpr double kAmpleRiverShare = 0.03;

// Holes and kelp, where they are not under anything. A hole would keep heroes from digging there.
void ScatterMarks(World& world, const Grid<Region>& regions, Random& random) {
  Grid<uint8_t> taken(world.shape());
  for (const Object& object : world.objects) {
    if (object.shape->kind == Kind::kScenery) continue;
    world.ForEachCell(object.at, object.shape->blocked, [&](int cell) { taken[cell] = 1; });
  }
  for (int cell = 0; cell < taken.size(); ++cell) {
    const Terrain terrain = world.tiles[cell].terrain;
    const Theme& marks = LandscapeOf(terrain).marks;
    if (marks.moulds.empty() || !random.Chance(marks.weight / 1000)) continue;
    bool clear = true;
    const auto inspect = [&](int near) {
      const Tile& tile = world.tiles[near];
      clear = clear && taken[near] == 0 && regions[near].role == Role::kOpen &&
              tile.terrain == terrain && tile.road == 0 && tile.river == 0;
    };
    inspect(cell);
    world.shape().ForAround(cell, inspect);
    if (!clear) continue;
    world.objects.push_back(
        {random.Pick(random.Pick(marks.moulds).pictures), world.shape().At(cell)});
    taken[cell] = 1;
  }
}

bool IsTrees(Cover cover) {
  return cover == Cover::kForest || cover == Cover::kPines || cover == Cover::kDeadTrees;
}

bool IsHighGround(Cover cover) {
  return cover == Cover::kMountain || cover == Cover::kVolcano || cover == Cover::kHill;
}

// By cell, the largest piece of scenery on it.
Grid<const Template*> SceneryByCell(const World& world) {
  Grid<const Template*> pieces(world.shape());
  for (const Object& object : world.objects) {
    if (object.shape->kind != Kind::kScenery) continue;
    world.ForEachCell(object.at, object.shape->blocked, [&](int cell) {
      const Template*& piece = pieces[cell];
      if (piece == nullptr ||
          std::popcount(piece->blocked) < std::popcount(object.shape->blocked)) {
        piece = object.shape;
      }
    });
  }
  return pieces;
}

// Counts cases, and gives the share that hold; 1 if there were none.
class Tally {
 public:
  void Add(bool holds) {
    ++cases_;
    if (holds) ++held_;
  }
  double Share() const { return cases_ == 0 ? 1 : 1.0 * held_ / cases_; }

 private:
  int cases_ = 0;
  int held_ = 0;
};

bool HasItsSetting(const World& world, const Grid<const Template*>& pieces, const Object& mine) {
  for (const Point offset : Offsets(mine.shape->blocked)) {
    for (int y = -kSettingReach; y <= kSettingReach; ++y) {
      for (int x = -kSettingReach; x <= kSettingReach; ++x) {
        const int cell = world.Cell(mine.at + offset + Point{x, y});
        if (cell == kNoCell || pieces[cell] == nullptr) continue;
        const Cover cover = pieces[cell]->cover;
        if (mine.shape->subclass == kWood ? IsTrees(cover) : IsHighGround(cover)) return true;
      }
    }
  }
  return false;
}

void Score(const World& world, int unpictured, Scores& scores) {
  const Grid<const Template*> pieces = SceneryByCell(world);
  Tally large;
  Tally alike;
  Tally wet;
  for (int cell = 0; cell < pieces.size(); ++cell) {
    if (world.tiles[cell].terrain < Terrain::kWater) wet.Add(world.tiles[cell].river != 0);
    if (pieces[cell] == nullptr) continue;
    large.Add(std::popcount(pieces[cell]->blocked) >= kLargePiece);
    world.shape().ForSides(cell, [&](int near) {
      if (pieces[near] != nullptr) alike.Add(pieces[near]->cover == pieces[cell]->cover);
    });
  }
  Tally settings;
  std::set<const Template*> kinds;
  for (const Object& object : world.objects) {
    if (object.shape->kind == Kind::kScenery) kinds.insert(object.shape);
    if (object.shape->kind == Kind::kMine) settings.Add(HasItsSetting(world, pieces, object));
  }
  scores.Set("score", 0.3 * large.Share() + 0.3 * alike.Share() + 0.2 * settings.Share() +
                          0.1 * std::min(1.0, Count(kinds) / kAmpleKinds) +
                          0.1 * std::min(1.0, wet.Share() / kAmpleRiverShare) - 0.01 * unpictured);
  scores.Set("large_pieces", large.Share());
  scores.Set("coherence", alike.Share());
  scores.Set("mine_settings", settings.Share());
  scores.Set("kinds", Count(kinds));
  scores.Set("river_share", wet.Share());
  scores.Set("unpictured", unpictured);
}

}  // namespace

absl::StatusOr<World> AddScenery(const World& bare, const Grid<uint8_t>& borders, Random& random,
                                 Scores& scores) {
  World world = bare;
  // What stands on a blocked cell needs no scenery there, and an entrance must stay clear.
  for (const Object& object : world.objects) {
    world.ForEachCell(object.at, object.shape->blocked,
                      [&](int cell) { world.tiles[cell].blocked = false; });
  }
  const int unpictured = RepaintThinTerrain(world);
  Grid<Region> regions = PlanRegions(world, borders, random);
  CoverBlockedCells(world, regions, random);
  AddRivers(world, regions, random);
  ScatterMarks(world, regions, random);
  world.dressed = true;

  if (const int cell = Board(bare).FirstDifference(Board(world)); cell != kNoCell) {
    return Exhausted("scenery would change the ways from ", Describe(world.shape().At(cell)));
  }
  Score(world, unpictured, scores);
  return world;
}

}  // namespace mapwright::homm3
