#include "render/draw/icons.h"

#include <array>
#include <string>

namespace mapwright::render {
namespace {

// An icon is drawn on a square from 0 to 100, as layers of path data in this order.
struct Art {
  std::uint32_t main_colour = 0;
  std::uint32_t second_colour = 0;
  const char* behind = "";  // Outlined, in the second colour.
  const char* body = "";    // Outlined, in the main colour.
  const char* front = "";   // Outlined, in the second colour.
  const char* dark = "";    // Solid ink.
  const char* lines = "";   // Thin strokes.
};

// In the order of enum Icon.
constexpr std::array<Art, 51> kArt = {{
    // kMonster
    {0xd2492f, 0xfff6dc,
     "M22 46 Q0 30 12 4 Q20 24 40 28 Z M78 46 L60 28 Q80 24 88 4 Q100 30 78 46 Z",
     "M50 22 C74 22 86 38 84 58 C82 78 68 96 50 96 C32 96 18 78 16 58 C14 38 26 22 50 22 Z", "",
     "M25 44 L46 54 Q30 66 25 44 Z M75 44 Q70 66 54 54 Z "
     "M31 69 L40 76 L45 70 L55 70 L60 76 L69 69 Q64 87 50 87 Q36 87 31 69 Z"},
    // kBoss
    {0xfaf4e4, 0xf0bd3c, "", "M20 36 L80 36 Q90 68 70 76 L70 96 L30 96 L30 76 Q10 68 20 36 Z",
     "M20 40 L12 8 L34 22 L50 3 L66 22 L88 8 L80 40 Z", "O36 58 9 O64 58 9 M50 66 L56 77 L44 77 Z",
     "M43 85 L43 96 M57 85 L57 96"},
    // kSkull
    {0xfaf4e4, 0, "",
     "M50 6 C76 6 90 24 88 46 Q87 64 72 70 L72 92 L28 92 L28 70 Q13 64 12 46 C10 24 24 6 50 6 Z",
     "", "O34 46 11 O66 46 11 M50 57 L57 70 L43 70 Z", "M43 79 L43 92 M57 79 L57 92"},
    // kPaw
    {0xe8823a, 0, "",
     "M50 46 C70 46 74 62 82 72 C92 94 66 96 50 90 C34 96 8 94 18 72 C26 62 30 46 50 46 Z "
     "O14 46 11 O35 22 13 O65 22 13 O86 46 11"},
    // kHero
    {0xc3ccd4, 0xd2492f, "M44 26 Q40 0 76 6 Q62 12 60 26 Z",
     "M50 20 Q82 22 82 56 L84 88 L50 96 L16 88 L18 56 Q18 22 50 20 Z", "",
     "M26 48 L74 48 L74 59 L56 61 L56 86 L44 86 L44 61 L26 59 Z"},
    // kTrap
    {0xc3ccd4, 0x8a6a48, "", "M8 78 L21 26 L35 78 Z M35 78 L50 8 L65 78 Z M65 78 L79 26 L92 78 Z",
     "M4 76 L96 76 L96 92 L4 92 Z"},
    // kFlame
    {0xec6a2a, 0xffd95a, "",
     "M48 3 Q72 22 66 44 Q76 40 78 28 C98 62 82 96 50 96 C16 96 4 62 28 34 Q30 44 36 46 "
     "Q50 28 48 3 Z",
     "M50 56 C72 76 64 92 50 92 C36 92 28 76 50 56 Z"},
    // kSwords
    {0xdde3e8, 0xc8932e, "",
     "M6 6 L24 10 L76 64 L64 76 L10 24 Z M94 6 L90 24 L36 76 L24 64 L76 10 Z",
     "M54 80 L80 54 L86 60 L78 70 L96 88 L88 96 L70 78 L60 86 Z "
     "M46 80 L40 86 L30 78 L12 96 L4 88 L22 70 L14 60 L20 54 Z"},
    // kBow
    {0xb07a3c, 0xdde3e8, "", "M30 4 C86 22 86 78 30 96 C66 72 66 28 30 4 Z",
     "M78 38 L98 50 L78 62 Z", "", "M30 4 L30 96 M6 50 L80 50 M4 40 L14 50 L4 60"},
    // kShield
    {0x4f86c0, 0xfaf4e4, "",
     "M50 5 Q68 16 88 14 C90 56 78 82 50 96 C22 82 10 56 12 14 Q32 16 50 5 Z",
     "M50 26 L66 48 L50 74 L34 48 Z"},
    // kChest
    {0xb06f32, 0xf0bd3c, "", "M6 88 L6 42 Q6 16 30 16 L70 16 Q94 16 94 42 L94 88 Z",
     "M39 38 L61 38 L61 66 L39 66 Z", "O50 52 4",
     "M6 48 L39 48 M61 48 L94 48 M23 17 L23 88 M77 17 L77 88"},
    // kCoins
    {0xf0bd3c, 0xf8d468, "", "M8 22 C8 6 62 6 62 22 L62 72 C62 88 8 88 8 72 Z", "O68 66 27", "",
     "M8 22 C8 38 62 38 62 22 M8 40 Q18 53 44 50 M8 56 Q18 68 40 67 M68 54 L68 78"},
    // kGem
    {0x55c3d9, 0, "", "M26 14 L74 14 L96 40 L50 92 L4 40 Z", "", "",
     "M4 40 L96 40 M40 14 L31 40 L50 92 L69 40 L60 14"},
    // kPotion
    {0xd9527c, 0xd9bd8c, "", "M40 18 L60 18 L60 36 C94 48 88 96 50 96 C12 96 6 48 40 36 Z",
     "M35 5 L65 5 L65 20 L35 20 Z", "", "M22 58 Q36 51 50 58 Q64 65 78 58"},
    // kKey
    {0xf0bd3c, 0, "",
     "M46 41 L97 41 L97 76 L85 76 L85 58 L77 58 L77 72 L65 72 L65 58 L46 58 C36 84 3 76 3 50 "
     "C3 24 36 16 46 41 Z",
     "", "O23 50 8"},
    // kLock
    {0xf0bd3c, 0xc3ccd4, "M24 46 C18 -8 82 -8 76 46 L63 46 C68 10 32 10 37 46 Z",
     "M14 44 L86 44 L86 94 L14 94 Z", "", "O50 62 8 M46 62 L54 62 L56 83 L44 83 Z"},
    // kScroll
    {0xf6e7bd, 0xdcc088, "", "M20 16 L80 16 L80 84 L20 84 Z",
     "M14 6 L86 6 Q96 15 86 24 L14 24 Q4 15 14 6 Z M14 76 L86 76 Q96 85 86 94 L14 94 Q4 85 14 76 Z",
     "", "M33 42 L67 42 M33 58 L67 58"},
    // kChalice
    {0xf0bd3c, 0xd2492f, "",
     "M16 8 L84 8 Q86 52 58 60 L58 76 L78 86 L78 94 L22 94 L22 86 L42 76 L42 60 Q14 52 16 8 Z",
     "M50 20 L61 33 L50 46 L39 33 Z"},
    // kStar
    {0xf0bd3c, 0, "", "M50 4 L63 35 L97 38 L71 61 L79 94 L50 76 L21 94 L29 61 L3 38 L37 35 Z"},
    // kFlag
    {0xd2492f, 0x8a6a48, "", "M24 12 Q44 2 60 12 Q76 20 92 12 L92 54 Q76 62 60 54 Q44 44 24 54 Z",
     "M14 4 L25 4 L25 96 L14 96 Z"},
    // kEye
    {0xfaf4e4, 0x4f86c0, "", "M3 50 Q50 -4 97 50 Q50 104 3 50 Z", "O50 50 20", "O50 50 9"},
    // kStairsUp
    {0xd9d2c2, 0, "", "M6 92 L6 70 L35 70 L35 46 L64 46 L64 22 L94 22 L94 92 Z", "",
     "M22 6 L40 30 L28 30 L28 52 L16 52 L16 30 L4 30 Z"},
    // kStairsDown
    {0xd9d2c2, 0, "", "M6 92 L6 22 L36 22 L36 46 L65 46 L65 70 L94 70 L94 92 Z", "",
     "M80 54 L62 30 L74 30 L74 6 L86 6 L86 30 L98 30 Z"},
    // kCastle
    {0xb9b2a6, 0xf1ebdd,
     "M36 34 L64 34 L64 62 L74 62 L74 52 L94 52 L94 94 L6 94 L6 52 L26 52 L26 62 L36 62 Z",
     "M30 36 L50 2 L70 36 Z M1 54 L16 24 L31 54 Z M69 54 L84 24 L99 54 Z", "",
     "M40 94 L40 78 Q50 62 60 78 L60 94 Z M47 43 L53 43 L53 55 L47 55 Z "
     "M13 63 L19 63 L19 74 L13 74 Z M81 63 L87 63 L87 74 L81 74 Z",
     "M26 62 L26 94 M74 62 L74 94"},
    // kTower
    {0xd9d2c2, 0, "",
     "M22 6 L34 6 L34 16 L44 16 L44 6 L56 6 L56 16 L66 16 L66 6 L78 6 L78 30 L68 38 L74 95 L26 95 "
     "L32 38 L22 30 Z",
     "", "M42 95 L42 76 Q50 64 58 76 L58 95 Z M47 42 L53 42 L53 56 L47 56 Z"},
    // kHouse
    {0xb5552f, 0xf3e3bf, "M16 50 L84 50 L84 92 L16 92 Z", "M3 54 L50 8 L97 54 Z", "",
     "M41 66 L59 66 L59 92 L41 92 Z"},
    // kMine
    {0x9b8f80, 0xd09a52, "", "M2 92 L14 42 L36 14 L52 22 L64 12 L88 44 L98 92 Z",
     "M26 92 L28 56 L22 56 L22 43 L78 43 L78 56 L72 56 L74 92 Z", "M39 57 L61 57 L62 92 L38 92 Z"},
    // kTemple
    {0x7f9fd0, 0xfaf4e4, "M16 38 L84 38 L84 80 L94 80 L94 93 L6 93 L6 80 L16 80 Z",
     "M4 40 L50 8 L96 40 Z", "", "M31 46 L43 46 L43 80 L31 80 Z M57 46 L69 46 L69 80 L57 80 Z"},
    // kObelisk
    {0x77708a, 0xc3bcae, "", "M50 2 L63 18 L68 82 L32 82 L37 18 Z",
     "M20 82 L80 82 L80 96 L20 96 Z"},
    // kRuin
    {0xa79fb0, 0, "", "M6 92 L8 22 L20 10 L30 28 L44 22 L52 36 L66 32 L74 52 L90 46 L94 92 Z", "",
     "M34 92 L34 64 Q48 40 62 64 L62 92 Z", "M8 48 L24 48 M72 72 L92 72"},
    // kWell
    {0x5aa9d0, 0xe6dfcf, "M12 62 L88 62 L84 92 L16 92 Z", "M8 36 L28 8 L72 8 L92 36 Z", "", "",
     "M24 36 L24 62 M76 36 L76 62 M50 36 L50 52 M15 77 L85 77"},
    // kTent
    {0xe9d3a0, 0xd2492f, "M50 26 L50 2 L76 10 L50 18 Z",
     "M50 20 Q70 44 86 52 L96 92 L4 92 L14 52 Q30 44 50 20 Z", "", "M50 56 L64 92 L36 92 Z"},
    // kGatehouse
    {0xd9d2c2, 0, "",
     "M4 92 L4 14 L18 14 L18 26 L30 26 L30 14 L43 14 L43 26 L57 26 L57 14 L70 14 L70 26 L82 26 "
     "L82 14 L96 14 L96 92 Z",
     "", "", "M26 92 L26 60 Q50 26 74 60 L74 92 M42 46 L42 92 M58 46 L58 92 M26 68 L74 68"},
    // kPortal
    {0x9a6ae0, 0xd9d2c2, "M10 94 L10 44 C10 -8 90 -8 90 44 L90 94 Z",
     "M27 94 L27 46 C27 14 73 14 73 46 L73 94 Z", "", "",
     "M50 60 Q58 54 50 48 Q36 48 39 64 Q48 80 62 68"},
    // kCave
    {0x9b8f80, 0xfaf4e4, "", "M2 92 C4 44 22 10 50 10 C78 10 96 44 98 92 Z", "",
     "M22 92 C22 22 78 22 78 92 L50 92 L66 70 L56 70 L56 54 L44 54 L44 70 L34 70 L50 92 Z"},
    // kMill
    {0xc58f55, 0xfaf4e4, "", "M38 36 L62 36 L72 96 L28 96 Z",
     "M50 40 L10 18 L26 2 Z M50 40 L74 2 L90 18 Z M50 40 L90 62 L74 78 Z M50 40 L26 78 L10 62 Z",
     "O50 40 7"},
    // kBoat
    {0xa8693a, 0xfaf4e4, "M54 4 Q88 28 84 58 L54 58 Z M44 16 L44 58 L14 58 Z",
     "M3 66 L97 66 Q88 92 72 92 L28 92 Q12 92 3 66 Z", "", "", "M50 4 L50 66"},
    // kAnchor
    {0x8fa6ba, 0x8fa6ba, "",
     "M44 22 L56 22 L56 32 L74 32 L74 43 L56 43 L56 80 Q72 78 76 66 L68 62 L92 50 Q96 86 50 98 "
     "Q4 86 8 50 L32 62 L24 66 Q28 78 44 80 L44 43 L26 43 L26 32 L44 32 Z",
     "O50 14 11"},
    // kWhirlpool
    {0xcfeaf5, 0, "", "O50 50 45", "", "",
     "M50 50 C60 44 64 60 50 64 C32 66 30 38 50 34 C78 32 82 72 52 79 C14 82 10 26 50 19"},
    // kPrison
    {0x7d8494, 0xfff3c4, "", "M8 94 L8 30 L2 30 L2 10 L98 10 L98 30 L92 30 L92 94 Z",
     "M22 84 L22 46 Q50 10 78 46 L78 84 Z",
     "M32 35 L39 31 L39 84 L32 84 Z M46 28 L54 28 L54 84 L46 84 Z M61 31 L68 35 L68 84 L61 84 Z"},
    // kHut
    {0xe3bb4f, 0x7fb7a4, "M18 54 L82 54 L84 88 Q50 100 16 88 Z",
     "M2 62 Q24 40 42 16 L36 3 L50 10 L64 3 L58 16 Q76 40 98 62 Q50 74 2 62 Z", "",
     "M39 94 L39 80 Q50 66 61 80 L61 94 Z", "M44 28 L32 58 M56 28 L68 58"},
    // kBox
    {0x9b45c9, 0xffe27a, "M6 32 L28 8 L94 8 L94 70 L74 94 Z", "M6 32 L74 32 L74 94 L6 94 Z",
     "M40 40 L47 56 L63 63 L47 70 L40 86 L33 70 L17 63 L33 56 Z", "", "M74 32 L94 8"},
    // kBarrier
    {0xd2492f, 0xfaf4e4, "M12 44 L88 44 L88 66 L12 66 Z",
     "M2 94 L2 24 L15 4 L28 24 L28 94 Z M72 94 L72 24 L85 4 L98 24 L98 94 Z", "",
     "M34 66 L44 44 L52 44 L42 66 Z M52 66 L62 44 L70 44 L60 66 Z"},
    // kBook
    {0xfaf4e4, 0x3f8f6b, "M2 30 L98 30 L98 88 L2 88 Z",
     "M50 26 Q30 8 10 16 L10 74 Q32 68 50 82 Q68 68 90 74 L90 16 Q70 8 50 26 Z", "", "",
     "M50 26 L50 82 M20 34 Q30 32 40 39 M20 52 Q30 50 40 57 M80 34 Q70 32 60 39 M80 52 Q70 50 60 "
     "57"},
    // kShrine
    {0x5cc8f0, 0xe6dfcf, "", "M52 2 C58 20 76 26 72 42 Q68 56 50 56 C24 56 20 30 52 2 Z",
     "M16 54 L84 54 L84 66 L68 68 L68 82 L82 84 L82 96 L18 96 L18 84 L32 82 L32 68 L16 66 Z"},
    // kDragon
    {0x3fa060, 0xfff6dc, "M56 24 L92 4 L74 36 Z M76 44 L98 42 L84 62 L98 72 L82 82 Z",
     "M2 44 L8 30 L30 28 Q50 8 70 24 Q92 48 86 96 L36 96 Q52 80 48 66 L14 72 L12 62 L34 52 L6 54 Z",
     "", "M40 36 L58 30 Q56 46 40 36 Z"},
    // kLogs
    {0xe2b877, 0, "", "O27 70 22 O73 70 22 O50 31 22", "", "O27 70 6 O73 70 6 O50 31 6"},
    // kOre
    {0x8b929c, 0xb6bcc4, "", "M22 60 L30 22 L58 12 L80 34 L96 70 L86 88 L40 88 Z",
     "M4 76 L14 52 L40 48 L56 68 L50 88 L12 88 Z", "", "M58 12 L58 40 L74 58"},
    // kCrystal
    {0xe2455a, 0xf28a94, "M36 92 L6 58 L6 34 L28 42 L50 80 L72 46 L94 40 L94 62 L64 92 Z",
     "M38 92 L30 28 L50 3 L70 28 L62 92 Z", "", "", "M50 3 L50 92"},
    // kCauldron
    {0x5a6070, 0xe9eef4, "", "M20 36 L80 36 C108 70 80 92 50 92 C20 92 -8 70 20 36 Z",
     "M12 36 Q12 22 30 22 Q40 4 56 18 Q88 14 88 36 Q50 50 12 36 Z"},
    // kHeap
    {0xe9e04a, 0, "", "M3 86 Q26 66 40 22 Q50 8 60 22 Q74 66 97 86 Q50 98 3 86 Z", "",
     "O50 46 4 O38 70 4 O62 68 4"},
}};
static_assert(kArt.size() == static_cast<std::size_t>(Icon::kHeap) + 1);

void DrawArt(Canvas& canvas, const Art& art, Colour main) {
  // Small icons keep a visible outline, and large ones do not turn heavy.
  const double points = 100 * canvas.PointsPerUnit();
  const Pen outline = {kInk, points > 30 ? 4.0 : 5.5};
  const Colour second = canvas.Pick(Rgb(art.second_colour), kWhite);
  canvas.Shape(Path::Parse(art.behind), second, outline);
  const bool solid = Lightness(main) == 0;
  canvas.Shape(Path::Parse(art.body), canvas.Pick(main, solid ? kBlack : kWhite), outline);
  canvas.Shape(Path::Parse(art.front), second, outline);
  canvas.Fill(Path::Parse(art.dark), solid ? kWhite : kInk);
  canvas.Stroke(Path::Parse(art.lines), {kInk, outline.width * 0.8});
}

}  // namespace

void DrawIcon(Canvas& canvas, Icon icon, Vec centre, double size, Colour tint) {
  if (!canvas.Visible().Overlaps(Box::Around(centre, size * 1.1, size * 1.1))) return;
  const Art& art = kArt.at(static_cast<std::size_t>(icon));
  const Canvas::Scope scope(canvas);
  canvas.Place(centre - Vec{size / 2, size / 2}, size / 100);
  DrawArt(canvas, art, tint.alpha > 0 ? tint : Rgb(art.main_colour));
}

void DrawBadge(Canvas& canvas, std::string_view text, Vec centre, double size, Colour fill) {
  const bool dark = Lightness(fill) < 0.56;
  canvas.Shape(Path().Circle(centre, size * 0.47), canvas.Pick(fill, dark ? kBlack : kWhite),
               {kInk, size * 0.06});
  canvas.FittedText(
      text, centre, size * 0.76,
      {.size = size * 0.62, .bold = true, .colour = dark ? kWhite : kInk, .align = Align::kCentre});
}

void DrawArrowhead(Canvas& canvas, Vec from, Vec tip, double size, Colour colour) {
  const double back = std::atan2(from.y - tip.y, from.x - tip.x);
  canvas.Fill(
      Path().Polygon({tip, tip + Polar(size * 1.1, back - 0.42), tip + Polar(size * 0.78, back),
                      tip + Polar(size * 1.1, back + 0.42)}),
      colour);
}

}  // namespace mapwright::render
