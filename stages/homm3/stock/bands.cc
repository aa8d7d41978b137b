#include "stages/homm3/stock/bands.h"

#include <algorithm>

namespace mapwright::homm3 {
namespace {

// A template's density counts piles for this many cells, open or not.
constexpr double kCellsOfDensity = 400;
// About this share of the land is open.
constexpr double kOpenShare = 0.53;
// On the game's own maps, a zone that asks for the worth w in each cell gets about
// w / (1 + w / kFullCell), since its piles run out of room.
constexpr double kFullCell = 600;
// A lot with fewer cells than this runs out of room by itself, so less is taken off beforehand.
constexpr double kRoomyCells = 450;
constexpr double kMostPilesInCell = 0.3;
constexpr int kMostWorth = 10'000'000;
// A pile is done when less than this, and less than half of its worth so far, is missing.
constexpr int kSmallChange = 1500;

Sorts SetOf(const google::protobuf::RepeatedField<int>& sorts) {
  Sorts set = 0;
  for (const int sort : sorts) set |= 1U << sort;
  return set;
}

}  // namespace

std::vector<Band> BandsOfLevel(int level, bool at_sea, double cells, Dials dials) {
  std::vector<Band> bands;
  for (const v1::TreasureTable::Band& row : TheTreasureTable().bands()) {
    if (row.at_sea() != at_sea || level < row.min_level() ||
        (row.max_level() > 0 && level > row.max_level()))
      continue;
    const double dial =
        row.visited() ? StepOf(dials.sites).sites() : StepOf(dials.welfare).welfare();
    bands.push_back({.low = row.low(),
                     .high = row.high(),
                     .piles = row.per_thousand() * dial * cells / 1000,
                     .least_at_start = dials.welfare < Dials::kUsual ? row.least_at_start() / 2
                                                                     : row.least_at_start(),
                     .leads = SetOf(row.leads()),
                     .big_lead = row.big_lead(),
                     .fillers = SetOf(row.fillers()),
                     .guarding = row.locked()    ? Guarding::kLocked
                                 : row.guarded() ? Guarding::kAlways
                                                 : Guarding::kNever,
                     .visited = row.visited()});
  }
  return bands;
}

std::vector<Band> BandsOfTemplate(const v1::ZoneStock& stock, double cells, Dials dials) {
  std::vector<Band> bands;
  double asked = 0;
  double piles = 0;
  for (const v1::ZoneStock::Band& row : stock.bands()) {
    if (row.density() <= 0 || row.high() <= 0) continue;
    const int high = std::min(row.high(), kMostWorth);
    const Band& band = bands.emplace_back(
        Band{std::clamp(row.low(), 0, high), high, row.density() / kCellsOfDensity});
    asked += band.piles * (band.low + band.high) / 2;
    piles += band.piles;
  }
  for (Band& band : bands) {
    const double crowding = std::min(1.0, cells / kRoomyCells) * asked / kFullCell;
    const double share = StepOf(dials.welfare).welfare() / kOpenShare / (1 + crowding);
    band.piles *= cells * std::min(share, kMostPilesInCell / piles);
  }
  return bands;
}

std::vector<Find> DrawPile(const Band& band, const GuardRule& rule, Assortment& assortment,
                           Random& random) {
  const int target = random.Between(band.low, band.high);
  std::optional<Find> find = band.big_lead ? assortment.Draw({band.low, band.high, band.leads})
                                           : assortment.Draw({target / 4, target, band.leads});
  // No single object is worth a quarter of the richest piles.
  if (!find && !band.big_lead) find = assortment.Draw({target / 16, target, band.leads});
  // A guard has room for one building behind it.
  const bool guarded = band.guarding != Guarding::kNever && rule.For(target, false) > 0;
  std::vector<Find> pile;
  int total = 0;
  bool has_building = false;
  while (find) {
    total += find->value();
    has_building = has_building || find->IsBuilding();
    pile.push_back(*std::move(find));
    const int rest = target - total;
    if (rest <= 0 || (rest < kSmallChange && 2 * rest < total) || band.fillers == 0 ||
        Count(pile) == Pile::kMostPickups)
      break;
    find = assortment.Draw({rest / 4, rest + rest / 4, band.fillers, !(guarded && has_building)});
  }
  return pile;
}

}  // namespace mapwright::homm3
