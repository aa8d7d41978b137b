// The playthroughs of one or more personas, as drawn on one copy of the map.
#pragma once

#include <map>
#include <vector>

#include "render/draw/canvas.h"
#include "stages/dungeon/simulator/persona.h"
#include "stages/geometry/grid.h"

namespace mapwright::render {

// One playthrough.
struct Walk {
  std::vector<Point> cells;  // From the entrance.
  dungeon::Ending ending = dungeon::Ending::kExit;
};

class Overlay {
 public:
  // Adds the walks of the persona with number `series`, of which there must be at least one. All
  // count towards the heat map and the deaths, and the one of middling length is drawn as a path.
  void Add(int series, const std::vector<Walk>& walks);

  // What happened on one storey. The canvas is in cells.
  void Draw(Canvas& canvas, int storey) const;

  // The pictures for a legend.
  static void DrawHeatSymbol(Canvas& canvas);
  static void DrawPathSymbol(Canvas& canvas, int series);
  static void DrawEndSymbol(Canvas& canvas, dungeon::Ending ending);

 private:
  struct Route {
    int series = 0;
    std::vector<Point> cells;
  };

  void DrawHeat(Canvas& canvas, int storey) const;

  int walks_ = 0;  // The most of any one persona.
  std::map<Point, int> visits_;
  std::map<Point, int> deaths_;
  std::map<Point, int> stops_;  // Where a persona dithered or was stuck.
  std::vector<Route> routes_;
};

}  // namespace mapwright::render
