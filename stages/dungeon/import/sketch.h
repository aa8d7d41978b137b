// What an importer has read, cell by cell, and the Rooms layer that follows from it.
#pragma once

#include <absl/status/statusor.h>

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "stages/dungeon/floor/floor.h"

namespace mapwright::dungeon {

inline constexpr int kMaxImportSide = 1000;

struct Sketch {
  // What the source says about the area that holds a cell, or else about the nearest.
  struct Label {
    Point at;
    bool room = true;  // An area is a hallway unless a label, or the entrance, makes it a room.
    int number = 0;
    std::string note = {};
    bool rounded = false;
    bool climax = false;
  };

  // All rock, with a rim that must stay so.
  explicit Sketch(Shape shape) : cells(shape, kRockSymbol), scenery(shape, kNoScenery) {}

  bool IsFloor(Point p) const { return cells.Get(p, kRockSymbol) == kFloorSymbol; }
  // Makes the cell a door. Of two doors on one cell, what is not plain in either holds.
  void AddDoor(Point p, const Door& door);
  // Does nothing unless the cell is bare floor.
  void AddScenery(Point p, char symbol);

  Grid<char> cells;  // In the symbols of Rooms.cells.
  Grid<char> scenery;
  std::map<Point, Door> doors;
  std::vector<Label> labels;
  // If set, each area that is more than one cell wide somewhere is a room too.
  bool wide_areas_are_rooms = false;
  std::optional<Point> entrance;  // Without one, the party starts at the first label or floor.
  std::vector<Point> exits;
  Source source;
};

// An error unless a map of so many cells, without its rim, is within the limit.
absl::Status CheckImportSize(double width, double height);

absl::StatusOr<v1::Map> MapOf(Sketch sketch);

}  // namespace mapwright::dungeon
