// The table of treasure.txtpb.
#pragma once

#include "proto/treasure_table.pb.h"

namespace mapwright::homm3 {

using Item = v1::TreasureTable::Item;
using Sort = v1::TreasureTable::Sort;

const v1::TreasureTable& TheTreasureTable();

// The heap of one of the seven Goods.
const Item& ResourceItem(int goods);

// What --welfare, --sites and --monsters ask for, each from 1 to 5.
struct Dials {
  static constexpr int kUsual = 3;

  int welfare = kUsual;
  int sites = kUsual;
  int monsters = kUsual;
};

// The table's factors for a dial, which is clamped to its range.
const v1::TreasureTable::Step& StepOf(int dial);

}  // namespace mapwright::homm3
