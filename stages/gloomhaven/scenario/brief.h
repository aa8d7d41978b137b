// What the user asked for, and what the seed decides where the user was silent.
#pragma once

#include <absl/status/status.h>
#include <absl/status/statusor.h>

#include <array>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "stages/core/random.h"
#include "stages/gloomhaven/model/scenario.h"

namespace mapwright::gloomhaven {

inline constexpr int kMaxRooms = 10;
inline constexpr int kAny = -1;

// Whether an overlay is a plain corridor, and not a pressure plate.
bool IsPaving(const OverlayKind& kind);

// The things in the box that may be used.
struct Supply {
  Supply();
  // Leaves out a monster, boss, family, map tile, side of a tile, or overlay.
  absl::Status Remove(std::string_view name);

  // Whether a type may be used, and all that it summons too.
  bool HasMonster(int type) const;
  // The ordinary monsters that may be used, of one family or of kAny.
  std::vector<int> Monsters(int theme) const;

  std::vector<bool> sides;
  std::vector<bool> monsters;
  std::vector<int> overlays;  // How many of each kind.
};

// The rooms that a zone graph asks for. It is connected, and room 0 is the start.
struct Plan {
  std::vector<double> levels;
  std::vector<std::pair<int, int>> doors;
};

// The five terms of the paper's fitness.
struct Terms {
  double difficulty = 1;
  double size = 1;
  double complexity = 1;
  double theme = 1;
  double layout = 1;
};

struct Ideals {
  double difficulty = 33;  // For four players.
  int size = 90;
  int complexity = 1;
  double layout = 0.344;  // For two players.
};

// How far from the ideal difficulty a scenario may be, for four players.
inline constexpr double kDifficultyBand = 3;

struct Wishes {
  Goal::Kind goal = Goal::kKillAll;  // kUnstated for any.
  int theme = kAny;
  int terrain = kAny;
  int rooms = kAny;
  int corridors = kAny;
  int loops = kAny;
  bool size_given = false;
  std::optional<std::array<int, 2>> table;  // The long and the short side, in millimetres.
  Supply supply;
  std::optional<Plan> plan;
  std::vector<Scenario> parents;

  int cycles = 0;
  int population = 2;
  double mutation = 0;
  Ideals ideals;
  Terms weights;
  double design_weight = 1;

  bool FitsTable(std::array<int, 2> footprint) const {
    return !table || (footprint[0] <= (*table)[0] && footprint[1] <= (*table)[1]);
  }
};

// "90x60", in centimetres, as Wishes::table.
absl::StatusOr<std::array<int, 2>> ParseTable(std::string_view text);

// An error that names the cause, if no scenario can meet the wishes for a reason that is plain
// without a search.
absl::Status CheckWishes(const Wishes& wishes);

// The frame within which one run evolves its scenarios.
struct Brief {
  const Wishes* wishes = nullptr;
  Goal::Kind goal = Goal::kKillAll;
  int theme = 0;
  int terrain = 0;
  int last_terrain = kAny;  // That of the last room, if it differs.
  int boss = kAny;          // Only for Goal::kBoss.
  int rooms = 1;
  int corridors = 0;
  int loops = 0;
  Ideals ideals;
  int hexes = 0;  // The size to build, which a small table makes less than the ideal.
  // Left to the fitness, nearly every scenario would have two chests and no terrain.
  int least_difficult = 0;
  int least_hazards = 0;
  int most_chests = 1;
  // One bit for each piece of cardboard that stays in the box, so that runs do not all settle on
  // the few sets of tiles that add up to exactly the ideal size.
  std::uint64_t spared = 0;
  bool mixed_terrain = false;  // Whether tiles of other terrains may be used.
  bool loose_doors = false;    // Whether a door that closes a loop may lie off the connectors.
};

// Draws a brief for wishes that pass CheckWishes. Each `concession`, from 0 to kConcessions - 1,
// gives up more of what the user did not ask for.
inline constexpr int kConcessions = 24;
Brief DrawBrief(const Wishes& wishes, Goal::Kind goal, int concession, Random& random);

}  // namespace mapwright::gloomhaven
