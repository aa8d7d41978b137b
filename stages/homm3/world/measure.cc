#include "stages/homm3/world/measure.h"

#include <algorithm>
#include <map>

#include "stages/core/scores.h"

namespace mapwright::homm3 {
namespace {

int PrizesOutOfReach(const World& world, const std::vector<int>& steps) {
  int count = 0;
  for (const Object& object : world.objects) {
    if (!IsPrize(*object.shape)) continue;
    bool reached = false;
    world.ForEachCell(object.at, object.shape->action,
                      [&](int cell) { reached = reached || steps[cell] != kUnreached; });
    if (!reached) ++count;
  }
  return count;
}

}  // namespace

std::string_view FigureName(Figure figure) {
  static constexpr std::string_view kNames[kFigureCount] = {
      "wood_tiles",  "wood_points", "ore_tiles",    "ore_points",    "town_tiles",
      "town_points", "enemy_tiles", "enemy_points", "no_fight_tiles"};
  return kNames[figure];
}

bool IsPrize(const Template& shape) {
  return shape.kind == Kind::kTown || shape.kind == Kind::kMine || shape.IsPickup();
}

Goals GoalsOf(const World& world, const Player& player, std::span<const PlayerFigures> everyone) {
  Goals goals;
  std::vector<int>& enemies = goals[kEnemyTiles / 2];
  for (const Object& object : world.objects) {
    const Template& shape = *object.shape;
    const auto add_to = [&](Figure figure) {
      world.ForEachCell(object.at, shape.action,
                        [&](int cell) { goals[figure / 2].push_back(cell); });
    };
    if (shape.object_class == object_class::kMine && shape.subclass == kWood) add_to(kWoodTiles);
    if (shape.object_class == object_class::kMine && shape.subclass == kOre) add_to(kOreTiles);
    if (shape.kind == Kind::kTown && object.owner != player.colour) add_to(kTownTiles);
  }
  for (const PlayerFigures& other : everyone) {
    if (other.player.team != player.team) enemies.push_back(other.start);
  }
  return goals;
}

std::optional<int> Nearest(const std::vector<int>& distances, std::span<const int> cells) {
  std::optional<int> nearest;
  for (const int cell : cells) {
    const int distance = distances[cell];
    if (distance != kUnreached) nearest = std::min(distance, nearest.value_or(distance));
  }
  return nearest;
}

int StartOf(const World& world, const Player& player) {
  const int main_town = player.main_town ? world.Cell(*player.main_town) : kNoCell;
  std::vector<int> towns;
  std::vector<int> heroes;
  for (const Object& object : world.objects) {
    const Kind kind = object.shape->kind;
    if (object.owner != player.colour || (kind != Kind::kTown && kind != Kind::kHero)) continue;
    world.ForEachCell(object.at, object.shape->action,
                      [&](int cell) { (kind == Kind::kTown ? towns : heroes).push_back(cell); });
  }
  if (Holds(towns, main_town)) return main_town;
  if (!towns.empty()) return towns.front();
  return heroes.empty() ? kNoCell : heroes.front();
}

std::vector<std::vector<int>> PeerGroups(std::span<const PlayerFigures> players) {
  std::map<int, std::vector<int>> by_number;
  for (int i = 0; i < Count(players); ++i) by_number[players[i].player.peers].push_back(i);
  std::vector<std::vector<int>> groups;
  for (auto& [peers, group] : by_number) {
    if (peers != kNoPeers && group.size() > 1) groups.push_back(std::move(group));
  }
  return groups;
}

std::optional<double> SpreadOf(std::span<const PlayerFigures> players, Figure figure) {
  std::optional<double> widest;
  for (const std::vector<int>& group : PeerGroups(players)) {
    std::vector<double> values;
    for (const int member : group) {
      const std::optional<int>& value = players[member].figures[figure];
      if (!value) return std::nullopt;
      values.push_back(*value);
    }
    widest = std::max(widest.value_or(0), Spread(values));
  }
  return widest;
}

Measures MeasurePlayers(const Board& board) {
  const World& world = board.world();
  Measures measures;
  for (const Player& player : world.players) {
    const int start = StartOf(world, player);
    if (start == kNoCell) continue;
    PlayerFigures& row = measures.players.emplace_back();
    row.player = player;
    row.start = start;
  }
  auto& pairs = measures.unguarded_pairs;
  for (PlayerFigures& row : measures.players) {
    const int colour = row.player.colour;
    const Goals goals = GoalsOf(world, row.player, measures.players);
    row.steps = board.Distances(row.start);
    const std::vector<int> points = board.Distances(row.start, {.in_points = true, .goals = goals});
    for (size_t goal = 0; goal < goals.size(); ++goal) {
      row.figures[2 * goal] = Nearest(row.steps, goals[goal]);
      row.figures[2 * goal + 1] = Nearest(points, goals[goal]);
    }
    const std::vector<uint8_t> fights = board.Fights(colour);
    row.peaceful_steps = board.Distances(row.start, {.walls = fights});
    const std::vector<int>& peaceful = row.peaceful_steps;
    row.figures[kNoFightTiles] =
        Count(peaceful) -
        static_cast<int>(std::count(peaceful.begin(), peaceful.end(), kUnreached));
    row.out_of_reach = PrizesOutOfReach(world, row.steps);
    for (const PlayerFigures& other : measures.players) {
      if (other.player.colour != colour && peaceful[other.start] != kUnreached) {
        pairs.emplace_back(std::minmax(colour, other.player.colour));
      }
    }
  }
  std::sort(pairs.begin(), pairs.end());
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  for (int figure = 0; figure < kFigureCount; ++figure) {
    measures.spread[figure] = SpreadOf(measures.players, static_cast<Figure>(figure));
  }
  return measures;
}

Measures MeasurePlayers(const World& world) { return MeasurePlayers(Board(world)); }

}  // namespace mapwright::homm3
