#include "stages/dungeon/furnish/spots.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "stages/dungeon/floor/reach.h"

namespace mapwright::dungeon {
namespace {

// Scenery on which something else can stand.
constexpr std::string_view kFlat = ".=R%&W";
// The share of a room that scenery may cover.
constexpr double kMostScenery = 0.36;
// In a larger area, so many cells are drawn at random for each thing that is put in it.
constexpr int kMostCellsTried = 300;

}  // namespace

Spots::Spots(Floor& floor, Random& random)
    : floor_(floor), random_(random), door_steps_(StepsFromDoors(floor)) {
  for (const Area& area : floor.areas) {
    const auto [low, high] = BoundsOf(floor, area);
    middles_.push_back(low + high);
  }
}

int Spots::WallsBeside(int cell) const {
  const auto is_wall = [&](Point side) { return !floor_.IsOpen(floor_.shape().At(cell) + side); };
  return static_cast<int>(std::count_if(kSides.begin(), kSides.end(), is_wall));
}

bool Spots::IsBare(int cell) const {
  return floor_.tiles[cell] == Tile::kFloor && floor_.scenery[cell] == kNoScenery;
}

// Whether something here would stand in a doorway, or part the cells around it from one another.
bool Spots::IsInTheWay(int cell) const {
  if (door_steps_[cell] == 1) return true;
  const Point p = floor_.shape().At(cell);
  const auto tile = [&](int i) { return floor_.tiles.Get(p + kAround[i % 8], Tile::kWall); };
  const auto clear = [&](int i) { return tile(i) == Tile::kFloor; };
  int stretches = 0;
  for (int side = 0; side < 8; side += 2) {
    if (clear(side) && !(clear(side + 1) && clear(side + 2))) ++stretches;
    if (tile(side) <= Tile::kDoor) continue;
    // The item beside it must keep a way to it.
    int ways = 0;
    floor_.shape().ForSides(floor_.shape().Index(p + kAround[side]),
                            [&](int next) { ways += floor_.tiles[next] == Tile::kFloor ? 1 : 0; });
    if (ways < 2) return true;
  }
  return stretches > 1;
}

bool Spots::IsCutByCurve(int cell) const {
  return floor_.areas[floor_.area_at[cell]].rounded && WallsBeside(cell) == 2;
}

double Spots::FromMiddle(int cell) const {
  const Point p = floor_.shape().At(cell);
  const Point offset = p + p - middles_[floor_.area_at[cell]];
  return std::sqrt(offset.x * offset.x + offset.y * offset.y) / 2;
}

double Spots::Appeal(int cell, Liking liking) const {
  const int walls = WallsBeside(cell);
  const int steps = std::min(door_steps_[cell], 12);
  double appeal = random_.Unit() - (IsCutByCurve(cell) ? 8 : 0);
  if (floor_.scenery[cell] != kNoScenery) {
    appeal -= kFlat.find(floor_.scenery[cell]) == std::string_view::npos ? 40 : 1.5;
  }
  switch (liking) {
    case kNook:
      // Stairs fill their cell, so they keep clear of a wall that may curve.
      if (walls == 1 && floor_.areas[floor_.area_at[cell]].rounded) appeal -= 6;
      return appeal + (walls == 3 ? 10 : walls == 1 ? 3 : walls) + 0.7 * steps;
    case kBack:
      return appeal + std::min(walls, 1) + 0.4 * steps;
    case kMiddle:
      // The very middle is left for the room's number.
      return appeal - std::abs(FromMiddle(cell) - 1.4) - walls;
    case kNearDoor:
      return appeal - steps + std::min(walls, 1);
    case kAnywhere:
      break;
  }
  return appeal - 0.3 * walls - (FromMiddle(cell) < 0.9 ? 2 : 0);
}

bool Spots::Put(Item item, int area, Liking liking, bool needed) {
  const bool hallway = floor_.areas[area].kind == Area::kHallway;
  item.cell = kNoCell;
  double best = 0;
  const std::vector<int>& cells = floor_.areas[area].cells;
  for (int i = 0; i < std::min(Count(cells), kMostCellsTried); ++i) {
    const int cell = Count(cells) > kMostCellsTried ? random_.Pick(cells) : cells[i];
    if (floor_.tiles[cell] != Tile::kFloor) continue;
    const bool in_the_way = hallway ? door_steps_[cell] == 1 : IsInTheWay(cell);
    const double appeal = Appeal(cell, liking) - (in_the_way ? 100 : 0);
    if (!needed && appeal < -30) continue;
    if (item.cell == kNoCell || appeal > best) std::tie(item.cell, best) = std::pair(cell, appeal);
  }
  if (item.cell == kNoCell) return false;
  if (kFlat.find(floor_.scenery[item.cell]) == std::string_view::npos) {
    floor_.scenery[item.cell] = kNoScenery;
  }
  return AddItem(floor_, std::move(item)).ok();
}

std::vector<int> Spots::CellsFor(int area, std::string_view place) {
  const auto [low, high] = BoundsOf(floor_, floor_.areas[area]);
  const bool wide = high.x - low.x >= high.y - low.y;
  // A row stands against one of the long walls.
  const Point behind = kSides[(wide ? 0 : 1) + 2 * random_.Below(2)];
  std::vector<int> cells;
  for (const int cell : floor_.areas[area].cells) {
    if (!IsBare(cell) || door_steps_[cell] == 1 || IsCutByCurve(cell)) continue;
    const Point p = floor_.shape().At(cell);
    const Point offset = p + p - middles_[area];
    const int walls = WallsBeside(cell);
    const bool passage = walls == 2 && floor_.IsOpen(p + kSides[0]) == floor_.IsOpen(p + kSides[2]);
    const bool suits = place == "corner"   ? walls >= 2
                       : place == "wall"   ? walls >= 1
                       : place == "row"    ? !floor_.IsOpen(p + behind)
                       : place == "centre" ? walls == 0 && (wide ? offset.y : offset.x) == 0
                                           : FromMiddle(cell) > 1;
    if (suits && !passage) cells.push_back(cell);
  }
  if (place == "centre") {
    std::stable_sort(cells.begin(), cells.end(),
                     [&](int a, int b) { return FromMiddle(a) < FromMiddle(b); });
  } else if (place != "row") {
    random_.Shuffle(cells);
  }
  return cells;
}

void Spots::Decorate(int area, char symbol, std::string_view place, int count) {
  const std::vector<int>& all = floor_.areas[area].cells;
  if (place != "centre" && place != "corner") {
    count = std::max(1, random_.Round(count * std::sqrt(Count(all) / 25.0)));
  }
  const auto covered = std::count_if(all.begin(), all.end(), [&](int cell) {
    return floor_.scenery[cell] != kNoScenery && floor_.scenery[cell] != kDais;
  });
  const std::vector<int> cells = CellsFor(area, place);
  count = std::min({count, Count(cells),
                    static_cast<int>(kMostScenery * Count(all)) - static_cast<int>(covered)});
  for (int i = 0; i < count; ++i) floor_.scenery[cells[i]] = symbol;
}

}  // namespace mapwright::dungeon
