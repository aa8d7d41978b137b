#include "stages/homm3/world/pictures.h"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "proto/homm3_tables.pb.h"
#include "stages/core/random.h"
#include "stages/homm3/world/pictures_data.h"

namespace mapwright::homm3 {
namespace {

// Mirroring, as two bits of a tile's flags, and where each layer has them.
constexpr int kLeftRight = 1;
constexpr int kTopBottom = 2;
constexpr int kRiverShift = 2;
constexpr int kRoadShift = 4;

// What a sprite shows in four places. Terrain: the rim in the NW, NE, SW and SE corners. Roads and
// rivers: whether there is an arm to the north, east, south and west.
using Outline = std::array<uint8_t, 4>;
enum Rim : uint8_t { kNoRim, kDirtRim, kSandRim };
constexpr int kOutlineCount = 3 * 3 * 3 * 3;
constexpr Outline kPlain = {};
constexpr Point kCorners[] = {{-1, -1}, {1, -1}, {-1, 1}, {1, 1}};

int Code(Outline outline) {
  return ((outline[0] * 3 + outline[1]) * 3 + outline[2]) * 3 + outline[3];
}

// A bit for each place that shows something.
int Places(Outline outline) {
  int places = 0;
  for (int i = 0; i < 4; ++i) places |= (outline[i] != 0 ? 1 : 0) << i;
  return places;
}

Outline MirrorCorners(Outline o, int mirror) {
  if ((mirror & kLeftRight) != 0) o = {o[1], o[0], o[3], o[2]};
  if ((mirror & kTopBottom) != 0) o = {o[2], o[3], o[0], o[1]};
  return o;
}

Outline MirrorArms(Outline o, int mirror) {
  if ((mirror & kLeftRight) != 0) std::swap(o[1], o[3]);
  if ((mirror & kTopBottom) != 0) std::swap(o[0], o[2]);
  return o;
}

struct Choice {
  int first = 0;
  int count = 0;  // 0 if no sprite shows the outline.
  int mirror = 0;
};

struct Sheet {
  Sheet() = default;
  Sheet(const v1::Homm3Pictures::Sheet& data, Outline (*mirrored)(Outline, int)) {
    for (const auto& run : data.runs()) {
      Outline outline = {};
      for (int i = 0; i < 4; ++i) {
        outline[i] = run.shape()[i] == '.' ? 0 : (run.shape()[i] == 's' ? kSandRim : 1);
      }
      outlines.resize(run.last() + 1, outline);
      for (int mirror = 0; mirror < (data.fixed() ? 1 : 4) && !run.avoided(); ++mirror) {
        const int variant = run.staircase() || run.decorated() ? 1 : 0;
        Choice& choice = choices[Code(mirrored(outline, mirror))][variant];
        if (choice.count == 0) choice = {run.first(), run.last() - run.first() + 1, mirror};
      }
    }
  }

  bool Shows(Outline outline) const { return choices[Code(outline)][0].count > 0; }
  // The staircase or decorated variant if it is asked for and exists.
  Choice Find(Outline outline, bool variant) const {
    const std::array<Choice, 2>& both = choices[Code(outline)];
    return both[variant && both[1].count > 0 ? 1 : 0];
  }

  std::vector<Outline> outlines;  // By sprite.
  std::array<std::array<Choice, 2>, kOutlineCount> choices = {};
};

struct Sheets {
  Sheets() {
    v1::Homm3Pictures data;
    data.ParseFromArray(PicturesData().data(), Count(PicturesData()));
    for (const auto& sheet : data.sheets()) {
      for (const int terrain : sheet.terrains()) terrains[terrain] = Sheet(sheet, MirrorCorners);
    }
    roads = Sheet(data.roads(), MirrorArms);
    rivers = Sheet(data.rivers(), MirrorArms);
  }

  const Sheet& Of(Terrain terrain) const {
    return terrains[std::min(static_cast<int>(terrain), kTerrainCount)];
  }

  std::array<Sheet, kTerrainCount + 1> terrains;  // The last is empty, for unknown terrains.
  Sheet roads;
  Sheet rivers;
};

const Sheets& TheSheets() {
  static const Sheets* const sheets = new Sheets;
  return *sheets;
}

bool IsSandy(Terrain terrain) {
  return terrain == Terrain::kSand || terrain == Terrain::kWater || terrain == Terrain::kRock;
}

// The rim that the tile at `at` draws towards another. The edge row repeats beyond the map.
Rim RimTowards(const World& world, Point at, Point step) {
  const int last = world.size() - 1;
  const Terrain own = world.tiles[at].terrain;
  const Point to = {std::clamp(at.x + step.x, 0, last), std::clamp(at.y + step.y, 0, last), at.z};
  const Terrain other = world.tiles[to].terrain;
  if (other == own || own == Terrain::kSand) return kNoRim;
  if (IsSandy(own) || IsSandy(other)) return kSandRim;
  return own == Terrain::kDirt ? kNoRim : kDirtRim;
}

bool IsInland(const World& world, Point at) {
  const int last = world.size() - 1;
  if (at.x == 0 || at.y == 0 || at.x == last || at.y == last) return false;
  const Terrain own = world.tiles[at].terrain;
  return std::all_of(kAround.begin(), kAround.end(),
                     [&](Point step) { return world.tiles[at + step].terrain == own; });
}

Outline RimsOf(const World& world, Point at) {
  Outline rims = {};
  if (IsInland(world, at)) return rims;
  for (int i = 0; i < 4; ++i) {
    const Point corner = kCorners[i];
    rims[i] = std::max({RimTowards(world, at, corner), RimTowards(world, at, {corner.x, 0}),
                        RimTowards(world, at, {0, corner.y})});
  }
  return rims;
}

// Whether the border turns back at once beyond this corner tile, so that it runs diagonally.
bool IsOnStaircase(const World& world, Point at, Outline rims) {
  const int places = Places(rims);
  const auto foreign = [&](int x, int y) { return RimTowards(world, at, {x, y}) != kNoRim; };
  if (std::popcount<unsigned>(places) == 1) {
    const Point corner = kCorners[std::countr_zero<unsigned>(places)];
    return foreign(2 * corner.x, 0) || foreign(0, 2 * corner.y);
  }
  if (std::popcount<unsigned>(places) != 3) return false;
  const Point own = kCorners[std::countr_one<unsigned>(places)];
  return !foreign(own.x, -own.y) || !foreign(-own.x, own.y);
}

using Layer = uint8_t Tile::*;

bool Carries(const World& world, Point at, Layer layer) {
  return world.tiles.Contains(at) && world.tiles[at].*layer != 0;
}

Outline ArmsOf(const World& world, Point at, Layer layer) {
  Outline arms = {};
  for (int side = 0; side < 4; ++side)
    arms[side] = Carries(world, at + kSides[side], layer) ? 1 : 0;
  return arms;
}

Choice ChooseWay(const World& world, Point at, Layer layer, const Sheet& sheet) {
  Outline arms = ArmsOf(world, at, layer);
  // An end without a sprite of its own runs straight on.
  if (!sheet.Shows(arms)) arms = arms[0] + arms[2] > 0 ? Outline{1, 0, 1, 0} : Outline{0, 1, 0, 1};
  const Point bend = {arms[1] - arms[3], arms[0] - arms[2]};
  return sheet.Find(arms, Carries(world, at + bend, layer) || Carries(world, at - bend, layer));
}

// About one plain tile in four, thick in some places and absent in others.
bool IsDecorated(Point at, uint64_t seed, Random& random) {
  constexpr double kPatchWidth = 6;
  constexpr double kMostInPatch = 0.6;
  const double roll = random.Unit();
  return roll < kMostInPatch &&
         roll < 0.25 + 0.5 * Noise(seed + at.z, at.x / kPatchWidth, at.y / kPatchWidth);
}

double Share(int part, int whole) { return whole == 0 ? 0 : 1.0 * part / whole; }

double MisfitRoads(const World& world) {
  const std::vector<Outline>& outlines = TheSheets().roads.outlines;
  int roads = 0;
  int misfits = 0;
  for (int cell = 0; cell < world.tiles.size(); ++cell) {
    const Tile& tile = world.tiles[cell];
    if (tile.road == 0 || tile.road_sprite >= outlines.size()) continue;
    ++roads;
    const Outline arms = ArmsOf(world, world.shape().At(cell), &Tile::road);
    if (arms != kPlain &&
        arms != MirrorArms(outlines[tile.road_sprite], tile.flags >> kRoadShift)) {
      ++misfits;
    }
  }
  return Share(misfits, roads);
}

}  // namespace

void MarkCoasts(World& world) {
  for (Tile& tile : world.tiles) tile.flags &= ~Tile::kCoast;
  for (int cell = 0; cell < world.tiles.size(); ++cell) {
    if (world.tiles[cell].terrain != Terrain::kWater) continue;
    world.shape().ForAround(cell, [&](int near) {
      Tile& tile = world.tiles[near];
      if (tile.terrain != Terrain::kWater) tile.flags |= Tile::kCoast;
    });
  }
}

bool HasPicture(const World& world, int cell) {
  return TheSheets().Of(world.tiles[cell].terrain).Shows(RimsOf(world, world.shape().At(cell)));
}

void ChoosePictures(World& world, uint64_t seed) {
  const Sheets& sheets = TheSheets();
  Random random(seed);
  for (int cell = 0; cell < world.tiles.size(); ++cell) {
    Tile& tile = world.tiles[cell];
    const Point at = world.shape().At(cell);
    const auto draw = [&](const Choice& choice, int shift) {
      tile.flags |= choice.mirror << shift;
      return static_cast<uint8_t>(choice.first + random.Below(choice.count));
    };
    tile.flags &= Tile::kCoast;
    const Sheet& sheet = sheets.Of(tile.terrain);
    Outline rims = RimsOf(world, at);
    if (!sheet.Shows(rims)) rims = kPlain;
    const bool variant =
        rims == kPlain ? IsDecorated(at, seed, random) : IsOnStaircase(world, at, rims);
    tile.sprite = draw(sheet.Find(rims, variant), 0);
    if (tile.road != 0) {
      tile.road_sprite = draw(ChooseWay(world, at, &Tile::road, sheets.roads), kRoadShift);
    }
    if (tile.river != 0) {
      tile.river_sprite = draw(ChooseWay(world, at, &Tile::river, sheets.rivers), kRiverShift);
    }
  }
}

int TerrainSpriteCount(Terrain terrain) { return Count(TheSheets().Of(terrain).outlines); }
int RoadSpriteCount() { return Count(TheSheets().roads.outlines); }
int RiverSpriteCount() { return Count(TheSheets().rivers.outlines); }

PictureFit JudgePictures(const World& world) {
  int judged = 0;
  int borders = 0;
  int hard = 0;
  int misfits = 0;
  int thin = 0;
  for (int cell = 0; cell < world.tiles.size(); ++cell) {
    const Tile& tile = world.tiles[cell];
    const std::vector<Outline>& outlines = TheSheets().Of(tile.terrain).outlines;
    if (tile.sprite >= outlines.size()) continue;
    const Point at = world.shape().At(cell);
    const int drawn = Places(MirrorCorners(outlines[tile.sprite], tile.flags));
    const int needed = Places(RimsOf(world, at));
    if (drawn == 0 && needed == 0) continue;
    const auto between_rims = [&](Point side) {
      return RimTowards(world, at, side) != kNoRim &&
             RimTowards(world, at, Point{} - side) != kNoRim;
    };
    ++judged;
    if (needed != 0) ++borders;
    if (drawn == 0) ++hard;
    if (drawn != needed) ++misfits;
    if (between_rims({1, 0}) || between_rims({0, 1})) ++thin;
  }
  return {Share(hard, borders), Share(misfits, judged), MisfitRoads(world), thin};
}

}  // namespace mapwright::homm3
