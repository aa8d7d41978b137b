// What the seed decides where the user was silent.
#pragma once

#include <cstdint>
#include <optional>

#include "stages/core/random.h"
#include "stages/gloomhaven/scenario/taste.h"
#include "stages/gloomhaven/scenario/wishes.h"

namespace mapwright::gloomhaven {

// What the paper's terms aim at. The defaults are the paper's own.
struct Ideals {
  double difficulty = kPaperDifficulty;  // For four players.
  int size = kPaperSize;
  int complexity = kPaperComplexity;
  int families = 1;
  int terrains = 1;
  // The share of hexes occupied with two players. Without it, `scenery` hexes and the monsters'.
  std::optional<double> layout = kPaperLayout;
  int scenery = 0;
};

// The frame within which one run evolves its scenarios.
struct Brief {
  const Wishes* wishes = nullptr;
  Goal::Kind goal = Goal::kKillAll;
  Taste taste = {};
  Ideals ideals = {};
  int theme = 0;
  int boss = kAny;
  int terrain = 0;
  int later_terrain = kAny;  // That of the rooms from `first_later_room` on, if it differs.
  int first_later_room = 0;
  int rooms = 1;
  int corridors = 0;
  int loops = 0;
  int hexes = 0;  // The size to build, which a small table makes less than the ideal.
  // One bit for each piece of cardboard that stays in the box, so that runs do not all settle on
  // the same few sets of tiles.
  std::uint64_t spared = 0;
  bool mixed_terrain = false;  // Whether tiles of other terrains may be used.
  bool loose_doors = false;    // Whether a door that closes a loop may lie off the connectors.
  bool double_doors = false;   // Whether a second door between two rooms may close a loop.

  double LeastDifficulty() const { return wishes->middle_of_band - kDifficultyBand; }
  double MostThreat() const { return wishes->middle_of_band + kDifficultyBand; }
  int GoalChests() const { return goal != Goal::kLoot ? 0 : rooms > 3 ? 3 : 2; }
};

// Draws a brief for wishes that pass CheckWishes. Each `concession`, from 0 to kConcessions - 1,
// gives up more of what the user did not ask for.
inline constexpr int kConcessions = 24;
Brief DrawBrief(const Wishes& wishes, Goal::Kind goal, int concession, Random& random);

// A terrain that a family lives in and that has tiles left.
int DrawTerrain(const Wishes& wishes, int theme, Random& random);

}  // namespace mapwright::gloomhaven
