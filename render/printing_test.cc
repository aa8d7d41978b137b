// Measures table-scale PDFs as another program draws them.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "proto/gloomhaven_options.pb.h"
#include "proto/render_options.pb.h"
#include "render/page/pages.h"
#include "render/painters.h"
#include "render/render.h"
#include "render/testing.h"
#include "stages/core/layers.h"
#include "stages/core/status.h"
#include "stages/gloomhaven/scenario/evolve_scenario.h"

namespace mapwright::render {
namespace {

using Pixels = Grid<std::uint8_t>;
using ::testing::HasSubstr;

// The bare tiles: the rims of tokens are hexagons too, but smaller ones.
v1::Map SampleScenario() {
  v1::Map map;
  EXPECT_TRUE(AddLayer(map, gloomhaven::EvolveScenario, v1::ScenarioOptions(), {.seed = 1}).ok());
  map.mutable_scenario()->clear_monsters();
  map.mutable_scenario()->clear_overlays();
  map.mutable_scenario()->clear_graph();
  return map;
}

// A map printed with --scale table.
struct Print {
  Print(const v1::Map& map, const std::string& paper, const Paper& size)
      : picture{MakePainter(map, {}).value()} {
    v1::RenderOptions options;
    options.set_scale("table");
    options.set_paper(paper);
    options.set_format("pdf");
    path = Saved("table.pdf", Render(map, options).value());
    OutputOf(Cat("qpdf --check ", path));
    picture.command = OutputOf(Cat("pdfinfo ", path, " | sed -n 's/^Subject: *//p'"));
    tiling = TileMap(picture, size).value();
    first_tile_page =
        std::stoi(OutputOf(Cat("qpdf --show-npages ", path))) - Count(tiling.tiles) + 1;
  }

  Picture picture;
  std::string path;
  Tiling tiling;
  int first_tile_page = 0;
};

// Adds to `matches[shift]` how well the page's long, thin lines across `step` meet themselves when
// moved along it. Hatching and artwork have few such lines.
void AddRepeats(const Pixels& page, Point step, int margin, std::vector<double>& matches) {
  const int stride = page.shape().Index(step);
  const int reach = Count(matches) * stride;
  const int along = page.shape().Index({step.y, step.x});
  const auto is_thin = [&](int at) {
    const int ground = std::min(page[at - 4 * stride], page[at + 4 * stride]);
    return ground > 140 && page[at] + 8 < ground;  // A dark side would make it a wall's edge.
  };
  const auto is_long = [&](int at) {
    for (int offset = -24; offset <= 24; offset += 3) {
      if (!is_thin(at + offset * along)) return false;
    }
    return true;
  };
  std::vector<int> lines;
  std::vector<std::uint8_t> is_line(page.size() + reach);
  for (int y = margin; y < page.height() - 2 * margin; y += step.x + 1) {
    for (int x = margin; x < page.width() - margin; x += step.y + 1) {
      const int at = y * page.width() + x;
      if (is_thin(at) && is_long(at)) {
        lines.push_back(at);
        is_line[at] = 1;
      }
    }
  }
  for (int shift = Count(matches) * 9 / 11; shift < Count(matches); ++shift) {
    for (const int at : lines) matches[shift] += is_line[at + shift * stride];
  }
}

// The distance in millimetres, from 90% to 110% of `about`, at which the grid's lines repeat.
double PitchOf(const Print& print, double about) {
  constexpr int kPixelsPerMillimetre = 5;
  constexpr int kCells = 2;  // Measured together.
  const int longest = static_cast<int>(1.1 * about * kCells * kPixelsPerMillimetre);
  std::vector<double> across(longest);
  std::vector<double> down(longest);
  for (int tile = 0; tile < Count(print.tiling.tiles); ++tile) {
    const Pixels page = Rasterised(print.path, print.first_tile_page + tile, 127);
    AddRepeats(page, {1, 0}, 15 * kPixelsPerMillimetre, across);
    AddRepeats(page, {0, 1}, 15 * kPixelsPerMillimetre, down);
  }
  // Hexes repeat in only one direction at their width.
  const auto best_across = std::max_element(across.begin(), across.end());
  const auto best_down = std::max_element(down.begin(), down.end());
  const auto shift =
      *best_across > *best_down ? best_across - across.begin() : best_down - down.begin();
  return static_cast<double>(shift) / kCells / kPixelsPerMillimetre;
}

// The mean grey of a block of pixels.
double GreyAt(const Pixels& pixels, Vec corner, int side) {
  double sum = 0;
  for (int i = 0; i < side * side; ++i) {
    sum += pixels.Get({static_cast<int>(std::lround(corner.x)) + i % side,
                       static_cast<int>(std::lround(corner.y)) + i / side},
                      255);
  }
  return sum / (side * side);
}

// Cuts each page along its marks, lays it on the map drawn in one piece, and compares the two.
void ExpectPagesToCoverTheMap(const Print& print) {
  constexpr int kDpi = 36;
  constexpr int kBlock = 9;
  constexpr double kPixel = 72.0 / kDpi;
  const Painter& painter = *print.picture.painter;
  const Box extent = painter.Extent();
  const double scale = painter.UnitMillimetres() * kMillimetre / kPixel;
  const Pixels whole = Rasterised(
      Saved("whole.pdf", EncodePdf({TablePage(print.picture)}, Style::kColour).value()), 1, kDpi);
  std::vector<Pixels> pages;
  for (int tile = 0; tile < Count(print.tiling.tiles); ++tile) {
    pages.push_back(Rasterised(print.path, print.first_tile_page + tile, kDpi));
  }
  const int across = static_cast<int>(extent.width * scale / kBlock);
  const int down = static_cast<int>(extent.height * scale / kBlock);
  double ink = 0;
  double difference = 0;
  for (int index = 0; index < across * down; ++index) {
    const int row = index / across;
    const Vec offset = Vec{1.0 * (index % across), 1.0 * row} * kBlock;
    const Vec corner = Vec{extent.x, extent.y} + offset * (1 / scale);
    const Box block = {corner.x, corner.y, kBlock / scale, kBlock / scale};
    const auto tile = std::find_if(
        print.tiling.tiles.begin(), print.tiling.tiles.end(), [&](const Tiling::Tile& each) {
          return each.area.Grown(1e-6).Holds(Box::Around(block.centre(), 0, 0));
        });
    if (tile == print.tiling.tiles.end()) {
      EXPECT_TRUE(painter.IsEmpty(Box::Around(block.centre(), 1e-3, 1e-3))) << "block " << index;
      continue;
    }
    const double wanted = GreyAt(whole, offset + Vec{kMargin, kMargin} * (1 / kPixel), kBlock);
    const double found = GreyAt(pages[tile - print.tiling.tiles.begin()],
                                (corner - Vec{tile->area.x, tile->area.y}) * scale +
                                    Vec{1, 1} * ((kMargin + kOverlap) / kPixel),
                                kBlock);
    ink += 255 - wanted;
    difference += std::abs(found - wanted);
  }
  EXPECT_GT(ink, 5 * across * down);
  EXPECT_LT(difference, 0.1 * ink);
}

TEST(TableScale, PrintsInchSquaresThatCoverTheMap) {
  const Print print(SampleDungeon(), "a4", {});
  EXPECT_NEAR(PitchOf(print, 25.4), 25.4, 0.254);
  ExpectPagesToCoverTheMap(print);
}

TEST(TableScale, PrintsHexesOf32MillimetresThatCoverTheMap) {
  const Print print(SampleScenario(), "letter", {612, 792});
  EXPECT_NEAR(PitchOf(print, 32), 32, 0.32);
  ExpectPagesToCoverTheMap(print);
}

TEST(TableScale, LeavesOutEmptyPagesAndLabelsTheOthers) {
  const Print print(SampleDungeon(), "a4", {});
  int columns = 0;
  int rows = 0;
  for (const Tiling::Tile& tile : print.tiling.tiles) {
    columns = std::max(columns, tile.column + 1);
    rows = std::max(rows, tile.row + 1);
  }
  EXPECT_LT(Count(print.tiling.tiles), columns * rows);
  const auto text = [&](int page) {
    return OutputOf(Cat("pdftotext -raw -f ", page, " -l ", page, " ", print.path, " -"));
  };
  EXPECT_THAT(text(print.first_tile_page - 1), HasSubstr("Assembly"));
  EXPECT_THAT(text(print.first_tile_page),
              testing::AllOf(HasSubstr("A1"), HasSubstr("joins B1"), HasSubstr("100 mm"),
                             HasSubstr("makes this map again")));
}

}  // namespace
}  // namespace mapwright::render
