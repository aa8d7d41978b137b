// The artwork of scenery.h. Each sprite is drawn in cells, with the middle of its base at the
// origin.
#include <array>

#include "render/land/scenery.h"
#include "stages/core/status.h"

namespace mapwright::render {
namespace {

struct Palette {
  std::uint32_t lit_stone;
  std::uint32_t shaded_stone;
  std::array<std::uint32_t, 4> leaves;  // By variant.
};

// In the order of enum Ground.
constexpr std::array<Palette, 10> kPalettes = {{
    {0xcdb08c, 0x87694f, {0x5f8f45, 0x7b9c42, 0xb3a23e, 0xcf8a3a}},
    {0xf0d197, 0xbb8b55, {0x5c9a4c, 0x6aa54c, 0x7cab4a, 0x6aa54c}},
    {0xcfc8b4, 0x7f7d78, {0x428049, 0x55964a, 0x6fa84c, 0x9db548}},
    {0xd5dde8, 0x8091ad, {0x6f9a94, 0x7fa7a3, 0x92b5b3, 0xa9c4c6}},
    {0xc4c4ab, 0x6d7570, {0x34695a, 0x417a5b, 0x548a58, 0x75945a}},
    {0xe3b27a, 0x9e6240, {0x758a45, 0x8b9548, 0xa39d4b, 0xb89648}},
    {0xb49aa0, 0x6c5468, {0x86679c, 0x9a6c9a, 0xac7488, 0x6d8f9c}},
    {0x867a7c, 0x433a42, {0x6b5a4c, 0x77604a, 0x6b5a4c, 0x8a5a40}},
    {0xb9b6ab, 0x6f7378, {0x417a5b, 0x417a5b, 0x548a58, 0x548a58}},
    {0x867a7c, 0x433a42, {0x6b5a4c, 0x6b5a4c, 0x6b5a4c, 0x6b5a4c}},
}};
constexpr Colour kBark = Rgb(0x6b4c30);
// In ink, scenery is drawn in grey so that markers stand out from it.
constexpr Colour kPencil = Rgb(0x707070);
constexpr Colour kShadow = Rgb(0x20281c, 0.22);

const Palette& PaletteOf(const Sprite& sprite) {
  return kPalettes.at(static_cast<std::size_t>(sprite.ground));
}

// Paints a body in a lit and a shaded tone; in ink, white and hatched.
class Brush {
 public:
  Brush(Canvas& canvas, Colour lit, Colour shaded) : canvas_(canvas), lit_(lit), shaded_(shaded) {}

  Pen Outline(double width = 0.07) const {
    return {canvas_.Pick(Darker(shaded_, 0.58), kPencil), width};
  }
  void Light(const Path& area) const { canvas_.Fill(area, canvas_.Pick(lit_, kWhite)); }
  void Shade(const Path& area) const {
    if (canvas_.ink()) {
      canvas_.Hatch(area, {.spacing = 0.17, .radians = 1.0, .pen = {kPencil, 0.035}});
    } else {
      canvas_.Fill(area, shaded_);
    }
  }
  // A body with the part of it that lies in `shade` shaded. Only its outer edge is outlined.
  void Solid(const Path& body, const Path& shade) const {
    canvas_.Stroke(body, Outline(0.13));
    Light(body);
    const Canvas::Scope scope(canvas_);
    canvas_.Clip(body);
    Shade(shade);
  }

 private:
  Canvas& canvas_;
  Colour lit_;
  Colour shaded_;
};

Brush StoneBrush(Canvas& canvas, const Sprite& sprite) {
  return {canvas, Rgb(PaletteOf(sprite).lit_stone), Rgb(PaletteOf(sprite).shaded_stone)};
}

Brush LeafBrush(Canvas& canvas, Colour leaves) {
  return {canvas, Lighter(leaves, 0.06), Mix(leaves, Rgb(0x16382e), 0.36)};
}

// Path data in hundredths of a cell.
Path Art(std::string_view data, double scale = 1) {
  return Path().Add(Path::Parse(data), {}, scale / 100);
}

void DrawShadow(Canvas& canvas, double radius) {
  constexpr double kSmallestShadow = 2.5;  // In points.
  if (radius * canvas.PointsPerUnit() < kSmallestShadow) return;
  canvas.Fill(Path().Ellipse({0.14, -0.02}, radius, radius * 0.36), canvas.Pick(kShadow, kNone));
}

Vec PeakSize(const Sprite& sprite) {
  return {sprite.width * 1.12 + 0.55, sprite.height * 0.72 + sprite.width * 0.3 + 0.22};
}

void DrawMountain(Canvas& canvas, const Sprite& sprite) {
  const Vec size = PeakSize(sprite);
  const bool volcano = sprite.cover == Cover::kVolcano;
  int draws = 0;
  // A point as a share of the half width and of the height, moved a little by chance.
  const auto at = [&](double x, double y, double play) {
    const auto chance = [&] { return Scatter(sprite.variant, sprite.width, ++draws) - 0.5; };
    return Vec{(x + play * chance()) * size.x / 2, -(y + play * 0.6 * chance()) * size.y};
  };
  const Vec top = at(0, volcano ? 0.8 : 0.94, 0.18);
  const Vec rim = {volcano ? size.x * 0.1 : 0, 0};
  const bool notch_left = sprite.variant % 2 == 0;
  const std::vector<Vec> left = {at(-1, 0, 0), at(-0.7, notch_left ? 0.36 : 0.2, 0.1),
                                 at(-0.54, notch_left ? 0.56 : 0.42, 0.1), at(-0.36, 0.52, 0.08),
                                 top - rim};
  const std::vector<Vec> right = {top + rim, at(0.3, 0.6, 0.08),
                                  at(0.48, notch_left ? 0.5 : 0.64, 0.1), at(0.72, 0.24, 0.1),
                                  at(1, 0, 0)};
  const std::vector<Vec> ridge = {top, at(-0.06, 0.68, 0.1), at(0.12, 0.46, 0.12),
                                  at(-0.02, 0.24, 0.12), at(0.2, -0.07, 0.04)};
  std::vector<Vec> skyline = left;
  skyline.insert(skyline.end(), right.begin(), right.end());
  const Path body =
      Path().Polyline(skyline).LineTo(ridge.back()).LineTo(at(-0.45, -0.05, 0)).Close();
  std::vector<Vec> east = right;
  east.insert(east.end(), ridge.rbegin(), ridge.rend());
  const Path shade = Path().Polygon(east);
  const Path gully = Path().Polygon(
      {left[2], left[3], at(-0.3, 0.3, 0.1), at(-0.36, 0.06, 0.1), at(-0.47, 0.3, 0.04)});

  const Brush brush = StoneBrush(canvas, sprite);
  brush.Light(body);
  brush.Shade(shade);
  if (sprite.width > 1) {
    canvas.Fill(gully, canvas.Pick(Rgb(PaletteOf(sprite).shaded_stone, 0.55), Faded(kInk, 0.14)));
  }
  const bool snowy = sprite.ground == Ground::kSnow ||
                     (sprite.width > 3 && sprite.ground == Ground::kGrass) ||
                     (sprite.width > 4 && sprite.ground == Ground::kDirt);
  if (snowy || volcano) {
    const double line = sprite.ground == Ground::kSnow ? 0.46 : 0.62;
    Path cap = Path().MoveTo({-size.x, -2 * size.y}).LineTo({size.x, -2 * size.y});
    for (int tooth = 5; tooth >= -5; --tooth) {
      cap.LineTo(at(tooth * 0.13, line + (tooth % 2 == 0 ? -0.07 : 0.06), 0.08));
    }
    const Canvas::Scope scope(canvas);
    canvas.Clip(cap.Close());
    canvas.Fill(body, volcano ? canvas.Pick(Rgb(0xffa53a), Rgb(0xb8b8b8)) : kWhite);
    canvas.Fill(shade,
                volcano ? canvas.Pick(Rgb(0xe2491f), kPencil) : canvas.Pick(Rgb(0xc3d1e6), kNone));
  }
  canvas.Stroke(Path().Polyline({ridge.begin(), ridge.end() - 1}), brush.Outline(0.045));
  canvas.Stroke(Path().Polyline(skyline), brush.Outline(0.07 + 0.008 * sprite.width));
}

void DrawHill(Canvas& canvas, const Sprite& sprite) {
  const double scale = sprite.width * 0.56 + 0.12;
  const Brush brush = StoneBrush(canvas, sprite);
  const Path skyline = Art("M-100 0 C-60 -20 -45 -78 -4 -78 C40 -78 60 -22 100 0", scale);
  brush.Light(Path(skyline).QuadTo({0, 0.15 * scale}, {-scale, 0}));
  brush.Shade(Art("M-4 -78 C40 -78 60 -22 100 0 Q60 7 10 7 C44 -14 30 -60 -4 -78 Z", scale));
  canvas.Stroke(skyline, brush.Outline());
}

void DrawCrater(Canvas& canvas, const Sprite& sprite) {
  const Vec radius = {sprite.width * 0.52, sprite.height * 0.4};
  const Vec centre = {0, -radius.y};
  const Brush brush = StoneBrush(canvas, sprite);
  brush.Solid(Path().Ellipse(centre, radius.x, radius.y),
              Path().Ellipse(centre, radius.x * 0.72, radius.y * 0.64));
  canvas.Fill(Path().Ellipse(centre - Vec{0.06, 0.04}, radius.x * 0.5, radius.y * 0.4),
              brush.Outline().colour);
}

void DrawRocks(Canvas& canvas, const Sprite& sprite) {
  constexpr std::array<const char*, 4> kRocks = {
      "M-48 0 L-40 -42 L-10 -68 L28 -54 L48 -8 L14 6 Z",
      "M-52 -2 L-44 -46 L-16 -58 L8 -30 L30 -40 L52 -16 L46 4 L-10 6 Z",
      "M-40 0 L-28 -56 L0 -84 L22 -50 L42 -4 L6 6 Z",
      "M-52 0 L-44 -26 L-22 -32 L-6 -62 L30 -56 L50 -12 L24 6 Z"};
  if (sprite.cover == Cover::kReef) {
    canvas.Stroke(Path().Ellipse({0, -0.06}, 0.58, 0.24), {canvas.Pick(kWhite, kMuted), 0.07});
  } else {
    DrawShadow(canvas, 0.5);
  }
  StoneBrush(canvas, sprite)
      .Solid(Art(kRocks.at(sprite.variant), 0.9), Art("M-4 -90 L8 -34 L-2 10 L60 10 L60 -90 Z"));
}

void DrawTree(Canvas& canvas, const Sprite& sprite) {
  const Brush brush = LeafBrush(canvas, Rgb(PaletteOf(sprite).leaves.at(sprite.variant)));
  DrawShadow(canvas, 0.52);
  if (sprite.ground == Ground::kSand) {
    canvas.Stroke(Art("M-8 0 Q-10 -50 4 -86"), {kBark, 0.12});
    brush.Solid(Art("M4 -88 Q-44 -104 -54 -56 Q-26 -80 4 -88 Q-14 -128 -44 -116 Q-12 -110 4 -88 "
                    "Q22 -130 48 -114 Q20 -110 4 -88 Q52 -102 58 -52 Q34 -80 4 -88 Z"),
                Art("M4 -88 L70 -100 L70 -40 Z"));
  } else if (sprite.ground == Ground::kCave) {
    canvas.Shape(Art("M-13 0 L-8 -56 L8 -56 L13 0 Z"), canvas.Pick(Rgb(0xeadfc8), kWhite),
                 brush.Outline());
    brush.Solid(Art("M-50 -50 C-46 -112 46 -112 50 -50 Q0 -36 -50 -50 Z"),
                Art("M10 -110 Q34 -70 12 -30 L60 -30 L60 -110 Z"));
    canvas.Fill(Art("O-22 -68 7 O2 -82 6"), Faded(kWhite, 0.8));
  } else {
    canvas.Stroke(Art("M0 -3 L0 -40"), {kBark, 0.15});
    brush.Solid(Art(sprite.variant % 2 == 0 ? "O-27 -54 28 O27 -54 28 O0 -84 33 O0 -48 26"
                                            : "O-29 -52 26 O28 -54 27 O-15 -84 27 O17 -84 26 "
                                              "O0 -50 28"),
                Art("M-60 -44 Q-30 -32 -12 -50 Q16 -44 18 -72 Q40 -84 26 -120 L70 -120 L70 0 "
                    "L-60 0 Z"));
    canvas.Fill(Art("O-14 -90 11 O-33 -62 8"), canvas.Pick(Rgb(0xfffbc8, 0.3), kNone));
  }
}

void DrawPine(Canvas& canvas, const Sprite& sprite) {
  constexpr std::array<std::uint32_t, 4> kNeedles = {0x35705a, 0x3e7d5a, 0x4a8858, 0x5a9158};
  const double scale = 0.94 + 0.05 * sprite.variant;
  DrawShadow(canvas, 0.44);
  canvas.Stroke(Art("M0 -3 L0 -30"), {kBark, 0.13});
  LeafBrush(canvas, Rgb(kNeedles.at(sprite.variant)))
      .Solid(Art("M0 -134 L25 -88 L15 -88 L36 -52 L24 -52 L46 -18 Q0 -8 -46 -18 L-24 -52 L-36 -52 "
                 "L-15 -88 L-25 -88 Z",
                 scale),
             Art("M0 -150 L5 0 L60 0 L60 -150 Z"));
  if (sprite.ground != Ground::kSnow) return;
  canvas.Fill(Art("M0 -134 L18 -100 L2 -104 L-22 -93 Z M-15 -86 L10 -84 L-4 -68 L-32 -57 Z "
                  "M-24 -50 L8 -48 L-10 -32 L-40 -24 Z",
                  scale),
              Rgb(0xf6fafd));
}

void DrawDeadTree(Canvas& canvas, const Sprite& sprite) {
  const Colour bark = canvas.Pick(Rgb(0x43332b), kPencil);
  DrawShadow(canvas, 0.36);
  const bool leans = sprite.variant % 2 == 0;
  canvas.Stroke(Art("M0 -2 L-2 -50"), {bark, 0.15});
  canvas.Stroke(Art(leans ? "M-2 -50 L10 -82 L4 -110 M10 -82 L34 -98 M-2 -46 L-28 -70 L-30 -96 "
                            "M-28 -70 L-46 -74 M0 -32 L30 -50 L42 -68"
                          : "M-2 -50 L-12 -80 L-4 -106 M-12 -80 L-34 -94 M-2 -48 L26 -68 L30 -96 "
                            "M26 -68 L46 -74 M0 -30 L-30 -48 L-38 -64"),
                {bark, 0.085});
}

void DrawShrub(Canvas& canvas, const Sprite& sprite) {
  DrawShadow(canvas, 0.42);
  if (sprite.ground == Ground::kSand || (sprite.ground == Ground::kRough && sprite.variant == 0)) {
    const Path cactus = Art("M0 -6 L0 -78 M0 -28 Q-26 -28 -26 -58 M0 -38 Q25 -38 25 -66");
    canvas.Stroke(cactus, {canvas.Pick(Rgb(0x28452a), kPencil), 0.27});
    canvas.Stroke(cactus, {canvas.Pick(Rgb(0x72a857), kWhite), 0.15});
    return;
  }
  LeafBrush(canvas, Rgb(PaletteOf(sprite).leaves.at(sprite.variant)))
      .Solid(Art("O-24 -20 20 O24 -20 20 O0 -36 25 O0 -18 18"),
             Art("M-50 -12 Q14 -8 16 -70 L50 -70 L50 10 L-50 10 Z"));
}

void DrawFlowers(Canvas& canvas, const Sprite& sprite) {
  constexpr std::array<std::uint32_t, 4> kPetals = {0xfffdf2, 0xf7d85a, 0xe9a0b8, 0xfffdf2};
  canvas.Shape(Art("O-24 -30 7 O8 -56 7 O22 -20 7"),
               canvas.Pick(Rgb(kPetals.at(sprite.variant), 0.9), kWhite),
               {canvas.Pick(kShadow, kMuted), 0.03});
}

void DrawArtwork(Canvas& canvas, const Sprite& sprite) {
  switch (sprite.cover) {
    case Cover::kMountain:
    case Cover::kVolcano:
      return DrawMountain(canvas, sprite);
    case Cover::kHill:
      return DrawHill(canvas, sprite);
    case Cover::kCrater:
      return DrawCrater(canvas, sprite);
    case Cover::kRock:
    case Cover::kReef:
      return DrawRocks(canvas, sprite);
    case Cover::kForest:
      return DrawTree(canvas, sprite);
    case Cover::kPines:
      return DrawPine(canvas, sprite);
    case Cover::kDeadTrees:
      return DrawDeadTree(canvas, sprite);
    case Cover::kShrub:
      return DrawShrub(canvas, sprite);
    case Cover::kFlowers:
      return DrawFlowers(canvas, sprite);
    default:
      return;  // It lies flat, or is a marker.
  }
}

}  // namespace

void DrawSprite(Canvas& canvas, const Sprite& sprite) {
  const Vec size = PeakSize(sprite);
  const double height = std::max(size.y + 0.1, 1.6);
  canvas.Stamp(Cat("sprite", static_cast<int>(sprite.cover), " ", static_cast<int>(sprite.ground),
                   sprite.width, sprite.height, sprite.variant),
               {-size.x / 2 - 0.1, -height, size.x + 0.2, height + 0.36}, sprite.foot,
               [&](Canvas& stamp) { DrawArtwork(stamp, sprite); });
}

}  // namespace mapwright::render
