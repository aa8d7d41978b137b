// Small maps, and other people's programs, for tests of what is drawn.
#pragma once

#include <cstdint>
#include <string>

#include "proto/map.pb.h"
#include "stages/geometry/grid.h"

namespace mapwright::render {

// A strategy map of a made-up game after mw-fill: two zones, a gate, two bases and a well.
v1::Map SampleStrategyMap();
// An L-shaped dungeon of 20 x 22 squares, with a door, a monster and treasure.
v1::Map SampleDungeon();

// Writes a file in the test's own folder, and returns its path.
std::string Saved(const std::string& name, const std::string& bytes);

// What a shell command prints. The test fails unless it exits with 0.
std::string OutputOf(const std::string& command);

// A page of a PDF, from 1, as Poppler draws it: 0 is black and 255 white.
Grid<std::uint8_t> Rasterised(const std::string& pdf_path, int page, int dpi);

}  // namespace mapwright::render
