#include "render/testing.h"

#include <google/protobuf/text_format.h>
#include <gtest/gtest.h>

#include <array>
#include <cstdio>
#include <fstream>
#include <sstream>

#include "stages/core/status.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/geometry/raster.h"

namespace mapwright::render {

v1::Map SampleStrategyMap() {
  v1::Map map;
  EXPECT_TRUE(google::protobuf::TextFormat::ParseFromString(
      R"pb(
        recipe {
          steps { stage: "lml" }
          steps { stage: "mlml" }
          steps { stage: "project" }
          steps { stage: "place" }
          steps { stage: "fill" }
        }
        scores { name: "fill.score" value: 0.75 }
        lml {
          profile {
            terrains { name: "meadow" }
            terrains { name: "chalk" colour: "#e0e0d0" }
            kinds { name: "base" major: true }
          }
          settings {
            name: "Twin Vales"
            players {}
            players {}
          }
          graph {
            nodes {
              kind: "local"
              start: true
              features { kind: "base" }
            }
          }
        }
        mlml {
          graph {
            nodes { kind: "local" start: true players: 0 }
            nodes { kind: "local" start: true players: 1 }
            edges { from: 0 to: 1 }
          }
        }
        partition {
          links {
            kind: "gate"
            from { x: 12 y: 12 }
            to { x: 12 y: 12 }
          }
        }
        placement {
          pieces {
            kind: "base"
            role: "start"
            footprint: "#A#"
            anchor { x: 5 y: 6 }
            entrance { x: 4 y: 6 }
            owner: 0
          }
          pieces {
            kind: "base"
            role: "start"
            footprint: "#A#"
            anchor { x: 19 y: 6 }
            entrance { x: 18 y: 6 }
            owner: 1
          }
          pieces {
            kind: "well"
            variety: "sweet"
            footprint: "A"
            anchor { x: 4 y: 18 }
            entrance { x: 4 y: 18 }
          }
        })pb",
      &map));
  constexpr Shape kShape = {24, 24};
  Grid<int> halves(kShape);
  Grid<char> cells(kShape, '.');
  for (int cell = 0; cell < halves.size(); ++cell) {
    const Point at = kShape.At(cell);
    halves[cell] = at.x < 12 ? 0 : 1;
    if (at.x == 12 && at.y != 12) cells[cell] = '#';
  }
  *map.mutable_partition()->mutable_zones() = WriteNumbers(halves);
  *map.mutable_partition()->mutable_terrain() = WriteNumbers(halves);
  *map.mutable_partition()->mutable_cells() = WriteSymbols(cells);
  *map.mutable_obstacles()->mutable_cells() = WriteSymbols(cells);
  for (int x = 4; x <= 18; ++x) cells[{x, 12}] = '=';
  *map.mutable_placement()->mutable_cells() = WriteSymbols(cells);
  return map;
}

v1::Map SampleDungeon() {
  Grid<char> symbols({20, 22}, '#');
  for (int cell = 0; cell < symbols.size(); ++cell) {
    const Point at = symbols.shape().At(cell);
    if (at.y < 7 || (at.y > 7 && at.x < 4)) symbols[cell] = '.';
  }
  symbols[{0, 0}] = 'E';
  symbols[{1, 7}] = '+';
  symbols[{18, 2}] = 'm';
  symbols[{2, 20}] = 'r';
  symbols[{0, 21}] = 'X';
  v1::Map map;
  *map.mutable_level() = dungeon::MakeLevel(symbols).value();
  return map;
}

std::string Saved(const std::string& name, const std::string& bytes) {
  std::string path = Cat(testing::TempDir(), "/", name);
  std::ofstream(path, std::ios::binary) << bytes;
  return path;
}

std::string OutputOf(const std::string& command) {
  FILE* pipe = popen(command.c_str(), "r");  // NOLINT(cert-env33-c): the tests' own commands.
  std::string output;
  std::array<char, 65536> buffer{};
  while (pipe != nullptr && std::feof(pipe) == 0 && std::ferror(pipe) == 0) {
    output.append(buffer.data(), std::fread(buffer.data(), 1, buffer.size(), pipe));
  }
  EXPECT_EQ(pipe == nullptr ? -1 : pclose(pipe), 0) << command;
  return output;
}

Grid<std::uint8_t> Rasterised(const std::string& pdf_path, int page, int dpi) {
  const std::string pgm =
      OutputOf(Cat("pdftoppm -gray -r ", dpi, " -f ", page, " -l ", page, " '", pdf_path, "'"));
  std::istringstream header(pgm.substr(0, 32));
  std::string magic;
  Shape shape;
  header >> magic >> shape.width >> shape.height;
  Grid<std::uint8_t> pixels(shape);
  std::copy(pgm.end() - pixels.size(), pgm.end(), pixels.begin());
  return pixels;
}

}  // namespace mapwright::render
