#include "stages/homm3/stock/recruits.h"

#include <algorithm>
#include <vector>

#include "stages/homm3/stock/table.h"

namespace mapwright::homm3 {

const Creature& RecruitOf(int faction, int level, bool upgraded) {
  std::vector<const Creature*> kin;
  for (const Creature& creature : AllCreatures()) {
    if (creature.faction == faction && creature.level == level) kin.push_back(&creature);
  }
  std::stable_sort(kin.begin(), kin.end(),
                   [](const Creature* a, const Creature* b) { return a->ai_value < b->ai_value; });
  return *kin[std::min(upgraded ? 1 : 0, Count(kin) - 1)];
}

int GiftHeads(const Creature& creature, int value) {
  const int heads = std::max(value / creature.ai_value, 1);
  if (heads > 50) return (heads + 5) / 10 * 10;
  if (heads > 12) return (heads + 2) / 5 * 5;
  return heads > 5 ? (heads + 1) / 2 * 2 : heads;
}

const Template* DwellingOf(const Lot& lot, int level) {
  if (lot.follows_lobby)
    return FindTemplate(object_class::kRandomDwellingOfLevel, level - 1, lot.terrain);
  const v1::TreasureTable::Dwellings& row = TheTreasureTable().dwellings(lot.faction);
  return FindTemplate(row.object_class(level - 1), row.subclass(level - 1), lot.terrain);
}

}  // namespace mapwright::homm3
