#include "stages/homm3/stock/lots.h"

#include <algorithm>

#include "stages/homm3/world/board.h"
#include "stages/homm3/world/measure.h"

namespace mapwright::homm3 {
namespace {

// Each cell of a shared zone goes to the nearest player. If that leaves one with too little, as it
// may in a graph drawn by hand, the zone stays whole.
std::vector<Lot> SplitAmongPlayers(const Lot& whole, const std::vector<int>& players,
                                   const std::vector<std::vector<int>>& points) {
  std::vector<Lot> sides;
  sides.reserve(players.size());
  for (const int player : players) sides.push_back({whole.zone, player, whole.terrain, {}});
  for (const Lot::Place& place : whole.places) {
    const auto distance = [&](const Lot& side) {
      return static_cast<unsigned>(points[side.player][place.cell]);
    };
    Lot& nearest = *std::min_element(sides.begin(), sides.end(), [&](const Lot& a, const Lot& b) {
      return distance(a) < distance(b);
    });
    nearest.places.push_back({points[nearest.player][place.cell], place.cell});
  }
  const bool even = std::all_of(sides.begin(), sides.end(), [&](const Lot& side) {
    return side.places.size() * sides.size() * 4 >= whole.places.size();
  });
  return even ? sides : std::vector<Lot>{whole};
}

// On a mirror map the sides are those that the turns exchange.
std::vector<Lot> SplitByTurns(const Lot& whole, const strategy::Plan& plan,
                              const std::vector<std::vector<int>>& points) {
  const std::vector<int>& players = plan.zones[whole.zone].players;
  std::vector<Lot> sides;
  sides.reserve(plan.turns);
  for (int turn = 0; turn < plan.turns; ++turn)
    sides.push_back({whole.zone, players[turn % Count(players)], whole.terrain, {}});
  for (const Lot::Place& place : whole.places) {
    bool nearest = true;
    for (int turn = 1; turn < plan.turns; ++turn)
      nearest = nearest &&
                static_cast<unsigned>(place.points) <=
                    static_cast<unsigned>(points[whole.player][plan.TurnCell(place.cell, turn)]);
    for (int turn = 0; turn < plan.turns && nearest; ++turn)
      sides[turn].places.push_back({place.points, plan.TurnCell(place.cell, turn)});
  }
  return sides;
}

}  // namespace

std::vector<int> HomesOf(const World& world) {
  std::vector<int> homes;
  homes.reserve(world.players.size());
  for (const Player& player : world.players) homes.push_back(StartOf(world, player));
  return homes;
}

std::vector<std::vector<Lot>> DivideIntoLots(const Yard& yard, Random& random) {
  const strategy::Land& land = yard.land();
  const strategy::Plan& plan = land.plan;
  const World world = yard.ToWorld();
  const Board board(world);
  std::vector<std::vector<int>> points;
  for (const Player& player : world.players) {
    points.push_back(board.Distances(StartOf(world, player),
                                     {.in_points = true, .native = NativeTerrain(player.faction)}));
  }
  std::vector<Lot> whole;
  whole.reserve(plan.zones.size());
  for (int zone = 0; zone < Count(plan.zones); ++zone)
    whole.push_back({zone, plan.zones[zone].players[0], Terrain::kGrass, {}});
  for (int cell = 0; cell < land.cells.size(); ++cell) {
    if (!yard.IsFree(cell) || plan.zones[land.zones[cell]].water != (land.water[cell] != 0))
      continue;
    Lot& lot = whole[land.zones[cell]];
    lot.terrain = yard.TerrainAt(cell);
    if (points[lot.player][cell] != kUnreached)
      lot.places.push_back({points[lot.player][cell], cell});
  }
  std::vector<std::vector<Lot>> groups;
  for (const std::vector<int>& zones : plan.zone_groups) {
    std::vector<Lot>& lots = groups.emplace_back();
    for (const int zone : zones) lots.push_back(std::move(whole[zone]));
    if (zones.size() == 1)
      lots = plan.turns > 1 ? SplitByTurns(lots[0], plan, points)
                            : SplitAmongPlayers(lots[0], plan.zones[zones[0]].players, points);
    for (Lot& lot : lots) {
      // Cells within a step of each other come in random order, so that things do not line up.
      random.Shuffle(lot.places);
      std::stable_sort(
          lot.places.begin(), lot.places.end(),
          [](const Lot::Place& a, const Lot::Place& b) { return a.points / 100 < b.points / 100; });
    }
  }
  return groups;
}

}  // namespace mapwright::homm3
