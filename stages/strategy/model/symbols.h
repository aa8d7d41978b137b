// The characters of the cell grids in proto/strategy.proto.
#pragma once

#include <string_view>

namespace mapwright::strategy::symbol {

inline constexpr char kOpen = '.';      // In a placement: not yet decided.
inline constexpr char kWall = '#';      // A border or an obstacle.
inline constexpr char kRock = 'X';      // Between underground zones.
inline constexpr char kGap = 'G';       // A gate or harbour.
inline constexpr char kBuilding = 'B';  // A cell of a piece.
inline constexpr char kRoad = '=';
inline constexpr char kReserved = '+';  // It stays open.

// Those that each layer may hold.
inline constexpr std::string_view kOfPartition = ".#GX";
inline constexpr std::string_view kOfPlacement = ".#B=+";

}  // namespace mapwright::strategy::symbol
