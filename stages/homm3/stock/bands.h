// Bands of treasure, and the drawing of one pile, which follows the game's generator.
//
// A template gives its zones bands. Any other zone has those of the table for its level.
#pragma once

#include <cstdint>
#include <vector>

#include "proto/common.pb.h"
#include "stages/homm3/stock/assortment.h"
#include "stages/homm3/stock/guards.h"

namespace mapwright::homm3 {

enum class Guarding : uint8_t { kNever, kByWorth, kAlways, kLocked };

// Piles whose worth lies in one range. The fields are those of TreasureTable.Band.
struct Band {
  int low = 0;
  int high = 0;
  double piles = 0;  // In each lot, as a mean.
  int least_at_start = 0;
  Sorts leads = kAllSorts;
  bool big_lead = false;
  Sorts fillers = kAllSorts;
  Guarding guarding = Guarding::kByWorth;
  bool visited = false;
};

// For a lot of so many open cells.
std::vector<Band> BandsOfLevel(int level, bool at_sea, double cells, Dials dials);
std::vector<Band> BandsOfTemplate(const v1::ZoneStock& stock, double cells, Dials dials);

// Draws a worth from the band, then an object worth a quarter of that or more, then lesser ones
// until little is left. It is empty if no object fits.
std::vector<Find> DrawPile(const Band& band, const GuardRule& rule, Assortment& assortment,
                           Random& random);

}  // namespace mapwright::homm3
