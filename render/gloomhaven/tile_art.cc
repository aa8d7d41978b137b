// Draws the cardboard.
#include <string_view>

#include "render/gloomhaven/art.h"
#include "stages/geometry/grid.h"

namespace mapwright::render {
namespace {

using gloomhaven::Tile;

struct Ground {
  std::string_view terrain;
  Colour floor;
  Colour wall;
  // Marks that are scattered over the floor, in twentieths of a hex.
  std::array<const char*, 3> marks;
};

constexpr std::array<Ground, 5> kGrounds = {{
    {"", Rgb(0xdcd8d0), Rgb(0x55524e), {"", "", ""}},
    {"dungeon",
     Rgb(0xdccfb4),
     Rgb(0x5c4a3b),
     {"M -10 -2 L 1 -2 L 1 -11 M 1 -2 L 10 -2 M -4 -2 L -4 4 L 10 4 M -10 4 L -4 4 M 3 4 L 3 9.8",
      "M -10 -4 L 10 -4 M -3 -4 L -3 -9.8 M 4 -4 L 4 2.5 M -10 2.5 L 10 2.5 M -2 2.5 L -2 10.3",
      "M -10 1 L 10 1 M 0 1 L 0 -5 L -10 -5 M 0 -5 L 10 -5 M -5 1 L -5 8.6 M 5 1 L 6 4 L 4 6"}},
    {"cave",
     Rgb(0xc9cfd3),
     Rgb(0x414a55),
     {"M -7 -3 L -3 -1 L -2 3 L 2 5 M -3 -1 L 1 -3 O 5 -4 0.8 O -5 5 0.5",
      "O -4 -4 1.1 O -1.5 -5.5 0.6 O 4 4 0.8 M 2 -1 L 5 -2 L 7 0",
      "M -6 4 Q -3 1 0 3 Q 3 5 6 2 M -3 -5 Q 0 -7 3 -5 O 5 -1.5 0.5"}},
    {"forest",
     Rgb(0xc6d3a0),
     Rgb(0x3d5538),
     {"M -5 0 L -6 -3 M -4 0 L -4 -4 M -3 0 L -2 -3 M 3 6 L 2 3.5 M 4 6 L 5 3.5",
      "M 3 -2 L 2 -5 M 4 -2 L 4 -6 M 5 -2 L 6 -5 O -4 4 0.7 O -2 5.5 0.4",
      "M -1 5 L -2 2 M 0 5 L 0.5 1.5 M -4 -4 L -5 -6 M -3 -4 L -2.5 -6.5 O 5 0 0.5"}},
    {"building",
     Rgb(0xdfb583),
     Rgb(0x5e3d2a),
     {"M -10 -5.8 L 10 -5.8 M -10 0 L 10 0 M -10 5.8 L 10 5.8 M -3 -5.8 L -3 0",
      "M -10 -5.8 L 10 -5.8 M -10 0 L 10 0 M -10 5.8 L 10 5.8 M 4 0 L 4 5.8 O -4 -3 0.6",
      "M -10 -5.8 L 10 -5.8 M -10 0 L 10 0 M -10 5.8 L 10 5.8 M -6 3 Q -2 2 2 3"}},
}};

const Ground& GroundOf(int terrain) {
  for (const Ground& ground : kGrounds) {
    if (terrain >= 0 && ground.terrain == gloomhaven::TheBox().terrains[terrain]) return ground;
  }
  return kGrounds[0];
}

// The cardboard without its tabs. What is no real tile has only its floor.
Path Slab(const Tile& tile) {
  Path slab;
  std::vector<Vec> corners = tile.Shape().corners;
  for (Vec& corner : corners) corner += Centre(tile.origin);
  if (!corners.empty()) return slab.Polygon(corners);
  for (const Hex own : tile.Shape().floor) slab.Add(HexPath(Centre(tile.origin + own)));
  return slab;
}

Vec Corner(Hex hex, int direction, int side) {
  return Centre(hex) + Polar(kHexRadius, kPi / 3 * direction + side * kPi / 6);
}

// The jigsaw tabs that meet no other tile. They show which way round a symmetric tile lies.
Path FreeTabs(const std::vector<Tile>& tiles, const Tile& tile) {
  Path tabs;
  for (const gloomhaven::Connector& connector : tile.Shape().connectors) {
    const Hex hex = tile.origin + connector.at;
    const auto covers = [&](const Tile& other) {
      return other.HasWall(hex) || other.HasFloor(hex);
    };
    if (connector.tab && std::count_if(tiles.begin(), tiles.end(), covers) == 1) {
      tabs.Circle(Centre(hex) + Polar(0.17, kPi / 6 * (connector.faces - 3)), 0.17);
    }
  }
  return tabs;
}

void DrawWalls(Canvas& canvas, const std::vector<Tile>& tiles) {
  constexpr double kMargin = 0.1;
  std::vector<Path> slabs;
  for (const Tile& tile : tiles) slabs.push_back(Slab(tile).Add(FreeTabs(tiles, tile)));
  for (const Path& slab : slabs) {
    if (canvas.ink()) break;
    canvas.Shape(Path().Add(slab, {0.06, 0.08}), Rgb(0xd6d1c8), {Rgb(0xd6d1c8), kMargin + 0.06});
  }
  for (const Path& slab : slabs) canvas.Stroke(slab, {kInk, kMargin + 0.05});
  for (int index = 0; index < Count(tiles); ++index) {
    const Colour wall = canvas.Pick(GroundOf(tiles[index].Kind().terrain).wall, kWhite);
    canvas.Shape(slabs[index], wall, {wall, kMargin});
  }
  for (int index = 0; index < Count(tiles); ++index) {
    const Colour wall = GroundOf(tiles[index].Kind().terrain).wall;
    canvas.Hatch(slabs[index],
                 {.spacing = 0.11,
                  .pen = {canvas.Pick(Lighter(wall, 0.16), kInk), canvas.ink() ? 0.012 : 0.025}});
  }
  // The seams, where one piece of cardboard meets the next.
  for (const Tile& tile : tiles) canvas.Stroke(Slab(tile), {kInk, 0.02});
}

void DrawFloor(Canvas& canvas, Hex hex, int terrain, bool grid) {
  const Ground& ground = GroundOf(terrain);
  const Colour tone =
      Mix(Lighter(ground.floor, 0.22), Darker(ground.floor, 0.04), Scatter(hex.q, hex.r));
  const Colour line = canvas.Pick(Mix(ground.floor, ground.wall, 0.6), Rgb(0x808080));
  const Colour fill = canvas.Pick(tone, kWhite);
  canvas.Shape(HexPath(Centre(hex)), fill, {grid ? line : fill, 0.024});
  if (canvas.ink()) return;
  const auto mark = static_cast<size_t>(3 * Scatter(hex.q, hex.r, 1));
  canvas.Stroke(Path().Add(Path::Parse(ground.marks[mark]), Centre(hex), 0.0485),
                {Mix(ground.floor, ground.wall, 0.15), 0.018});
}

}  // namespace

void DrawTiles(Canvas& canvas, const gloomhaven::Board& board, bool grid) {
  const std::vector<Tile>& tiles = board.layout().tiles;
  DrawWalls(canvas, tiles);
  std::vector<int> terrains(board.size(), -1);
  for (const gloomhaven::Overlay& link : board.layout().links) {
    if (link.hexes.empty()) continue;
    terrains[board.CellAt(link.hexes[0])] = tiles[link.tile].Kind().terrain;
  }
  Path edge;
  Path partition;  // Between two floors that touch.
  for (int cell = 0; cell < board.size(); ++cell) {
    const Hex hex = board.hex(cell);
    const int tile = board.tile(cell);
    DrawFloor(canvas, hex, tile < 0 ? terrains[cell] : tiles[tile].Kind().terrain, grid);
    for (int direction = 0; direction < 6; ++direction) {
      if (board.next(cell)[direction] != gloomhaven::kOffBoard) continue;
      const bool touches = board.CellAt(hex + kHexSteps[direction]) != gloomhaven::kOffBoard;
      (touches ? partition : edge).Line(Corner(hex, direction, -1), Corner(hex, direction, 1));
    }
  }
  canvas.Stroke(edge, {kInk, 0.06});
  canvas.Stroke(partition, {kInk, 0.16});
}

}  // namespace mapwright::render
