// What a map says before its tiles: its name, who plays, how to win, and the house rules.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "stages/geometry/grid.h"
#include "stages/homm3/world/bans.h"

namespace mapwright::homm3 {

inline constexpr int kColourCount = 8;
inline constexpr int kFactionCount = 9;
inline constexpr int kNobody = -1;         // The owner of what is neutral.
inline constexpr int kRandomFaction = -1;  // The player chooses, or the game does.
inline constexpr int kAnyHero = -1;        // The same.
inline constexpr int kNoPeers = -1;        // A computer with a handicap in its favour.

struct Player {
  int colour = 0;
  int team = 0;       // Players with the same number are allies.
  bool human = true;  // False if only the computer can play this colour.
  int faction = kRandomFaction;
  std::optional<Point> main_town = std::nullopt;  // Its entrance.
  bool lobby = false;                             // The player picks a town in the game.
  int hero = kAnyHero;                            // Who starts in the main town.
  // Players with the same number are meant to have equal chances, and only they are compared.
  int peers = 0;
};

struct Victory {
  // The file's numbers. An imported map can have others, from 0 to 12.
  enum Goal : uint8_t {
    kAcquireArtifact = 0,
    kBuildGrail = 4,
    kCaptureTown = 6,
    kDefeatMonster = 7,
    kDefeatAll = 0xFF,
  };

  Goal goal = kDefeatAll;
  std::optional<Point> at = std::nullopt;  // The goal's entrance, if it is at one place.
  int artifact = 0;                        // For kAcquireArtifact.
  bool usual_too = true;                   // Defeating all enemies wins too.
};

// The file's numbers. It labels the map in the game's list, and sets nothing.
enum class Difficulty : uint8_t { kEasy, kNormal, kHard, kExpert, kImpossible };

struct Header {
  std::string name;             // UTF-8.
  std::string description;      // UTF-8.
  std::vector<Player> players;  // In order of colour.
  Victory victory;
  Difficulty difficulty = Difficulty::kNormal;
  Bans bans;

  // Whether a player starts with this hero, who is then in no prison.
  bool StartsWith(int hero) const {
    for (const Player& player : players) {
      if (player.hero == hero) return true;
    }
    return false;
  }
};

}  // namespace mapwright::homm3
