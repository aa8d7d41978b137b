// What each room of a dungeon is for, and which doors are locked or secret.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "stages/core/random.h"
#include "stages/dungeon/floor/floor.h"

namespace mapwright::dungeon {

// Those who hold the dungeon live in its dens, and vermin in its wild rooms.
enum class Role : uint8_t { kHallway, kEntrance, kLair, kVault, kGuard, kDen, kWild, kQuiet };
inline constexpr std::array<std::string_view, 8> kRoleNames = {
    "hallway", "entrance", "lair", "vault", "guard", "den", "wild", "quiet"};

struct RoomRole {
  Role role = Role::kHallway;
  double depth = 0;  // From 0 at the entrance to 1. It rises from each floor to the next.
  bool reached = false;
  bool left_empty = false;  // It gets something only when all other rooms are crowded.
  bool remotest = false;    // It ties with the relic's room.
};

struct Roles {
  std::vector<RoomRole> areas;
  std::vector<int> key_areas;  // Where the key to lock 1, 2 and so on lies.
  int boss_area = 0;
  int relic_area = 0;  // The lowest floor's remotest dead end, which mw-objectives ranks first.
  int exit_area = 0;
  int secrets = 0;  // How many doorways were hidden.
};

// Numbers the rooms in the order of a walk, floor by floor, unless a source has numbered them, and
// locks and hides up to so many doors. A lock is never on a loop, where it could be walked around.
// A secret door is a short cut, or hides a vault. A boss or an exit that is there decides its room.
Roles CastRoles(Floor& floor, int locks, int secrets, Random& random);

}  // namespace mapwright::dungeon
