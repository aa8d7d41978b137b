// Our own pictures of a scenario's pieces. The unit is a hex's width.
#pragma once

#include <array>
#include <vector>

#include "render/draw/canvas.h"
#include "stages/gloomhaven/model/board.h"

namespace mapwright::render {

constexpr Vec Centre(Hex hex) { return {HexX(hex), HexY(hex)}; }

// A hex with a pointy top, `width` across its flat sides.
inline Path HexPath(Vec centre, double width = 1) {
  return Path().Regular(centre, kHexRadius * width, 6);
}

// The cardboard: walls, floors and the grid, with the corridors laid on them.
void DrawTiles(Canvas& canvas, const gloomhaven::Board& board, bool grid);

// An overlay on its hexes. Its rim tells its role by both colour and pattern. A door stands across
// `facing`, an hour of the clock.
void DrawOverlay(Canvas& canvas, const gloomhaven::Overlay& overlay, int facing);

// A token whose rim has a part for each party: two players at the upper left, three at the upper
// right and four below. Black is absent, white is normal, and gold with a star is elite.
void DrawMonster(Canvas& canvas, const gloomhaven::Monster& monster, Colour colour);

// The middle of that token alone, `size` wide.
void DrawPortrait(Canvas& canvas, const gloomhaven::MonsterType& type, Vec centre, double size,
                  Colour colour);

// The rim alone, with the party sizes written in it if `numbered`.
void DrawRanks(Canvas& canvas, const std::array<gloomhaven::Rank, gloomhaven::kParties>& ranks,
               Vec centre, bool numbered);

}  // namespace mapwright::render
