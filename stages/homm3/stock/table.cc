#include "stages/homm3/stock/table.h"

#include <algorithm>

#include "stages/core/lists.h"
#include "stages/homm3/stock/treasure_data.h"
#include "stages/homm3/world/catalogue.h"

namespace mapwright::homm3 {

const v1::TreasureTable& TheTreasureTable() {
  static const v1::TreasureTable* const kTable = [] {
    auto* table = new v1::TreasureTable;
    table->ParseFromArray(TreasureData().data(), Count(TreasureData()));
    return table;
  }();
  return *kTable;
}

const Item& ResourceItem(int goods) {
  return *std::find_if(
      TheTreasureTable().items().begin(), TheTreasureTable().items().end(), [&](const Item& item) {
        return item.object_class() == object_class::kResource && item.subclass() == goods;
      });
}

const v1::TreasureTable::Step& StepOf(int dial) {
  return TheTreasureTable().steps(std::clamp(dial, 1, TheTreasureTable().steps_size()) - 1);
}

}  // namespace mapwright::homm3
