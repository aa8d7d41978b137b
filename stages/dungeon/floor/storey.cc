#include "stages/dungeon/floor/storey.h"

#include <algorithm>
#include <utility>

#include "stages/core/paths.h"
#include "stages/core/status.h"

namespace mapwright::dungeon {
namespace {

template <typename T>
Grid<T> LevelOf(const Grid<T>& grid, int z) {
  Grid<T> level({grid.width(), grid.height()});
  std::copy_n(&grid[z * level.size()], level.size(), level.begin());
  return level;
}

}  // namespace

Storey StoreyOf(const Floor& dungeon, int z) {
  if (dungeon.storeys() == 1) return {dungeon};
  const int size = dungeon.shape().width * dungeon.shape().height;
  const int first_cell = z * size;
  const auto is_here = [&](int cell) { return cell >= first_cell && cell < first_cell + size; };
  // Keeps the doors, items or marks of this storey.
  const auto keep_own = [&](auto& things) {
    std::erase_if(things, [&](const auto& thing) { return !is_here(thing.cell); });
    for (auto& thing : things) thing.cell -= first_cell;
  };

  Storey storey = {dungeon};
  Floor& floor = storey.floor;
  floor.tiles = LevelOf(dungeon.tiles, z);
  floor.scenery = LevelOf(dungeon.scenery, z);
  floor.area_at = LevelOf(dungeon.area_at, z);
  keep_own(floor.doors);
  keep_own(floor.items);
  keep_own(floor.marks);

  while (dungeon.areas[storey.first_area].storey < z) ++storey.first_area;
  std::erase_if(floor.areas, [&](const Area& area) { return area.storey != z; });
  for (int& area : floor.area_at) area -= area == kNoArea ? 0 : storey.first_area;
  for (Area& area : floor.areas) {
    for (int& cell : area.cells) cell -= first_cell;
    area.items.clear();
    area.ways.clear();
  }
  floor.start_area = is_here(dungeon.areas[dungeon.start_area].cells[0])
                         ? dungeon.start_area - storey.first_area
                         : 0;

  floor.entrance = is_here(dungeon.entrance) ? dungeon.entrance - first_cell : kNoCell;
  floor.exits.clear();
  for (int i = 0; i < Count(floor.items); ++i) {
    floor.areas[floor.area_at[floor.items[i].cell]].items.push_back(i);
    if (floor.items[i].thing == Tile::kExit) floor.exits.push_back(floor.items[i].cell);
  }
  floor.ways.clear();
  for (const Way& way : dungeon.ways) {
    if (way.IsStairs() || dungeon.areas[way.from].storey != z) continue;
    const Way own = {way.from - storey.first_area, way.to - storey.first_area,
                     floor.DoorAt(dungeon.DoorOf(way).cell - first_cell)};
    floor.areas[own.from].ways.push_back(Count(floor.ways));
    floor.areas[own.to].ways.push_back(Count(floor.ways));
    floor.ways.push_back(own);
  }
  return storey;
}

std::string PathOfStorey(const std::string& path, int z) {
  return z == 0 ? path : WithExtension(path, Cat(".floor", z + 1, Extension(path)));
}

}  // namespace mapwright::dungeon
