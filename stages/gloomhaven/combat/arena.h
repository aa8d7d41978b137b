// A scenario as the simulator needs it: numbered cells, and the special rules sorted by when they
// apply. It is made once and then played any number of times.
#pragma once

#include <absl/status/statusor.h>

#include <array>
#include <vector>

#include "stages/gloomhaven/combat/routes.h"
#include "stages/gloomhaven/combat/tables.h"
#include "stages/gloomhaven/model/board.h"

namespace mapwright::gloomhaven::combat {

// More than all the tiles of the box have.
inline constexpr int kMaxCells = 1200;
// More than any attack reaches.
inline constexpr int kSightLimit = 11;

struct Arena {
  // Where a monster is set up.
  struct Post {
    int type = 0;
    int cell = 0;
    int room = 0;
    Ranks ranks = {};
  };
  struct Door {
    int cell = 0;
    std::array<int, 2> rooms = {};
    int opens_after = 0;  // The round at whose end it opens by itself; 0 for never.
  };
  struct Trap {
    int cell = 0;
    int per_cent = 100;  // Of the level's trap damage.
    Conditions gives = 0;
  };
  struct Rules {
    Conditions start_with = 0;
    int curses = 0;  // This and the next two are shuffled into each character's modifier deck.
    int blessings = 0;
    int minus_ones = 0;
    int rest_heal = 2;
    int range_penalty = 0;
    int reveal_edge =
        0;  // Of monsters in the round that reveals them: 1 advantage, -1 the reverse.
    int round_limit = 0;
    bool nobody_falls = false;  // Whether one exhausted character loses the game.
    Ranks boss_summons = {kNormal, kNormal, kElite};
    std::vector<Effect> infusions = {};
    std::vector<Effect> bonuses = {};
    std::vector<Effect> spawns = {};
  };

  // The movement that it takes to walk between two cells with all doors open, where a trap counts
  // as a detour. It is for estimates, and stops at kBeyond.
  int Walk(int from, int to) const { return walk[from * field.size() + to]; }

  Field field;
  std::vector<Ground> ground = {};  // Before any room is set up.
  std::vector<std::uint8_t> walk = {};
  std::vector<std::vector<int>> rooms = {};  // The cells of each, as in Board.
  std::vector<int> room_of = {};             // -1 for a door.
  std::vector<Door> doors = {};
  std::vector<Trap> traps = {};
  std::vector<int> starts = {};  // Nearest to the monsters first.
  std::vector<int> marks = {};   // A boss's lettered hexes, in order.
  std::vector<Post> posts = {};
  Goal::Kind goal = Goal::kKillAll;  // Never kUnstated.
  int rounds = 0;                    // To survive.
  std::vector<int> goal_cells = {};  // The goal chests, or the exits.
  Rules rules = {};
};

// A scenario that states no goal is played as kill-all. It need not be sound: pieces off the map
// are left out. Fails if nothing could be played, or for a monster without stats.
absl::StatusOr<Arena> MakeArena(const Scenario& scenario, const Board& board);

// The posts for a list of monsters on that board.
std::vector<Arena::Post> PostsOf(const std::vector<Monster>& monsters, const Board& board);

// A monster's stats with the scenario's bonuses.
Stats StatsIn(const Arena& arena, int type, bool elite, int level, int players);

// What entering a cell counts for in estimates of the way: its movement, and a detour for harm.
constexpr int Effort(Ground ground) {
  constexpr int kDetour = 4;
  return 1 + ((ground & kDifficult) != 0 ? 1 : 0) + ((ground & kHarmful) != 0 ? kDetour : 0);
}

}  // namespace mapwright::gloomhaven::combat
