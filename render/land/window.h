// The part of one level that a page shows, and soft outlines of regions in it.
//
// An outline depends only on the cells near it, so neighbouring pages of a print line up, and each
// page costs only what it shows.
#pragma once

#include <functional>

#include "render/land/land.h"

namespace mapwright::render {

class Window {
 public:
  // Where a cell is only a few points wide, outlines have fewer curves, and need not line up.
  Window(const Land& land, int level, const Box& visible, double cell_points = 72);

  const Land& land() const { return *land_; }
  int level() const { return level_; }
  const LandCell& At(int x, int y) const { return land_->Near(x, y, level_); }
  Ground GroundAt(int x, int y) const { return land_->GroundOf(At(x, y)); }
  // The value of a grid of the land's shape, which runs on past its edge as the land does.
  int ValueAt(const Grid<int>& grid, int x, int y) const {
    return grid[static_cast<int>(&At(x, y) - &land_->cells[0])];
  }

  // Calls visit(x, y) for each of the window's cells that is on the map.
  void ForEachCell(const std::function<void(int x, int y)>& visit) const;

  using Region = std::function<bool(int x, int y)>;
  // The region's cells as they are.
  Path Exact(const Region& inside) const;
  // With its steps smoothed away and a slight wobble. Two regions that meet share their edge.
  // A higher `roundness` suits a pond, at some cost in accuracy.
  Path Soft(const Region& inside, int roundness = 1) const;
  // Still looser, and cheaper, for a faint wash.
  Path Loose(const Region& inside) const;
  // Soft outlines of the region's cells that are at least 1, 2 and so on up to `deepest` cells from
  // its edge, the first being the whole region.
  std::vector<Path> Depths(const Region& inside, int deepest, int roundness = 1) const;
  // Smooth lines through the region's cells, joined side to side or else corner to corner.
  Path Network(const Region& inside, double wobble) const;

 private:
  std::vector<std::vector<Vec>> Loops(const Region& inside) const;
  Path Outline(const Region& inside, int roundness, int stride) const;

  const Land* land_;
  int level_;
  int stride_;  // The sides of cells to one curve.
  Point corner_;
  Shape shape_;
};

// Moves each point towards its neighbours. The ends of an open line stay.
void Relax(std::vector<Vec>& points, bool closed);

}  // namespace mapwright::render
