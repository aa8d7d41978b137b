// The ways of putting maps on paper. Each comes as pages for a PDF, and as a single page, grown as
// need be, for a format that holds only one.
#pragma once

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "render/draw/document.h"
#include "render/page/paper.h"

namespace mapwright::render {

// The whole map with its title and panel, on paper turned to suit it. What the panel cannot hold
// without making the map too small follows on further pages.
std::vector<Page> FittedPages(const Picture& picture, const Paper& paper);
Page FittedPage(const Picture& picture, const Paper& paper);

// How a map at playing size is divided among sheets of paper.
struct Tiling {
  struct Tile {
    int column = 0;
    int row = 0;
    Box area;  // What is left after trimming, in the painter's units. Neighbours meet exactly.
  };

  Paper paper;
  std::vector<Tile> tiles;  // Row by row, without the empty ones.
};

// A tile's page shows this much beyond its area on every side. The top left corner of what it
// shows is at (kMargin, kMargin).
inline constexpr double kOverlap = 5 * kMillimetre;
inline constexpr int kMaxTiles = 2000;

// Turns the paper whichever way takes fewer sheets. Refuses a map of more than kMaxTiles.
absl::StatusOr<Tiling> TileMap(const Picture& picture, const Paper& paper);

// The map at playing size: an assembly diagram, then a page for each tile.
std::vector<Page> TablePages(const Picture& picture, const Tiling& tiling);
Page TablePage(const Picture& picture);

// Many maps side by side, each with its caption and note.
struct Sheet {
  std::string title;
  std::string subtitle;
  std::string command;
  std::vector<Picture> pictures;
};

std::vector<Page> SheetPages(const Sheet& sheet, const Paper& paper);
Page SheetPage(const Sheet& sheet, const Paper& paper);

}  // namespace mapwright::render
