// The figures by which players' chances on a map are compared.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "stages/homm3/world/board.h"
#include "stages/homm3/world/world.h"

namespace mapwright::homm3 {

// The shortest way, fights allowed, from a player's start to a sawmill, an ore pit, a town that is
// not theirs and an enemy's start, in steps (tiles) and in movement points; and the number of tiles
// that they reach without a battle.
enum Figure : uint8_t {
  kWoodTiles,
  kWoodPoints,
  kOreTiles,
  kOrePoints,
  kTownTiles,
  kTownPoints,
  kEnemyTiles,
  kEnemyPoints,
  kNoFightTiles,
};
inline constexpr int kFigureCount = 9;

// "wood_tiles" for kWoodTiles, and so on.
std::string_view FigureName(Figure figure);

struct PlayerFigures {
  Player player;
  int start = kNoCell;
  std::array<std::optional<int>, kFigureCount> figures;  // Unset where there is no way.
  int out_of_reach = 0;             // Towns, mines and pickups that the player can never get to.
  std::vector<int> steps;           // By cell, from the start, fights allowed; or kUnreached.
  std::vector<int> peaceful_steps;  // The same without a battle.
};

struct Measures {
  std::vector<PlayerFigures> players;  // Those who have somewhere to start.
  std::array<std::optional<double>, kFigureCount> spread;
  std::vector<std::pair<int, int>> unguarded_pairs;  // Colours with a battle-free way between them.
};

Measures MeasurePlayers(const Board& board);
Measures MeasurePlayers(const World& world);

// The entrance of the player's main town; failing that, of another town or a hero of theirs;
// failing that, kNoCell.
int StartOf(const World& world, const Player& player);

// The places in `players` of each two or more who are meant to have equal chances.
std::vector<std::vector<int>> PeerGroups(std::span<const PlayerFigures> players);

// (max - min) / mean of one figure, in the group of peers where it is widest. Unset if there is no
// group, or if one of a group lacks the figure.
std::optional<double> SpreadOf(std::span<const PlayerFigures> players, Figure figure);

// The cells at which the way to a sawmill, an ore pit, a town and an enemy ends. A distance's
// figure, halved, is its index.
using Goals = std::array<std::vector<int>, 4>;
Goals GoalsOf(const World& world, const Player& player, std::span<const PlayerFigures> everyone);

// The least of the distances to these cells; unset if none of them is reached.
std::optional<int> Nearest(const std::vector<int>& distances, std::span<const int> cells);

// Whether every such object must be within some player's reach: a town, mine or pickup.
bool IsPrize(const Template& shape);

}  // namespace mapwright::homm3
