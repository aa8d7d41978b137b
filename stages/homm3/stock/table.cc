#include "stages/homm3/stock/table.h"

#include <algorithm>

#include "stages/core/lists.h"
#include "stages/homm3/stock/treasure_data.h"
#include "stages/homm3/world/catalogue.h"

namespace mapwright::homm3 {

const v1::StockTable& TheStockTable() {
  static const v1::StockTable* const kTable = [] {
    auto* table = new v1::StockTable;
    table->ParseFromArray(TreasureData().data(), Count(TreasureData()));
    return table;
  }();
  return *kTable;
}

const Item& ResourceItem(int goods) {
  return *std::find_if(
      TheStockTable().items().begin(), TheStockTable().items().end(), [&](const Item& item) {
        return item.object_class() == object_class::kResource && item.subclass() == goods;
      });
}

const v1::StockTable::Step& StepOf(int dial) {
  return TheStockTable().steps(std::clamp(dial, 1, TheStockTable().steps_size()) - 1);
}

}  // namespace mapwright::homm3
