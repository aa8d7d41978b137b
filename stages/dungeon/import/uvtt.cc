// Universal VTT: walls and doors as lines, measured in cells. It does not say where the floor is.
#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/dungeon/floor/lights.h"
#include "stages/dungeon/import/import.h"
#include "stages/dungeon/import/json_file.h"
#include "stages/dungeon/import/sketch.h"
#include "stages/dungeon/import/thin_walls.h"

namespace mapwright::dungeon {
namespace {

constexpr int kMostPoints = 200'000;  // Of all walls.
constexpr int kMostEntries = 20'000;
constexpr double kFurthest = 100'000;
// Cells around the file's map: one for a door in its edge, and one for the rock behind that.
constexpr int kRim = 2;
constexpr double kWidestPillar = 1.5;
// A door that passes this near to a cell's middle takes that cell.
constexpr double kNearMiddle = 0.25;

Point CellAt(Vec at) {
  return {static_cast<int>(std::floor(at.x)), static_cast<int>(std::floor(at.y))};
}
Door DoorOf(Barrier barrier) {
  return {.kind = barrier == Barrier::kOpenDoor ? Door::kArch : Door::kPlain};
}

// Where the file's columns or rows go once lines are added for the thin walls.
struct Axis {
  explicit Axis(int count) : parted(count) {}
  void Settle() {
    for (const uint8_t gap : parted) {
      index.push_back(size);
      size += 1 + gap;
    }
  }

  std::vector<uint8_t> parted;  // Whether a line is added after each.
  std::vector<int> index;
  int size = 0;
};

class Reader {
 public:
  Reader(const JsonValue& root, Shape shape)
      : root_(root), walls_(shape), columns_(shape.width), rows_(shape.height) {
    if (root["resolution"]["map_origin"]) origin_ = PlaceOf(root["resolution"]["map_origin"]);
    origin_ = origin_ - Vec{kRim, kRim};
  }

  Sketch Read() {
    ReadLines();
    inside_ = walls_.Inside();
    for (int cell = 0; cell < inside_.size(); ++cell) {
      const Point p = inside_.shape().At(cell);
      const bool in_map =
          std::min({p.x, p.y, inside_.width() - 1 - p.x, inside_.height() - 1 - p.y}) >= kRim;
      if (!in_map) inside_[cell] = 0;
    }
    GiveDoorsCells();
    Sketch sketch = Widened();
    sketch.source.format = "uvtt";
    sketch.wide_areas_are_rooms = true;
    AddWaysIn(sketch);
    AddPillarsAndLights(sketch);
    return sketch;
  }

 private:
  Vec PlaceOf(const JsonValue& value) const {
    return Vec{value["x"].Number(kFurthest), value["y"].Number(kFurthest)} - origin_;
  }
  std::vector<Vec> LineOf(const JsonValue& value) {
    std::vector<Vec> line;
    for (const JsonValue& point : value.Items(kMostPoints)) line.push_back(PlaceOf(point));
    points_ += Count(line);
    if (points_ > kMostPoints)
      value.Refuse(Cat("past the limit of ", kMostPoints, " points in all"));
    return line;
  }
  bool IsInside(Point p) const { return inside_.Get(p, 0) != 0; }
  Point Moved(Point p) const { return {columns_.index[p.x], rows_.index[p.y]}; }

  void ReadLines() {
    for (const JsonValue& wall : root_["line_of_sight"].Items(kMostPoints)) {
      const std::vector<Vec> line = LineOf(wall);
      for (int i = 1; i < Count(line); ++i) walls_.Draw(line[i - 1], line[i], Barrier::kWall);
    }
    for (const JsonValue& portal : root_["portals"].Items(kMostEntries)) {
      const std::vector<Vec> ends = LineOf(portal["bounds"]);
      if (ends.size() != 2) {
        portal["bounds"].Refuse("expected two points");
        return;
      }
      const bool open = portal["closed"] && !portal["closed"].IsTrue();
      walls_.Draw(ends[0], ends[1], open ? Barrier::kOpenDoor : Barrier::kDoor);
      const Vec middle = (ends[0] + ends[1]) * 0.5;
      const Vec off = middle - CellCentre(CellAt(middle));
      const bool upright = std::abs(ends[0].x - ends[1].x) < std::abs(ends[0].y - ends[1].y);
      if (std::abs(upright ? off.x : off.y) < kNearMiddle) {
        for (const double t : {0.1, 0.3, 0.5, 0.7, 0.9})
          crossed_.insert(CellAt(ends[0] + (ends[1] - ends[0]) * t));
      }
    }
  }

  bool IsPassage(Point p, int side) const {
    return walls_.At(p, (side + 1) % 4) == Barrier::kWall &&
           walls_.At(p, (side + 3) % 4) == Barrier::kWall;
  }

  // How well a cell suits the door on its `side`, or 0. Best if the door crosses it, then a passage
  // with a door at its other end too, then one that opens into a room, then any passage.
  int Fitness(Point p, int side) const {
    const Point behind = p - kSides[side];
    if (walls_.At(p, side ^ 2) == Barrier::kWall || !IsInside(behind)) return 0;
    if (crossed_.contains(p)) return 4;
    if (!IsPassage(p, side)) return 0;
    if (doors_.contains(p) || (IsDoor(walls_.At(p, side ^ 2)) && !crossed_.contains(behind)))
      return 3;
    return IsPassage(behind, side) ? 1 : 2;
  }

  template <typename Visit>
  void ForInnerEdges(Visit visit) const {
    for (int cell = 0; cell < inside_.size(); ++cell) {
      const Point p = inside_.shape().At(cell);
      for (const int side : {1, 2}) {
        if (IsInside(p) && IsInside(p + kSides[side])) visit(p, side);
      }
    }
  }

  void GiveDoorsCells() {
    ForInnerEdges([&](Point p, int side) {
      if (!IsDoor(walls_.At(p, side))) return;
      const int here = Fitness(p, side);
      const int there = Fitness(p + kSides[side], side ^ 2);
      if (here == 0 && there == 0) return;
      doors_[here >= there ? p : p + kSides[side]] = walls_.At(p, side);
      walls_.Clear(p, side);
    });
  }

  // The floor, with a row or column of cells added for the walls and doors that have none.
  Sketch Widened() {
    ForInnerEdges([&](Point p, int side) {
      if (walls_.At(p, side) != Barrier::kNone)
        (side == 1 ? columns_.parted[p.x] : rows_.parted[p.y]) = 1;
    });
    columns_.Settle();
    rows_.Settle();
    Sketch sketch({columns_.size, rows_.size});
    for (int cell = 0; cell < inside_.size(); ++cell) {
      if (inside_[cell]) sketch.cells[Moved(inside_.shape().At(cell))] = kFloorSymbol;
    }
    for (const auto& [p, barrier] : doors_) sketch.AddDoor(Moved(p), DoorOf(barrier));
    ForInnerEdges([&](Point p, int side) {
      const Point between = Moved(p) + kSides[side];
      if (between == Moved(p + kSides[side])) return;
      if (IsDoor(walls_.At(p, side))) sketch.AddDoor(between, DoorOf(walls_.At(p, side)));
      if (walls_.At(p, side) != Barrier::kNone) return;
      sketch.cells[between] = kFloorSymbol;
      if (doors_.contains(p) && doors_.contains(p + kSides[side]))
        sketch.AddDoor(between, DoorOf(doors_.at(p)));
    });
    FillCrossings(sketch);
    return sketch;
  }

  // Where an added row meets an added column, the cell is like those around it if they agree.
  void FillCrossings(Sketch& sketch) const {
    for (int cell = 0; cell < inside_.size(); ++cell) {
      const Point p = inside_.shape().At(cell);
      if (!columns_.parted[p.x] || !rows_.parted[p.y]) continue;
      const Point crossing = Moved(p) + Point{1, 1};
      const auto is_floor = [&](Point side) { return sketch.IsFloor(crossing + side); };
      if (std::all_of(kSides.begin(), kSides.end(), is_floor))
        sketch.cells[crossing] = kFloorSymbol;
      for (const int side : {0, 1}) {
        const auto door = sketch.doors.find(crossing + kSides[side]);
        const bool in_wide_door = door != sketch.doors.end() &&
                                  sketch.doors.contains(crossing - kSides[side]) &&
                                  is_floor(kSides[side + 1]) && is_floor(kSides[(side + 3) % 4]);
        if (in_wide_door) sketch.AddDoor(crossing, Door(door->second));
      }
    }
  }

  // Keeps the doors that lead outside. The entrance is at the first, or else at a gap or a window.
  void AddWaysIn(Sketch& sketch) const {
    int best = 0;
    for (int cell = 0; cell < inside_.size(); ++cell) {
      const Point p = inside_.shape().At(cell);
      for (int side = 0; side < Count(kSides) && IsInside(p); ++side) {
        const Barrier barrier = walls_.At(p, side);
        if (IsInside(p + kSides[side]) || barrier == Barrier::kWall) continue;
        const int merit = barrier == Barrier::kDoor ? 3 : barrier == Barrier::kNone ? 2 : 1;
        if (merit > best) sketch.entrance = Moved(p);
        best = std::max(best, merit);
        const Point out = Moved(p) + kSides[side];
        const auto is_floor = [&](Point step) { return sketch.IsFloor(out + step); };
        if (barrier == Barrier::kDoor &&
            std::count_if(kSides.begin(), kSides.end(), is_floor) == 1) {
          sketch.AddDoor(out, {});
        }
      }
    }
  }

  void AddPillarsAndLights(Sketch& sketch) {
    for (const JsonValue& object : root_["objects_line_of_sight"].Items(kMostEntries)) {
      const std::vector<Vec> ring = LineOf(object);
      if (ring.size() < 3) continue;
      Vec low = ring[0];
      Vec high = ring[0];
      for (const Vec point : ring) {
        low = {std::min(low.x, point.x), std::min(low.y, point.y)};
        high = {std::max(high.x, point.x), std::max(high.y, point.y)};
      }
      const Point p = CellAt((low + high) * 0.5);
      if (std::max(high.x - low.x, high.y - low.y) <= kWidestPillar && IsInside(p))
        sketch.AddScenery(Moved(p), kPillar);
    }
    for (const JsonValue& light : root_["lights"].Items(kMostEntries)) {
      const Point p = CellAt(PlaceOf(light["position"]));
      if (!IsInside(p)) continue;
      // Our own files mark the entrance by its daylight.
      if (Lower(light["color"].Text()).ends_with(kDaylight.colour)) {
        sketch.entrance = Moved(p);
      } else {
        sketch.AddScenery(Moved(p), kBrazier);
      }
    }
  }

  JsonValue root_;
  Vec origin_;
  int points_ = 0;
  ThinWalls walls_;
  std::set<Point> crossed_;  // Cells through whose middle a door runs.
  Grid<uint8_t> inside_;
  std::map<Point, Barrier> doors_;  // Those that have a cell in the file's own grid.
  Axis columns_;
  Axis rows_;
};

}  // namespace

bool LooksLikeUvtt(std::string_view bytes) {
  return HasJsonKey(bytes, "map_size") || HasJsonKey(bytes, "line_of_sight");
}

absl::StatusOr<v1::Map> ImportUvtt(std::string_view bytes) {
  JsonFile file(bytes);
  const JsonValue size = file.root()["resolution"]["map_size"];
  const double width = std::ceil(size["x"].Number(kFurthest));
  const double height = std::ceil(size["y"].Number(kFurthest));
  if (width < 1 || height < 1) size.Refuse("the map must be at least one cell wide and high");
  MW_RETURN_IF_ERROR(file.status());
  MW_RETURN_IF_ERROR(CheckImportSize(width, height));
  Sketch sketch =
      Reader(file.root(), {static_cast<int>(width) + 2 * kRim, static_cast<int>(height) + 2 * kRim})
          .Read();
  MW_RETURN_IF_ERROR(file.status());
  return MapOf(std::move(sketch));
}

}  // namespace mapwright::dungeon
