// Dungeons drawn as text, for tests.
#pragma once

#include <initializer_list>
#include <string_view>

#include "proto/dungeon.pb.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {

// One floor of Rooms from rows in kLevelSymbols, where `>` is floor with stairs down. Its areas are
// rooms in reading order. It needs an `E`, which is plain floor unless `with_entrance` is set.
inline v1::Rooms RoomsFromText(std::initializer_list<std::string_view> rows,
                               bool with_entrance = true) {
  Grid<char> symbols = GridFromText(rows);
  v1::Rooms rooms;
  for (int cell = 0; cell < symbols.size(); ++cell) {
    if (symbols[cell] != '>') continue;
    *rooms.add_stairs_down() = ToPosition(symbols.shape().At(cell));
    symbols[cell] = kFloorSymbol;
  }
  Floor floor = FloorOfSymbols(symbols).value();
  for (Area& area : floor.areas) {
    *rooms.add_areas()->mutable_cell() = ToPosition(floor.shape().At(area.cells[0]));
    std::erase_if(area.items,
                  [&](int i) { return !with_entrance && floor.items[i].cell == floor.entrance; });
  }
  for (const Item& item : floor.items) symbols[item.cell] = kFloorSymbol;
  *rooms.mutable_cells() = WriteSymbols(symbols);
  *rooms.mutable_graph() = GraphOf(floor);
  return rooms;
}

}  // namespace mapwright::dungeon
