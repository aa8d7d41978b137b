// Grids and points, to and from their form in the stream.
#pragma once

#include <absl/status/statusor.h>

#include <string_view>

#include "proto/common.pb.h"
#include "stages/geometry/grid.h"

namespace mapwright {

// The longest side of any grid that is read.
inline constexpr int kMaxGridSide = 4096;

inline Point ToPoint(const v1::Position& position) {
  return {position.x(), position.y(), position.z()};
}
v1::Position ToPosition(Point point);

v1::Raster WriteSymbols(const Grid<char>& grid);
// Negative numbers are written as "none".
v1::Raster WriteNumbers(const Grid<int>& grid);

// Both refuse an empty, ragged or oversized raster, and name it by `what`.
// Every symbol must be among `allowed`, unless that is empty.
absl::StatusOr<Grid<char>> ReadSymbols(const v1::Raster& raster, std::string_view what,
                                       std::string_view allowed = "");
// Every number must be below `limit`. "None" is read as -1.
absl::StatusOr<Grid<int>> ReadNumbers(const v1::Raster& raster, std::string_view what, int limit);

// An error unless a grid has the shape of the others in its map.
absl::Status ExpectShape(const Shape& found, const Shape& wanted, std::string_view what);

}  // namespace mapwright
