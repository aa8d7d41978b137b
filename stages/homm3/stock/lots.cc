#include "stages/homm3/stock/lots.h"

#include <algorithm>
#include <numeric>
#include <set>

#include "stages/homm3/world/board.h"
#include "stages/homm3/world/measure.h"

namespace mapwright::homm3 {
namespace {

// A zone that would have smaller sides stays whole.
constexpr int kLeastCellsOfSide = 20;
// On a template's map, a player who rides this much longer than another has no side of a zone.
constexpr double kFarBehind = 1.5;

// Sorts by whole steps, and within a step at random, so that things do not line up.
void SortPlaces(std::vector<Lot::Place>& places, Random& random) {
  random.Shuffle(places);
  std::stable_sort(places.begin(), places.end(), [](const Lot::Place& a, const Lot::Place& b) {
    return a.points / Lot::kPointsInStep < b.points / Lot::kPointsInStep;
  });
}

class Surveyor {
 public:
  Surveyor(const strategy::ZonePlan& plan, const Draft& draft, Random& random)
      : plan_(plan), draft_(draft), random_(random), cells_(plan.zones.size()) {
    const Board board(draft.bare());
    for (const Player& player : draft.bare().players) {
      points_.push_back(
          board.Distances(StartOf(draft.bare(), player),
                          {.in_points = true, .native = HomeTerrain(plan, player.colour)}));
    }
    for (const int cell : ~draft.Where(Draft::kNotFree)) {
      const int zone = draft.ZoneAt(cell);
      if (zone != strategy::kNone && points_[0][cell] != kUnreached &&
          plan.zones[zone].water == draft.Has(cell, Draft::kWater))
        cells_[zone].push_back(cell);
    }
  }

  Lots LotsOf(std::vector<int> zones) {
    std::erase_if(zones, [&](int zone) { return cells_[zone].empty(); });
    if (zones.empty()) return {};
    Lots lots = zones.size() > 1  ? OneInEach(zones)
                : plan_.turns > 1 ? SplitByTurns(zones[0])
                                  : SplitAmongPlayers(zones[0]);
    const int stranger = Stranger();
    for (Lot& lot : lots) {
      if (lot.places.empty()) return {};
      SortPlaces(lot.places, random_);
      Describe(stranger, lot);
    }
    return lots;
  }

 private:
  Lot Whole(int zone, int player) const {
    Lot lot = {zone, player};
    lot.places.reserve(cells_[zone].size());
    for (const int cell : cells_[zone]) lot.places.push_back({points_[player][cell], cell});
    return lot;
  }

  int PointsTo(int zone, int player) const {
    return Nearest(points_[player], cells_[zone]).value_or(0);
  }

  int NearestPlayer(int zone) const {
    const std::vector<int>& players = plan_.zones[zone].players;
    return *std::min_element(players.begin(), players.end(),
                             [&](int a, int b) { return PointsTo(zone, a) < PointsTo(zone, b); });
  }

  // Each zone goes to its first player if those all differ, and else to the nearest.
  Lots OneInEach(const std::vector<int>& zones) const {
    std::set<int> firsts;
    for (const int zone : zones) firsts.insert(plan_.zones[zone].players[0]);
    Lots lots;
    for (const int zone : zones) {
      lots.push_back(Whole(zone, firsts.size() == zones.size() ? plan_.zones[zone].players[0]
                                                               : NearestPlayer(zone)));
    }
    return lots;
  }

  // The players take turns at their nearest cell, so the sides are of one size however the gates
  // lie.
  Lots SplitAmongPlayers(int zone) const {
    const int nearest = NearestPlayer(zone);
    std::vector<int> players = plan_.zones[zone].players;
    if (plan_.graph->nodes(zone).has_stock()) {
      const double too_far = kFarBehind * PointsTo(zone, nearest);
      std::erase_if(players, [&](int player) { return PointsTo(zone, player) > too_far; });
    }
    const int cells = Count(cells_[zone]);
    if (players.size() < 2 || cells < kLeastCellsOfSide * Count(players))
      return {Whole(zone, nearest)};
    Lots sides;
    std::vector<std::vector<Lot::Place>> wishes;  // The nearest last.
    for (const int player : players) {
      sides.push_back({zone, player});
      std::vector<Lot::Place>& wish = wishes.emplace_back(Whole(zone, player).places);
      std::stable_sort(wish.begin(), wish.end(), [](const Lot::Place& a, const Lot::Place& b) {
        return a.points > b.points;
      });
    }
    Area taken(draft_.shape());
    for (int turn = 0; turn < cells; ++turn) {
      const int seat = turn % Count(sides);
      while (taken.Contains(wishes[seat].back().cell)) wishes[seat].pop_back();
      sides[seat].places.push_back(wishes[seat].back());
      taken.Add(wishes[seat].back().cell);
    }
    return sides;
  }

  // On a mirror map the sides are those that the turns exchange.
  Lots SplitByTurns(int zone) const {
    const std::vector<int>& players = plan_.zones[zone].players;
    const std::vector<int>& points = points_[players[0]];
    Lots sides;
    for (int turn = 0; turn < plan_.turns; ++turn)
      sides.push_back({zone, players[turn % Count(players)]});
    for (const int cell : cells_[zone]) {
      bool nearest = true;
      for (int turn = 1; turn < plan_.turns; ++turn) {
        const int image = points[plan_.TurnCell(cell, turn)];
        nearest = nearest && (image == kUnreached || points[cell] <= image);
      }
      for (int turn = 0; turn < plan_.turns && nearest; ++turn)
        sides[turn].places.push_back({points[cell], plan_.TurnCell(cell, turn)});
    }
    return sides;
  }

  // A faction that no player has, so that contested dwellings serve all alike.
  int Stranger() {
    std::vector<int> factions(kFactionCount);
    std::iota(factions.begin(), factions.end(), 0);
    for (const auto& seat : plan_.settings->players())
      std::erase(factions, FactionNamed(seat.faction()));
    return random_.Pick(factions);
  }

  void Describe(int stranger, Lot& lot) const {
    const strategy::Zone& zone = plan_.zones[lot.zone];
    const v1::Settings::Player& seat = plan_.settings->players(lot.player);
    const int own = FactionNamed(seat.faction());
    const int named = FactionNamed(plan_.graph->nodes(lot.zone).faction());
    lot.owned = (zone.local || zone.start) && zone.players.size() == 1;
    lot.terrain = draft_.TerrainAt(lot.places[0].cell);
    lot.underground = zone.z > 0;
    lot.faction = named != kRandomFaction              ? named
                  : lot.owned && own != kRandomFaction ? own
                                                       : stranger;
    lot.follows_lobby = lot.owned && seat.lobby() && lot.faction == own;
  }

  const strategy::ZonePlan& plan_;
  const Draft& draft_;
  Random& random_;
  std::vector<std::vector<int>> points_;  // By player and cell.
  std::vector<std::vector<int>> cells_;   // The free ones, by zone.
};

}  // namespace

int FactionNamed(std::string_view name) {
  for (int faction = 0; faction < kFactionCount; ++faction) {
    if (FactionName(faction) == name) return faction;
  }
  return kRandomFaction;
}

std::optional<Terrain> HomeTerrain(const strategy::ZonePlan& plan, int player) {
  return NativeTerrain(FactionNamed(plan.settings->players(player).faction()));
}

std::vector<Lots> DivideIntoLots(const strategy::ZonePlan& plan, const Draft& draft,
                                 Random& random) {
  Surveyor surveyor(plan, draft, random);
  std::vector<Lots> groups;
  for (const std::vector<int>& zones : plan.zone_groups) {
    if (Lots lots = surveyor.LotsOf(zones); !lots.empty()) groups.push_back(std::move(lots));
  }
  return groups;
}

}  // namespace mapwright::homm3
