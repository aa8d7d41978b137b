// The parts of floor.h and text_grid.h that see a whole map.
#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/floor/text_grid.h"

namespace mapwright::dungeon {

bool HasFloor(const v1::Map& map) { return map.has_level() || map.has_rooms(); }

absl::StatusOr<Floor> UnfurnishedFloorOf(const v1::Map& map) {
  if (!HasFloor(map)) {
    return BadInput("the input has no dungeon; run mw-rooms, mw-minidungeon or mw-import first");
  }
  if (!map.has_level()) return FloorOfRooms(map.rooms(), nullptr);
  MW_ASSIGN_OR_RETURN(Floor floor, FloorOfLevel(map.level()));
  FindHallways(floor);
  return floor;
}

absl::StatusOr<Floor> FloorOf(const v1::Map& map) {
  if (map.has_level() && !map.has_furnishing()) return FloorOfLevel(map.level());
  MW_ASSIGN_OR_RETURN(Floor floor, UnfurnishedFloorOf(map));
  if (map.has_furnishing()) MW_RETURN_IF_ERROR(ReadFurnishing(map.furnishing(), floor));
  return floor;
}

absl::StatusOr<v1::Map> ImportTextGrid(std::string_view bytes) {
  MW_ASSIGN_OR_RETURN(const Grid<char> symbols, ReadTextGrid(bytes));
  v1::Map map;
  MW_ASSIGN_OR_RETURN(*map.mutable_level(), MakeLevel(symbols));
  return map;
}

}  // namespace mapwright::dungeon
