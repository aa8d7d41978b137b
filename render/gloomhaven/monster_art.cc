// Draws monsters' tokens.
#include <string_view>

#include "render/gloomhaven/art.h"

namespace mapwright::render {
namespace {

using gloomhaven::MonsterType;

// A silhouette for a family or a kind of fighter, from -10 to 10, with holes cut in it.
struct Emblem {
  std::string_view key;
  const char* figure;
  const char* holes;
};

// clang-format off
constexpr Emblem kEmblems[] = {
    {"boss", "M -9 7 L -10 -6 L -4.5 -0.5 L 0 -9 L 4.5 -0.5 L 10 -6 L 9 7 Z", "O 0 3 1.7"},
    {"archer", "M -3 -10 Q 11 0 -3 10 L -3 7.5 Q 6 0 -3 -7.5 Z M -10 -1 L 6 -1 L 6 -3.2 L 11 0 L 6 3.2 L 6 1 L -10 1 Z M -3.6 -9 L -2.6 -9 L -2.6 9 L -3.6 9 Z", ""},
    {"undead", "M -8 0 C -10 -13 10 -13 8 0 Q 8 4 4.5 4.5 L 4.5 9 L -4.5 9 L -4.5 4.5 Q -8 4 -8 0 Z", "O -3.5 -1 2.4 O 3.5 -1 2.4 M 0 2 L 1.3 4.8 L -1.3 4.8 Z"},
    {"outlaw", "M 0 -10 Q 9 -5 8 4 L 10 9 L -10 9 L -8 4 Q -9 -5 0 -10 Z", "M -5.5 -1.5 L -1 0 L -1.5 2 L -5 1.5 Z M 5.5 -1.5 L 1 0 L 1.5 2 L 5 1.5 Z"},
    {"city", "M -8 -8 L 0 -10 L 8 -8 Q 9 5 0 10 Q -9 5 -8 -8 Z", "M -1.2 -6.5 L 1.2 -6.5 L 1.2 6 L -1.2 6 Z M -5.5 -3.2 L 5.5 -3.2 L 5.5 -0.8 L -5.5 -0.8 Z"},
    {"corruption", "M -11 0 Q 0 -14 11 0 Q 0 14 -11 0 Z", "M 0 -5.5 Q 5 0 0 5.5 Q -5 0 0 -5.5 Z"},
    {"demon", "M 0 9.5 C -10 9 -9 0 -6 -5 L -3.5 -1.5 Q -3.5 -7 1.5 -11 Q 1 -5 4.5 -2.5 L 6.5 -5.5 C 10 1 9 9 0 9.5 Z", "M -5 2 L -1 4 L -4 5.3 Z M 5 2 L 1 4 L 4 5.3 Z"},
    {"drake", "M -10 9 Q -9 -1 -4 -4 L -9 -10 L 0 -5.5 L 4 -4 L 11 -0.5 L 10 2 L 2 2 L 8.5 5 L 6 7 L 0 5 L -1 9 Z", "O 1 -2 1.2"},
    {"inox", "M -5 -3 Q -12 -4 -9 -11 Q -8 -6 -3 -6 L 3 -6 Q 8 -6 9 -11 Q 12 -4 5 -3 L 6 2 L 3 9.5 L -3 9.5 L -6 2 Z", "O -2.6 0 1.3 O 2.6 0 1.3"},
    {"machine", "O 0 0 7.2 M -2 -10 L 2 -10 L 2 10 L -2 10 Z M -10 -2 L 10 -2 L 10 2 L -10 2 Z M -5.7 -8.5 L 8.5 5.7 L 5.7 8.5 L -8.5 -5.7 Z M 5.7 -8.5 L 8.5 -5.7 L -5.7 8.5 L -8.5 5.7 Z", "O 0 0 3.2"},
    {"poison", "M 0 -11 C 3 -5 7.5 -2 7.5 3 C 7 12 -7 12 -7.5 3 C -7.5 -2 -3 -5 0 -11 Z", "O -2.5 3.5 2 O 2.3 0.3 1.3"},
    {"vermling", "O -6.3 -5.3 4.2 O 6.3 -5.3 4.2 M -7 -2 Q 0 -9 7 -2 L 1.5 10 L -1.5 10 Z", "O -2.6 0 1.3 O 2.6 0 1.3"},
    {"wild", "M 0 -1 C 4 -1 9 7 5 9 Q 0 7.5 -5 9 C -9 7 -4 -1 0 -1 Z O -8 -1.5 2.5 O -3.2 -6.5 2.8 O 3.2 -6.5 2.8 O 8 -1.5 2.5", ""},
};
// clang-format on

const Emblem& EmblemOf(const MonsterType& type) {
  std::string_view key = type.boss ? "boss" : "outlaw";
  if (type.theme >= 0) key = gloomhaven::TheBox().themes[type.theme];
  if (type.name.ends_with("archer")) key = "archer";
  for (const Emblem& emblem : kEmblems) {
    if (emblem.key == key) return emblem;
  }
  return kEmblems[0];
}

}  // namespace

void DrawPortrait(Canvas& canvas, const MonsterType& type, Vec centre, double size, Colour colour) {
  const Canvas::Scope scope(canvas);
  canvas.Place(centre, size);
  const Colour ground = canvas.Pick(colour, type.boss ? kInk : kWhite);
  const Colour figure = canvas.Pick(kWhite, type.boss ? kWhite : kInk);
  canvas.Shape(Path().Circle({}, 0.5), ground, {kInk, 0.04});
  const Emblem& emblem = EmblemOf(type);
  constexpr Vec kEmblemAt = {0, -0.205};
  canvas.Fill(Path().Add(Path::Parse(emblem.figure), kEmblemAt, 0.021), figure);
  canvas.Fill(Path().Add(Path::Parse(emblem.holes), kEmblemAt, 0.021), ground);
  canvas.FittedText(type.code, {0, 0.21}, 0.62,
                    {.size = 0.39, .bold = true, .colour = figure, .align = Align::kCentre});
}

void DrawRanks(Canvas& canvas, const std::array<gloomhaven::Rank, gloomhaven::kParties>& ranks,
               Vec centre, bool numbered) {
  constexpr double kRadius = 0.96 * kHexRadius;
  for (int party = 0; party < gloomhaven::kParties; ++party) {
    const double middle = kPi * (2 * party - 2.5) / 3;
    const auto corner = [&](int side) { return centre + Polar(kRadius, middle + side * kPi / 3); };
    const gloomhaven::Rank rank = ranks[party];
    Colour fill = rank == gloomhaven::kAbsent ? kInk : kWhite;
    if (rank == gloomhaven::kElite) fill = canvas.Pick(kGold, Rgb(0xc8c8c8));
    canvas.Shape(Path().Polygon({centre, corner(-1), corner(0), corner(1)}), fill, {kInk, 0.028});
    if (rank == gloomhaven::kElite) {
      canvas.Fill(Path().Star(centre + Polar(0.425, middle), 0.118, 0.05, 5), kInk);
    }
    if (numbered) {
      canvas.Text(std::to_string(gloomhaven::Players(party)), centre + Polar(0.22, middle),
                  {.size = 0.26,
                   .bold = true,
                   .colour = rank == gloomhaven::kAbsent ? kWhite : kInk,
                   .align = Align::kCentre});
    }
  }
}

void DrawMonster(Canvas& canvas, const gloomhaven::Monster& monster, Colour colour) {
  const Canvas::Scope scope(canvas);
  canvas.Place(Centre(monster.hex), 0.92);
  // A light edge keeps the black parts apart from walls and other tokens.
  canvas.Fill(HexPath({}, 1.04), kWhite);
  DrawRanks(canvas, monster.ranks, {}, false);
  DrawPortrait(canvas, monster.Type(), {}, 0.65, colour);
}

}  // namespace mapwright::render
