// The parts of floor.h and text_grid.h that see a whole map.
#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/floor/text_grid.h"

namespace mapwright::dungeon {

bool HasFloor(const v1::Map& map) { return map.has_level() || map.has_rooms(); }

absl::StatusOr<Floor> FloorOf(const v1::Map& map) {
  if (map.has_level()) return FloorOfLevel(map.level());
  if (!map.has_rooms()) {
    return BadInput("the input has no dungeon; run mw-rooms, mw-minidungeon or mw-import first");
  }
  return FloorOfRooms(map.rooms(), map.has_furnishing() ? &map.furnishing() : nullptr);
}

absl::StatusOr<v1::Map> ImportTextGrid(std::string_view bytes) {
  MW_ASSIGN_OR_RETURN(const Grid<char> symbols, ReadTextGrid(bytes));
  v1::Map map;
  MW_ASSIGN_OR_RETURN(*map.mutable_level(), MakeLevel(symbols));
  return map;
}

}  // namespace mapwright::dungeon
