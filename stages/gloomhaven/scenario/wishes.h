// What the user asked for, and whether the box can give it.
#pragma once

#include <absl/status/status.h>
#include <absl/status/statusor.h>

#include <array>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "stages/gloomhaven/model/scenario.h"

namespace mapwright::gloomhaven {

inline constexpr int kMaxRooms = 10;
inline constexpr int kMaxMerges = 3;
inline constexpr int kMostDrawnRooms = 6;
// Four starts, a gap, and the monsters of an easy scenario need about this much floor.
inline constexpr int kLeastHexes = 28;
inline constexpr int kAny = -1;

// Whether an overlay is a plain corridor, and not a pressure plate.
bool IsPaving(const OverlayKind& kind);

// The things that may be used.
struct Supply {
  Supply();
  // Leaves out a monster, boss, family, map tile, side of a tile, overlay or special rule.
  absl::Status Remove(std::string_view name);

  // Whether a type may be used, and all that it summons too.
  bool HasMonster(int type) const;
  // The ordinary monsters that may be used, of one family or of kAny.
  std::vector<int> Monsters(int theme) const;
  int Doors() const;

  std::vector<bool> sides;
  std::vector<bool> monsters;
  std::vector<int> overlays;  // How many of each kind.
  std::vector<bool> rules;    // Of Lore::rules.
};

// The things that must be used.
struct Demand {
  // Asks for a monster, a boss, a map tile or one side of it, which `supply` must hold.
  absl::Status Add(std::string_view name, const Supply& supply);

  std::vector<int> monsters;
  int boss = kAny;
  std::vector<std::vector<int>> tiles;  // For each piece of cardboard, the sides that will do.
};

// The rooms that a zone graph asks for. It is connected, and room 0 is the start.
struct RoomGraph {
  std::vector<double> levels;
  std::vector<std::pair<int, int>> doors;
};

// Tells the sets of tiles of a campaign apart, though each is chosen without sight of the others:
// the keys of a scenario's cardboard must add up to its own remainder.
struct TileChecksum {
  std::vector<int> keys;
  int divisor = 1;
  int remainder = 0;
};

// The five terms of the paper's fitness.
struct Terms {
  double difficulty = 1;
  double size = 1;
  double complexity = 1;
  double theme = 1;
  double layout = 1;
};

// The paper's ideals.
inline constexpr double kPaperDifficulty = 33;
inline constexpr int kPaperSize = 90;
inline constexpr int kPaperComplexity = 1;
inline constexpr double kPaperLayout = 0.344;

// Half the width of a band of difficulty, for four players.
inline constexpr double kDifficultyBand = 3;

struct Wishes {
  Goal::Kind goal = Goal::kKillAll;  // kUnstated for any.
  int theme = kAny;
  int terrain = kAny;        // Of every tile.
  int start_terrain = kAny;  // Of the first room only.
  int rooms = kAny;
  int corridors = kAny;
  int loops = kAny;
  int least_chests = 0;
  std::optional<std::array<int, 2>> table;  // The long and the short side, in millimetres.
  Supply supply;
  Demand demand;
  std::optional<RoomGraph> plan;
  std::optional<TileChecksum> checksum;
  std::vector<Scenario> parents;

  double middle_of_band = kPaperDifficulty;
  // Each seed draws the ideals that are absent.
  std::optional<double> ideal_difficulty;
  std::optional<int> ideal_size;
  std::optional<int> ideal_complexity;
  std::optional<double> ideal_layout;
  bool paper = false;  // Whether to keep to the paper's size and to one theme.

  int cycles = 0;
  int population = 2;
  double mutation = 0;
  Terms weights;
  double design_weight = 1;

  bool FitsTable(std::array<int, 2> footprint) const {
    return !table || (footprint[0] <= (*table)[0] && footprint[1] <= (*table)[1]);
  }
  // At most this many hexes fit on the table.
  int TableHexes() const;
  // The floor of each piece of cardboard of a terrain, or of kAny, that may be used and fits.
  std::vector<int> UsableTiles(int of_terrain) const;
  // The bosses that may lead a family, or kAny, on a map of so many rooms.
  std::vector<int> Bosses(int of_theme, int with_rooms) const;
};

// "90x60", in centimetres, as Wishes::table.
absl::StatusOr<std::array<int, 2>> ParseTable(std::string_view text);

// An error that names the cause, if no scenario can meet the wishes for a reason that is plain
// without a search.
absl::Status CheckWishes(const Wishes& wishes);

}  // namespace mapwright::gloomhaven
