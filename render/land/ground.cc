#include "render/land/ground.h"

#include <array>

#include "stages/core/status.h"

namespace mapwright::render {
namespace {

constexpr Colour kShallows = Rgb(0xa9dbe3);
constexpr Colour kShoreLine = Rgb(0x3d6f8c);
constexpr Colour kBeach = Rgb(0xf4e6b8);
constexpr Colour kMagma = Rgb(0xdd5a2c);
constexpr Colour kEmber = Rgb(0xffc53d);

// The mark that textures a ground, on a square from -10 to 10. In the order of enum Ground.
constexpr std::array<const char*, 10> kTextures = {
    "M-6 2 L-3 2 M1 -3 L4 -3 M3 5 L5 5",
    "M-5 2 L-4.8 2 M0 -4 L0.2 -4 M5 1 L5.2 1 M0 5 L0.2 5",
    "M-3 4 Q-3 0 -6 -2 M0 4 L0 -4 M3 4 Q3 0 6 -2",
    "M-4 0 L4 0 M-2 -3.5 L2 3.5 M2 -3.5 L-2 3.5",
    "M-8 3 L8 3 M-3 6 L4 6 M-3 3 L-4 -2 M0 3 L0 -5 M3 3 L4 -2",
    "M-7 3 L-4 -1 L-1 3 M2 0 L4.5 -3 L7 0",
    "O-3 2 1.8 O4 -2 1.1",
    "M-8 2 L-3 -1 L1 2 L8 -3 M1 2 L2 6",
    "M-9 1 Q-4.5 4 0 -1 Q4.5 4 9 1",
    "M-5 4 L-1 -4 M1 4 L5 -4",
};

Colour TextureColour(const LandTerrain& terrain) {
  switch (terrain.ground) {
    case Ground::kLava:
      return Rgb(0xf58f4a);
    case Ground::kSnow:
      return Rgb(0xb5c9dc);
    case Ground::kWater:
      return Lighter(terrain.colour, 0.55);
    case Ground::kRock:
      return Lighter(terrain.colour, 0.1);
    default:
      return Darker(terrain.colour, 0.24);
  }
}

void DrawTexture(Canvas& canvas, const LandTerrain& terrain, Vec at, double size) {
  const Path mark = Path::Parse(kTextures.at(static_cast<std::size_t>(terrain.ground)));
  const double weight = terrain.ground == Ground::kSand ? 0.11 : 0.075;
  canvas.Stroke(Path().Add(mark, at, size / 20),
                {canvas.Pick(TextureColour(terrain), Rgb(0x8c8c8c)), weight * size});
}

// Whether cells are so small that faint shading cannot be seen.
bool IsDistant(const Canvas& canvas) {
  constexpr double kSmallestShadedCell = 3.2;  // In points.
  return canvas.PointsPerUnit() < kSmallestShadedCell;
}

bool IsDry(Ground ground) { return ground != Ground::kWater && ground != Ground::kRock; }

// The terrains that occur in the window.
std::vector<int> TerrainsIn(const Window& window) {
  std::vector<bool> seen(window.land().terrains.size());
  window.ForEachCell([&](int x, int y) { seen[window.At(x, y).terrain] = true; });
  std::vector<int> found;
  for (int i = 0; i < Count(seen); ++i) {
    if (seen[i]) found.push_back(i);
  }
  return found;
}

// Each terrain is a flat wash that bleeds a little into its neighbours.
void DrawDryLand(Canvas& canvas, const Window& window) {
  const Land& land = window.land();
  std::vector<std::pair<Path, Colour>> washes;
  for (const int terrain : TerrainsIn(window)) {
    const Colour colour = land.terrains[terrain].colour;
    const auto inside = [&](int x, int y) { return window.At(x, y).terrain == terrain; };
    const bool dry = IsDry(land.terrains[terrain].ground);
    canvas.Fill(window.Exact(inside), dry ? colour : kBeach);
    if (dry) washes.emplace_back(window.Soft(inside), colour);
  }
  for (const auto& [outline, colour] : washes) canvas.Fill(outline, colour);
  if (IsDistant(canvas)) return;
  for (const double width : {1.7, 0.8}) {
    for (const auto& [outline, colour] : washes) {
      canvas.Stroke(outline, {Faded(colour, 0.27), width});
    }
  }
  const auto mottle = [](int x, int y) {
    return 0.65 * Patches(x, y, 5.5, 7) + 0.35 * Patches(x, y, 2.3, 8);
  };
  canvas.Fill(window.Loose([&](int x, int y) { return mottle(x, y) > 0.56; }), Rgb(0xfffbe0, 0.12));
}

// A darker floor under all that blocks the way, so that open ground reads at a glance.
void DrawUndergrowth(Canvas& canvas, const Window& window) {
  const Path blocked = window.Soft([&](int x, int y) {
    return window.At(x, y).cover > Cover::kBuilding && IsDry(window.GroundAt(x, y));
  });
  canvas.Fill(blocked, canvas.Pick(Rgb(0x3a3624, 0.2), Faded(kBlack, 0.09)));
}

void DrawSea(Canvas& canvas, const Window& window, const LandTerrain& terrain,
             const Window::Region& inside) {
  const std::vector<Path> depths = window.Depths(inside, canvas.ink() ? 2 : 5);
  if (depths.empty()) return;
  if (canvas.ink()) {
    canvas.Fill(depths[0], kWhite);
    canvas.Hatch(depths[0], {.spacing = 0.5, .radians = 0, .pen = {Rgb(0x707070), 0.05}});
    canvas.Shape(depths[1], kWhite, {kMuted, 0.04});
    return;
  }
  canvas.Stroke(depths[0], {Faded(kBeach, 0.85), 0.8});
  const Colour shallows = Mix(terrain.colour, kShallows, 0.9);
  for (int depth = 0; depth < Count(depths); ++depth) {
    constexpr std::array<double, 5> kDeepening = {0, 0.4, 0.68, 0.86, 1};
    canvas.Fill(depths[depth], Mix(shallows, terrain.colour, kDeepening.at(depth)));
  }
  canvas.Stroke(depths[0], {kShoreLine, 0.09});
}

void DrawBedrock(Canvas& canvas, const Window& window, const LandTerrain& terrain,
                 const Window::Region& inside) {
  const std::vector<Path> depths = window.Depths(inside, 3);
  if (depths.empty()) return;
  if (canvas.ink()) {
    canvas.Fill(depths[0], kWhite);
    canvas.Hatch(depths[0], {.kind = Hatching::kCross, .spacing = 0.36, .pen = {kInk, 0.04}});
    canvas.Fill(depths[1], kWhite);

    return;
  }
  if (!IsDistant(canvas)) canvas.Stroke(depths[0], {Faded(terrain.colour, 0.25), 0.9});
  canvas.Shape(depths[0], Mix(terrain.colour, Rgb(0xa8877a), 0.42), {kInk, 0.12});
  canvas.Fill(depths[1], Mix(terrain.colour, Rgb(0xa8877a), 0.16));
  canvas.Fill(depths[2], terrain.colour);
}

void DrawTextures(Canvas& canvas, const Window& window) {
  constexpr double kSmallestCell = 2.2;  // In points; below it texture is only noise.
  // In ink, texture alone tells terrains apart.
  if (canvas.ink() ? canvas.PointsPerUnit() < kSmallestCell : IsDistant(canvas)) return;
  window.ForEachCell([&](int x, int y) {
    const LandCell& cell = window.At(x, y);
    const LandTerrain& terrain = window.land().terrains[cell.terrain];
    const double share = IsDry(terrain.ground) ? 0.42 : 0.16;
    if ((x + y) % 2 != 0 || Scatter(x, y, 3) > share || cell.cover != Cover::kNothing ||
        cell.road || cell.river != River::kNone) {
      return;
    }
    for (const Point side : kSides) {
      if (window.At(x + side.x, y + side.y).terrain != cell.terrain) return;
    }
    const Vec jitter = {Scatter(x, y, 4) - 0.5, Scatter(x, y, 5) - 0.5};
    const double size = IsDry(terrain.ground) ? 0.8 : 1.2;
    canvas.Stamp(Cat("texture", cell.terrain), Box::Around({}, size * 1.1, size),
                 CellCentre(x, y) + jitter * 0.6,
                 [&](Canvas& stamp) { DrawTexture(stamp, terrain, {}, size); });
  });
}

// A river runs one cell on into the sea or the lake at its end.
void DrawRivers(Canvas& canvas, const Window& window, River river) {
  const auto flows = [&](int x, int y) { return window.At(x, y).river == river; };
  const auto is_mouth = [&](int x, int y) {
    if (window.GroundAt(x, y) != Ground::kWater && window.At(x, y).cover != Cover::kLake) {
      return false;
    }
    return std::any_of(kSides.begin(), kSides.end(), [&](Point side) {
      const Point end = Point{x, y} + side;
      return flows(end.x, end.y) && flows(end.x + side.x, end.y + side.y);
    });
  };
  DrawRiver(canvas,
            window.Network([&](int x, int y) { return flows(x, y) || is_mouth(x, y); }, 0.5),
            river);
}

}  // namespace

void DrawPool(Canvas& canvas, const Path& outline, Cover cover) {
  const bool lava = cover == Cover::kLava;
  if (canvas.ink()) {
    canvas.Shape(outline, kWhite, {kInk, 0.1});
    canvas.Hatch(outline, {.kind = lava ? Hatching::kCross : Hatching::kLines,
                           .spacing = 0.3,
                           .radians = 0,
                           .pen = {kMuted, 0.04}});
    return;
  }
  canvas.Stroke(outline, {lava ? Rgb(0x40302e) : kShoreLine, 0.3});
  canvas.Shape(outline, lava ? kMagma : Rgb(0x7fbfd8), {lava ? kEmber : kShallows, 0.14});
}

void DrawRoad(Canvas& canvas, const Path& line) {
  canvas.Stroke(line, {canvas.Pick(Rgb(0x8a6238), kInk), 0.5});
  canvas.Stroke(line, {canvas.Pick(Rgb(0xfaeecb), kWhite), 0.33});
}

void DrawRiver(Canvas& canvas, const Path& line, River river) {
  if (canvas.ink()) {
    canvas.Stroke(line, {kInk, 0.36});
    canvas.Stroke(line, {river == River::kLava ? kMuted : Rgb(0xb8b8b8), 0.26});
    return;
  }
  canvas.Stroke(line, {river == River::kLava ? Rgb(0x8a2c14) : kShoreLine, 0.5});
  canvas.Stroke(line, {river == River::kLava ? kMagma : Rgb(0x8ccbe0), 0.36});
}

void DrawTerrainSample(Canvas& canvas, const LandTerrain& terrain) {
  canvas.Fill(Path().Rectangle(Box::Around({}, 1, 1)), canvas.Pick(terrain.colour, kWhite));
  DrawTexture(canvas, terrain, {}, 0.7);
}

void DrawTerrainBorders(Canvas& canvas, const Window& window) {
  for (const int terrain : TerrainsIn(window)) {
    if (!IsDry(window.land().terrains[terrain].ground)) continue;
    // Each line hides the dots of those before it, so a border has one row of them.
    const Path outline =
        window.Soft([&](int x, int y) { return window.At(x, y).terrain == terrain; });
    canvas.Stroke(outline, {kWhite, 0.24});
    canvas.Stroke(outline, {kInk, 0.14, 0, 0.34});
  }
  canvas.Stroke(window.Soft([&](int x, int y) { return !IsDry(window.GroundAt(x, y)); }),
                {kInk, 0.17});
}

void DrawGround(Canvas& canvas, const Window& window) {
  if (!canvas.ink()) DrawDryLand(canvas, window);
  DrawUndergrowth(canvas, window);
  DrawRivers(canvas, window, River::kWater);
  DrawRivers(canvas, window, River::kLava);
  for (const Cover pool : {Cover::kLake, Cover::kLava}) {
    const std::vector<Path> depths =
        window.Depths([&](int x, int y) { return window.At(x, y).cover == pool; }, 2, 3);
    if (depths.empty()) continue;
    DrawPool(canvas, depths[0], pool);
    canvas.Fill(depths[1],
                canvas.Pick(pool == Cover::kLava ? Rgb(0xf59038) : Rgb(0x6aaed0), kNone));
  }
  for (const Ground ground : {Ground::kWater, Ground::kRock}) {
    for (const int index : TerrainsIn(window)) {
      const LandTerrain& terrain = window.land().terrains[index];
      if (terrain.ground != ground) continue;
      const auto inside = [&](int x, int y) { return window.At(x, y).terrain == index; };
      (ground == Ground::kWater ? DrawSea : DrawBedrock)(canvas, window, terrain, inside);
    }
  }
  DrawTextures(canvas, window);
  DrawRoad(canvas, window.Network([&](int x, int y) { return window.At(x, y).road; }, 0.2));
}

}  // namespace mapwright::render
