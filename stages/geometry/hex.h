// Hexagons with pointy tops, in axial coordinates: q runs east and r runs south-east.
//
// Turns are sixths of a circle, clockwise on a page whose y runs down. Lengths are in hex widths,
// measured across the flat sides, so the centres of neighbours are 1 apart.
#pragma once

#include <array>
#include <compare>
#include <cstdlib>

namespace mapwright {

struct Hex {
  int q = 0;
  int r = 0;

  friend constexpr Hex operator+(Hex a, Hex b) { return {a.q + b.q, a.r + b.r}; }
  friend constexpr Hex operator-(Hex a, Hex b) { return {a.q - b.q, a.r - b.r}; }
  friend constexpr auto operator<=>(const Hex&, const Hex&) = default;
};

// The steps to the six neighbours, clockwise from east.
inline constexpr std::array<Hex, 6> kHexSteps = {
    {{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}}};

// The distance between the centres of two rows, and from a hex's centre to a corner.
inline constexpr double kHexRowHeight = 0.8660254037844386;
inline constexpr double kHexRadius = 0.5773502691896258;

// Any number of turns as one from 0 to 5.
constexpr int HexTurns(int turns) { return (turns % 6 + 6) % 6; }

// The index in kHexSteps of `step`, or -1 if it leads to no neighbour.
constexpr int HexDirection(Hex step) {
  for (int direction = 0; direction < 6; ++direction) {
    if (kHexSteps[direction] == step) return direction;
  }
  return -1;
}

// Rotates about the origin.
constexpr Hex Turned(Hex hex, int turns) {
  for (int left = HexTurns(turns); left > 0; --left) hex = {-hex.r, hex.q + hex.r};
  return hex;
}

// The number of steps between two hexes, with nothing in the way.
inline int HexDistance(Hex a, Hex b) {
  const Hex apart = a - b;
  return (std::abs(apart.q) + std::abs(apart.r) + std::abs(apart.q + apart.r)) / 2;
}

// Columns and rows, where odd rows lie half a hex to the right.
constexpr Hex HexAt(int column, int row) { return {column - (row >> 1), row}; }
constexpr int HexColumn(Hex hex) { return hex.q + (hex.r >> 1); }

// A hex's centre on the page.
constexpr double HexX(Hex hex) { return hex.q + hex.r / 2.0; }
constexpr double HexY(Hex hex) { return hex.r * kHexRowHeight; }

// A reflection of the grid onto itself.
struct HexMirror {
  int axis = 0;    // Twelfths of a circle, clockwise from upright; 0 to 5.
  Hex shift = {};  // At right angles to the axis; twice the way from the origin to the line.

  constexpr Hex operator()(Hex hex) const { return Turned({-hex.q - hex.r, hex.r}, axis) + shift; }
  friend constexpr auto operator<=>(const HexMirror&, const HexMirror&) = default;
};

}  // namespace mapwright
