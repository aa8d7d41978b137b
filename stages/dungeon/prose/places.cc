#include "stages/dungeon/prose/places.h"

#include <array>

#include "stages/core/status.h"

namespace mapwright::dungeon {
namespace {

// In the order of kSides.
constexpr std::array<std::string_view, 4> kWinds = {"north", "east", "south", "west"};

}  // namespace

std::string JoinWithAnd(const std::vector<std::string>& parts) {
  std::string text;
  for (int i = 0; i < Count(parts); ++i) {
    text += Cat(i == 0 ? "" : i + 1 < Count(parts) ? ", " : " and ", parts[i]);
  }
  return text;
}

std::string PlaceName(const Floor& floor, int area) {
  const Area& place = floor.areas[area];
  if (place.number > 0) {
    if (place.name.empty()) return Cat("room ", place.number);
    return Cat("the ", place.name, " (room ", place.number, ")");
  }
  // A room is a better landmark if its door is in sight, and if it is met early.
  const auto rank = [&](const Way& way) {
    return std::pair(floor.DoorOf(way).secret, floor.areas[way.Other(area)].number);
  };
  const Way* best = nullptr;
  for (const int index : place.ways) {
    const Way& way = floor.ways[index];
    if (way.IsStairs() || rank(way).second == 0) continue;
    if (best == nullptr || rank(way) < rank(*best)) best = &way;
  }
  if (best == nullptr) return Cat("the hallway at ", Where(floor, place.cells[0]));
  const int room = best->Other(area);
  return Cat("the hallway ", WallOf(floor, *best, room), " of ", PlaceName(floor, room));
}

std::string_view WallOf(const Floor& floor, const Way& way, int area) {
  const auto side_of = [&](int door) {
    const Point p = floor.shape().At(floor.doors[door].cell);
    int side = 0;
    while (side < 4 && floor.area_at.Get(p - kSides[side], kNoArea) != area) ++side;
    return side;
  };
  if (const int side = side_of(way.door); side < 4) return kWinds[side];
  for (const int door : floor.DoorwayOf(way.door)) {
    if (const int side = side_of(door); side < 4) return kWinds[side];
  }
  return kWinds[0];
}

std::string BearingOf(const Floor& floor, int cell) {
  const auto [low, high] = BoundsOf(floor, floor.areas[floor.area_at[cell]]);
  const Point p = floor.shape().At(cell);
  // In which third of the area the cell's middle is.
  const int across = 3 * (2 * (p.x - low.x) + 1) / (2 * (high.x - low.x + 1));
  const int down = 3 * (2 * (p.y - low.y) + 1) / (2 * (high.y - low.y + 1));
  if (across == 1 && down == 1) return "in the middle";
  return Cat("to the ", std::array{"north", "", "south"}[down], across != 1 && down != 1 ? "-" : "",
             std::array{"west", "", "east"}[across]);
}

}  // namespace mapwright::dungeon
