#include "render/land/towns.h"

#include <array>

namespace mapwright::render {
namespace {

struct Masonry {
  std::uint32_t stone;
  const char* roof;  // From -100 to 100 across, with its eaves at 0.
  double height;     // Of the towers, beside those under cones.
};

// In the order of enum Roofs.
constexpr std::array<Masonry, 9> kStyles = {{
    {0xfbf5e6, "M-100 0 L0 -205 L100 0 Z", 1},
    {0xe9d6ad, "M-80 0 C-150 -10 -140 -95 -82 -98 C-92 -190 92 -190 82 -98 C140 -95 150 -10 80 0 Z",
     0.95},
    {0xeaf4ff, "M-70 0 C-160 -90 -20 -120 0 -210 C20 -120 160 -90 70 0 Z", 1.14},
    {0xc98a70,
     "M-80 0 Q-140 -90 -92 -190 Q-70 -90 -32 -72 L0 -135 L32 -72 Q70 -90 92 -190 "
     "Q140 -90 80 0 Z",
     1},
    {0xa9a8b6, "M-105 0 Q-22 -50 0 -290 Q22 -50 105 0 Z", 0.95},
    {0xc6b0cc, "M-130 8 C-125 -165 125 -165 130 8 Q0 -22 -130 8 Z", 1},
    {0xe6bd88,
     "M-78 0 L-104 -40 L-104 -120 L-58 -120 L-58 -82 L-24 -82 L-24 -120 L24 -120 "
     "L24 -82 L58 -82 L58 -120 L104 -120 L104 -40 L78 0 Z",
     0.95},
    {0xc4c79c, "M-140 12 L-18 -112 L-42 -165 L0 -128 L42 -165 L18 -112 L140 12 Z", 0.82},
    {0xe0f4ee, "M-45 0 L-95 -100 L0 -235 L95 -100 L45 0 Z", 1.04},
}};

constexpr Pen kOutline = {kInk, 0.018};
constexpr double kEaves = 0.03;  // By how much a roof overhangs.

struct Tower {
  double x;
  double half;
  double base;
  double top;
};

Path Art(std::string_view data, Vec at = {}, double scale = 1) {
  return Path().Add(Path::Parse(data), at, scale / 100);
}

}  // namespace

void DrawTown(Canvas& canvas, Roofs roofs, Colour colour, bool flagged) {
  const Masonry& style = kStyles.at(static_cast<std::size_t>(roofs));
  const Colour stone = canvas.Pick(Rgb(style.stone), kWhite);
  const Colour shade = canvas.Pick(Rgb(0x5a4a5a, 0.22), Faded(kInk, 0.12));
  const Colour paint = canvas.Pick(colour, flagged ? kInk : kWhite);
  const auto draw = [&](const Tower& tower) {
    const double top = tower.top * style.height;
    const Path wall =
        Path().Rectangle({tower.x - tower.half, top, 2 * tower.half, tower.base - top});
    const Path east = Path().Rectangle({tower.x + 0.3 * tower.half, -2, 1, 3});
    const Path roof = Art(style.roof, {tower.x, top}, tower.half + kEaves);
    for (const auto& [part, fill] : {std::pair(&wall, stone), std::pair(&roof, paint)}) {
      canvas.Fill(*part, fill);
      {
        const Canvas::Scope scope(canvas);
        canvas.Clip(east);
        canvas.Fill(*part, shade);
      }
      canvas.Stroke(*part, kOutline);
    }
    canvas.Fill(Path().Rectangle({tower.x - 0.018, top + 0.05, 0.036, 0.075}, 0.018), kInk);
  };
  canvas.Fill(Path().Ellipse({0.03, -0.03}, 0.58, 0.1), canvas.Pick(Rgb(0x20281c, 0.22), kNone));
  if (flagged) {
    canvas.Shape(Art("M0 -55 L0 -107 Q8 -110 13 -105 Q19 -101 27 -103 Q20 -93 12 -96 Q6 -98 0 -95"),
                 paint, kOutline);
  }
  draw({-0.21, 0.075, -0.1, -0.45});
  draw({0.21, 0.075, -0.1, -0.41});
  draw({0, 0.11, -0.1, -0.56});
  canvas.Shape(Art("M-34 0 L-34 -28 L-25 -28 L-25 -23 L-18 -23 L-18 -28 L-11 -28 L-11 -23 L-4 -23 "
                   "L-4 -28 L4 -28 L4 -23 L11 -23 L11 -28 L18 -28 L18 -23 L25 -23 L25 -28 L34 -28 "
                   "L34 0 Z"),
               stone, kOutline);
  draw({-0.39, 0.085, 0.01, -0.3});
  draw({0.39, 0.085, 0.01, -0.3});
  canvas.Fill(Art("M-7 0 L-7 -11 Q0 -23 7 -11 L7 0 Z"), kInk);
}

}  // namespace mapwright::render
