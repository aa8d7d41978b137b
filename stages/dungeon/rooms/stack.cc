#include "stages/dungeon/rooms/stack.h"

#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>

#include "stages/core/status.h"
#include "stages/dungeon/floor/reach.h"
#include "stages/dungeon/rooms/layer.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {
namespace {

// Stairs down lie at least this share of the longest such walk from the start.
constexpr double kFarShare = 0.8;

// The cell of a room where stairs look best: in a nook or against a wall, and far from the doors.
int PlaceForStairs(const Floor& floor, const Area& area, const std::vector<int>& door_steps) {
  const auto merit = [&](int cell) {
    const auto is_wall = [&](Point side) { return !floor.IsOpen(floor.shape().At(cell) + side); };
    const auto walls = std::count_if(kSides.begin(), kSides.end(), is_wall);
    // Stairs fill their cell, so they keep clear of a wall that may curve.
    const bool fits = walls == 3 || walls == 0 || !area.rounded;
    return std::tuple(floor.scenery[cell] == kNoScenery, door_steps[cell] > 1, fits, walls == 3,
                      walls == 1, door_steps[cell]);
  };
  int best = kNoCell;
  for (const int cell : area.cells) {
    const auto is_here = [&](const Mark& mark) { return mark.cell == cell; };
    if (floor.tiles[cell] != Tile::kFloor) continue;
    if (best != kNoCell && merit(cell) <= merit(best)) continue;
    if (std::none_of(floor.marks.begin(), floor.marks.end(), is_here)) best = cell;
  }
  return best;
}

// Where stairs from above would arrive: at the tile's mark for the entrance, if it has one.
int Arrival(const Floor& floor) {
  if (floor.entrance != kNoCell) return floor.entrance;
  return PlaceForStairs(floor, floor.areas[0], StepsFromDoors(floor));
}

// A place for stairs down in each of the far rooms.
std::vector<Point> Departures(const Floor& floor) {
  const std::vector<int> walk = RoutesFrom(floor, StartCell(floor)).cost;
  const std::vector<int> door_steps = StepsFromDoors(floor);
  std::vector<int> cells;
  int longest = 0;
  for (int i = 1; i < Count(floor.areas); ++i) {
    if (floor.areas[i].kind == Area::kHallway) continue;
    const int cell = PlaceForStairs(floor, floor.areas[i], door_steps);
    if (cell == kNoCell) continue;
    cells.push_back(cell);
    longest = std::max(longest, walk[cell]);
  }
  std::vector<Point> places;
  for (const int cell : cells) {
    if (walk[cell] >= kFarShare * longest) places.push_back(floor.shape().At(cell));
  }
  return places;
}

// A floor in its place. Points are measured from the top floor's corner.
struct Storey {
  Framing framing;
  Point arrival;
  Point low;  // The corners of this floor and those above it.
  Point high;

  int Cells() const { return (high.x - low.x) * (high.y - low.y); }
};

absl::StatusOr<Floor> Drawn(const TileSet& set, Layout layout, const std::vector<Joint>& tree,
                            int turns) {
  MW_ASSIGN_OR_RETURN(const v1::Rooms rooms, WriteRooms(set, layout, tree, {.turns = turns}));
  return FloorOfRooms(rooms, nullptr);
}

// The best place for a floor below `above`, whose drawing is `upper`.
absl::StatusOr<Storey> PlaceBelow(const Storey& above, const Floor& upper, const TileSet& set,
                                  Layout layout, const std::vector<Joint>& tree) {
  const std::vector<Point> departures = Departures(upper);
  std::optional<Storey> best;
  for (int turns = 0; turns < Count(kSides); ++turns) {
    MW_ASSIGN_OR_RETURN(const Floor lower, Drawn(set, layout, tree, turns));
    const int arrival = Arrival(lower);
    if (arrival == kNoCell) break;
    for (const Point departure : departures) {
      const Point stairs = above.framing.offset + departure;
      const Point low = stairs - lower.shape().At(arrival);
      const Point high = low + Point{lower.shape().width, lower.shape().height};
      const Storey storey = {{.turns = turns, .offset = low},
                             stairs,
                             {std::min(above.low.x, low.x), std::min(above.low.y, low.y)},
                             {std::max(above.high.x, high.x), std::max(above.high.y, high.y)}};
      if (!best || storey.Cells() < best->Cells()) best = storey;
    }
  }
  if (best) return *best;
  return Exhausted("no room has a cell for the stairs; leave a cell of the tiles unmarked");
}

}  // namespace

absl::StatusOr<v1::Rooms> StackFloors(const TileSet& set, Layout layout,
                                      const std::vector<std::vector<Joint>>& trees) {
  if (trees.size() == 1) return WriteRooms(set, layout, trees[0]);
  std::vector<Storey> storeys(1);
  for (int z = 1; z < Count(trees); ++z) {
    MW_ASSIGN_OR_RETURN(const Floor upper,
                        Drawn(set, layout, trees[z - 1], storeys.back().framing.turns));
    if (z == 1) storeys[0].high = {upper.shape().width, upper.shape().height};
    MW_ASSIGN_OR_RETURN(const Storey storey,
                        PlaceBelow(storeys.back(), upper, set, layout, trees[z]));
    storeys.push_back(storey);
  }
  const Point origin = storeys.back().low;
  const Point size = storeys.back().high - origin;
  if (std::max(size.x, size.y) > kMaxGridSide ||
      storeys.back().Cells() > kMaxGridSide * kMaxGridSide / Count(trees)) {
    return Exhausted("the floors spread past the limit of ", kMaxGridSide * kMaxGridSide,
                     " cells in all; ask for fewer --floors or --rooms");
  }
  v1::Rooms top;
  for (int z = 0; z < Count(trees); ++z) {
    const Framing framing = {storeys[z].framing.turns,
                             storeys[z].framing.offset - origin,
                             {size.x, size.y},
                             z == 0,
                             z + 1 == Count(trees)};
    v1::Rooms& rooms = z == 0 ? top : *top.add_lower_floors();
    MW_ASSIGN_OR_RETURN(rooms, WriteRooms(set, layout, trees[z], framing));
    if (!framing.bottom) *rooms.add_stairs_down() = ToPosition(storeys[z + 1].arrival - origin);
  }
  return top;
}

}  // namespace mapwright::dungeon
