// What each of a group's lots is to get.
#pragma once

#include <vector>

#include "proto/stock_table.pb.h"
#include "stages/core/random.h"
#include "stages/homm3/stock/lots.h"

namespace mapwright::homm3 {

const v1::StockTable& TheStockTable();

// One thing for each lot. They differ only in their pictures, and a dwelling in its faction.
struct Order {
  std::vector<Thing> things;
  bool guarded = false;

  int value() const { return things[0].value; }
};

struct Bill {
  std::vector<std::vector<Order>> nooks;
  std::vector<Order> buildings;  // The largest first.
  std::vector<Order> pickups;
};

struct Dials {
  int welfare = 3;
  int sites = 3;
};

// Draws from the table by the lots' level, for `cells` open cells in each.
Bill DrawBill(const strategy::Plan& plan, const std::vector<Lot>& lots, double cells, Dials dials,
              Random& random);

// An object of this class for each lot.
Order OrderOf(int object_class, const std::vector<Lot>& lots);

}  // namespace mapwright::homm3
