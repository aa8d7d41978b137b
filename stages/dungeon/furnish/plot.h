// The plot of a dungeon: what each room is for, and which doors are locked or secret.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "stages/core/random.h"
#include "stages/dungeon/floor/floor.h"

namespace mapwright::dungeon {

enum class Role : uint8_t { kHallway, kEntrance, kLair, kVault, kGuard, kDen, kQuiet };
inline constexpr std::array<std::string_view, 7> kRoleNames = {
    "hallway", "entrance", "lair", "vault", "guard", "den", "quiet"};

struct Plot {
  std::vector<Role> roles;        // For each area.
  std::vector<double> depths;     // For each area, from 0 at the entrance to 1.
  std::vector<int> key_areas;     // Where the key to lock 1, 2 and so on lies.
  std::vector<uint8_t> remotest;  // For each area, whether it ties with the relic's room.
  int boss_area = 0;
  int relic_area = 0;  // The remotest dead end, which mw-objectives will rank first.
  int exit_area = 0;
};

// Numbers the rooms of a connected floor in the order of a walk, and locks and hides up to so many
// of its doors. A lock is never on a loop, where it could be walked around. A secret door is a
// short cut, or hides a vault.
Plot MakePlot(Floor& floor, int locks, int secrets, Random& random);

}  // namespace mapwright::dungeon
