// Draws doors, obstacles, terrain, traps and treasure.
#include <string_view>

#include "render/draw/icons.h"
#include "render/gloomhaven/art.h"
#include "stages/geometry/grid.h"

namespace mapwright::render {
namespace {

using gloomhaven::Overlay;
using gloomhaven::Role;

constexpr std::uint32_t kStone = 0xb4b0a8;
constexpr std::uint32_t kPale = 0xe6e2d8;
constexpr std::uint32_t kRock = 0x8f8c88;
constexpr std::uint32_t kWood = 0xb07c45;
constexpr std::uint32_t kSap = 0xe3c48e;
constexpr std::uint32_t kLeaf = 0x5f9450;
constexpr std::uint32_t kBud = 0x8fbb6a;
constexpr std::uint32_t kWater = 0x8cc3e6;
constexpr std::uint32_t kSteel = 0xd5dbe0;
constexpr std::uint32_t kDark = 0x26222b;
constexpr std::uint32_t kFire = 0xf08a2c;
constexpr std::uint32_t kRed = 0xb5452f;

// A filled and outlined figure of a picture, in twentieths of a hex.
struct Stroke {
  const char* path;
  std::uint32_t fill;  // kUnfilled for lines alone.
  double width = 0.6;
};
inline constexpr std::uint32_t kUnfilled = 0x1000000;

// The first hex is at (0, 0), the second at (20, 0) and the third at (10, -17.3).
struct Picture {
  std::string_view names;  // The ends of the overlays' names, each followed by a space.
  std::array<Stroke, 4> strokes;
};

// clang-format off
constexpr Picture kPictures[] = {
    {"obstacle/altar door/altar ", {{{"M -7 6 L -7 3.5 L -5 3.5 L -5 -1 L -7 -1 L -7 -3.5 L 7 -3.5 L 7 -1 L 5 -1 L 5 3.5 L 7 3.5 L 7 6 Z", kStone},
      {"M -2.5 -3.5 L 2.5 -3.5 L 2.5 2 L 0 3.5 L -2.5 2 Z", kRed},
      {"M 0 -8.5 Q 2.8 -5 0 -4 Q -2.8 -5 0 -8.5 Z", kFire}}}},
    {"obstacle/barrel ", {{{"M -4 -7 L 4 -7 Q 7.5 0 4 7 L -4 7 Q -7.5 0 -4 -7 Z", kWood},
      {"M -1.5 -7 Q -2.6 0 -1.5 7 M 1.5 -7 Q 2.6 0 1.5 7", kUnfilled, 0.35},
      {"M -5.2 -3.6 L 5.2 -3.6 M -5.2 3.6 L 5.2 3.6", kUnfilled, 1.1}}}},
    {"obstacle/bookcase ", {{{"M -6 -5 L 26 -5 L 26 5 L -6 5 Z", kWood},
      {"M -4 -3 L -1 -3 L -1 3.5 L -4 3.5 Z M 2 -3.5 L 5 -3.5 L 5 3.5 L 2 3.5 Z M 14 -3 L 17 -3 L 17 3.5 L 14 3.5 Z M 21 -3.5 L 24 -3.5 L 24 3.5 L 21 3.5 Z", kRed, 0.4},
      {"M -1 -2 L 2 -2 L 2 3.5 L -1 3.5 Z M 5 -2 L 7.5 -2.8 L 10 2.8 L 7.5 3.5 Z M 11.5 -3.5 L 14 -3.5 L 14 3.5 L 11.5 3.5 Z M 17 -2 L 21 -2 L 21 3.5 L 17 3.5 Z", kPale, 0.4}}}},
    {"obstacle/boulder-1 wall/rock ", {{{"M -7 2 L -5 -4 L 0 -7 L 5 -5 L 7.3 1 L 4 6 L -3 6.5 Z", kRock},
      {"M -5 -4 L 0 -7 L 5 -5 L 2 -0.5 L -3 0.5 Z", kStone, 0.4}, {"M 2 -0.5 L 4 6 M -3 0.5 L -7 2", kUnfilled, 0.4}}}},
    {"obstacle/boulder-2 wall/large-rock ", {{{"M -7 1 L -3 -6 L 6 -5 L 12 -3.5 L 20 -7 L 26 -3 L 27 3 L 20 7 L 10 4 L -2 6.5 Z", kRock},
      {"M -3 -6 L 6 -5 L 12 -3.5 L 20 -7 L 26 -3 L 19 1 L 8 0 L -1 1 Z", kStone, 0.4}, {"M 19 1 L 20 7 M -1 1 L -2 6.5", kUnfilled, 0.4}}}},
    {"obstacle/boulder-3 wall/huge-rock ", {{{"M -7 1 L -3 -7 L 3 -11 L 4 -21 L 11 -25 L 17 -20 L 17 -11 L 26 -5 L 26 4 L 19 7 L 10 4 L -1 7 Z", kRock},
      {"M 2 -4 L 7 -16 L 13 -17 L 19 -4 L 11 -1 Z", kStone, 0.4},
      {"M 2 -4 L -7 1 M 7 -16 L 4 -21 M 13 -17 L 17 -20 M 19 -4 L 26 4 M 11 -1 L 10 4", kUnfilled, 0.4}}}},
    {"obstacle/bush ", {{{"M -5 -3 Q -5 -8 0 -6 Q 5 -8.5 5.5 -3 Q 9.5 0 5.5 3.5 Q 4.5 8.5 0 6 Q -5 8.5 -5.5 3 Q -9.5 0 -5 -3 Z", kLeaf},
      {"O -2 -2 1.5 O 2.8 0 1.3 O -1 3 1.1", kBud, 0.3}}}},
    {"obstacle/cabinet ", {{{"M -5.5 -6.5 L 5.5 -6.5 L 5.5 6.5 L -5.5 6.5 Z", kWood},
      {"M 0 -4.5 L 0 6.5 M -5.5 -4.5 L 5.5 -4.5", kUnfilled, 0.5}, {"O -1.7 1 0.8 O 1.7 1 0.8", kSap, 0.3}}}},
    {"obstacle/crate ", {{{"M -6 -6 L 6 -6 L 6 6 L -6 6 Z", kWood}, {"M -4 -4 L 4 -4 L 4 4 L -4 4 Z", kSap, 0.4},
      {"M -4 -4 L 4 4 M 4 -4 L -4 4", kUnfilled, 0.7}}}},
    {"obstacle/crystal obstacle/mirror ", {{{"M -2 6 L -7 -1 L -6 -4.5 L -3 -3 Z M 2 6 L 3 -2 L 6.5 -3.5 L 7 0 Z", 0x9a86cf},
      {"M -2.5 6.5 L -3 -4.5 L 0 -8.5 L 3 -4.5 L 2.5 6.5 Z", 0xcfc3f0}, {"M 0 -8.5 L 0 6.5", kUnfilled, 0.3}}}},
    {"obstacle/dark-pit ", {{{"M -7.5 0 L -4 -6 L 4 -6.5 L 10 -4 L 17 -7 L 25 -5 L 27.5 1 L 23 6.5 L 15 6 L 9 4 L 1 7 L -5 5 Z", kRock},
      {"M -5 1 L -2 -3 L 4 -3.5 L 10 -1.5 L 17 -4 L 23 -2.5 L 25 1.5 L 22 5 L 15 4.7 L 9 2.8 L 1 5.6 Z", kDark}}}},
    {"obstacle/fountain ", {{{"O 0 0 7.3", kStone}, {"O 0 0 5.4", kWater, 0.4}, {"O 0 0 3.4", kUnfilled, 0.25}, {"O 0 0 1.5", kPale, 0.4}}}},
    {"obstacle/nest ", {{{"O 0 0 7", kWood}, {"M -7.5 -2 L -2 -7.5 M 1 -7.6 L 7.5 -2.5 M 7.5 2 L 2 7.5 M -1 7.6 L -7.5 2.5 O 0 0 4.8", kUnfilled, 0.45},
      {"O -1.8 1 1.9 O 2 1.2 1.9 O 0 -1.9 1.9", kPale, 0.4}}}},
    {"obstacle/pillar ", {{{"M -6.2 -6.2 L 6.2 -6.2 L 6.2 6.2 L -6.2 6.2 Z", kRock}, {"O 0 0 5.2", kPale}, {"O 0 0 3.2", kStone, 0.35}}}},
    {"obstacle/rock-column ", {{{"M -5.5 -7 L 5.5 -7 Q 0 0 6.5 6.5 L -6.5 6.5 Q 0 0 -5.5 -7 Z", kStone},
      {"M -1.5 -6 Q 0 0 -2 5.5 M 2 -5 Q 1 0 2.6 4", kUnfilled, 0.35}}}},
    {"obstacle/sarcophagus ", {{{"M -6.5 -3 L 0 -6 L 26 -3.7 L 26 3.7 L 0 6 L -6.5 3 Z", kStone},
      {"M 2.5 -3.2 L 23 -1.8 L 23 1.8 L 2.5 3.2 Z O -0.8 0 2.4", kPale, 0.4}, {"M 5 0 L 18 0 M 8 -2 L 8 2", kUnfilled, 0.6}}}},
    {"obstacle/shelf ", {{{"M -6 -4.5 L 26 -4.5 L 26 4.5 L -6 4.5 Z", kWood}, {"O -1.5 0 2.4 O 14 0 2 O 21.5 0 2.6", kPale, 0.4},
      {"M 3.5 -2.4 L 9.5 -2.4 L 9.5 2.4 L 3.5 2.4 Z", kSap, 0.4}}}},
    {"obstacle/stalagmites ", {{{"M -7.5 4.5 L -4.5 -4 L -1 4.5 Z M 1.5 4.5 L 5 -3 L 7.5 4.5 Z", kRock},
      {"M -3.8 6.5 L 0 -8.5 L 3.8 6.5 Z", kPale}, {"M 0.5 -2 L 1.4 5", kUnfilled, 0.3}}}},
    {"obstacle/stump ", {{{"M -4 -4 L -1 -8 L 2 -5 L 7.5 -3.5 L 5 1 L 6 6 L 0 5.3 L -5.5 6.5 L -5 1.5 L -8 -1.5 Z", kWood},
      {"O 0 0 4.4", kSap}, {"O 0 0 2.7 O 0 0 1", kUnfilled, 0.3}}}},
    {"obstacle/table ", {{{"M -6 -5.2 L 26 -5.2 L 26 5.2 L -6 5.2 Z", kWood}, {"M -6 -1.7 L 26 -1.7 M -6 1.7 L 26 1.7", kUnfilled, 0.25},
      {"O 0 0 2.5 O 19 -0.5 2.5 O 9.5 1.5 1.2", kPale, 0.4}}}},
    {"obstacle/totem ", {{{"M -8 -4 L 8 -4 L 5 -0.5 L -5 -0.5 Z", kRed}, {"M -3 -7.5 L 3 -7.5 L 3 7.5 L -3 7.5 Z", kSap},
      {"O -1.3 -5 0.5 O 1.3 -5 0.5 M -1.5 -2.5 L 1.5 -2.5 M -3 0 L 3 0 M -2 2 L -0.6 2.8 M 2 2 L 0.6 2.8 M -1.5 5.5 L 1.5 5.5", kUnfilled}}}},
    {"obstacle/tree-3 ", {{{"M -3 -7 Q -2 -13 3 -13 Q 0 -22 7 -22 Q 10 -29 14 -22 Q 20 -21 17 -13 Q 23 -13 23 -7 Q 31 -3 25 2 Q 24 10 16 5 Q 10 8 4 5 Q -4 10 -5 2 Q -11 -3 -3 -7 Z", kLeaf},
      {"M 4 -8 Q 5 -15 10 -13 Q 16 -15 16 -8 Q 20 -3 14 -1 Q 10 3 6 -1 Q 0 -3 4 -8 Z", kBud, 0.35},
      {"M -3 -1 Q -2 3 1 2 M 19 2 Q 23 3 23 -1 M 7 -18 Q 10 -21 13 -18", kUnfilled, 0.35}}}},
    {"obstacle/wall-section wall/iron wall/obsidian-glass ", {{{"M -7 -4.2 L 27 -4.2 L 27 4.2 L -7 4.2 Z", kRock},
      {"M -7 0 L 27 0 M 0 -4.2 L 0 0 M 10 -4.2 L 10 0 M 20 -4.2 L 20 0 M 5 0 L 5 4.2 M 15 0 L 15 4.2 M -3.5 0 L -3.5 4.2 M 23.5 0 L 23.5 4.2", kUnfilled, 0.45}}}},
    {"difficult-terrain/log ", {{{"M -5 -3.4 L 9 -3.4 L 12 -6 L 14.5 -5.5 L 13 -3.4 L 24 -3.4 L 24 3.4 L -5 3.4 Q -8 0 -5 -3.4 Z", kWood},
      {"O 24 0 3.4", kSap}, {"M -2 -1 L 8 -1 M 5 1.3 L 18 1.3 O 24 0 1.4", kUnfilled, 0.3}}}},
    {"difficult-terrain/rubble ", {{{"M -6.5 -1 L -4 -4.5 L -1 -2.5 L -2.5 1 Z M 1 1.5 L 5 0.5 L 6 4 L 2 5.5 Z M 1 -6 L 4.5 -5 L 4 -2 L 1.5 -2.5 Z M -4.5 3.5 L -1.5 3 L -1.5 6 Z", kStone, 0.5},
      {"O 6.3 -1.8 0.6 O -1.5 -6 0.6 O 0 -0.3 0.5", kRock, 0.3}}}},
    {"difficult-terrain/stairs ", {{{"M -6 -6 L 6 -6 L 6 6 L -6 6 Z", kStone}, {"M -6 -3 L 6 -3 M -6 0 L 6 0 M -6 3 L 6 3", kUnfilled}}}},
    {"difficult-terrain/stairs-vert ", {{{"M -6 -6 L 6 -6 L 6 6 L -6 6 Z", kStone}, {"M -3 -6 L -3 6 M 0 -6 L 0 6 M 3 -6 L 3 6", kUnfilled}}}},
    {"difficult-terrain/water ", {{{"M 0 -9.2 L 8 -4.6 L 8 4.6 L 0 9.2 L -8 4.6 L -8 -4.6 Z", kWater, 0},
      {"M -5 -3 Q -3.5 -5 -2 -3 Q -0.5 -1.5 1 -3 Q 2.5 -5 4 -3 M -6 0.5 Q -4.5 -1.5 -3 0.5 Q -1.5 2 0 0.5 Q 1.5 -1.5 3 0.5 Q 4.5 2 6 0.5 M -4 4 Q -2.5 2 -1 4 Q 0.5 5.5 2 4 Q 3.5 2 5 4", kUnfilled, 0.4}}}},
    {"hazard/hot-coals ", {{{"M -5.5 3 Q -7 -2 -3.5 -5 L -2.5 -2 Q -2 -6 0.5 -8 Q 1 -4 3 -2.5 L 4.5 -5 Q 7 -1 5.5 3 Z", kFire, 0.5},
      {"O -4 3.5 2 O 4 3.5 2 O 0 4.5 2.4", 0x5a2f2a, 0.4}}}},
    {"hazard/thorns ", {{{"M -7 4 Q -2 -9 3 -3 Q 5 3 -1 3 Q -4 -2 7 -3 M -4 6 Q 3 7 6.5 2", kUnfilled, 0.9},
      {"M -5 -0.5 L -7.5 -2.5 L -4.2 -2 Z M -1.5 -4.5 L -1 -8 L 0.3 -4.8 Z M 4 -3 L 6 -6 L 5.5 -3 Z M 0 6 L 1 8.5 L 2 5.8 Z M 3 1 L 6.5 0 L 3.4 -0.5 Z", kRed, 0.4}}}},
    {"trap/bear ", {{{"O 0 0 6.6", kRock}, {"M 0 -5.2 L 1.2 -2.9 L 3.7 -3.7 L 2.9 -1.2 L 5.2 0 L 2.9 1.2 L 3.7 3.7 L 1.2 2.9 L 0 5.2 L -1.2 2.9 L -3.7 3.7 L -2.9 1.2 L -5.2 0 L -2.9 -1.2 L -3.7 -3.7 L -1.2 -2.9 Z", kPale, 0.5},
      {"M -8 0 L 8 0", kUnfilled, 0.8}, {"O 0 0 1.4", kRed, 0.4}}}},
    {"trap/poison ", {{{"M -4 2 Q -8.5 -1 -4 -3.5 Q -3 -8.5 1 -5.5 Q 6 -7 5.5 -2 Q 8 2 3 2 Z", kBud},
      {"M -5 3.2 L 5 3.2 L 5 6 L -5 6 Z", kRock}, {"O -1.8 -2.3 0.8 O 1.8 -2.3 0.8 O 0 0.2 0.4", kDark, 0.3}}}},
    {"trap/spike ", {{{"M -7 4 L 7 4 L 7 5.6 L -7 5.6 Z", kRock},
      {"M -6.6 4 L -4.6 -4 L -2.4 4 Z M -2.2 4 L 0 -7.5 L 2.2 4 Z M 2.4 4 L 4.6 -4 L 6.6 4 Z", kSteel}}}},
    {"door/stone door/breakable-wall ", {{{"M -8.6 -3 L 8.6 -3 L 8.6 3 L -8.6 3 Z", kStone, 0.8}, {"M -5.5 -3 L -5.5 3 M 5.5 -3 L 5.5 3", kUnfilled}}}},
    {"door/wooden ", {{{"M -8.6 -2.6 L 8.6 -2.6 L 8.6 2.6 L -8.6 2.6 Z", kWood, 0.8}, {"M -8.6 0 L 8.6 0", kUnfilled, 0.4}}}},
    {"door/dark-fog ", {{{"M -6 -2.5 Q -4 -6 0 -3.5 Q 4 -6 6 -2.5 Q 11 0 6 2.5 Q 4 6 0 3.5 Q -4 6 -6 2.5 Q -11 0 -6 -2.5 Z", 0x4b4560}}}},
    {"door/light-fog ", {{{"M -6 -2.5 Q -4 -6 0 -3.5 Q 4 -6 6 -2.5 Q 11 0 6 2.5 Q 4 6 0 3.5 Q -4 6 -6 2.5 Q -11 0 -6 -2.5 Z", 0xf4f6f8}}}},
    {"corridor/pressure-plate/1 corridor/pressure-plate/2 ", {{{"O 0 0 6", kStone}, {"O 0 0 4", kPale, 0.4}}}},
    {"rift ", {{{"M 1 -8 L -4 -1 L -0.5 0.5 L -2 8 L 4.5 -0.5 L 1 -2 Z", 0x9a86cf}}}},
    {"starting-location ", {{{"M -4.6 1.5 Q -6 -6 -3 -6 Q -0.6 -6 -1.4 1.5 Z O -3 4 1.6 M 4.6 0 Q 6 -7.5 3 -7.5 Q 0.6 -7.5 1.4 0 Z O 3 2.5 1.6", 0x2c5f8a, 0}}}},
};
// clang-format on

const Picture* PictureOf(const std::string& name) {
  for (const Picture& picture : kPictures) {
    if (picture.names.find(name + " ") != std::string_view::npos) return &picture;
  }
  return nullptr;
}

struct Rim {
  Colour colour = kNone;
  double width = 0;
  double dash = 0;
  double gap = 0;
  double tint = 0.72;
};

Rim RimOf(Role role) {
  switch (role) {
    case Role::kDoor:
    case Role::kSpecialDoor:
      return {Rgb(0x1f6fb2), 0.05};
    case Role::kCorridor:
      return {Rgb(0x5a5048), 0.028, 0.07, 0.06, 1};
    case Role::kObstacle:
      return {Rgb(0x2f6b3a), 0.075};
    case Role::kDifficult:
      return {Rgb(0x7445a3), 0.06, 0.16, 0.09};
    case Role::kHazard:
      return {Rgb(0xd9730d), 0.075, 0, 0.125};
    case Role::kTrap:
      return {Rgb(0xc0281c), 0.085, 0.035, 0.06};
    case Role::kStart:
      return {Rgb(0x2c8ac0), 0.025, 0, 0, 0.8};
    default:
      return {};
  }
}

// The outline of touching hexes, drawn a little inside them.
Path Inset(const Overlay::Hexes& hexes) {
  constexpr double kInset = 0.1;
  const auto inside = [&](Hex hex) { return Holds(hexes, hex); };
  Hex hex = *std::max_element(hexes.begin(), hexes.end());
  const Hex first = hex;
  std::vector<Vec> corners;
  // Walks clockwise along the edges. At each corner the walk stays on its hex or crosses over.
  int direction = 0;
  do {
    const int next = (direction + 1) % 6;
    const Vec corner = Centre(hex) + Polar(kHexRadius, kPi / 3 * direction + kPi / 6);
    if (inside(hex + kHexSteps[next])) {
      corners.push_back(corner + (corner - Centre(hex + kHexSteps[direction])) * kInset);
      hex = hex + kHexSteps[next];
      direction = (direction + 5) % 6;
    } else {
      corners.push_back(Lerp(corner, Centre(hex), kInset));
      direction = next;
    }
  } while (hex != first || direction != 0);
  return Path().Polygon(corners);
}

void DrawPicture(Canvas& canvas, const Picture& picture) {
  for (const Stroke& stroke : picture.strokes) {
    if (stroke.path == nullptr) break;
    Colour fill = stroke.fill == kUnfilled ? kNone : Rgb(stroke.fill);
    if (canvas.ink() && fill.alpha > 0) fill = Lightness(fill) < 0.36 ? Rgb(0x777777) : kWhite;
    canvas.Shape(Path::Parse(stroke.path), fill, {stroke.width > 0 ? kInk : kNone, stroke.width});
  }
}

// Treasure and letters, which use the icons that all maps share.
void DrawLoose(Canvas& canvas, const Overlay& overlay, Vec centre) {
  if (overlay.role() == Role::kChest) {
    DrawIcon(canvas, Icon::kChest, centre + Vec{0, -0.04}, 0.8);
    if (overlay.IsGoalChest()) {
      DrawBadge(canvas, "G", centre + Vec{0.2, 0.26}, 0.36, kAccent);
    } else if (!overlay.label.empty() && overlay.label != "locked") {
      DrawBadge(canvas, overlay.label, centre + Vec{0.2, 0.26}, 0.36);
    }
  } else if (overlay.role() == Role::kCoin) {
    DrawIcon(canvas, Icon::kCoins, centre, 0.56);
    if (overlay.amount != 1) {
      DrawBadge(canvas, std::to_string(overlay.amount), centre + Vec{0.2, 0.24}, 0.34);
    }
  } else if (overlay.kind == gloomhaven::TheBox().token) {
    DrawBadge(canvas, overlay.label, centre, 0.62, canvas.Pick(kAccent, kWhite));
  } else if (overlay.role() == Role::kMarker) {
    canvas.Stroke(HexPath(centre, 0.8), {kGold, 0.07});
  }
}

}  // namespace

void DrawOverlay(Canvas& canvas, const Overlay& overlay, int facing) {
  Overlay::Hexes hexes = overlay.hexes;
  if (hexes.empty()) return;
  if (const Rim rim = RimOf(overlay.role()); rim.width > 0) {
    const Path outline = Inset(hexes);
    const bool shaded = overlay.role() == Role::kObstacle;
    if (rim.tint < 1) {
      canvas.Fill(outline,
                  canvas.Pick(Lighter(rim.colour, rim.tint), shaded ? Rgb(0xdddddd) : kWhite));
    }
    canvas.Stroke(outline,
                  {canvas.Pick(rim.colour, kInk), rim.width, rim.dash, rim.gap, rim.dash == 0});
  }
  const Picture* picture = PictureOf(overlay.Kind().name);
  if (picture == nullptr) {
    DrawLoose(canvas, overlay, Centre(hexes[0]));
    return;
  }
  if (hexes.size() == 3 && hexes[2] - hexes[0] == Turned(hexes[1] - hexes[0], 1)) {
    std::swap(hexes[1], hexes[2]);
  }
  double angle = gloomhaven::Has(gloomhaven::kDoorRoles, overlay.role()) ? kPi / 6 * facing : 0;
  if (hexes.size() > 1) angle = kPi / 3 * HexDirection(hexes[1] - hexes[0]);
  const Canvas::Scope scope(canvas);
  canvas.Place(Centre(hexes[0]), 0.05, angle);
  DrawPicture(canvas, *picture);
}

}  // namespace mapwright::render
